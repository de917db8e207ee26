using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace ViscosityKernel.Basics;

/// <summary>Checks what the code relies on, in every build. It throws, since <see cref="Debug.Assert(bool)"/> would end the host.</summary>
internal static class Assume
{
    public static void That([DoesNotReturnIf(false)] bool condition, string assumption)
    {
        if (!condition)
        {
            throw new UnreachableException($"the library assumes that {assumption}");
        }
    }
}
