using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;

namespace ViscosityKernel.Cpu.Tables;

/// <summary>
/// A function of x >= 0 as one polynomial, a row, for each equal part of each binade. The leading bits of x pick the row,
/// and the others are the polynomial's argument. The first and last rows take whatever lies beyond, and a row of NaN gives no answer.
/// </summary>
internal unsafe struct RowTable
{
    public const int ExactTerms = 8, FewerTerms = 4;

    /// <summary>Where row number 0 would be, if the table reached so far.</summary>
    public byte* Origin;

    /// <summary>How many of x's bits belong to the argument.</summary>
    public int Shift;

    /// <summary>Row numbers, the mask of the argument's bits, and the middle of a binade's first part, each as one lane's bits.</summary>
    public long FirstRow, LastRow, ArgumentMask, Middle;
}

/// <summary>A <see cref="RowTable"/>'s constants in registers, for the length of a pass.</summary>
[method: MethodImpl(Inline.Always)]
internal readonly unsafe struct RowReader<V>(RowTable* table)
    where V : struct, ILanes<V>
{
    private readonly byte* origin = table->Origin;
    private readonly int shift = table->Shift;
    private readonly V firstRow = V.Splat(&table->FirstRow), lastRow = V.Splat(&table->LastRow);
    private readonly V argumentMask = V.Splat(&table->ArgumentMask), middle = V.Splat(&table->Middle);

    /// <summary>Where each lane's row lies. An earlier pass stores these, so that loading the rows waits for nothing.</summary>
    [MethodImpl(Inline.Always)]
    public V Offsets(V x) => V.RowOffsets(x, shift, firstRow, lastRow);

    /// <summary>The function at x, given the stored <see cref="Offsets"/> of x.</summary>
    [MethodImpl(Inline.Always)]
    public V At(V x, byte* offsets, bool fewDigits)
    {
        V argument = V.Or(V.And(x, argumentMask), V.Of(1)) - middle;
        return V.EvaluateRows(origin, offsets, argument, fewDigits);
    }
}
