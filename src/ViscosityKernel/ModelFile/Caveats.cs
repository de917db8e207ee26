namespace ViscosityKernel.ModelFile;

/// <summary>What is known against a temperature law that came from the material library.</summary>
/// <param name="Key">The key that the user wrote.</param>
/// <param name="Subject">Such as "the viscosity of A356".</param>
/// <param name="Warnings">Reasons to distrust it at any temperature.</param>
/// <param name="Range">Where it holds, in K.</param>
/// <param name="Reference">The user's own TRef, which is all that can be judged without a range of use.</param>
internal sealed record Caveats(string Key, string Subject, IReadOnlyList<string> Warnings, (double From, double To) Range, double? Reference)
{
    /// <summary>Below the range a slurry takes over, which is made for the extrapolated liquid.</summary>
    public bool CoversFreezing { get; init; }

    /// <summary>What a reader should know, but no case can mend. These are not findings.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Names those of the temperatures that lie outside the range, if any do.</summary>
    public string? Outside(IEnumerable<double> temperatures) =>
        temperatures.Where(t => (t < Range.From && !CoversFreezing) || t > Range.To)
            .Distinct().Select(t => $"{t:G6} K").ToArray() is [_, ..] outside
            ? $"{Subject} holds from {Range.From:G6} to {Range.To:G6} K, so it is extrapolated at {string.Join(" and ", outside)}"
            : null;
}
