using ViscosityKernel.Expressions;

namespace ViscosityKernel.Formulas.Rest;

/// <summary>
/// A part of a formula that does not read the shear rate. It carries its values in some sample cells, which show an identity such as
/// sqrt(T^2) = T that the graph does not know.
/// </summary>
internal sealed class Coefficient
{
    /// <summary>Two terms cancel if their sum is this small beside them. That allows for a few hundred roundings.</summary>
    private const double Rounding = 1e-13;

    /// <summary>A sum that is smaller than this beside its terms has lost more digits than single precision can spare.</summary>
    private const double SmallShare = 1.0 / 32;

    // Any variable may be a fraction, a viscosity or a temperature. Some sums cancel only at 0 or 1, the ends of a fraction.
    private static readonly double[] VariableSamples = [0, 1, 0.0137, 0.291, 0.613, 7.19, 331, 877, 1693];

    private readonly double[] samples;

    private Coefficient(Expr value, IEnumerable<double> samples)
    {
        Value = value;
        this.samples = [.. value.IsConstant ? VariableSamples.Select(_ => value.Offset) : samples];
    }

    public Expr Value { get; }

    /// <summary>1 or -1 if no sample has the other sign, else 0.</summary>
    public int Sign => (samples.Any(sample => sample > 0) ? 1 : 0) - (samples.Any(sample => sample < 0) ? 1 : 0);

    public static implicit operator Coefficient(double constant) => new(constant, []);

    public static Coefficient operator +(Coefficient x, Coefficient y) => Apply(both => both[0] + both[1], x, y);

    public static Coefficient operator *(Coefficient x, Coefficient y) => Apply(both => both[0] * both[1], x, y);

    public static Coefficient operator /(Coefficient x, Coefficient y) => Apply(both => both[0] / both[1], x, y);

    /// <summary>A variable. Each <paramref name="number"/> has samples of its own, so that no two variables look equal.</summary>
    public static Coefficient OfVariable(Expr value, int number)
    {
        double shrink = 1 / Math.Sqrt(1 + number / Math.PI);
        return new(value, VariableSamples.Select(sample => sample == 1 ? 1 : sample * shrink));
    }

    public static Coefficient Apply(Func<Expr[], Expr> function, params Coefficient[] arguments) => new(
        function([.. arguments.Select(argument => argument.Value)]),
        VariableSamples.Select((_, i) => function([.. arguments.Select(argument => (Expr)argument.samples[i])]).Offset));

    public Coefficient Map(Func<Expr, Expr> function) => Apply(only => function(only[0]), this);

    /// <summary>Whether the sum with <paramref name="other"/> is zero in every cell.</summary>
    public bool Cancels(Coefficient other) =>
        (Value.Is(0) && other.Value.Is(0)) || (SharesLeftBy(other) is [_, ..] shares && shares.All(share => share < Rounding));

    /// <summary>Whether the sum with <paramref name="other"/> is small beside its terms in any cell.</summary>
    public bool MayCancel(Coefficient other) => Cancels(other) || SharesLeftBy(other).Any(share => share < SmallShare);

    /// <summary>|this + other|/|this|, in each sample that has such a number.</summary>
    private double[] SharesLeftBy(Coefficient other) =>
        [.. samples.Zip(other.samples, (x, y) => Math.Abs((x + y) / x)).Where(share => !double.IsNaN(share))];
}
