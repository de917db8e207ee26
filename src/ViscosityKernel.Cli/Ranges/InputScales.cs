using ViscosityKernel.Cli.Naming;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Ranges;

/// <summary>How the values of an input are spaced and printed.</summary>
internal static class InputScales
{
    private const int DecadesAboveRest = 12;

    /// <summary>Rounded, with an exponent only where it is very large or small: 0.002, 25000, 1e-6.</summary>
    public static string Brief(double value, int digits = 5) => value == 0 || Math.Abs(value) is >= 0.000999 and < 99999
        ? $"{double.Parse(value.ToString($"G{digits}", null), null)}"
        : value.ToString($"0.{new string('#', digits - 1)}e0", null);

    /// <summary>Such as "temperature, K".</summary>
    public static string AxisTitle(this InputQuantity input) => input.Unit.Length == 0 ? input.Words : $"{input.Words}, {input.Unit}";

    /// <summary>Such as "900 K", "fs = 0.3" or "pressure = 1e5 Pa".</summary>
    public static string Describe(this InputQuantity input, double value) => input.Describe(new Extent(value, value));

    /// <summary>Such as "850 to 900 K".</summary>
    public static string Describe(this InputQuantity input, Extent range) =>
        input.Kind == InputKind.Primary ? input.Numbers(range) : $"{input.Symbol} = {input.Numbers(range)}";

    /// <summary>The same without a symbol.</summary>
    public static string Numbers(this InputQuantity input, Extent range)
    {
        int digits = input == QuantityTable.Temperature || input.IsFurther() ? 6 : 3;
        string numbers = range.IsWide ? $"{Brief(range.From, digits)} to {Brief(range.To, digits)}" : Brief(range.From, digits);
        return $"{numbers} {input.Unit}".TrimEnd();
    }

    /// <summary>Its whole range if that has two ends, and else its typical value. T and the shear rate have better defaults.</summary>
    public static Extent DefaultExtent(this InputQuantity input) =>
        input.Range.HasBothEnds ? new(input.Range.Low, input.Range.High) : new(input.Typical, input.Typical);

    /// <summary>From end to end of <paramref name="range"/>. Shear rates are even in their logarithm.</summary>
    public static double[] Spread(this InputQuantity input, Extent range, int steps)
    {
        if (!range.IsWide)
        {
            return [range.From];
        }

        if (input != QuantityTable.ShearRate)
        {
            return [.. Probes.Between(range.From, range.To, steps)];
        }

        double last = Math.Log10(range.To), first = range.From > 0 ? Math.Log10(range.From) : last - DecadesAboveRest;
        return [range.From, .. Probes.Between(first, last, steps).Skip(1).SkipLast(1).Select(double.Exp10), range.To];
    }
}
