using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.Fitting;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Drawing;

/// <summary>A measured viscosity in Pa s, and where.</summary>
internal readonly record struct Sample(Cell At, double Viscosity);

/// <summary>What the plots show: a model, its data, and the range of each input. A flag comes first, then the data, then the model.</summary>
internal sealed class Scene
{
    private readonly IReadOnlyDictionary<InputQuantity, double[]> asked;
    private readonly Dictionary<InputQuantity, double[]> measured = [];
    private readonly Dictionary<InputQuantity, Extent> ranges = [];

    public Scene(ViscosityModel model, IReadOnlyList<Reading> data, IReadOnlyDictionary<InputQuantity, double[]> asked)
    {
        (Model, this.asked) = (model, asked);
        if (asked.GetValueOrDefault(QuantityTable.ShearRate) is [0, ..])
        {
            throw new ArgumentException($"{QuantityTable.ShearRate.Form().Flag} must be above 0, since its axis is logarithmic");
        }

        Reading[] drawable = [.. data.Where(reading => reading.ShearRate is not <= 0 && Bounds.Positive.Contains(reading.Viscosity))];
        measured[QuantityTable.Temperature] = [.. drawable.Select(reading => reading.Temperature).OfType<double>().Order()];
        measured[QuantityTable.ShearRate] = [.. drawable.Select(reading => reading.ShearRate).OfType<double>().Order()];
        if (drawable.Length > 0)
        {
            RequireInputsOfData();
        }

        Cell held = default;
        Extent? Given(InputQuantity input) => Extent.Around(asked.GetValueOrDefault(input) ?? measured.GetValueOrDefault(input, []));
        foreach (InputQuantity input in model.Inputs().Where(input => input.Kind != InputKind.Primary))
        {
            ranges[input] = Given(input) ?? input.DefaultExtent();
            if (model.Needs(input) || asked.ContainsKey(input))
            {
                held.Set(input.Id, Given(input)?.From ?? input.Typical);
            }
        }

        Own = new OwnRanges(model, held);
        Extent temperatures = ranges[QuantityTable.Temperature] = Given(QuantityTable.Temperature) ?? Own.Temperature;
        double middle = Math.Round((temperatures.From + temperatures.To) / 2, temperatures.To - temperatures.From > 2 ? 0 : 6);
        Base = held.With(QuantityTable.Temperature, middle);
        ranges[QuantityTable.ShearRate] = Given(QuantityTable.ShearRate) ?? Own.ShearRates(
            from t in Levels(QuantityTable.Temperature, 5)
            from fraction in Levels(QuantityTable.SolidFraction, 5)
            select held.With(QuantityTable.Temperature, t).With(QuantityTable.SolidFraction, fraction));
        Base = Base.AtRate(this[QuantityTable.ShearRate].From);

        Cell CellOf(Reading reading) =>
            Base.With(QuantityTable.Temperature, reading.Temperature ?? Base.T).AtRate(reading.ShearRate ?? Base.Rate);
        Data = [.. drawable.Select(reading => new Sample(CellOf(reading), reading.Viscosity)).Where(IsWithinRanges)];
    }

    public ViscosityModel Model { get; }

    public OwnRanges Own { get; }

    /// <summary>The readings within the ranges.</summary>
    public Sample[] Data { get; }

    /// <summary>Gives a plot the inputs that it does not vary. It leaves out one that the model computes, unless a flag gives it.</summary>
    public Cell Base { get; }

    /// <summary>The inputs besides T, the shear rate and the solid fraction that change the curves.</summary>
    public IEnumerable<InputQuantity> Further =>
        Model.Inputs().Where(input => input.IsFurther() && (Model.Needs(input) || Model.Computes(input)));

    public Extent this[InputQuantity input] => ranges[input];

    /// <summary>Whether two readings belong to one set point, given how a rheometer drifts.</summary>
    public static bool AreAlike(InputQuantity input, double a, double b) =>
        Math.Abs(a - b) <= (input == QuantityTable.Temperature ? 1 : input == QuantityTable.ShearRate ? 0.03 * Math.Max(a, b) : 0);

    public bool Has(InputQuantity input) => Model.Needs(input) || Model.Computes(input) || IsMeasured(input);

    /// <summary>Says at what a plot that does not vary an input holds it.</summary>
    public string Held(InputQuantity input) => Base.Given.Contains(input.Id) ? input.Describe(Base[input]) : input.Substitute();

    public bool Varies(InputQuantity input) => Has(input) && !AreAlike(input, this[input].From, this[input].To);

    /// <summary>
    /// The values of an input at which curves are drawn: those asked for, or the data's set points, or about <paramref name="count"/>
    /// round ones.
    /// </summary>
    public double[] Levels(InputQuantity input, int count)
    {
        Extent range = this[input];
        if (!Has(input))
        {
            return [Base[input]];
        }

        if (asked.GetValueOrDefault(input) is { Length: not 2 } chosen)
        {
            return chosen;
        }

        if (SetPoints(input) is [_, ..] points)
        {
            return points.Length <= Sheet.Colours.Length
                ? points
                : [.. ModelFile.Probes.Between(0, points.Length - 1, count - 1).Select(index => points[(int)Math.Round(index)])];
        }

        // A semi-solid's flow curves change within the freezing range, and hardly above it.
        double[] even = input.Spread((input == QuantityTable.Temperature ? Own.Freezing?.Within(range) : null) ?? range, count - 1);
        double Round(double value) => input == QuantityTable.ShearRate
            ? range.To >= 1000 * range.From ? double.Exp10(Math.Round(Math.Log10(value))) : value
            : input == QuantityTable.Temperature && even[1] - even[0] > 2 ? Math.Round(value) : value;
        return [.. even.Select((value, index) => index == 0 || index == even.Length - 1 ? value : Round(value)).Append(range.To).Distinct()];
    }

    private bool IsMeasured(InputQuantity input) => measured.GetValueOrDefault(input) is [_, ..];

    private bool IsWithinRanges(Sample sample) => measured.Keys.All(input => this[input].Contains(sample.At[input])
        || AreAlike(input, sample.At[input], this[input].From) || AreAlike(input, sample.At[input], this[input].To));

    /// <summary>A reading is compared with the model, so each input must be measured or have one value.</summary>
    private void RequireInputsOfData()
    {
        bool IsInUse(InputQuantity input) => Model.Needs(input) || (Model.Computes(input) && asked.ContainsKey(input));
        bool IsKnown(InputQuantity input) => IsMeasured(input) || asked.GetValueOrDefault(input) is [_];
        if (Model.Inputs().FirstOrDefault(input => IsInUse(input) && !IsKnown(input)) is { } missing)
        {
            throw new ArgumentException(
                $"the model needs a {missing.Words}, and none is read from the data; give its one value with {missing.Form().Flag}");
        }
    }

    private double[] SetPoints(InputQuantity input)
    {
        List<List<double>> groups = [];
        foreach (double value in measured.GetValueOrDefault(input, []).Where(this[input].Contains))
        {
            if (groups.Count == 0 || !AreAlike(input, groups[^1][0], value))
            {
                groups.Add([]);
            }

            groups[^1].Add(value);
        }

        // Whole and half degrees Celsius are multiples of 0.05 K.
        return [.. groups.Select(group => group[group.Count / 2])
            .Select(median => input == QuantityTable.Temperature && median > 1 ? Math.Round(20 * median) / 20 : median)];
    }
}
