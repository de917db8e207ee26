using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>One <see cref="Op"/> on one vector.</summary>
internal interface IPrimitive
{
    static abstract int Arity { get; }

    /// <summary>It takes long enough for its pass to prefetch meanwhile. <see cref="Prefetches"/> knows the same operations.</summary>
    static virtual bool IsLong => false;

    static abstract V Apply<V>(V a, V b, V c, bool fewDigits)
        where V : struct, ILanes<V>;
}

/// <summary>The arithmetic of each operation, written once for every vector width and both precisions.</summary>
internal static class Primitives
{
    public readonly struct Copy : IPrimitive
    {
        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => a;
    }

    public readonly struct Add : IPrimitive
    {
        public static int Arity => 2;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => a + b;
    }

    public readonly struct Mul : IPrimitive
    {
        public static int Arity => 2;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => a * b;
    }

    public readonly struct Div : IPrimitive
    {
        public static int Arity => 2;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => a / b;
    }

    /// <summary>For a fused pass whose first step gives the divisor.</summary>
    public readonly struct DivInto : IPrimitive
    {
        public static int Arity => 2;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => b / a;
    }

    public readonly struct Reciprocal : IPrimitive
    {
        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => V.Of(1) / a;
    }

    public readonly struct Sqrt : IPrimitive
    {
        public static bool IsLong => true;

        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => V.Sqrt(a);
    }

    public readonly struct Exp2 : IPrimitive
    {
        public static bool IsLong => true;

        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => V.Exp2(a, fewDigits);
    }

    public readonly struct Log2 : IPrimitive
    {
        public static bool IsLong => true;

        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => V.Log2(a, fewDigits);
    }

    public readonly struct Softplus : IPrimitive
    {
        public static bool IsLong => true;

        public static int Arity => 2;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> =>
            V.IfGreater(V.Of(Functions.SoftplusLinearFrom), a, V.Log2OfNormal(b + V.Of(1), fewDigits), a);
    }

    /// <summary>Its bounds are constants, so the pass loads only A.</summary>
    public readonly struct Clamp : IPrimitive
    {
        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => V.AtMost(c, V.AtLeast(b, a));
    }

    /// <summary>Where neither is greater they are equal or one is NaN, and the mean is right for both.</summary>
    public readonly struct Max : IPrimitive
    {
        public static int Arity => 2;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => V.IfGreater(b, a, b, V.IfGreater(a, b, a, (a + b) * V.Of(0.5)));
    }

    public readonly struct Select : IPrimitive
    {
        public static int Arity => 3;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => V.IfGreater(a, V.Of(0), b, c);
    }

    public readonly struct Relax : IPrimitive
    {
        public static bool IsLong => true;

        public static int Arity => 3;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => Relaxing<V>.Start(a, b, c).Finish();
    }

    /// <summary>Only a mark, like the three after it: the pass itself holds the table.</summary>
    public readonly struct Row : IPrimitive
    {
        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => a;
    }

    public readonly struct Polynomial : IPrimitive
    {
        public static bool IsLong => true;

        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => a;
    }

    public readonly struct Table : IPrimitive
    {
        public static bool IsLong => true;

        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => a;
    }

    public readonly struct Power : IPrimitive
    {
        public static bool IsLong => true;

        public static int Arity => 1;

        [MethodImpl(Inline.Always)]
        public static V Apply<V>(V a, V b, V c, bool fewDigits) where V : struct, ILanes<V> => a;
    }
}
