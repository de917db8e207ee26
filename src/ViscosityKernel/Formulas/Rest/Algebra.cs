using ViscosityKernel.Expressions;
using static ViscosityKernel.Expressions.Functions;

namespace ViscosityKernel.Formulas.Rest;

/// <summary>
/// Sums, products and quotients of expansions. Where the leading terms of a sum cancel, its tails are added instead. A tail is made
/// only when that happens.
/// </summary>
internal sealed class Algebra
{
    /// <summary>The tails are added while the terms have moved by less than this share of their values at rest.</summary>
    public const double NearShare = 0.5;

    /// <summary>A sum that has cancelled this many times in a row is probably zero, and would never stop.</summary>
    private const int MostCancellations = 10;

    // These bound the time and the stack that one formula takes. Past them a tail is a plain difference.
    private const int MostTails = 1000, DeepestTail = 48;

    /// <summary>A factor that has grown or fallen this many times is far from rest.</summary>
    private const double FarFactor = 4;

    /// <summary>In a cell where terms that should cancel leave more than this share, they do not. It allows for single precision.</summary>
    private const double CancelledShare = 1e-5;

    /// <summary>With a shear rate of 1e12, a higher power overflows a float.</summary>
    private const double HighestSafeOrder = 3;

    private readonly Dictionary<Func<Expansion>, Expansion> tails = new(ReferenceEqualityComparer.Instance);
    private int depth;

    /// <summary>The value less its leading term.</summary>
    public Expansion Tail(Expansion a)
    {
        if (a.MakeTail is not { } make)
        {
            return 0;
        }

        if (!tails.TryGetValue(make, out Expansion? tail))
        {
            depth++;
            tails[make] = tail = depth > DeepestTail || tails.Count > MostTails ? Expansion.Opaque(a.LessLead.Value) : make();
            depth--;
        }

        return tail;
    }

    public Expansion Sum(Expansion a, Expansion b) => Sum(a, b, cancellations: 0, isPartial: false);

    public Expansion Difference(Expansion a, Expansion b) => Sum(a, Product(-1, b));

    public Expansion Product(Expansion a, Expansion b)
    {
        if (a.IsZero || b.IsZero)
        {
            return 0;
        }

        Expansion product = WithoutIndeterminateForm(
            new(a.Size * b.Size, a.Shape * b.Shape, a.ShapeAtRest * b.ShapeAtRest, a.Value * b.Value, null), a, b);

        // a b - a0 b0 = (a - a0) b + a0 (b - b0), whose terms cancel once b has grown much and a has fallen.
        Expansion Less() => Sum(Product(Tail(a), b), Product(a.Lead, Tail(b)));
        Expr HasGrown() => Abs(b.Shape) - FarFactor * Abs(b.ShapeAtRest.Value);
        return a.IsTerm && b.IsTerm ? product
            : product with { MakeTail = a.IsTerm || b.IsTerm ? Less : () => Less().Unless(HasGrown(), product.LessLead) };
    }

    public Expansion Quotient(Expansion a, Expansion b)
    {
        if (a.IsZero || b.IsZero)
        {
            return b.IsZero ? Expansion.Opaque(a.Value / b.Value) : 0;
        }

        Expansion quotient = WithoutIndeterminateForm(
            new(a.Size / b.Size, Divide(a.Shape, b.Shape), a.ShapeAtRest / b.ShapeAtRest, Divide(a.Value, b.Value), null), a, b);

        // a/b - q0 = ((a - a0) - q0 (b - b0))/b, whose terms cancel once both a and b have fallen much.
        Expansion Less() => Quotient(Difference(Tail(a), Product(quotient.Lead, Tail(b))), b);
        Expr HasFallen() => Abs(b.ShapeAtRest.Value) - FarFactor * Abs(b.Shape);
        return a.IsTerm && b.IsTerm ? quotient
            : quotient with { MakeTail = a.IsTerm || b.IsTerm ? Less : () => Less().Unless(HasFallen(), quotient.LessLead) };
    }

    /// <summary>Where exp(x) overflows, the slope of 1/(exp(x) - 1) is 0 × infinity, which would spoil the whole slope.</summary>
    private static Expr Divide(Expr dividend, Expr divisor)
    {
        Expr quotient = dividend / divisor;
        if (quotient.Node?.Graph is not { IsDifferentiated: true } graph
            || !Graph.Schedule(divisor).Any(node => node is { Op: Op.Exp2, IsSheared: true }))
        {
            return quotient;
        }

        double huge = graph.IsSingle ? 1e30 : 1e250;
        return IfPositive(Abs(divisor) - huge * (1 + Abs(dividend)), Graph.Frozen(quotient), quotient);
    }

    /// <summary>A product or quotient of two values that each vanish or grow at rest is computed from its own size.</summary>
    private static Expansion WithoutIndeterminateForm(Expansion result, Expansion a, Expansion b)
    {
        if (a.Size.IsSteady || b.Size.IsSteady)
        {
            return result;
        }

        // A shape falls as its size grows, and both can leave the range of a float where their product does not.
        Expr value = result.Size.Times(result.Shape);
        Monomial larger = Math.Abs(a.Size.Order) > Math.Abs(b.Size.Order) ? a.Size : b.Size;
        bool mayOverflow = Math.Abs(larger.Order) > HighestSafeOrder && value.Node?.Graph.IsSingle == true;
        return result with { Value = mayOverflow ? IfPositive(IsLarge(larger), result.Value, value) : value };
    }

    /// <summary>Positive so far from rest that nothing is 0/0.</summary>
    private static Expr IsLarge(Monomial size)
    {
        const double LargeRate = 1e4;
        return Abs(size.SmallPowers.First().Atom.Value) - LargeRate;
    }

    /// <summary>Positive where two terms have moved so far from their values at rest that their plain sum is the better one.</summary>
    private static Expr IsFar(Expansion a, Expansion b, Monomial size)
    {
        Expr Moved(Expansion term) => Abs(term.Over(size) - term.AtRestOver(size).Value);
        Expr atRest = Abs(a.AtRestOver(size).Value);
        Expr isFar = Moved(a) + Moved(b) - NearShare * atRest;

        // In a cell where the terms are 0 at rest, they are their own tails.
        return atRest.IsConstant ? isFar : Min(isFar, atRest);
    }

    /// <param name="a">One term.</param>
    /// <param name="b">The other.</param>
    /// <param name="cancellations">How many pairs of terms have cancelled before these.</param>
    /// <param name="isPartial">One of those pairs cancelled only in some cells. Only a full cancellation is followed from there.</param>
    private Expansion Sum(Expansion a, Expansion b, int cancellations, bool isPartial)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        Monomial ratio = b.Size / a.Size;
        if (ratio.IsUnbounded)
        {
            return Sum(b, a, cancellations, isPartial);
        }

        Expr value = a.Value + b.Value;
        if (!ratio.Vanishes && !ratio.IsSteady)
        {
            // Neither term leads, as in x + x^m for an m that varies.
            Monomial shared = Monomial.Common(a.Size, b.Size, scale: 1);
            return Expansion.Of(shared * Expansion.Opaque(a.Over(shared) + b.Over(shared)).Size) with { Value = value };
        }

        Monomial size = Monomial.Common(a.Size, b.Size, a.Size.Scale);
        Expr shape = a.Over(size) + b.Over(size);
        if (ratio.Vanishes)
        {
            return new(size, shape, a.AtRestOver(size), value, () => Sum(Tail(a), b));
        }

        (Coefficient aAtRest, Coefficient bAtRest) = (a.AtRestOver(size), b.AtRestOver(size));
        Expansion plain = new(size, shape, aAtRest + bAtRest, value, () => Sum(Tail(a), Tail(b)));
        bool cancels = aAtRest.Cancels(bAtRest);
        if (a.IsTerm && b.IsTerm)
        {
            return cancels && plain.ShapeAtRest.Value.IsConstant ? 0 : plain.Lead with { Value = value };
        }

        if (!cancels && (isPartial || !aAtRest.MayCancel(bAtRest)))
        {
            return plain;
        }

        if (cancellations == MostCancellations)
        {
            return Expansion.Opaque(value);
        }

        Expansion tail = Sum(Tail(a), Tail(b), cancellations + 1, isPartial || !cancels);
        Expr isFar = IsFar(a, b, size);
        if (!cancels)
        {
            return Sum(plain.Lead, tail).Unless(isFar, plain);
        }

        // The samples may have missed a cell in which the terms differ, such as one where a variable is negative.
        Expr left = plain.ShapeAtRest.Value;
        return tail.Unless(left.IsConstant ? isFar : Max(isFar, Abs(left) - CancelledShare * Abs(aAtRest.Value)), plain);
    }
}
