using System.Text.Json;
using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Materials.Estimators;

namespace ViscosityKernel.Materials.Library;

/// <summary>A pure metal or an alloy that is known by name.</summary>
internal sealed class Material
{
    private readonly Specification? specification;
    private readonly string[] kinds = [];
    private SourcedCurve? density;

    private Material(JsonElement row)
    {
        Name = row.Text("name")!;
        Aliases = Texts(row, "aliases");
        Family = row.Text("family");
        Note = row.Text("note");
        Base = Element.Find(row.Text("base") ?? Name)!;
        if (row.TryGetProperty("freezing", out JsonElement freezing))
        {
            kinds = Texts(row, "kinds");
            Solidus = new(freezing.Number("solidus")!.Value, Provenance.Of(freezing));
            Liquidus = new(freezing.Number("liquidus")!.Value, Provenance.Of(freezing));
        }
        else
        {
            Composition = Composition.Of(Base);
            Solidus = Liquidus = new(Base.MeltingPoint!.Value, new(true, "handbook", "CRC Handbook", "the mendeleev and chemicals packages"));
        }

        if (row.TryGetProperty("composition", out JsonElement limits))
        {
            specification = new(Base, limits);
            Composition = specification.Nominal();
            CompositionSource = Provenance.Of(limits) with { IsMeasured = false, Tier = "mid-range of the specification, without impurities" };
        }
        else if (row.Text("nominal") is { } nominal)
        {
            Composition = CompositionText.Parse(nominal, Basis.Mass);
            CompositionSource = new(false, "nominal", "the composition for which its freezing was computed", null);
        }

        Correlation[] published = [.. Correlation.All.Where(correlation => correlation.Material == (row.Text("correlations") ?? Name))];
        List<SourcedCurve> viscosities = [.. published.Where(correlation => correlation.IsViscosity).Select(SourcedCurve.Of)];
        if (row.TryGetProperty("viscosity", out JsonElement further))
        {
            foreach (JsonElement value in further.EnumerateArray())
            {
                viscosities.Add(SourcedCurve.Viscosity(value, Liquidus.Value, isPreferred: viscosities.Count == 0));
            }
        }

        Measurements = viscosities;
        density = row.TryGetProperty("density", out JsonElement own) ? new(own.Text("formula")!, Provenance.Of(own))
            : published.Where(correlation => correlation is { IsViscosity: false, IsPreferred: true }).Select(SourcedCurve.Of).FirstOrDefault();
    }

    /// <summary>The pure metals, named by symbol, then the alloys.</summary>
    public static IReadOnlyList<Material> All { get; } = [.. DataFile.Rows("metals.json").Concat(DataFile.Rows("alloys.json")).Select(row => new Material(row))];

    public string Name { get; }

    public IReadOnlyList<string> Aliases { get; }

    /// <summary>The metal itself, or the balance of an alloy's specification.</summary>
    public Element Base { get; }

    /// <summary>Of a pure metal, such as "alkali metals".</summary>
    public string? Family { get; }

    public bool IsPure => Family is not null;

    /// <summary>Anything else that a user of the values should know.</summary>
    public string? Note { get; }

    /// <summary>Null where it is not known.</summary>
    public Composition? Composition { get; }

    /// <summary>Null for a pure metal, or where the composition is not known.</summary>
    public Provenance? CompositionSource { get; }

    /// <summary>In K.</summary>
    public Sourced<double> Liquidus { get; }

    /// <summary>In K.</summary>
    public Sourced<double> Solidus { get; }

    public bool HasFreezingRange => Solidus.Value < Liquidus.Value;

    /// <summary>Null where there is none. It is not shifted, so its ends differ from the liquidus and the solidus.</summary>
    public FreezingCurve? FreezingCurve => field ??= FreezingCurve.Of(Name);

    /// <summary>Of the liquid. An alloy of unknown composition has that of its base metal, marked as estimated.</summary>
    public SourcedCurve Density => density ??= IdealDensity.Of(Composition ?? Composition.Of(Base), Liquidus.Value);

    /// <summary>Every published viscosity; possibly none. Several preferred curves cover successive ranges.</summary>
    public IReadOnlyList<SourcedCurve> Measurements { get; }

    /// <summary>The first preferred one of <see cref="Measurements"/>.</summary>
    public SourcedCurve? Preferred => Measurements.FirstOrDefault(curve => curve.IsPreferred);

    /// <summary>By name or alias, in any letter case, ignoring spaces and hyphens. Null if unknown or ambiguous: see <see cref="Choices"/>.</summary>
    public static Material? Find(string name)
    {
        string key = Key(name);
        return All.FirstOrDefault(material => Key(material.Name) == key || material.Aliases.Any(alias => Key(alias) == key))
            ?? (Choices(name) is [var only] ? only : null);
    }

    /// <summary>The alloys that a general name such as "steel" or "bronze" may mean; none for any other name.</summary>
    public static IReadOnlyList<Material> Choices(string name) => [.. All.Where(material => material.kinds.Any(kind => Key(kind) == Key(name)))];

    /// <summary>The pure metal, or the first alloy whose specification or nominal composition the composition meets.</summary>
    public static Material? Matching(Composition composition) =>
        composition.IsPure ? Of(composition.Base) : All.FirstOrDefault(material => material.IsMetBy(composition));

    /// <summary>Null for a non-metal.</summary>
    public static Material? Of(Element element) => All.FirstOrDefault(material => material.IsPure && material.Base == element);

    public override string ToString() => Name;

    /// <summary>A computed liquidus holds for its own composition alone, so a nominal one has no allowance.</summary>
    private bool IsMetBy(Composition other)
    {
        const double Rounding = 1e-9;
        return specification?.IsMetBy(other) ?? (Composition is { } nominal && nominal.DistanceTo(other) < Rounding);
    }

    private static string Key(string name) => string.Concat(name.Where(c => !char.IsWhiteSpace(c) && c is not ('-' or '_'))).ToUpperInvariant();

    private static string[] Texts(JsonElement row, string key) => [.. row.GetProperty(key).EnumerateArray().Select(text => text.GetString()!)];
}
