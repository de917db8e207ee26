using System.Globalization;
using ViscosityKernel.Cli.Naming;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>What followed the flag of one input: numbers, a .npy file or names of columns.</summary>
internal sealed record GivenValues(QuantityForm Form, string[] Words)
{
    /// <summary>Null unless every word is a number.</summary>
    public double[]? Numbers => Words.All(word => NumberIn(word) is not null) ? [.. Words.Select(word => NumberIn(word)!.Value)] : null;

    /// <summary>The one cell that stands for a whole field, or null if the words are not numbers.</summary>
    public double[]? Uniform => Numbers is not { } numbers ? null
        : numbers.Length == Form.Width ? numbers
        : throw new ArgumentException($"{Form.Flag} has {numbers.Length} numbers, but a whole field takes {Form.Width}");

    private static double? NumberIn(string word) => double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
}
