using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Fitting;

/// <summary>Starting values from the keys' units and bounds alone, so that a law needs no code of its own.</summary>
internal static class Starts
{
    /// <summary>
    /// Each start takes one reading as its anchor. That reading's stress and time, put for Pa and s in a key's unit, give the size at which
    /// the key acts there. Sizes are scattered about that, and pure numbers about 1. The seed is fixed, so a fit can be repeated.
    /// </summary>
    /// <param name="candidate">Whose keys are sought.</param>
    /// <param name="data">The readings.</param>
    /// <param name="trend">The temperature law fitted without regard to shear, whose keys are taken over.</param>
    public static IEnumerable<double[]> Draw(Candidate candidate, Measurements data, Fit? trend)
    {
        var random = new Random(1);
        double middle = Math.Sqrt(data.Viscosities.Low * data.Viscosities.High);
        double Scatter(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        while (true)
        {
            Reading anchor = data.Readings[random.Next(data.Count)];
            double rate = Math.Max(anchor.ShearRate ?? 0, data.SlowestRate);
            Dictionary<Key, double> values = [];
            foreach (Key key in candidate.Keys.OrderBy(key => !key.Dimension.IsPure))
            {
                Bounds bounds = key.Parameter.Bounds;
                double size = key.Dimension.Of(anchor.Viscosity * rate, 1 / rate, data.MiddleTemperature, name => candidate.Find(key.Block, name) is { } other ? values[other] : 1).Offset;
                values[key] = key.Held ?? (key.Block == Block.Temperature && trend?.Candidate.Find(key.Block, key.Name) is { } same
                    ? trend.ValueOf(same) * (key.Dimension.HasPascal ? Scatter(0.3, 3) * anchor.Viscosity / middle : 1)
                    : (double.IsFinite(bounds.Low) ? bounds.Low : 0) + size * (key.Dimension.IsPure ? Scatter(0.2, 3) : Scatter(0.02, 5)));
            }

            yield return [.. candidate.Free.Select(key => values[key])];
        }
    }
}
