using ViscosityKernel.Expressions;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>The cells at which checks try a model, taken from the temperatures that it names.</summary>
internal static class Probes
{
    private const int FractionSteps = 10, MostKnots = 16, MostDecades = 10;

    /// <summary>For a model that names no temperature.</summary>
    public static readonly double[] Guesses = [1800, 900, 300];

    /// <summary>A key's value, if the file gives it and it is the same in every cell.</summary>
    public static double? Given(ModelDefinition model, Block block, Parameter key) =>
        model[block]?.Given.GetValueOrDefault(key.Name) is { Names.Count: 0 } constant ? constant.Evaluate(_ => 0).Offset : null;

    /// <summary>The solidus and the liquidus in K: those that the file gives, or the ends of a table of fs that runs from 1 to 0.</summary>
    public static (double? Solidus, double? Liquidus) FreezingRange(ModelDefinition model) =>
        model.Tables.FirstOrDefault(table => table.Path == Block.SolidFraction.Key) is { Values: [1, .., 0] } curve
            ? (curve.T[0], curve.T[^1])
            : (Given(model, Block.SolidFraction, SolidFractionLaws.Solidus), Given(model, Block.SolidFraction, SolidFractionLaws.Liquidus));

    /// <summary>TRef, the freezing range, the knots of tables, and where a law is meant to be used.</summary>
    public static List<double> NamedTemperatures(ModelDefinition model)
    {
        List<double> named = [.. model.Tables.SelectMany(Knots)];
        named.AddRange(model.Laws.SelectMany(law => law.Law.Requirements).Select(requirement => requirement.AtTemperature).OfType<double>());
        if (Given(model, Block.Temperature, TemperatureLaws.TRef) is { } reference)
        {
            named.Add(reference);
        }

        if (Given(model, Block.SolidFraction, SolidFractionLaws.Liquidus) is { } liquidus && Given(model, Block.SolidFraction, SolidFractionLaws.Solidus) is { } solidus)
        {
            named.AddRange(Between(solidus, liquidus, FractionSteps));
        }

        return named;
    }

    /// <summary>The named temperatures, a tenth beyond them, and the limits.</summary>
    public static List<double> WideTemperatures(ModelDefinition model)
    {
        List<double> named = NamedTemperatures(model);
        double[] beyond = named.Count == 0 ? Guesses : [0.9 * named.Min(), 1.1 * named.Max()];
        return [.. named, .. beyond, .. new[] { model.Limits.TMin, model.Limits.TMax }.Where(double.IsFinite)];
    }

    /// <summary>From hot to cold, and at each temperature from liquid to solid. The shear rate is 1 1/s.</summary>
    public static Cell[] Cells(ModelExpressions cell, IEnumerable<double> temperatures)
    {
        double[] fractions = cell.Takes(QuantityTable.SolidFraction) ? Trials(QuantityTable.SolidFraction) : [0];
        temperatures = cell.Reads(Variables.T) ? temperatures.Distinct().OrderDescending() : Guesses.Take(1);
        return [.. temperatures.SelectMany(t => fractions.Select(fraction => new Cell(t, shearRate: 1, fraction)))];
    }

    /// <summary>Rising values of an input: across its range or, without one, from its typical value up by tenths to 1 and then by decades.</summary>
    public static double[] Trials(InputQuantity input)
    {
        if (input.Range.HasBothEnds)
        {
            return [.. Between(input.Range.Low, input.Range.High, FractionSteps)];
        }

        IEnumerable<double> decades = Enumerable.Range(1, MostDecades).Select(power => Math.Pow(10, power));
        return [input.Typical, .. Between(0, 1, FractionSteps).Concat(decades).Where(value => value > input.Typical)];
    }

    public static IEnumerable<double> Between(double first, double last, int steps) =>
        Enumerable.Range(0, steps + 1).Select(i => i == steps ? last : first + (last - first) * i / steps);

    /// <summary>" at T = 900 K, fs = 0.3", with only what the model reads.</summary>
    public static string Describe(ModelExpressions cell, in Cell probe)
    {
        List<string> parts = cell.Reads(Variables.T) ? [$"T = {probe.T:G6} K"] : [];
        if (cell.ResultOf(Block.SolidFraction) is { } fraction)
        {
            parts.Add($"fs = {new Interpreter(fraction).At(probe):G3}");
        }

        foreach (InputQuantity input in cell.FurtherInputs)
        {
            parts.Add($"{input.Symbol} = {probe[input]:G4} {input.Unit}".TrimEnd());
        }

        return parts.Count == 0 ? "" : $" at {string.Join(", ", parts)}";
    }

    /// <summary>Of a long table: some knots, its end, and those of its extreme values.</summary>
    private static IEnumerable<double> Knots(Table table) =>
        table.T.Where((_, i) => i % (1 + table.T.Length / MostKnots) == 0)
            .Concat([table.T[^1], table.T[Array.IndexOf(table.Values, table.Values.Min())], table.T[Array.IndexOf(table.Values, table.Values.Max())]]);
}
