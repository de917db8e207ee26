namespace ViscosityKernel.Quantities;

/// <summary>The values that a parameter or a quantity accepts. They are always finite, and <paramref name="High"/> is one of them.</summary>
internal sealed record Bounds(double Low, bool IncludesLow, double High = double.PositiveInfinity)
{
    public static readonly Bounds Any = new(double.NegativeInfinity, false);
    public static readonly Bounds Positive = new(0, false);
    public static readonly Bounds NonNegative = new(0, true);
    public static readonly Bounds Fraction = new(0, true, 1);

    public bool HasBothEnds => double.IsFinite(Low) && double.IsFinite(High);

    /// <summary>The least double that it contains.</summary>
    public double Least => IncludesLow ? Low : Math.BitIncrement(Low);

    /// <summary>The greatest double that it contains.</summary>
    public double Most => Math.Min(High, double.MaxValue);

    /// <summary>The least and the greatest number that it contains, of the floats or of the doubles.</summary>
    public (double Least, double Most) Ends(bool single)
    {
        if (!single)
        {
            return (Least, Most);
        }

        float least = (float)Least, most = (float)Most;
        return (least < Least ? MathF.BitIncrement(least) : least, most > Most ? MathF.BitDecrement(most) : most);
    }

    public bool Contains(double value) => double.IsFinite(value) && (value > Low || (IncludesLow && value == Low)) && value <= High;

    public override string ToString() =>
        double.IsInfinity(Low) ? "finite" : $"{(IncludesLow ? ">=" : ">")} {Low}{(double.IsFinite(High) ? $" and <= {High}" : "")}";
}
