using System.Diagnostics;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Formulas.Rest;

/// <summary>Computes a formula on expansions about rest, so that no digit is lost where its terms cancel at low shear rates.</summary>
/// <param name="mending">Which variable is the shear rate, and how to read the formula.</param>
/// <param name="valueOf">Gives the value of each variable.</param>
internal sealed class Expander(Mending mending, Func<string, Expr> valueOf)
{
    /// <summary>The largest constant that may be there only to keep a shear rate from 0.</summary>
    private const double LargestGuard = 1e-4;

    private const int LargestMultipliedPower = 16;

    private readonly Algebra algebra = new();
    private readonly List<Coefficient> variables = [];
    private readonly List<Expr> exponents = [];

    public Expansion Read(string name)
    {
        Expr value = valueOf(name);
        if (name == mending.Rate)
        {
            return Expansion.Of(Monomial.Of(new Atom(value, OfRate: (value, 1))));
        }

        if (value.IsConstant)
        {
            return value.Offset;
        }

        // Variables that share a node, as etaT and aT do, must have samples that agree.
        Coefficient? known = variables.Find(variable => variable.Value.Node == value.Node);
        if (known is null)
        {
            variables.Add(known = Coefficient.OfVariable(value, variables.Count));
        }

        double ratio = value.Scale / known.Value.Scale;
        return Expansion.Of(known.Map(x => x.IsConstant ? (x.Offset - known.Value.Offset) * ratio + value.Offset : value));
    }

    public Expansion Apply(Operation operation, Func<Expr[], Expr> asWritten, Expansion[] x)
    {
        // A product keeps its factors apart, so that a later quotient can cancel one.
        bool isProduct = operation is Operation.Multiply or Operation.Divide
            || (operation == Operation.Power && IsMultiplied(x[1]));
        if (x.All(argument => argument.IsSteady) && (!isProduct || x.All(argument => argument.Value.IsConstant)))
        {
            return Expansion.Of(Coefficient.Apply(asWritten, [.. x.Select(argument => argument.Leading)]));
        }

        return operation switch
        {
            Operation.Add => algebra.Sum(AsAddend(x[0]), AsAddend(x[1])),
            Operation.Subtract => algebra.Difference(x[0], x[1]),
            Operation.Negate => Negative(x[0]),
            Operation.Multiply => algebra.Product(x[0], x[1]),
            Operation.Divide => algebra.Quotient(x[0], x[1]),
            Operation.Power => Power(x[0], x[1]),
            Operation.Sqrt => Power(x[0], 0.5),
            Operation.Exp => Exp(x[0]),
            Operation.ExpMinusOne => x[0].Size.Vanishes ? ExpMinusOne(x[0]) : algebra.Sum(Exp(x[0]), -1),
            Operation.Log => Log(x[0]),
            Operation.Log10 => algebra.Product(Log(x[0]), Math.Log10(Math.E)),
            Operation.Tanh => Tanh(x[0]),
            Operation.Asinh => Asinh(x[0]),
            Operation.Abs => Max(x[0], Negative(x[0])),
            Operation.Max => Max(x[0], x[1]),
            Operation.Min => Negative(Max(Negative(x[0]), Negative(x[1]))),
            _ => throw new UnreachableException($"{operation} is not in users' formulas"),
        };
    }

    private static bool IsMultiplied(Expansion exponent) =>
        exponent.Value is { IsConstant: true, Offset: double n } && double.IsInteger(n) && Math.Abs(n) <= LargestMultipliedPower;

    /// <summary>f(a) for an a that is neither 0 nor infinite at rest, or an f that is not 0 there.</summary>
    private static Expansion Regular(Expr value, Coefficient atRest, Func<Expansion> tail) => new(Monomial.One, value, atRest, value, tail);

    private Expansion AsAddend(Expansion a) =>
        mending.HasGuards && a.Value is { IsConstant: true, Offset: > 0 and <= LargestGuard } ? Expansion.Of(Monomial.OfSmall(a.Value)) : a;

    private Expansion Negative(Expansion a) => algebra.Product(-1, a);

    /// <summary>(a - a0)/a0.</summary>
    private Expansion RelativeTail(Expansion a) => algebra.Quotient(algebra.Tail(a), a.Lead);

    /// <summary>f(u) for a u that vanishes at rest, from the series of f(u)/u and the closed form of f(u).</summary>
    private Expansion FromSeries(Series series, Expansion u, Expr closedForm)
    {
        if (u.IsZero)
        {
            return 0;
        }

        Expansion v = series.IsOdd ? algebra.Product(u, u) : u;
        Expansion Remainder(int skipped, Expr closed)
        {
            Expr value = series.Remainder(skipped, v.Value, closed);
            return Regular(value, series[skipped], () => skipped == Series.MostSkipped
                ? Expansion.Opaque(value - series[skipped])
                : algebra.Product(v, Remainder(skipped + 1, (closed - series[skipped]) / v.Value)));
        }

        return algebra.Product(u, Remainder(0, closedForm / u.Value));
    }

    private Expansion ExpMinusOne(Expansion u) => FromSeries(Series.ExpMinusOne, u, Functions.Exp(u.Value) - 1);

    /// <summary>log(a/a0). Far from rest it is taken from a itself, since 1 + (a - a0)/a0 loses a small a.</summary>
    private Expansion LogOfGrowth(Expansion a) =>
        FromSeries(Series.LogOnePlus, RelativeTail(a), Functions.Log(a.Shape / a.ShapeAtRest.Value));

    private Expansion Exp(Expansion a)
    {
        Expr value = Functions.Exp(a.Value);
        if (!a.IsBounded)
        {
            return Expansion.Opaque(value);
        }

        // exp(a) - exp(a0) = exp(a0) (exp(a - a0) - 1)
        Coefficient atRest = a.Size.Vanishes ? 1 : a.Leading.Map(Functions.Exp);
        return Regular(value, atRest, () => algebra.Product(Expansion.Of(atRest), ExpMinusOne(a.Size.Vanishes ? a : algebra.Tail(a))));
    }

    private Expansion Log(Expansion a)
    {
        Expr value = Functions.Log(a.Value);
        if (!a.Size.IsSteady)
        {
            return Expansion.Opaque(value);
        }

        Coefficient atRest = a.Leading.Map(Functions.Log);
        if (a.IsTerm)
        {
            return Expansion.Of(atRest);
        }

        Expansion plain = Regular(value, atRest, () => LogOfGrowth(a));
        if (!a.Leading.MayCancel(-1))
        {
            return plain;
        }

        Expansion near = a.Leading.Cancels(-1) ? LogOfGrowth(a) : algebra.Sum(Expansion.Of(atRest), LogOfGrowth(a));
        Expr moved = Functions.Abs(a.Value - 1) + Functions.Abs(a.Leading.Value - 1);
        return near.Unless(moved - Algebra.NearShare, plain);
    }

    private Expansion Tanh(Expansion a)
    {
        Expr value = Functions.Tanh(a.Value);
        if (!a.Size.IsSteady)
        {
            return a.Size.Vanishes ? FromSeries(Series.Tanh, a, value) : Expansion.Opaque(value);
        }

        // tanh(a) - t0 = t (1 - t0^2)/(1 + t0 t), where t0 = tanh(a0) and t = tanh(a - a0)
        Coefficient atRest = a.Leading.Map(Functions.Tanh);
        return Regular(value, atRest, () =>
        {
            Expansion t = Tanh(algebra.Tail(a));
            Expansion numerator = algebra.Product(t, Expansion.Of(atRest.Map(t0 => 1 - t0 * t0)));
            return algebra.Quotient(numerator, algebra.Sum(1, algebra.Product(Expansion.Of(atRest), t)));
        });
    }

    private Expansion Asinh(Expansion a)
    {
        Expr value = Functions.Asinh(a.Value);
        if (!a.Size.IsSteady)
        {
            return a.Size.Vanishes ? FromSeries(Series.Asinh, a, value) : Expansion.Opaque(value);
        }

        // asinh(a) = log(a + sqrt(1 + a^2))
        Expansion Argument() => algebra.Sum(a, Power(algebra.Sum(1, algebra.Product(a, a)), 0.5));
        return Regular(value, a.Leading.Map(Functions.Asinh), () => LogOfGrowth(Argument()));
    }

    private Expansion Power(Expansion a, Expansion n)
    {
        Expr value = Functions.Pow(a.Value, n.Value);
        if (!n.IsSteady)
        {
            // The plain form knows that 0^0 is 1.
            Expansion power = a.Size.IsSteady && !a.IsZero ? Exp(algebra.Product(n, Log(a))) : Expansion.Opaque(value);
            return a.IsSteady && n.IsBounded ? power with { Value = value } : power;
        }

        if (IsMultiplied(n))
        {
            Expansion product = Enumerable.Repeat(a, (int)Math.Abs(n.Value.Offset)).Aggregate((Expansion)1, algebra.Product);
            Expansion power = n.Value.Offset < 0 ? algebra.Quotient(1, product) : product;
            return a.Size.IsSteady || power.Size.Order > 1 ? power with { Value = value } : power;
        }

        if (a.Size.IsSteady)
        {
            // a^n - a0^n = a0^n (exp(n log(a/a0)) - 1)
            Coefficient atRest = Coefficient.Apply(both => Functions.Pow(both[0], both[1]), a.Leading, n.Leading);
            return a.IsTerm
                ? Expansion.Of(atRest)
                : Regular(value, atRest, () => algebra.Product(Expansion.Of(atRest), ExpMinusOne(algebra.Product(n, LogOfGrowth(a)))));
        }

        if (!a.Size.IsInRate)
        {
            return Expansion.Opaque(value);
        }

        // (s r)^n = s^n r^n, which makes the rate itself of sqrt(x^2).
        Monomial small = a.Size.SmallPart;
        Expansion split = algebra.Product(Expansion.Of(PowerOfRates(small, n.Value)), Power(algebra.Quotient(a, Expansion.Of(small)), n));
        return n.Value.IsConstant && small.Order > 1 && split.Size.Order <= 1 ? split : split with { Value = value };
    }

    /// <summary>For an exponent m that varies, x^m is an atom of its own, and x^(2 m) is its square.</summary>
    private Monomial PowerOfRates(Monomial rates, Expr n)
    {
        if (n.IsConstant)
        {
            return rates.Pow(n.Offset);
        }

        int known = exponents.FindIndex(other => other * (n.Scale / other.Scale) == n);
        Expr m = known < 0 ? n * Math.Sign(n.Scale) : exponents[known];
        exponents.Add(m);
        Atom Raised((Expr Rate, Expr Exponent) x) => new(Functions.Pow(x.Rate, x.Exponent * m), OfRate: (x.Rate, x.Exponent * m));
        return rates.SmallPowers
            .Select(power => Monomial.Of(Raised(power.Atom.OfRate!.Value)).Pow(power.Exponent * n.Scale / m.Scale))
            .Aggregate((product, power) => product * power);
    }

    private Expansion Max(Expansion a, Expansion b)
    {
        Expr value = Functions.Kink(Functions.Max(a.Value, b.Value));
        Expansion gap = algebra.Difference(a, b);
        if (gap.IsZero)
        {
            return a;
        }

        if (!gap.Size.IsInRate)
        {
            return Expansion.Opaque(value);
        }

        Monomial small = gap.Size.SmallPart;
        Coefficient larger = Coefficient.Apply(both => Functions.Max(both[0], both[1]), a.Leading, b.Leading);
        bool isOneOrder = new[] { a, b }.All(side => side.IsZero || (side.Size / small).IsSteady);
        if (isOneOrder && a.IsTerm && b.IsTerm)
        {
            return Expansion.Of(small * Monomial.Of(larger));
        }

        int sign = gap.Leading.Sign;
        if (sign == 0 && isOneOrder)
        {
            // Which side leads depends on the cell.
            Expr Excess(Expansion side) => small.Times(side.Leading.Value - larger.Value) + algebra.Tail(side).Value;
            Expr shape = Functions.Kink(Functions.Max(a.Over(small), b.Over(small)));
            return new(small, shape, larger, value, () => Expansion.Opaque(Functions.IfPositive(gap.Value, Excess(a), Excess(b))));
        }

        // A floor, as in max(x, 1e-12), stands in for the rate.
        (Expansion winner, Expansion loser) = sign > 0 ? (a, b) : (b, a);
        bool isFloor = winner.IsSteady && loser.Size.Vanishes;
        return sign == 0 || isFloor || winner.IsZero
            ? Expansion.Opaque(value)
            : UpToKink(winner, -sign * gap.Value, loser.Value) with { Value = value };
    }

    /// <summary><paramref name="near"/> up to a kink, past which <paramref name="isBeyond"/> is positive.</summary>
    private Expansion UpToKink(Expansion near, Expr isBeyond, Expr beyond)
    {
        // Past its last term, it goes on with terms of 0.
        Expansion NextZero() => new(near.Size * Read(mending.Rate).Size, 0, 0, 0, () => 0);
        Expansion Tail() => algebra.Tail(near) is { IsZero: false } tail ? tail : NextZero();
        return new(
            near.Size,
            Functions.IfPositive(isBeyond, (Monomial.One / near.Size).Times(beyond), near.Shape),
            near.ShapeAtRest,
            Functions.IfPositive(isBeyond, beyond, near.Value),
            () => UpToKink(Tail(), isBeyond, beyond - near.Lead.Value));
    }
}
