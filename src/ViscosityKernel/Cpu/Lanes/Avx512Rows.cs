using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>Eight rows of eight doubles. Shuffles across 128-bit pieces are the scarce resource, so terms are summed before they cross.</summary>
internal static unsafe class Avx512Rows
{
    private const byte FrontPiecesTwice = 0x50, BackPiecesTwice = 0xFA, EvenPieces = 0x88, OddPieces = 0xDD;

    [MethodImpl(Inline.Always)]
    public static Vector512<double> Evaluate(byte* rows, byte* offsets, Vector512<double> r)
    {
        Vector512<double> front = FourCells(rows, offsets, Avx512F.Shuffle4x128(r, r, FrontPiecesTwice));
        Vector512<double> back = FourCells(rows, offsets + 32, Avx512F.Shuffle4x128(r, r, BackPiecesTwice));
        return Avx512F.FusedMultiplyAdd(Avx512F.Shuffle4x128(front, back, OddPieces), r * r, Avx512F.Shuffle4x128(front, back, EvenPieces));
    }

    /// <summary>Even pieces get c0 + c1 r + c4 r^4 + c5 r^5 of two cells, and odd pieces the same of c2, c3, c6 and c7.</summary>
    [MethodImpl(Inline.Always)]
    private static Vector512<double> FourCells(byte* rows, byte* offsets, Vector512<double> r)
    {
        byte* a = rows + *(uint*)offsets, b = rows + *(uint*)(offsets + 8), c = rows + *(uint*)(offsets + 16), d = rows + *(uint*)(offsets + 24);
        Vector512<double> square = r * r;
        return Avx512F.FusedMultiplyAdd(Linear(Halves(a + 32, c + 32), Halves(b + 32, d + 32), r), square * square, Linear(Halves(a, c), Halves(b, d), r));
    }

    [MethodImpl(Inline.Always)]
    private static Vector512<double> Linear(Vector512<double> even, Vector512<double> odd, Vector512<double> r) =>
        Avx512F.FusedMultiplyAdd(Avx512F.UnpackHigh(even, odd), r, Avx512F.UnpackLow(even, odd));

    /// <summary>A broadcast and a blend, which unlike an insert is no shuffle.</summary>
    /// <remarks>As floats, because .NET 10.0.12 encodes the displacement of vbroadcastf64x4 wrongly.</remarks>
    [MethodImpl(Inline.Always)]
    private static Vector512<double> Halves(byte* low, byte* high) => Vector512.ConditionalSelect(
        Vector512.Create(-1L, -1, -1, -1, 0, 0, 0, 0).AsDouble(),
        Vector256.Load((double*)low).ToVector512Unsafe(),
        Avx512DQ.BroadcastVector256ToVector512((float*)high).AsDouble());
}
