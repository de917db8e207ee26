using ViscosityKernel.Expressions;
using ViscosityKernel.Laws;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Ranges;

/// <summary>The ranges that a model itself suggests.</summary>
internal sealed class OwnRanges
{
    public const string Guessed = "the model names no temperature, so the range is a guess; set it with --temperature";

    // The usual viscosity of the glass transition, in Pa s. Colder than that, a temperature law nears its pole.
    private const double Glass = 1e12;

    private readonly ViscosityModel model;
    private readonly ModelExpressions cell;
    private readonly Cell held;

    /// <param name="model">What is looked at.</param>
    /// <param name="held">Gives the inputs besides T, on which a liquidus or a temperature law may depend.</param>
    public OwnRanges(ViscosityModel model, Cell held)
    {
        (this.model, this.held, cell) = (model, held, new ModelExpressions(model.Definition, new Graph()));
        ModelDefinition definition = model.Definition;
        List<double> temperatures = Probes.NamedTemperatures(definition);
        if (!model.NeedsSolidFraction && cell.ResultOf(Block.SolidFraction) is { } fraction)
        {
            var interpreter = new Interpreter(fraction);
            SolidFractionAt = t => interpreter.At(At(t));
            double[] ends = EndsOfFreezing();
            Freezing = Extent.Around(definition.Tables.FirstOrDefault(table => table.Path == Block.SolidFraction.Key)?.T ?? ends);
            temperatures.AddRange(ends);
        }

        Extent? named = Extent.Around(temperatures);
        Limits limits = definition.Limits;
        Extent? stated = definition.Caveats is { Range: var (from, to) } && from < to ? new Extent(from, to)
            : named is not null ? Widened(named.Value)
            : double.IsFinite(limits.TMin) && double.IsFinite(limits.TMax) ? new Extent(limits.TMin, limits.TMax)
            : null;
        GuessesTemperature = stated is null;
        Extent range = stated ?? new(Probes.Guesses.Min(), Probes.Guesses.Max());
        range = Freezing is { } freezing ? new(Math.Min(range.From, freezing.From), Math.Max(range.To, freezing.To)) : range;
        Temperature = AboveGlass(range.Within(new(limits.TMin, limits.TMax)) ?? range);
    }

    public Extent Temperature { get; }

    public bool GuessesTemperature { get; }

    /// <summary>From solidus to liquidus, where T fixes the solid fraction.</summary>
    public Extent? Freezing { get; }

    public Func<double, double>? SolidFractionAt { get; }

    /// <summary>0.01 to 1000 1/s, widened by whole decades to take in every bend of the flow curves through <paramref name="cells"/>.</summary>
    public Extent ShearRates(IEnumerable<Cell> cells)
    {
        const int Farthest = 5;
        const double LeastChangeOfSlope = 0.1;
        bool Bends(Cell at, int decade)
        {
            double Log(int step) => Math.Log10(at.AtRate(double.Exp10(decade + step)).ViscosityIn(model));
            return Math.Abs(Log(-1) - 2 * Log(0) + Log(1)) > LeastChangeOfSlope;
        }

        int[] bends = [-1, 2, .. Enumerable.Range(-Farthest, 2 * Farthest + 1).Where(decade => cells.Any(at => Bends(at, decade)))];
        return new(double.Exp10(bends.Min() - 1), double.Exp10(bends.Max() + 1));
    }

    private Cell At(double temperature) => held.With(QuantityTable.Temperature, temperature);

    /// <summary>The solidus and the liquidus, which may be formulas. One that is no temperature here is left out.</summary>
    private double[] EndsOfFreezing() =>
    [
        .. new[] { SolidFractionLaws.Solidus, SolidFractionLaws.Liquidus }
            .Where(model.Definition[Block.SolidFraction]!.Has)
            .Select(key => new Interpreter(cell.ValueOf(Block.SolidFraction, key)).At(held))
            .Where(Bounds.Positive.Contains),
    ];

    /// <summary>A tenth either way of a lone temperature, and a tenth into the liquid above a freezing range.</summary>
    private Extent Widened(Extent named)
    {
        double hotter = Math.Ceiling(named.To * 11 / 10);
        return !named.IsWide ? new(Math.Min(named.From, Math.Ceiling(named.From * 9 / 10)), hotter) : named.To == Freezing?.To ? named with { To = hotter } : named;
    }

    private Extent AboveGlass(Extent range)
    {
        if (model.Definition[Block.Temperature] is not { Law.Pole: not null } law || cell.ResultOf(Block.Temperature) is not { } result)
        {
            return range;
        }

        Interpreter melt = new(result), margin = new(law.Evaluate(law.Law.Pole, cell.Variable));
        double[] liquid = [.. Probes.Between(range.To, range.From, 100).TakeWhile(t => margin.At(At(t)) > 0 && melt.At(At(t)) <= Glass)];
        return liquid.Length > 1 ? range with { From = Math.Min(Math.Ceiling(liquid[^1]), liquid[^2]) } : range;
    }
}
