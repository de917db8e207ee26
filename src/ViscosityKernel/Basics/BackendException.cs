namespace ViscosityKernel;

/// <summary>The instruction set, back end or device that was asked for cannot be used. Nothing else is tried in its place.</summary>
public sealed class BackendException : Exception
{
    internal BackendException(string message)
        : base(message)
    {
    }
}
