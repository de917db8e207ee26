namespace ViscosityKernel;

/// <summary>A model file is wrong. The message names the key, the cause and the unit.</summary>
public sealed class ModelException : Exception
{
    internal ModelException(string path, string cause)
        : base(path.Length == 0 ? cause : $"{path}: {cause}")
    {
    }
}
