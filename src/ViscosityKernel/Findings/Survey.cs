using ViscosityKernel.Expressions;
using ViscosityKernel.Laws;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Findings;

/// <summary>Where a model will be used, in K and 1/s.</summary>
internal sealed record UseRange(double Coldest, double Hottest, double Fastest);

/// <summary>A model, and the cells at which it is examined.</summary>
internal sealed class Survey
{
    private const int TemperatureSteps = 16, Decades = 12, RatesPerDecade = 10;
    public const double FastestByDefault = 1e6;

    private readonly Interpreter unlimited;

    public Survey(ModelDefinition model, UseRange? range)
    {
        (Model, Expressions) = (model, new ModelExpressions(model, new Graph()));
        unlimited = new Interpreter(Expressions.Unlimited);
        (ReadsTemperature, ReadsShearRate) = (Expressions.Reads(Variables.T), Expressions.Reads(Variables.ShearRate));
        Range = range;

        List<double> temperatures = Probes.NamedTemperatures(model);
        if (range is not null && ReadsTemperature && model.Limits.AcceptedTemperatures.Contains(range.Hottest))
        {
            temperatures = [.. temperatures.Concat(Probes.Between(range.Coldest, range.Hottest, TemperatureSteps))
                .Where(t => t >= range.Coldest && t <= range.Hottest && model.Limits.AcceptedTemperatures.Contains(t))];
        }

        GuessesTemperature = temperatures.Count == 0;
        Cells = Probes.Cells(Expressions, GuessesTemperature ? Probes.Guesses : temperatures);
        Cells = [.. Cells, .. Cells.SelectMany(AtEndsOfRanges)];
        double fastest = range?.Fastest ?? FastestByDefault;
        Rates = ReadsShearRate ? [.. Probes.Between(-Decades, 0, Decades * RatesPerDecade).Select(power => fastest * Math.Pow(10, power)).Distinct()] : [1];
    }

    public ModelDefinition Model { get; }

    public ModelExpressions Expressions { get; }

    public UseRange? Range { get; }

    public bool ReadsTemperature { get; }

    public bool ReadsShearRate { get; }

    /// <summary>Neither the caller nor the model names a temperature, so nothing can be said to leave a range of T.</summary>
    public bool GuessesTemperature { get; }

    public Cell[] Cells { get; }

    /// <summary>In rising order.</summary>
    public double[] Rates { get; }

    /// <summary>Before etaMin and etaMax; infinite at and past a pole.</summary>
    public double Unlimited(Cell probe, double rate) => unlimited.At(probe.AtRate(rate));

    public double Viscosity(Cell probe, double rate) => Math.Clamp(Unlimited(probe, rate), Model.Limits.EtaMin, Model.Limits.EtaMax);

    public string Describe(Cell probe) => Probes.Describe(Expressions, probe);

    /// <summary>The first value that is wrong, and where. Cells past a pole do not count, since they get etaMax.</summary>
    public (double Value, string Where)? FirstWrong(Expr expression, Func<double, bool> isWrong)
    {
        if (GuessesTemperature && Graph.FindInputs(expression).Contains(QuantityTable.Temperature))
        {
            return null;
        }

        var interpreter = new Interpreter(expression);
        bool sheared = expression.Node?.IsSheared == true;
        double[] rates = sheared ? [.. Rates.Where((_, i) => i % (RatesPerDecade / 2) == 0)] : [Rates[0]];
        foreach (Cell probe in Cells)
        {
            foreach (double rate in rates)
            {
                double value = interpreter.At(probe.AtRate(rate));
                if (isWrong(value) && !double.IsPositiveInfinity(Unlimited(probe, rate)))
                {
                    return (value, (sheared ? $" for gammaDot = {rate:G3} 1/s" : "") + Describe(probe));
                }
            }
        }

        return null;
    }

    /// <summary>The cell with each of the model's own inputs at either end of its range, if it has one.</summary>
    private IEnumerable<Cell> AtEndsOfRanges(Cell probe) => Model.Quantities.OwnInputs
        .Where(input => input.Range.HasBothEnds)
        .SelectMany(input => new[] { probe.With(input, input.Range.Low), probe.With(input, input.Range.High) });
}
