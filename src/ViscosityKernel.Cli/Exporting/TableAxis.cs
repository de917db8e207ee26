using ViscosityKernel.Basics;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Cli.Exporting;

/// <summary>The values of one input along a table.</summary>
/// <param name="Heading">Null for an input that the model does not read, and the table leaves out.</param>
/// <param name="Knots">In rising order.</param>
internal sealed record TableAxis(string? Heading, double[] Knots)
{
    private const int MostKnots = 1000, TemperatureKnots = 101, RatesPerDecade = 10;

    private static readonly TableAxis Unused = new(null, [1]);

    /// <param name="model">It gives the default range.</param>
    /// <param name="given">Nothing, two ends, or the knots themselves.</param>
    /// <param name="count">Of the knots from end to end.</param>
    public static TableAxis OfTemperature(ViscosityModel model, double[] given, int? count)
    {
        if (given.Length == 0 && count is null && !model.NeedsTemperature)
        {
            return Unused;
        }

        given = given.Length > 0 ? given : OwnTemperatures(model.Definition);
        Check("--temperature", given, count);
        return given[0] > 0
            ? new TableAxis(
                QuantityForm.Temperature.Heading, given.Length == 2 ? Spread(given, count ?? TemperatureKnots, t => t, t => t) : given)
            : throw new ArgumentException($"--temperature must be above 0 K, not {given[0]}");
    }

    /// <inheritdoc cref="OfTemperature"/>
    public static TableAxis OfShearRate(ViscosityModel model, double[] given, int? count)
    {
        if (given.Length == 0 && count is null && !model.NeedsShearRate)
        {
            return Unused;
        }

        given = given.Length > 0 ? given : [1e-3, 1e4];
        Check("--shear-rate", given, count);
        if (given is not ([0] or [> 0, ..]))
        {
            throw new ArgumentException($"--shear-rate must start above 0 1/s, because its scale is logarithmic, not at {given[0]}");
        }

        int Usual() => (int)Math.Clamp(1 + Math.Round(RatesPerDecade * Math.Log10(given[1] / given[0])), 2, MostKnots);
        double[] knots = given.Length == 2 ? Spread(given, count ?? Usual(), Math.Log10, power => Math.Pow(10, power)) : given;
        return new TableAxis(QuantityForm.ShearRate.Heading, knots);
    }

    /// <summary>Those that the model names, with the range of a material's data or else a tenth beyond them.</summary>
    private static double[] OwnTemperatures(ModelDefinition model)
    {
        List<double> named = Probes.NamedTemperatures(model);
        double[] ends = model.Caveats is { Range: var (from, to) } && from > 0 && from < to && double.IsFinite(to) ? [from, to, .. named]
            : named.Count > 0 ? [0.9 * named.Min(), 1.1 * named.Max()]
            : throw new ArgumentException("the model names no temperature, so the table needs --temperature FROM TO, in K");
        return [Math.Ceiling(ends.Min()), Math.Floor(ends.Max())];
    }

    private static void Check(string flag, double[] given, int? count)
    {
        if (given.Length > MostKnots || !given.All(double.IsFinite) || given.Zip(given[1..]).Any(pair => pair.First >= pair.Second))
        {
            throw new ArgumentException($"{flag} takes up to {MostKnots} finite numbers in rising order, not {Spelling.Echo(string.Join(' ', given))}");
        }

        if (count is not null && (given.Length != 2 || count is < 2 or > MostKnots))
        {
            throw new ArgumentException($"{flag}-count must be from 2 to {MostKnots}, and needs just the two ends in {flag}");
        }
    }

    /// <summary>Rounded here, so that each viscosity belongs to the very number that is printed beside it.</summary>
    private static double[] Spread(double[] ends, int count, Func<double, double> scale, Func<double, double> unscale) =>
        [.. Probes.Between(scale(ends[0]), scale(ends[1]), count - 1).Select(x => double.Parse($"{unscale(x):G10}", provider: null)).Distinct()];
}
