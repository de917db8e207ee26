namespace ViscosityKernel.Quantities;

/// <summary>A value for each cell, which the caller gives or asks for. <see cref="QuantityTable"/> lists them.</summary>
/// <param name="words">What messages call it.</param>
/// <param name="unit">Empty for a pure number.</param>
/// <param name="range">A cell in which it lies outside is bad.</param>
internal abstract class Quantity(string words, string unit, Bounds range)
{
    /// <summary>Its place in a request, which its table gives it. <see cref="Ids"/> describes the order.</summary>
    public int Id { get; set; }

    public string Words { get; } = words;

    /// <summary>What callers call it, such as "shear_rate".</summary>
    public string Name { get; } = words.Replace(' ', '_');

    public string Unit { get; } = unit;

    public Bounds Range { get; } = range;

    /// <summary>Letter case and underscores do not count, so that each language can spell a name in its own way.</summary>
    public bool IsCalled(ReadOnlySpan<char> spelling)
    {
        ReadOnlySpan<char> own = Name.AsSpan().TrimStart('_'), other = spelling.TrimStart('_');
        while (!own.IsEmpty && !other.IsEmpty && char.ToLowerInvariant(own[0]) == char.ToLowerInvariant(other[0]))
        {
            own = own[1..].TrimStart('_');
            other = other[1..].TrimStart('_');
        }

        return own.IsEmpty && other.IsEmpty;
    }

    public override string ToString() => Name;
}
