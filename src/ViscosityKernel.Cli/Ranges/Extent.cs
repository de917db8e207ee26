namespace ViscosityKernel.Cli.Ranges;

/// <summary>A closed range, which may be one point.</summary>
internal readonly record struct Extent(double From, double To)
{
    public bool IsWide => To > From;

    /// <summary>The smallest that holds all the values, if there are any.</summary>
    public static Extent? Around(IEnumerable<double> values) => values.ToArray() is [_, ..] all ? new(all.Min(), all.Max()) : null;

    public bool Contains(double value) => value >= From && value <= To;

    /// <summary>What both have in common, if that is more than a point.</summary>
    public Extent? Within(Extent other) =>
        new Extent(Math.Max(From, other.From), Math.Min(To, other.To)) is { IsWide: true } common ? common : null;
}
