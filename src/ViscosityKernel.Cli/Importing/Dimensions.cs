using System.Globalization;
using System.Text.RegularExpressions;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cli.Importing;

/// <summary>The powers of kg, m, s and K in a coefficient.</summary>
internal sealed partial record Dimensions(double Mass = 0, double Length = 0, double Time = 0, double Temperature = 0)
{
    // A power such as n - 2 is computed.
    private const double Rounding = 1e-9;

    public static readonly Dimensions None = new(), Seconds = new(Time: 1), Kelvin = new(Temperature: 1), PerKelvin = new(Temperature: -1);
    public static readonly Dimensions Viscosity = new(0, 2, -1), Stress = new(0, 2, -2), Density = new(1, -3);
    public static readonly Dimensions DynamicViscosity = new(1, -1, -1);

    private double[] Powers => [Mass, Length, Time, Temperature, 0, 0, 0];

    /// <summary>The number in "key 1;", "key [dimensions] 1;", "key name [dimensions] 1;" or openfoam.org's "key 1 [units];".</summary>
    /// <param name="alternative">Other dimensions that it may have.</param>
    public double Read(FoamEntry entry, Dimensions? alternative = null)
    {
        if (entry.Tokens.FirstOrDefault(token => token[0] is '#' or '$') is { } unknown)
        {
            throw entry.Error($"has {Spelling.Echo(unknown)}, which cannot be worked out here. Write the number, or import the output of `foamDictionary -expand`");
        }

        string[] tokens = [.. entry.Tokens.Skip(entry.Tokens is [var first, _, ..] && FoamTokens.IsName(first) ? 1 : 0)];
        (string? number, string? units) = tokens switch
        {
            [var alone] => (alone, null),
            [['[', .. var before, ']'], var value] => (value, before),
            [var value, ['[', .. var after, ']']] => (value, after),
            _ => ((string?)null, (string?)null),
        };
        if (Number(number) is not { } result)
        {
            throw entry.Error($"must be one number followed by a semicolon, not '{Spelling.Echo(string.Join(' ', entry.Tokens))}'");
        }

        return units is null || Are(units) || alternative?.Are(units) == true
            ? result
            : throw entry.Error($"has the dimensions [{Spelling.Echo(units)}], but must have [{string.Join(' ', Powers)}], in kg, m, s and K");
    }

    public static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    private bool Are(string units) => Parse(units)?.Zip(Powers).All(pair => Math.Abs(pair.First - pair.Second) < Rounding) == true;

    /// <summary>"0 2 -1 0 0 0 0" or "m^2/s". Null for any other unit, since it would scale the number.</summary>
    private static double[]? Parse(string text)
    {
        double?[] numbers = [.. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(Number)];
        if (numbers.Length is 5 or 7 && numbers.All(number => number is not null))
        {
            return [.. numbers.OfType<double>()];
        }

        double[] powers = new double[4];
        foreach (Match factor in Factor().Matches(text))
        {
            double power = Number(factor.Groups["power"].Value) ?? 1;
            powers[Array.IndexOf(["kg", "m", "s", "K"], factor.Groups["unit"].Value)] += factor.Groups["per"].Success ? -power : power;
        }

        return Factor().Replace(text, "").Trim() is "" or "1" ? powers : null;
    }

    [GeneratedRegex(@"((?<per>/)|\*)?\s*\b(?<unit>kg|m|s|K)\b(\^(?<power>-?[0-9]+(\.[0-9]+)?))?", RegexOptions.ExplicitCapture)]
    private static partial Regex Factor();
}
