using ViscosityKernel.Materials.Data;

namespace ViscosityKernel.Materials.Compositions;

/// <summary>What amounts are shares of.</summary>
internal enum Basis
{
    Mass,
    Mole,
}

/// <summary>One element of an alloy, with its mole fraction and its mass fraction.</summary>
internal readonly record struct Component(Element Element, double Moles, double Mass);

/// <summary>An alloy's elements. Both kinds of fraction add up to 1.</summary>
internal sealed class Composition
{
    /// <summary>From amounts in any unit. Elements with none are left out.</summary>
    public Composition(IEnumerable<(Element Element, double Amount)> amounts, Basis basis)
    {
        (Element Element, double Moles)[] moles =
            [.. amounts.Where(part => part.Amount > 0).Select(part => (part.Element, basis == Basis.Mole ? part.Amount : part.Amount / part.Element.MolarMass))];
        double total = moles.Sum(part => part.Moles);
        MolarMass = moles.Sum(part => part.Moles * part.Element.MolarMass) / total;
        Components = [.. moles.OrderByDescending(part => part.Moles)
            .Select(part => new Component(part.Element, part.Moles / total, part.Moles / total * part.Element.MolarMass / MolarMass))];
    }

    /// <summary>Most moles first.</summary>
    public IReadOnlyList<Component> Components { get; }

    /// <summary>kg/mol.</summary>
    public double MolarMass { get; }

    public Element Base => Components[0].Element;

    public bool IsPure => Components.Count == 1;

    public static Composition Of(Element element) => new([(element, 1)], Basis.Mole);

    /// <summary>The mole fraction.</summary>
    public double MolesOf(Element element) => Components.Where(part => part.Element == element).Sum(part => part.Moles);

    /// <summary>The share of the atoms in which two liquids differ.</summary>
    public double DistanceTo(Composition other) => 1 - Components.Sum(part => Math.Min(part.Moles, other.MolesOf(part.Element)));

    /// <summary>By mass, such as "Al-7Si-0.3Mg".</summary>
    public override string ToString() => Base.Symbol + string.Concat(Components.Skip(1).Select(part => $"-{100 * part.Mass:0.####}{part.Element.Symbol}"));
}
