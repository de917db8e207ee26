using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>A property of an element, with the key that gives it and the library's value.</summary>
internal sealed record ElementProperty(Parameter Key, Func<Element, double?> Known);

/// <summary>The block <c>elements</c>, in which a user gives or replaces an element's properties: {"C": {"melting": ...}}.</summary>
internal static class ElementKeys
{
    public static readonly ElementProperty Melting = new(new("melting", "melting point", "K", Bounds.Positive), element => element.MeltingPoint);
    public static readonly ElementProperty Boiling = new(new("boiling", "boiling point", "K", Bounds.Positive), element => element.BoilingPoint);
    public static readonly ElementProperty RoomDensity = new(new("roomDensity", "density at room temperature", "kg/m^3", Bounds.Positive), element => element.RoomDensity);
    public static readonly ElementProperty HeatCapacity = new(new("cp", "molar heat capacity of the liquid", "J/(mol K)", Bounds.Positive), element => element.HeatCapacity);
    public static readonly ElementProperty Vaporisation = new(new("vaporisation", "enthalpy of vaporisation", "J/mol", Bounds.Positive), element => element.VaporisationEnthalpy);

    public static readonly Parameter Radius = new("radius", "ionic radius", "m", new Bounds(0, false, 1e-9));
    public static readonly Parameter Viscosity = new("viscosity", "viscosity of the pure liquid: a number, or a formula or table of T", "Pa s", Bounds.Positive);
    public static readonly Parameter Density = new("density", "density of the pure liquid: a number, or a formula or table of T", "kg/m^3", Bounds.Positive);

    public static readonly Parameter Block = new("elements", "a block of properties for each element, in place of the library's", "", Bounds.Any)
    {
        Parts = [Melting.Key, Boiling.Key, RoomDensity.Key, HeatCapacity.Key, Vaporisation.Key, Radius, Viscosity, Density],
    };

    /// <summary>What the user says of an element.</summary>
    public static Section? Given(this Question question, Element element)
    {
        Section? found = null;
        foreach ((Element named, Section section) in ByElement(question.Keys.Child(Block.Name)))
        {
            section.AllowOnly([.. Block.Parts.Select(part => part.Name)], Block.Parts);
            found = named == element ? section : found;
        }

        return found;
    }

    /// <summary>The sub-blocks of a block whose keys are elements.</summary>
    public static IEnumerable<(Element Element, Section Section)> ByElement(Section? block)
    {
        HashSet<Element> seen = [];
        foreach (string symbol in block?.Keys ?? [])
        {
            Element element = Element.Find(symbol) ?? throw block!.Error(symbol, "not an element that the library knows");
            yield return seen.Add(element) ? (element, block!.Child(symbol)!) : throw block!.Error(symbol, $"{element} is repeated; keep one");
        }
    }

    public static double? Find(this Question question, Element element, ElementProperty property) =>
        question.Given(element)?.Number(property.Key) ?? property.Known(element);

    public static double Require(this Question question, Element element, ElementProperty property) =>
        question.Find(element, property) ?? throw question.Unknown(element, property.Key);

    public static ModelException Unknown(this Question question, Element element, Parameter key, string otherwise = "") =>
        question.Missing($"{Block.Name}.{element}.{key.Name}", $"missing (in {key.Unit}): the {key.Meaning} of {element} is not known{otherwise}");

    /// <summary>Weighted by mole fraction.</summary>
    public static double Mean(this Question question, ElementProperty property) =>
        question.Composition.Components.Sum(part => part.Moles * question.Require(part.Element, property));

    /// <summary>The liquidus, or a pure metal's melting point, which the user may have replaced.</summary>
    public static double MeltingPoint(this Question question) =>
        question.Liquidus ?? (question.Composition.IsPure ? question.Require(question.Composition.Base, Melting) : question.RequireLiquidus());

    /// <summary>The user's function of T, if there is one.</summary>
    public static Func<double, double>? Curve(this Question question, Element element, Parameter key)
    {
        if (question.Given(element) is not { } section || !section.Has(key.Name))
        {
            return null;
        }

        var formula = section.Value(key, [Variables.T]);
        return t => formula.Evaluate(_ => t).Offset is var value && key.Bounds.Contains(value)
            ? value
            : throw section.Error(key.Name, $"is {value:G3} at {t:0.#} K, and must be positive");
    }
}
