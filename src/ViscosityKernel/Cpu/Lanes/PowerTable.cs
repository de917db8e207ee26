namespace ViscosityKernel.Cpu.Lanes;

/// <summary>
/// The constants of c x^p + d for one exponent, small enough for AVX-512 to hold in registers. With x = 2^(16 h + l) (1 + i/16) (1 + r),
/// each of h, l and i is four bits of x, so x^p is three look-ups times a polynomial in r. That is two thirds of the work of exp2(p log2 x).
/// On a narrow path, <see cref="Numbers"/> are those of a power that is read from memory instead.
/// </summary>
internal unsafe struct PowerTable
{
    public const int Entries = 16, HighestDegree = 9;

    /// <summary>The four look-ups, then d, and then the coefficients from that of r up, in the lanes' precision.</summary>
    public byte* Numbers;

    /// <summary>3, 4, 6, 7 or 9.</summary>
    public int Degree;

    /// <summary>In double precision, h is kept between two values whose entries are NaN. This is the lower one.</summary>
    public long LowestHigh;

    /// <summary>The vfixupimm table that gives 0^p, and NaN for a negative x. Zero where x is at least 1.</summary>
    public long Fixups;
}
