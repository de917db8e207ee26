using System.Runtime.CompilerServices;

namespace ViscosityKernel.Basics;

/// <summary>Sizes that every supported CPU shares.</summary>
internal static unsafe class Hardware
{
    /// <summary>A cache line, which is also the widest vector.</summary>
    public const int LineBytes = 64;

    public const int PageBytes = 4096;

    /// <summary>The next address at the start of a cache line.</summary>
    [MethodImpl(Inline.Always)]
    public static byte* Aligned(byte* memory) => (byte*)RoundUp((long)memory, LineBytes);

    [MethodImpl(Inline.Always)]
    public static long RoundUp(long value, int powerOfTwo) => (value + powerOfTwo - 1) & -powerOfTwo;
}
