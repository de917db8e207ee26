namespace ViscosityKernel.Expressions;

/// <summary>The functions of the formula language, in terms of <see cref="Op"/>. Each folds constants and works in base 2.</summary>
internal static class Functions
{
    public const double Ln2 = 0.6931471805599453;
    public const double Log2E = 1.4426950408889634;

    /// <summary>From here on log2(1 + 2^x) is x to the last bit.</summary>
    public const double SoftplusLinearFrom = 60;

    private const int LargestMultipliedPower = 16;

    // Below this argument a series replaces a quotient that would lose digits.
    private const double SeriesLimit = 0.125;

    public static Expr Exp2(Expr x) => x.IsConstant ? Math.Pow(2, x.Offset) : Graph.Apply(Op.Exp2, x);

    public static Expr Exp(Expr x) => x.IsConstant ? Math.Exp(x.Offset) : Exp2(x * Log2E);

    public static Expr Log(Expr x) => x.IsConstant ? Math.Log(x.Offset) : Log2(x) * Ln2;

    public static Expr Log10(Expr x) => x.IsConstant ? Math.Log10(x.Offset) : Log2(x) * Math.Log10(2);

    public static Expr Sqrt(Expr x) => x.IsConstant ? Math.Sqrt(x.Offset) : Graph.Apply(Op.Sqrt, x);

    public static Expr Log2(Expr x)
    {
        if (x.Node is not { } node)
        {
            return Math.Log2(x.Offset);
        }

        if (node.Op == Op.Exp2 && x.Scale > 0 && x.Offset >= 0)
        {
            // log2(c + s 2^a) = log2 c + log2(1 + 2^(a + log2(s/c)))
            return x.Offset == 0
                ? node.A + Math.Log2(x.Scale)
                : Softplus(node.A + Math.Log2(x.Scale / x.Offset)) + Math.Log2(x.Offset);
        }

        if (x.IsMultipleOf(Op.Reciprocal) && x.Scale > 0)
        {
            return Math.Log2(x.Scale) - Log2(node.A);
        }

        if (x.IsMultipleOf(Op.Mul) && x.Scale > 0 && !node.Graph.KeepsProducts)
        {
            foreach ((Expr power, Expr rest) in (ReadOnlySpan<(Expr, Expr)>)[(node.A, node.B), (node.B, node.A)])
            {
                if (power.IsMultipleOf(Op.Exp2))
                {
                    return Log2(power * x.Scale) + Log2(rest);
                }
            }
        }

        return Graph.Apply(Op.Log2, x);
    }

    public static Expr Pow(Expr x, Expr y)
    {
        if (!y.IsConstant)
        {
            // A finite stand-in for log2(0) makes 0^0 one, not NaN.
            return Exp2(y * Max(Log2(x), -1e18));
        }

        double exponent = y.Offset, size = Math.Abs(exponent);
        if (x.IsConstant)
        {
            return Math.Pow(x.Offset, exponent);
        }

        // 1/sqrt(1 + 2^a) would overflow where the logarithmic form does not.
        if (size == 0.5 && x.Node!.Op != Op.Exp2)
        {
            return exponent > 0 ? Sqrt(x) : 1 / Sqrt(x);
        }

        // A shear rate spans so many decades that its multiplied powers overflow a float, and high ones a double.
        bool mayOverflow = x.Node!.IsSheared && size > (x.Node.Graph.IsSingle ? 1 : 8);
        if (double.IsInteger(size) && size <= LargestMultipliedPower && !mayOverflow)
        {
            return exponent >= 0 ? IntegerPower(x, (int)size) : 1 / IntegerPower(x, (int)size);
        }

        if (double.IsInteger(size) && !IsNonNegative(x))
        {
            Expr magnitude = Exp2(exponent * Log2(Abs(x)));
            return double.IsEvenInteger(size) ? magnitude : IfPositive(-x, -magnitude, magnitude);
        }

        return Exp2(exponent * Log2(x));
    }

    public static Expr Max(Expr x, Expr y) => (x.IsConstant, y.IsConstant) switch
    {
        (_, true) => Clamp(x, y.Offset, double.PositiveInfinity),
        (true, _) => Clamp(y, x.Offset, double.PositiveInfinity),
        _ => x == y ? x : Graph.Apply(Op.Max, x, y),
    };

    public static Expr Min(Expr x, Expr y) => (x.IsConstant, y.IsConstant) switch
    {
        (_, true) => Clamp(x, double.NegativeInfinity, y.Offset),
        (true, _) => Clamp(y, double.NegativeInfinity, x.Offset),
        _ => -Max(-x, -y),
    };

    public static Expr Abs(Expr x) => x.IsConstant ? Math.Abs(x.Offset) : Max(x, -x);

    /// <summary>Marks a formula's abs, min or max, whose slope at the kink is then that on the side of higher shear rates.</summary>
    public static Expr Kink(Expr x)
    {
        x.Node?.IsKink = true;
        return x;
    }

    public static Expr Clamp(Expr x, double low, double high)
    {
        if (double.IsNaN(low) || double.IsNaN(high))
        {
            return double.NaN;
        }

        if (x.IsConstant)
        {
            return Math.Clamp(x.Offset, low, high);
        }

        return double.IsNegativeInfinity(low) && double.IsPositiveInfinity(high) ? x : Graph.Apply(Op.Clamp, x, low, high);
    }

    /// <summary>A value that lies between two ends in exact arithmetic, kept there in spite of rounding.</summary>
    public static Expr Trim(Expr x, double low, double high)
    {
        Expr trimmed = Clamp(x, low, high);
        trimmed.Node?.IsTrim = true;
        return trimmed;
    }

    /// <summary>condition > 0 ? then : otherwise.</summary>
    public static Expr IfPositive(Expr condition, Expr then, Expr otherwise)
    {
        if (condition.IsConstant)
        {
            return condition.Offset > 0 ? then : otherwise;
        }

        return then == otherwise ? then : Graph.Apply(Op.Select, condition, then, otherwise);
    }

    /// <summary>A huge number in place of infinity, so that a coefficient of zero switches its term off at rest too.</summary>
    public static Expr Finite(Expr x) => Min(x, x.Node?.Graph.IsSingle == true ? 1e37 : 1e250);

    public static Expr Interpolate(Polyline line, Expr x)
    {
        if (x.Node?.Graph.Polylines is not { } known)
        {
            return line.At(x.Offset);
        }

        if (!known.Contains(line))
        {
            known.Add(line);
        }

        return Graph.Apply(Op.Interpolate, x, known.IndexOf(line));
    }

    public static Expr Asinh(Expr x)
    {
        if (x.IsConstant)
        {
            return Math.Asinh(x.Offset);
        }

        // asinh(s) = log(s + sqrt(1 + s^2)), with the root taken as s once s^2 could overflow a float.
        const double Huge = 1e9;
        Expr size = Abs(x), capped = Min(size, Huge);
        Expr quotient = Log(size + Max(Sqrt(1 + capped * capped), size)) / size;
        Expr series = Polynomial(x * x, 9, k => (k % 2 == 0 ? 1 : -1) * Factorial(2 * k) / (Math.Pow(4, k) * Math.Pow(Factorial(k), 2) * (2 * k + 1)));
        return x * IfPositive(size - SeriesLimit, quotient, series);
    }

    public static Expr Tanh(Expr x)
    {
        if (x.IsConstant)
        {
            return Math.Tanh(x.Offset);
        }

        // tanh is 1 to the last bit beyond 20.
        Expr growth = ExpMinusOne(2 * Clamp(x, -20, 20));
        return growth / (growth + 2);
    }

    /// <summary>exp(x) - 1, as x times a factor that is 1 at x = 0, so that a division by x cancels.</summary>
    public static Expr ExpMinusOne(Expr x)
    {
        Expr series = Polynomial(x, 10, k => 1 / Factorial(k + 1));
        return x * IfPositive(x * x - SeriesLimit * SeriesLimit, (Exp(x) - 1) / x, series);
    }

    /// <summary>Whether the form of x alone shows that no good cell makes it negative.</summary>
    private static bool IsNonNegative(Expr x)
    {
        HashSet<Node> proven = [];
        bool Proven(Expr value) => value.Offset >= 0 && (value.IsConstant || (value.Scale > 0 && proven.Contains(value.Node!)));
        foreach (Node node in Graph.Schedule(x))
        {
            if (node is { Op: Op.Input, IsSheared: true } or { IsNonNegative: true } || node.Op is Op.Exp2 or Op.Sqrt || (node.Op is Op.Add or Op.Mul or Op.Div or Op.Reciprocal && node.Operands.All(Proven)))
            {
                proven.Add(node);
            }
        }

        return Proven(x);
    }

    private static Expr Softplus(Expr x) => Graph.Apply(Op.Softplus, x, Exp2(x));

    private static Expr IntegerPower(Expr x, int exponent)
    {
        if (exponent < 2)
        {
            return exponent == 0 ? 1 : x;
        }

        Expr half = IntegerPower(x, exponent / 2), square = Expr.Product(half, half);
        return exponent % 2 == 0 ? square : Expr.Product(square, x);
    }

    private static Expr Polynomial(Expr x, int terms, Func<int, double> coefficient) =>
        Enumerable.Range(0, terms).Reverse().Aggregate((Expr)0, (sum, k) => Expr.Product(sum, x) + coefficient(k));

    private static double Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);
}
