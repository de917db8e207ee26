using System.Numerics;

namespace ViscosityKernel.Tests;

/// <summary>A fixed-point number with about 300 decimal places, so that an oracle may cancel as many digits as it likes.</summary>
internal readonly record struct Precise(BigInteger Units)
{
    private const int Places = 1000, MantissaBits = 52;

    /// <summary>The series of exp is summed for an argument that is this many times halved.</summary>
    private const int Halvings = 32;

    /// <summary>Each triples the 15 digits of the first guess at a logarithm.</summary>
    private const int HalleySteps = 3;

    private static readonly Precise One = new(BigInteger.One << Places);

    public static implicit operator Precise(double x)
    {
        int exponent = x == 0 ? 0 : Math.ILogB(x) - MantissaBits;
        return new(new BigInteger(Math.ScaleB(x, -exponent)) << (Places + exponent));
    }

    public static explicit operator double(Precise x)
    {
        int dropped = (int)Math.Max(0, x.Units.GetBitLength() - 2 * MantissaBits);
        return Math.ScaleB((double)(x.Units >> dropped), dropped - Places);
    }

    public static Precise operator -(Precise x) => new(-x.Units);

    public static Precise operator +(Precise x, Precise y) => new(x.Units + y.Units);

    public static Precise operator -(Precise x, Precise y) => new(x.Units - y.Units);

    public static Precise operator *(Precise x, Precise y) => new((x.Units * y.Units) >> Places);

    public static Precise operator /(Precise x, Precise y) => new((x.Units << Places) / y.Units);

    public static Precise Max(Precise x, Precise y) => x.Units > y.Units ? x : y;

    public static Precise Min(Precise x, Precise y) => -Max(-x, -y);

    public static Precise Exp(Precise x)
    {
        if ((double)x < -Places)
        {
            return 0;
        }

        Precise small = new(x.Units >> Halvings), sum = 0, term = One;
        for (int k = 1; !term.Units.IsZero; k++)
        {
            sum += term;
            term = new((term * small).Units / k);
            term = BigInteger.Abs(term.Units).IsOne ? 0 : term;
        }

        return Enumerable.Range(0, Halvings).Aggregate(sum, (power, _) => power * power);
    }

    public static Precise Log(Precise x)
    {
        Precise guess = Math.Log((double)x);
        for (int step = 0; step < HalleySteps; step++)
        {
            Precise power = Exp(guess);
            guess += 2 * (x - power) / (x + power);
        }

        return guess;
    }

    public static Precise Pow(Precise x, Precise y) => Exp(y * Log(x));

    public static Precise Sqrt(Precise x) => Pow(x, 0.5);

    public static Precise Tanh(Precise x) => 2 / (1 + Exp(-2 * x)) - 1;

    public static Precise Asinh(Precise x) => Log(x + Sqrt(1 + x * x));
}
