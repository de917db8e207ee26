using ViscosityKernel.Quantities;

namespace ViscosityKernel.Expressions;

/// <summary>Bounds on a value, both included. The ends are computed as the value itself is, with no allowance for rounding.</summary>
/// <param name="Low">The least number that it can be.</param>
/// <param name="High">The greatest.</param>
/// <param name="MayBeNaN">It may also be no number.</param>
internal readonly record struct Interval(double Low, double High, bool MayBeNaN = false)
{
    public static readonly Interval Unknown = new(double.NegativeInfinity, double.PositiveInfinity, MayBeNaN: true);

    public bool IsPoint => Low == High && !MayBeNaN;

    public bool IsFinite => double.IsFinite(Low) && double.IsFinite(High) && !MayBeNaN;

    public bool HoldsZero => Low <= 0 && High >= 0;

    private bool HoldsInfinity => double.IsInfinity(Low) || double.IsInfinity(High);

    public static Interval operator +(Interval x, Interval y) =>
        Spanning(x.MayBeNaN || y.MayBeNaN, x.Low + y.Low, x.Low + y.High, x.High + y.Low, x.High + y.High);

    public static Interval operator *(Interval x, Interval y)
    {
        bool zeroMeetsInfinity = (x.HoldsZero && y.HoldsInfinity) || (y.HoldsZero && x.HoldsInfinity);
        return Spanning(x.MayBeNaN || y.MayBeNaN || zeroMeetsInfinity, x.Low * y.Low, x.Low * y.High, x.High * y.Low, x.High * y.High);
    }

    public static Interval operator /(Interval x, Interval y) => y.HoldsZero
        ? Unknown
        : Spanning(x.MayBeNaN || y.MayBeNaN, x.Low / y.Low, x.Low / y.High, x.High / y.Low, x.High / y.High);

    public static Interval Of(double value) => Spanning(false, value);

    public static Interval Of(Bounds bounds) => new(bounds.Least, bounds.Most);

    /// <summary>The least interval that holds the values, or <see cref="Unknown"/> if one of them is NaN.</summary>
    public static Interval Spanning(bool mayBeNaN, params ReadOnlySpan<double> values)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        foreach (double value in values)
        {
            low = Math.Min(low, value);
            high = Math.Max(high, value);
        }

        return double.IsNaN(low) ? Unknown : new Interval(low, high, mayBeNaN);
    }

    /// <summary>Its image under a function that only rises or only falls.</summary>
    public Interval Through(Func<double, double> monotonic) => Spanning(MayBeNaN, monotonic(Low), monotonic(High));

    public Interval Union(Interval other) => Spanning(MayBeNaN || other.MayBeNaN, Low, High, other.Low, other.High);
}
