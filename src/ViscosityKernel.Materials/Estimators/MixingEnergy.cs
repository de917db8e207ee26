using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>An alloy's energies of mixing in J/mol, as Muggianu's sum over its pairs.</summary>
internal sealed class MixingEnergy
{
    private const int MostTerms = 10;

    private static readonly Parameter[] Terms =
        [.. Enumerable.Range(0, MostTerms).Select(k => new Parameter($"L{k}", "Redlich-Kister term a + b T + c T ln T, as [a], [a, b] or [a, b, c]", "J/mol", Bounds.Any) { IsList = true })];

    private static readonly Parameter Block = new("mixing", "a block of terms L0, L1, ... for each pair, such as Al-Cu", "J/mol", Bounds.Any) { Parts = Terms };
    private static readonly Parameter MissingPairs = new("missingPairs", "'ideal' takes pairs without data to mix ideally; 'refuse' is the default", "", Bounds.Any);

    private readonly List<(BinaryLiquid Pair, double XA, double XB)> pairs = [];

    public MixingEnergy(Question question)
    {
        List<BinaryLiquid> given = Read(question.Keys.Child(Block.Name));
        bool restIsIdeal = question.Keys.Choice(MissingPairs, ["ideal", "refuse"]) == "ideal";
        IReadOnlyList<Component> parts = question.Composition.Components;
        List<string> missing = [];
        foreach ((Component one, Component other) in parts.SelectMany((one, i) => parts.Skip(i + 1).Select(other => (one, other))))
        {
            if (given.Concat(BinaryLiquid.All).FirstOrDefault(pair => pair.Joins(one.Element, other.Element)) is { } found)
            {
                pairs.Add(found.A == one.Element ? (found, one.Moles, other.Moles) : (found, other.Moles, one.Moles));
            }
            else
            {
                missing.Add($"{one.Element}-{other.Element}");
            }
        }

        if (missing.Count > 0 && !restIsIdeal)
        {
            throw question.Missing(Block.Name, $"no mixing data for {string.Join(", ", missing)}; give Redlich-Kister terms in J/mol as "
                + $"{Block.Name}.{missing[0]}.L0 ([0] for an ideal pair), or set {MissingPairs.Name} to \"ideal\"");
        }

        Notes = [.. pairs.Select(part => $"Mixing of {part.Pair}: {part.Pair.Source}.")];
        Warnings = [.. given.Except(pairs.Select(part => part.Pair)).Select(pair => $"The terms for {pair} have no effect: the alloy lacks that pair.")];
        if (missing.Count > 0)
        {
            Warnings = [.. Warnings, $"Taken to mix ideally, for want of data: {string.Join(", ", missing)}."];
        }
    }

    public static Parameter[] Keys => [Block, MissingPairs];

    public IReadOnlyList<string> Notes { get; }

    public IReadOnlyList<string> Warnings { get; }

    public double Enthalpy(double t) => pairs.Sum(part => part.Pair.Enthalpy(part.XA, part.XB, t));

    public double ExcessGibbs(double t) => pairs.Sum(part => part.Pair.ExcessGibbs(part.XA, part.XB, t));

    /// <summary>Of a component of a binary.</summary>
    public double ActivityCoefficient(Component component, double t) =>
        Math.Exp(pairs.Sum(part => part.Pair.PartialExcessGibbs(component.Element, component.Moles, t)) / (Physics.R * t));

    private static List<BinaryLiquid> Read(Section? block)
    {
        List<BinaryLiquid> given = [];
        foreach (string name in block?.Keys ?? [])
        {
            if (name.Split('-').Select(Element.Find).ToArray() is not [{ } a, { } b] || a == b)
            {
                throw block!.Error(name, "expected two different elements that the library knows, such as Al-Cu");
            }

            if (given.Any(pair => pair.Joins(a, b)))
            {
                throw block!.Error(name, "the pair is repeated; keep one");
            }

            Section section = block!.Child(name)!;
            section.AllowOnly([.. Terms.Select(term => term.Name)], Terms);
            given.Add(new(a, b, [.. Terms.Take(Math.Max(1, section.Keys.Count)).Select(term => ReadTerm(section, term))], "as given"));
        }

        return given;
    }

    private static (double A, double B, double C) ReadTerm(Section section, Parameter term) => section.Numbers(term) switch
    {
        [var a] => (a, 0, 0),
        [var a, var b] => (a, b, 0),
        [var a, var b, var c] => (a, b, c),
        _ => throw section.Error(term.Name, $"expected one to three numbers{term.Hint}"),
    };
}
