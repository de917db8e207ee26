using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

namespace ViscosityKernel.Basics;

/// <summary>A call left inside a pass would spill every vector register.</summary>
internal static class Inline
{
    public const MethodImplOptions Always = MethodImplOptions.AggressiveInlining;
}
