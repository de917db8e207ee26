namespace ViscosityKernel.Tests;

/// <summary>A number with its exact derivative by one variable, so that an oracle's one formula gives both.</summary>
/// <param name="Terms">The sum of the sizes of the terms that make up the slope. Far above the slope, it shows cancellation.</param>
internal readonly record struct Dual(double Value, double Slope = 0, double Terms = 0)
{
    public static implicit operator Dual(double constant) => new(constant);

    public static Dual operator -(Dual x) => x.Map(-x.Value, -1);

    public static Dual operator +(Dual x, Dual y) => Join(x.Value + y.Value, x, 1, y, 1);

    public static Dual operator -(Dual x, Dual y) => Join(x.Value - y.Value, x, 1, y, -1);

    public static Dual operator *(Dual x, Dual y) => Join(x.Value * y.Value, x, y.Value, y, x.Value);

    public static Dual operator /(Dual x, Dual y) => Join(x.Value / y.Value, x, 1 / y.Value, y, -x.Value / y.Value / y.Value);

    public static Dual Variable(double value) => new(value, 1, 1);

    public static Dual Exp(Dual x) => x.Map(Math.Exp(x.Value), Math.Exp(x.Value));

    public static Dual Log(Dual x) => x.Map(Math.Log(x.Value), 1 / x.Value);

    public static Dual Sqrt(Dual x) => Pow(x, 0.5);

    public static Dual Max(Dual x, Dual y) => x.Value > y.Value ? x : y;

    public static Dual Min(Dual x, Dual y) => x.Value < y.Value ? x : y;

    /// <summary>A slope that is infinite at x = 0 counts as 0, as it does in the product.</summary>
    public static Dual Pow(Dual x, Dual y)
    {
        double power = Math.Pow(x.Value, y.Value);
        return x.Value == 0
            ? x.Map(power, y.Value == 1 ? 1 : 0)
            : Join(power, x, y.Value * Math.Pow(x.Value, y.Value - 1), y, power * Math.Log(x.Value));
    }

    /// <summary>asinh(x)/x, by its series where the quotient's slope would cancel.</summary>
    public static Dual AsinhOverX(Dual x) => x.Value < 0.5
        ? Series(k => -(2 * k - 1) * (2 * k - 1) / (2 * k * (2 * k + 1)) * x * x)
        : x.Map(Math.Asinh(x.Value), 1 / Math.Sqrt(1 + x.Value * x.Value)) / x;

    /// <summary>(1 - exp(-x))/x, likewise.</summary>
    public static Dual SaturationOverX(Dual x) => x.Value < 0.5 ? Series(k => -x / (k + 1)) : (1 - Exp(-x)) / x;

    /// <summary>1 - erf(z) for z >= 0: by the series of erf below 1, and by Laplace's continued fraction above.</summary>
    public static Dual Erfc(Dual z)
    {
        double x = z.Value, gaussian = Math.Exp(-x * x) / Math.Sqrt(Math.PI), fraction = x;
        for (int k = 400; k > 0; k--)
        {
            fraction = x + k / 2.0 / fraction;
        }

        double value = x < 1 ? 1 - 2 * x * gaussian * Series(k => 2 * x * x / (2 * k + 1)).Value : gaussian / fraction;
        return z.Map(value, -2 * gaussian);
    }

    /// <summary>Straight between the points, with the end segments extended.</summary>
    public static Dual Line(Dual x, double[] xs, double[] ys)
    {
        int i = 0;
        while (i < xs.Length - 2 && (x.Value > xs[i + 1]) == (xs[1] > xs[0]))
        {
            i++;
        }

        return ys[i] + (x - xs[i]) * ((ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]));
    }

    /// <summary>A function of this number, given its value and derivative.</summary>
    public Dual Map(double value, double derivative) => Terms == 0 ? value : new Dual(value, Slope * derivative, Terms * Math.Abs(derivative));

    /// <summary>1 + r(1) + r(1) r(2) + ...</summary>
    private static Dual Series(Func<double, Dual> ratio)
    {
        Dual sum = 1;
        for (int k = 28; k > 0; k--)
        {
            sum = 1 + ratio(k) * sum;
        }

        return sum;
    }

    private static Dual Join(double value, Dual x, double byX, Dual y, double byY)
    {
        (x, y) = (x.Map(0, byX), y.Map(0, byY));
        return new Dual(value, x.Slope + y.Slope, x.Terms + y.Terms);
    }
}
