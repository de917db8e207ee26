using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>
/// <see cref="Op.Relax"/> in two halves. With 2^x = 2^n (1 + r P(r)), the value from 2^x + to (1 - 2^x) is
/// from 2^n + to (1 - 2^n) + (from - to) 2^n r P(r). Nothing cancels in that, neither at n = 0 nor where 2^n vanishes.
/// </summary>
[method: MethodImpl(Inline.Always)]
internal readonly struct Relaxing<V>(V rest, V weight, V whole)
    where V : struct, ILanes<V>
{
    /// <summary>r, the factor of P(r), and the value at x = n.</summary>
    public readonly V Rest = rest, Weight = weight, Whole = whole;

    [MethodImpl(Inline.Always)]
    public static Relaxing<V> Start(V x, V from, V to)
    {
        V rest = V.SplitExp2(V.AtMost(V.Of(0), x), out V power);
        return new(rest, (from - to) * (power * rest), V.MulAdd(to, V.Of(1) - power, from * power));
    }

    [MethodImpl(Inline.Always)]
    public static (V, V) Finish(Relaxing<V> one, Relaxing<V> other)
    {
        Pair slopes = Slope(new Pair(one.Rest, other.Rest));
        return (one.With(slopes.One), other.With(slopes.Other));
    }

    [MethodImpl(Inline.Always)]
    public V Finish() => With(Slope(Rest));

    /// <summary>P(r), always with all digits, since a solver repeats the step many thousand times.</summary>
    [MethodImpl(Inline.Always)]
    private static TLanes Slope<TLanes>(TLanes r)
        where TLanes : struct, IMulAdd<TLanes> => V.IsDouble ? Polynomials.Exp2Double(r) : Polynomials.Exp2Single(r);

    [MethodImpl(Inline.Always)]
    private V With(V slope) => V.AtMost(V.Of(1), V.AtLeast(V.Of(0), V.MulAdd(slope, Weight, Whole)));

    [method: MethodImpl(Inline.Always)]
    private readonly struct Pair(V one, V other) : IMulAdd<Pair>
    {
        public readonly V One = one, Other = other;

        [MethodImpl(Inline.Always)]
        public static Pair operator *(Pair x, Pair y) => new(x.One * y.One, x.Other * y.Other);

        [MethodImpl(Inline.Always)]
        public static Pair Of(double constant) => new(V.Of(constant), V.Of(constant));

        [MethodImpl(Inline.Always)]
        public static Pair MulAdd(Pair x, Pair y, Pair z) => new(V.MulAdd(x.One, y.One, z.One), V.MulAdd(x.Other, y.Other, z.Other));
    }
}
