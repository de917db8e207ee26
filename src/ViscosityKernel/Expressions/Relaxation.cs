using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Expressions;

/// <summary><see cref="Op.Relax"/>, and the series with which it keeps its digits beside a plain exp2.</summary>
internal static class Relaxation
{
    /// <summary>
    /// From this log2 of the remaining share up to 0, the share that is gone comes from a series. Below it, 1 - 2^x magnifies the
    /// error of 2^x at most twelvefold.
    /// </summary>
    public const double SeriesFrom = -0.125;

    private const double Ln2 = Functions.Ln2;

    // (ln 2)^k/k!
    private const double C1 = Ln2, C2 = C1 * Ln2 / 2, C3 = C2 * Ln2 / 3, C4 = C3 * Ln2 / 4;
    private const double C5 = C4 * Ln2 / 5, C6 = C5 * Ln2 / 6, C7 = C6 * Ln2 / 7, C8 = C7 * Ln2 / 8;

    /// <summary>A fraction that has moved from one value towards another, so that the share 2^<paramref name="log2Left"/> of the way is left.</summary>
    public static Expr Of(Expr log2Left, Expr from, Expr to) => log2Left.IsConstant && from.IsConstant && to.IsConstant
        ? At(log2Left.Offset, from.Offset, to.Offset)
        : Graph.Apply(Op.Relax, log2Left, from, to);

    public static double At(double log2Left, double from, double to)
    {
        double left = Math.Pow(2, log2Left);
        double gone = log2Left > SeriesFrom ? Gone(new Scalar(log2Left)).Value : 1 - left;
        return Math.Clamp(from * left + to * gone, 0, 1);
    }

    /// <summary>1 - 2^x by its Taylor series. The first term left out is below 1e-14 of the sum.</summary>
    [MethodImpl(Inline.Always)]
    public static V Gone<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V square = x * x;
        V high = V.MulAdd(V.MulAdd(V.Of(-C8), x, V.Of(-C7)), square, V.MulAdd(V.Of(-C6), x, V.Of(-C5)));
        V low = V.MulAdd(V.MulAdd(V.Of(-C4), x, V.Of(-C3)), square, V.MulAdd(V.Of(-C2), x, V.Of(-C1)));
        return V.MulAdd(high, square * square, low) * x;
    }

    private readonly record struct Scalar(double Value) : IMulAdd<Scalar>
    {
        public static Scalar operator *(Scalar x, Scalar y) => new(x.Value * y.Value);

        public static Scalar Of(double constant) => new(constant);

        public static Scalar MulAdd(Scalar x, Scalar y, Scalar z) => new(x.Value * y.Value + z.Value);
    }
}
