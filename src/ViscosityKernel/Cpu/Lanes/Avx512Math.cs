using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;
using static ViscosityKernel.Expressions.Polynomials;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>exp2 and log2 with tables held in registers. The instructions used handle 0, infinity and NaN themselves.</summary>
internal static class Avx512Math
{
    // Adding these rounds to an integer, which is left in the lowest bits.
    private const double RoundDouble = 6755399441055744, RoundSingle = 12582912;

    private const byte OneToTwoOrNaNIfNegative = 0x0C;

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Exp2<T>(Lanes512<T> x, bool fewDigits)
        where T : unmanaged
    {
        // x = n + i/16 + r with |r| <= 1/32, so 2^x = 2^n 2^(i/16) (1 + r P(r)). Floats have 32 entries.
        // Scale takes the floor of n + i/16, and gives 0 or infinity for an infinite n even though r is then NaN.
        // 1 + r P(r) has even degree, so it stays positive where x is too large for r to be small.
        if (typeof(T) == typeof(double))
        {
            Vector512<double> round = Vector512.Create(RoundDouble / 16), index = x.Vector.AsDouble() + round, whole = index - round;
            var r = new Lanes512<double>(x.Vector.AsDouble() - whole);
            Lanes512<double> power = Lookup(PowersDoubleLow(), PowersDoubleHigh(), index);
            Lanes512<double> mantissa = Lanes512<double>.MulAdd(fewDigits ? Exp2NarrowFast(r) : Exp2NarrowDouble(r), r * power, power);
            return new(Avx512F.Scale(mantissa.Vector, whole).As<double, T>());
        }
        else
        {
            Vector512<float> round = Vector512.Create((float)RoundSingle / 32), index = x.Vector.AsSingle() + round, whole = index - round;
            var r = new Lanes512<float>(x.Vector.AsSingle() - whole);
            var power = new Lanes512<float>(Avx512F.PermuteVar16x32x2(PowersSingleLow(), index.AsInt32(), PowersSingleHigh()));
            Lanes512<float> mantissa = Lanes512<float>.MulAdd(Exp2NarrowSingle(r), r * power, power);
            return new(Avx512F.Scale(mantissa.Vector, whole).As<float, T>());
        }
    }

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Log2<T>(Lanes512<T> x, bool fewDigits)
        where T : unmanaged
    {
        // x = 2^e m. With c the nearest of 1, 1 + 1/15, ..., 2 and r = m/c - 1, log2 x = e + log2 c + r P(r).
        // Both ends of the table are exact, so the relative error stays small on either side of x = 1.
        if (typeof(T) == typeof(double))
        {
            Vector512<double> m = Avx512F.GetMantissa(x.Vector.AsDouble(), OneToTwoOrNaNIfNegative);
            Vector512<double> index = Avx512F.FusedMultiplyAdd(m, Vector512.Create(15.0), Vector512.Create(RoundDouble - 15));
            var r = new Lanes512<double>(Avx512F.FusedMultiplyAdd(m, Lookup(InversesDoubleLow(), InversesDoubleHigh(), index).Vector, Vector512.Create(-1.0)));
            Lanes512<double> whole = new Lanes512<double>(Avx512F.GetExponent(x.Vector.AsDouble())) + Lookup(LogarithmsDoubleLow(), LogarithmsDoubleHigh(), index);
            return new(Lanes512<double>.MulAdd(fewDigits ? Log2NarrowFast(r) : Log2NarrowDouble(r), r, whole).Vector.As<double, T>());
        }
        else
        {
            Vector512<float> m = Avx512F.GetMantissa(x.Vector.AsSingle(), OneToTwoOrNaNIfNegative);
            Vector512<float> index = Avx512F.FusedMultiplyAdd(m, Vector512.Create(15f), Vector512.Create((float)RoundSingle - 15));
            var r = new Lanes512<float>(Avx512F.FusedMultiplyAdd(m, Lookup(InversesSingle(), index).Vector, Vector512.Create(-1f)));
            Lanes512<float> whole = new Lanes512<float>(Avx512F.GetExponent(x.Vector.AsSingle())) + Lookup(LogarithmsSingle(), index);
            return new(Lanes512<float>.MulAdd(Log2NarrowSingle(r), r, whole).Vector.As<float, T>());
        }
    }

    [MethodImpl(Inline.Always)]
    private static Lanes512<double> Lookup(Vector512<double> low, Vector512<double> high, Vector512<double> index) =>
        new(Avx512F.PermuteVar8x64x2(low, index.AsInt64(), high));

    [MethodImpl(Inline.Always)]
    private static Lanes512<float> Lookup(Vector512<float> table, Vector512<float> index) =>
        new(Avx512F.PermuteVar16x32(table, index.AsInt32()));
}
