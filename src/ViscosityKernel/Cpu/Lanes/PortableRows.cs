using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>Each lane's own row of a table of polynomials, for any instruction set.</summary>
internal static unsafe class PortableRows
{
    /// <summary>Loading rows in pieces and transposing them is far quicker than gathers. Estrin's scheme keeps the chain short.</summary>
    [MethodImpl(Inline.Always)]
    public static V Evaluate<V>(byte* rows, byte* offsets, V r, bool fewDigits)
        where V : struct, ILanes<V>
    {
        V square = r * r;
        if (V.IsDouble)
        {
            V low = V.MulAdd(TwoTerms(rows + 16, offsets, r), square, TwoTerms(rows, offsets, r));
            if (fewDigits)
            {
                return low;
            }

            V high = V.MulAdd(TwoTerms(rows + 48, offsets, r), square, TwoTerms(rows + 32, offsets, r));
            return V.MulAdd(high, square * square, low);
        }

        V a = V.LoadPieces(rows, offsets), b = V.LoadPieces(rows, offsets + 4);
        V c = V.LoadPieces(rows, offsets + 8), d = V.LoadPieces(rows, offsets + 12);
        return V.MulAdd(Linear(V.ZipHigh(a, c), V.ZipHigh(b, d), r), square, Linear(V.ZipLow(a, c), V.ZipLow(b, d), r));
    }

    [MethodImpl(Inline.Always)]
    private static V TwoTerms<V>(byte* rows, byte* offsets, V r)
        where V : struct, ILanes<V> => Linear(V.LoadPieces(rows, offsets), V.LoadPieces(rows, offsets + 8), r);

    /// <summary>c0 + c1 r, from the pairs (c0, c1) of the even lanes and those of the odd lanes.</summary>
    [MethodImpl(Inline.Always)]
    private static V Linear<V>(V even, V odd, V r)
        where V : struct, ILanes<V> => V.MulAdd(V.ZipHigh(even, odd), r, V.ZipLow(even, odd));
}
