using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>Four rows of doubles, read four terms at a time. As in <see cref="Avx512Rows"/>, terms are summed before they cross halves.</summary>
internal static unsafe class Avx2Rows
{
    private const byte LowHalves = 0x20, HighHalves = 0x31;

    [MethodImpl(Inline.Always)]
    public static Vector256<double> Evaluate(byte* rows, byte* offsets, Vector256<double> r, bool fewDigits)
    {
        Vector256<double> front = TwoCells(rows, offsets, Avx.Permute2x128(r, r, LowHalves), fewDigits);
        Vector256<double> back = TwoCells(rows, offsets + 16, Avx.Permute2x128(r, r, HighHalves), fewDigits);
        return Fma.MultiplyAdd(Avx.Permute2x128(front, back, HighHalves), r * r, Avx.Permute2x128(front, back, LowHalves));
    }

    /// <summary>The low half gets c0 + c1 r + c4 r^4 + c5 r^5 of both cells, and the high half the same of c2, c3, c6 and c7.</summary>
    [MethodImpl(Inline.Always)]
    private static Vector256<double> TwoCells(byte* rows, byte* offsets, Vector256<double> r, bool fewDigits)
    {
        double* a = (double*)(rows + *(uint*)offsets), b = (double*)(rows + *(uint*)(offsets + 8));
        Vector256<double> square = r * r;
        return fewDigits ? Linear(a, b, r) : Fma.MultiplyAdd(Linear(a + 4, b + 4, r), square * square, Linear(a, b, r));
    }

    [MethodImpl(Inline.Always)]
    private static Vector256<double> Linear(double* a, double* b, Vector256<double> r)
    {
        Vector256<double> first = Vector256.Load(a), second = Vector256.Load(b);
        return Fma.MultiplyAdd(Avx.UnpackHigh(first, second), r, Avx.UnpackLow(first, second));
    }
}
