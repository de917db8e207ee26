using ViscosityKernel.Expressions;

namespace ViscosityKernel.Formulas.Rest;

/// <summary>The power series t0 + t1 v + t2 v^2 + ... of f(u)/u, where v is u, or u^2 for an odd function f.</summary>
internal sealed class Series
{
    /// <summary>The most terms that a formula may cancel.</summary>
    public const int MostSkipped = 32;

    private const int Length = 128;

    /// <summary>Within this share of the radius, the terms left after <see cref="MostSkipped"/> are enough for double precision.</summary>
    private const double WidestShare = 0.6;

    /// <summary>The closed form may magnify a rounding error by about this factor.</summary>
    private const double AllowedLoss = 16;

    private const double DoubleRounding = 1e-16, SingleRounding = 1e-8;

    private readonly double[] terms = new double[Length];
    private readonly double radius;

    /// <param name="radius">Of convergence in v, or where the terms have grown large if there is none.</param>
    /// <param name="term">Gives term j from those before it, for j above 0. The first is 1.</param>
    private Series(double radius, Func<double[], int, double> term)
    {
        this.radius = radius;
        terms[0] = 1;
        for (int j = 1; j < Length; j++)
        {
            terms[j] = term(terms, j);
        }
    }

    /// <summary>(exp(u) - 1)/u.</summary>
    public static Series ExpMinusOne { get; } = new(4, (t, j) => t[j - 1] / (j + 1));

    /// <summary>log(1 + u)/u.</summary>
    public static Series LogOnePlus { get; } = new(1, (_, j) => (j % 2 == 0 ? 1.0 : -1.0) / (j + 1));

    /// <summary>asinh(u)/u.</summary>
    public static Series Asinh { get; } = new(1, (t, j) => -t[j - 1] * (2 * j - 1) * (2 * j - 1) / (2 * j * (2 * j + 1))) { IsOdd = true };

    /// <summary>tanh(u)/u, from tanh' = 1 - tanh^2.</summary>
    public static Series Tanh { get; } =
        new(Math.PI * Math.PI / 4, (t, j) => -Enumerable.Range(0, j).Sum(i => t[i] * t[j - 1 - i]) / (2 * j + 1)) { IsOdd = true };

    public bool IsOdd { get; private init; }

    public double this[int j] => terms[j];

    /// <summary>
    /// t_k + t_(k+1) v + ..., for k = <paramref name="skipped"/>: a polynomial for small v, and else <paramref name="closedForm"/>.
    /// That has cancelled k + 1 terms, so it takes over later as k grows.
    /// </summary>
    public Expr Remainder(int skipped, Expr v, Expr closedForm)
    {
        double limit = radius * Math.Min(Math.Pow(AllowedLoss, -1.0 / (skipped + 2)), WidestShare);
        double negligible = Math.Abs(terms[skipped]) * (v.Node?.Graph.IsSingle == true ? SingleRounding : DoubleRounding);
        Expr polynomial = terms[skipped..]
            .TakeWhile((term, j) => Math.Abs(term) * Math.Pow(limit, j) > negligible)
            .Reverse()
            .Aggregate((Expr)0, (sum, term) => Expr.Product(sum, v) + term);
        return Functions.IfPositive(Functions.Abs(v) - limit, closedForm, polynomial);
    }
}
