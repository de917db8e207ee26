using System.Text.Json;
using ViscosityKernel.Basics;
using ViscosityKernel.Expressions;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Materials.Library;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Materials.Expansion;

/// <summary>A model file whose material and estimate are replaced by laws of the core. The user's other keys pass through as written.</summary>
internal sealed class ExpandedModel
{
    private const string AnyMelt = """{"law": "arrhenius", "etaRef": 0.001, "TRef": 1000, "E": 10000}""";
    private const string AnyFraction = """{"law": "linear", "liquidus": 1000, "solidus": 900}""";

    private static readonly string Temperature = Block.Temperature.Key, Fraction = Block.SolidFraction.Key, Density = ModelDefinition.DensityKey.Name;

    public ExpandedModel(Section root)
    {
        // Without a material, semiSolid is left for the core to refuse.
        bool hasMaterial = root.Has(LibraryKeys.Material), hasEstimate = LibraryKeys.HasEstimate(root);
        string[] replaced = hasMaterial ? [LibraryKeys.Material, LibraryKeys.SemiSolid] : [];
        var keys = root.Keys.Except(replaced).ToDictionary(key => key, key => root.Raw(key).GetRawText());
        ModelDefinition.RequireKnownFormat(root);
        Material? material = root.Text(LibraryKeys.Material) is { } name
            ? Material.Find(name) ?? throw root.Error(LibraryKeys.Material, UnknownMaterial(name))
            : null;

        bool isSemiSolid = hasMaterial && root.Switch(LibraryKeys.SemiSolid);
        foreach ((string key, string block) in isSemiSolid ? SemiSolidBlocks.Of(root, material!) : [])
        {
            keys[key] = block;
        }

        ModelExpressions needs = Trial(keys, hasEstimate, hasMaterial);
        Caveats? caveats = null;
        if (hasEstimate || (!root.Has(Temperature) && needs.ResultOf(Block.Temperature) is not null))
        {
            var block = new EstimateBlock(root.Child(Temperature) ?? new Section(LibraryKeys.Material, JsonElement.Parse("{}")), material);
            (keys[Temperature], caveats) = (block.Json, block.Caveats);
            caveats = isSemiSolid ? SemiSolidBlocks.Amend(caveats, material!, isLibrarysLiquid: !hasEstimate) : caveats;
        }

        if (material is not null && !root.Has(Fraction) && needs.ResultOf(Block.SolidFraction) is not null)
        {
            keys[Fraction] = FractionBlock.Json(material);
        }

        if (material is not null && !root.Has(Density))
        {
            keys[Density] = DensityOf(material, needs.Reads(Variables.T));
        }

        string json = Join(keys);
        Model = new ViscosityModel(json, ModelText.Parse(json), caveats);
    }

    public ViscosityModel Model { get; }

    public static string UnknownMaterial(string name) => Material.Choices(name) is [_, ..] choices
        ? $"'{name}' may mean several materials; name one of {string.Join(", ", choices)}"
        : $"{Spelling.Unknown("material", name, [.. Material.All.SelectMany(material => material.Aliases.Prepend(material.Name))])} "
            + "`visc materials` lists them; any other alloy is an estimate from its composition";

    /// <summary>As JSON: level where it would be far from its data, and the value at the liquidus in a model that has no other use for T.</summary>
    public static string DensityOf(Material material, bool mayReadTemperature)
    {
        double liquidus = material.Liquidus.Value, hottest = Math.Max(CoreLaw.Hottest * liquidus, material.Density.Provenance.Range.To ?? 0);
        return mayReadTemperature
            ? $"\"{CoreLaw.Held(material.Density.Formula, Math.Floor(CoreLaw.Coldest * liquidus), Math.Ceiling(hottest))}\""
            : CoreLaw.Number(material.Density.At(liquidus));
    }

    /// <summary>Finds what the user's own blocks read, with stand-ins for those that the library would give.</summary>
    private static ModelExpressions Trial(Dictionary<string, string> given, bool hasEstimate, bool hasMaterial)
    {
        var keys = new Dictionary<string, string>(given);
        if (hasEstimate || !keys.ContainsKey(Temperature))
        {
            keys[Temperature] = AnyMelt;
        }

        if (hasMaterial)
        {
            keys.TryAdd(Fraction, AnyFraction);
        }

        return new ModelExpressions(new ModelDefinition(ModelText.Parse(Join(keys))), new Graph());
    }

    /// <summary>A JSON object, from each key's JSON.</summary>
    public static string Join(Dictionary<string, string> keys) =>
        $"{{{string.Join(",\n", keys.Select(key => $"\"{JsonEncodedText.Encode(key.Key)}\": {key.Value}"))}}}";
}
