using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Tables;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>Scale × slot + Offset. In single precision each constant holds a float's bits in its low half.</summary>
internal struct Operand
{
    public long Scale;
    public long Offset;
    public int Slot;

    /// <summary>False for 1 × slot + 0.</summary>
    public bool IsAffine;
}

/// <summary>
/// One pass over a block: Result = second(first(A, B), C), or first(A, B, C) alone. Slots index the block's table of arrays.
/// </summary>
internal unsafe struct Instruction
{
    /// <summary>Runs over a range of bytes, and returns where it stopped.</summary>
    public delegate*<Instruction*, byte**, nint, nint, nint> Run;

    public Operand A, B, C;

    /// <summary>How the second step reads the first. Its slot, unless it is <see cref="Slots.Ones"/>, keeps the first step's value.</summary>
    public Operand Link;

    /// <summary>How the last pass reads its result, and the limits that it applies.</summary>
    public Operand Output;
    public long Low, High;
    public bool HasLimits, AcceptsAnyTemperature;

    /// <summary>The slot that stands for the shear rate in the tests so far: that rate's own, or <see cref="Slots.Witness"/>.</summary>
    public int Witness;

    public int Result;

    /// <summary>For <see cref="Expressions.Op.Row"/> and <see cref="Expressions.Op.Table"/>.</summary>
    public RowTable Table;

    public PowerTable Power;

    /// <summary>For <see cref="Expressions.Op.Interpolate"/>.</summary>
    public KnotTable Knots;

    /// <summary>For <see cref="Expressions.Op.Polynomial"/>: room for all terms, and how many of them count.</summary>
    public byte* Coefficients;
    public int Terms;

    /// <summary>Its loop has the time to prefetch.</summary>
    public bool Fetches;

    public Prefetch FirstPrefetch, SecondPrefetch;
}

/// <summary>A slot that a pass fetches, this many bytes ahead.</summary>
internal readonly record struct Prefetch(int Slot, int Distance);

/// <summary>The fixed entries of a block's table of arrays. The first ones are the quantities, by their ids.</summary>
internal static class Slots
{
    /// <summary>Read by constants, and in place of an input that was not given.</summary>
    public const int Ones = Ids.Count;

    /// <summary>One vector, in which the last pass leaves results that need a closer look.</summary>
    public const int Suspect = Ones + 1;

    /// <summary>What a pass over packed cells fetches.</summary>
    public const int FirstAhead = Suspect + 1, SecondAhead = FirstAhead + 1;

    /// <summary>The shear rates, or a copy with NaN wherever another quantity is out of range. A <see cref="RangePass{V}"/> sets it.</summary>
    public const int Witness = SecondAhead + 1;

    public const int FirstScratch = Witness + 1;
}

/// <summary>
/// A computation as passes over a block that stays in the L1 cache. The final pass checks and stores the viscosity, and any after it the
/// other outputs. A program without a rule checks nothing.
/// </summary>
internal sealed record BlockProgram(
    Instruction[] Instructions, int FinalIndex, int ScratchSlots, int BlockBytes, int VectorBytes, BadCellRule? Rule)
{
    public const int MaxBlockBytes = 2048;

    /// <summary>Keeps alive the memory that the instructions point into.</summary>
    public IReadOnlyList<byte[]> Constants { get; init; } = [];

    /// <summary>Whether <see cref="Prefetches.TouchPages"/> pays.</summary>
    public bool TouchesPages { get; init; }

    /// <summary>Every good cell has this viscosity, and any other output is 0.</summary>
    public double? FixedViscosity { get; init; }

    /// <summary>The whole model without tables, for the cells to which this one gives no finite positive result.</summary>
    public BlockProgram? Direct { get; init; }

    /// <summary>How many passes just before the final one test the range of an input.</summary>
    public int InputChecks { get; init; }

    /// <summary>The same program, for cells whose further inputs are known to be in range.</summary>
    public BlockProgram WithoutInputChecks()
    {
        int firstCheck = FinalIndex - InputChecks;
        Instruction final = Instructions[FinalIndex] with { Witness = Instructions[firstCheck].Witness };
        return this with
        {
            Instructions = [.. Instructions[..firstCheck], final, .. Instructions[(FinalIndex + 1)..]],
            FinalIndex = firstCheck,
            InputChecks = 0,
        };
    }
}
