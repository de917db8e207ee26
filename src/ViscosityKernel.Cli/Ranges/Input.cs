using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Ranges;

/// <summary>A model's inputs: K, 1/s, and the value of the solid fraction field.</summary>
internal readonly record struct Cell(double Temperature, double ShearRate, double SolidFraction)
{
    /// <summary>In Pa s, and NaN where the cell is bad.</summary>
    public double ViscosityIn(ViscosityModel model)
    {
        model.EvaluateCell(Temperature, ShearRate, SolidFraction, out double viscosity);
        return viscosity;
    }
}

/// <summary>One of a model's inputs.</summary>
internal sealed record Input(
    string Name, string Key, string Unit, Bounds Bounds, Func<ViscosityModel, bool> IsNeededBy, Func<Cell, double> Of, Func<Cell, double, Cell> Set)
{
    public static readonly Input Temperature = new(
        "temperature", "temperature", "K", Bounds.Positive,
        model => model.NeedsTemperature, cell => cell.Temperature, (cell, value) => cell with { Temperature = value });

    public static readonly Input ShearRate = new(
        "shear rate", "shearRate", "1/s", Bounds.NonNegative,
        model => model.NeedsShearRate, cell => cell.ShearRate, (cell, value) => cell with { ShearRate = value });

    public static readonly Input SolidFraction = new(
        "solid fraction", "solidFraction", "", new Bounds(0, true, 1),
        model => model.NeedsSolidFraction, cell => cell.SolidFraction, (cell, value) => cell with { SolidFraction = value });

    public static readonly Input[] All = [Temperature, ShearRate, SolidFraction];

    public string Flag => $"--{Name.Replace(' ', '-')}";

    public string Heading => Unit == "" ? Name : $"{Name}, {Unit}";

    /// <summary>Rounded, with an exponent only where it is very large or small: 0.002, 25000, 1e-6.</summary>
    public static string Brief(double value, int digits = 5) => value == 0 || Math.Abs(value) is >= 0.000999 and < 99999
        ? $"{double.Parse(value.ToString($"G{digits}", null), null)}"
        : value.ToString($"0.{new string('#', digits - 1)}e0", null);

    /// <summary>Such as "900 K" or "fs = 0.3".</summary>
    public string Describe(double value) => Describe(new Interval(value, value));

    /// <summary>Such as "850 to 900 K".</summary>
    public string Describe(Interval range)
    {
        int digits = this == Temperature ? 6 : 3;
        string numbers = range.IsWide ? $"{Brief(range.From, digits)} to {Brief(range.To, digits)}" : Brief(range.From, digits);
        return Unit == "" ? $"fs = {numbers}" : $"{numbers} {Unit}";
    }

    /// <summary>From end to end of <paramref name="range"/>. Shear rates are even in their logarithm, and rest is followed by 12 decades.</summary>
    public double[] Spread(Interval range, int steps)
    {
        if (!range.IsWide)
        {
            return [range.From];
        }

        if (this != ShearRate)
        {
            return [.. ModelFile.Probes.Between(range.From, range.To, steps)];
        }

        double last = Math.Log10(range.To), first = range.From > 0 ? Math.Log10(range.From) : last - 12;
        return [range.From, .. ModelFile.Probes.Between(first, last, steps).Skip(1).SkipLast(1).Select(double.Exp10), range.To];
    }
}
