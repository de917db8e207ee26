using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Fitting;

/// <summary>
/// The coordinate along which the search moves a fitted key. It is logarithmic, so that a step is a ratio. A key that can reach
/// its lower bound, or has none, turns linear below <paramref name="small"/>, so that the search can reach zero and leave it again.
/// </summary>
internal sealed class Axis(Bounds bounds, double small)
{
    // e^200 and its square are finite.
    private const double Reach = 200;

    private readonly double origin = double.IsFinite(bounds.Low) ? bounds.Low : 0;

    private bool IsLogarithmic { get; } = double.IsFinite(bounds.Low) && !bounds.IncludesLow;

    public double Lowest => bounds.IncludesLow ? 0 : -Reach;

    public double Highest => Math.Min(Reach, CoordinateOf(bounds.High));

    /// <summary>For a key of a law, with the least size at which it could show in the data.</summary>
    public static Axis Of(Key key, Measurements data)
    {
        double[] rates = [data.SlowestRate, Math.Max(data.SlowestRate, data.ShearRates?.High ?? 0)];
        double least = rates.SelectMany(_ => new[] { data.Viscosities.Low, data.Viscosities.High }, (rate, viscosity) =>
            key.Dimension.Of(viscosity * rate, 1 / rate, data.MiddleTemperature, _ => 1).Offset).Min();
        return new Axis(key.Parameter.Bounds, key.Dimension.IsPure || key.Block == Block.Temperature ? least : least / 10);
    }

    public double ValueAt(double coordinate) => Math.Min(bounds.High, origin + (IsLogarithmic ? Math.Exp(coordinate) : small * Math.Sinh(coordinate)));

    public double CoordinateOf(double value) => IsLogarithmic ? Math.Log(value - origin) : Math.Asinh((value - origin) / small);

    public double Clamp(double coordinate) => Math.Clamp(coordinate, Lowest, Highest);
}
