using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.Fitting;

namespace ViscosityKernel.Cli.Plotting;

/// <summary>A measured viscosity in Pa s, and where.</summary>
internal readonly record struct Sample(Cell At, double Viscosity);

/// <summary>What the plots show: a model, its data, and the range of each input. A flag comes first, then the data, then the model.</summary>
internal sealed class Scene
{
    private readonly IReadOnlyDictionary<Input, double[]> asked;
    private readonly Dictionary<Input, double[]> measured = [];
    private readonly Dictionary<Input, Interval> ranges = [];

    public Scene(ViscosityModel model, IReadOnlyList<Reading> data, IReadOnlyDictionary<Input, double[]> asked)
    {
        (Model, Own, this.asked) = (model, new OwnRanges(model), asked);
        if (asked.GetValueOrDefault(Input.ShearRate) is [0, ..])
        {
            throw new ArgumentException($"{Input.ShearRate.Flag} must be above 0, since its axis is logarithmic");
        }

        Reading[] drawable = [.. data.Where(reading => reading.ShearRate is not <= 0 && Quantities.Bounds.Positive.Contains(reading.Viscosity))];
        measured[Input.Temperature] = [.. drawable.Select(reading => reading.Temperature).OfType<double>().Order()];
        measured[Input.ShearRate] = [.. drawable.Select(reading => reading.ShearRate).OfType<double>().Order()];
        measured[Input.SolidFraction] = [];
        if (drawable.Length > 0 && Input.All.FirstOrDefault(input => input.IsNeededBy(model) && !IsMeasured(input) && asked.GetValueOrDefault(input) is not [_]) is { } missing)
        {
            throw new ArgumentException($"the model needs a {missing.Name}, and the data has none; give its one value with {missing.Flag}");
        }

        Interval? Given(Input input) => Interval.Around(asked.GetValueOrDefault(input) ?? measured[input]);
        Interval temperatures = ranges[Input.Temperature] = Given(Input.Temperature) ?? Own.Temperature;
        Interval fractions = ranges[Input.SolidFraction] = Given(Input.SolidFraction) ?? new(0, 1);
        ranges[Input.ShearRate] = Given(Input.ShearRate) ?? Own.ShearRates(
            Levels(Input.Temperature, 5).SelectMany(t => Levels(Input.SolidFraction, 5).Select(fraction => new Cell(t, 0, fraction))));

        Base = new(Math.Round((temperatures.From + temperatures.To) / 2, temperatures.To - temperatures.From > 2 ? 0 : 6), this[Input.ShearRate].From, fractions.From);
        Data = [.. drawable.Select(reading => new Sample(new(reading.Temperature ?? Base.Temperature, reading.ShearRate ?? Base.ShearRate, Base.SolidFraction), reading.Viscosity))
            .Where(sample => Input.All.All(input => this[input].Contains(input.Of(sample.At))
                || AreAlike(input, input.Of(sample.At), this[input].From) || AreAlike(input, input.Of(sample.At), this[input].To)))];
    }

    public ViscosityModel Model { get; }

    public OwnRanges Own { get; }

    /// <summary>The readings within the ranges.</summary>
    public Sample[] Data { get; }

    /// <summary>Gives a plot the input that it does not vary.</summary>
    public Cell Base { get; }

    public Interval this[Input input] => ranges[input];

    /// <summary>Whether two readings belong to one set point, given how a rheometer drifts.</summary>
    public static bool AreAlike(Input input, double a, double b) =>
        Math.Abs(a - b) <= (input == Input.Temperature ? 1 : input == Input.ShearRate ? 0.03 * Math.Max(a, b) : 0);

    public bool Has(Input input) => input.IsNeededBy(Model) || IsMeasured(input);

    public bool Varies(Input input) => Has(input) && !AreAlike(input, this[input].From, this[input].To);

    /// <summary>The values of an input at which curves are drawn: those asked for, or the data's set points, or about <paramref name="count"/> round ones.</summary>
    public double[] Levels(Input input, int count)
    {
        Interval range = this[input];
        if (!Has(input))
        {
            return [input.Of(Base)];
        }

        if (asked.GetValueOrDefault(input) is { Length: not 2 } chosen)
        {
            return chosen;
        }

        if (SetPoints(input) is [_, ..] points)
        {
            return points.Length <= Sheet.Colours.Length ? points : [.. ModelFile.Probes.Between(0, points.Length - 1, count - 1).Select(index => points[(int)Math.Round(index)])];
        }

        // A semi-solid's flow curves change within the freezing range, and hardly above it.
        double[] even = input.Spread((input == Input.Temperature ? Own.Freezing?.Within(range) : null) ?? range, count - 1);
        double Round(double value) => input == Input.ShearRate
            ? range.To >= 1000 * range.From ? double.Exp10(Math.Round(Math.Log10(value))) : value
            : input == Input.Temperature && even[1] - even[0] > 2 ? Math.Round(value) : value;
        return [.. even.Select((value, index) => index == 0 || index == even.Length - 1 ? value : Round(value)).Append(range.To).Distinct()];
    }

    private bool IsMeasured(Input input) => measured[input].Length > 0;

    private double[] SetPoints(Input input)
    {
        List<List<double>> groups = [];
        foreach (double value in measured[input].Where(this[input].Contains))
        {
            if (groups.Count == 0 || !AreAlike(input, groups[^1][0], value))
            {
                groups.Add([]);
            }

            groups[^1].Add(value);
        }

        // Whole and half degrees Celsius are multiples of 0.05 K.
        return [.. groups.Select(group => group[group.Count / 2]).Select(median => input == Input.Temperature && median > 1 ? Math.Round(20 * median) / 20 : median)];
    }
}
