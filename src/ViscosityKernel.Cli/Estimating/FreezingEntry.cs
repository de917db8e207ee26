using System.Text.Json.Nodes;
using ViscosityKernel.Materials.Expansion;
using ViscosityKernel.Materials.Library;
using ViscosityKernel.Materials.SemiSolids;

namespace ViscosityKernel.Cli.Estimating;

/// <summary>What the library knows of one material below its liquidus: its solid fraction, and its semi-solid model.</summary>
internal sealed class FreezingEntry(Material material)
{
    private readonly FreezingCurve? curve = material.FreezingCurve;
    private readonly SemiSolid? semiSolid = SemiSolid.Of(material);

    public string FractionKind => curve is not null ? "curve" : material.HasFreezingRange ? "line" : "none";

    public string SemiSolidKind => semiSolid is null ? "none" : semiSolid.Fit is null ? "generic" : "published";

    private static string FittedRange =>
        $"fs {SlurryFit.Fractions[0]} to {SlurryFit.Fractions[^1]} and {SlurryFit.Rates[0]} to {SlurryFit.Rates[^1]} 1/s";

    public JsonObject? CurveToJson() => curve is null ? null : new()
    {
        ["temperature"] = new JsonArray([.. curve.Temperatures.Select(t => JsonValue.Create(t))]),
        ["solidFraction"] = new JsonArray([.. curve.Fractions.Select(fs => JsonValue.Create(fs))]),
        ["latentHeat"] = curve.LatentHeat,
        ["measured"] = curve.Provenance.IsMeasured,
        ["source"] = curve.Provenance.Source,
    };

    public JsonObject? SemiSolidToJson() => semiSolid is null ? null : new()
    {
        ["kind"] = SemiSolidKind,
        ["uncertaintyFactor"] = semiSolid.UncertaintyFactor,
        ["fits"] = new JsonArray([.. semiSolid.Followed.Select(ToJson)]),
    };

    public IEnumerable<string> Lines() => material.HasFreezingRange ? [.. FractionLines(), "", .. SemiSolidLines(semiSolid!)] : [];

    private static JsonObject ToJson(SlurryFit fit) => new()
    {
        ["material"] = fit.Material.Name,
        ["formula"] = fit.Formula,
        ["source"] = fit.Provenance.Source,
        ["readIn"] = fit.Provenance.ReadIn,
    };

    private string[] FractionLines() => curve is null
        ? ["", "Solid fraction: a straight line from the liquidus to the solidus."]
        :
        [
            "",
            $"Solid fraction: a curve of {curve.Temperatures.Count} points, with a latent heat of {curve.LatentHeat / 1000:0} kJ/kg.",
            $"  {curve.Provenance}",
        ];

    private static string[] SemiSolidLines(SemiSolid model) =>
    [
        $"Semi-solid model: {model}.",
        $"  slurry: krieger-dougherty with fsMax {Slurry.Packing}, and {Slurry.Frozen} Pa s when frozen",
        $"  shear: {SemiSolidBlocks.Formula(model.Slurry)}",
        .. model.Followed.Select(fit => $"  {(model.Fit is null ? "averages" : "follows")} {Describe(fit)}"),
        .. model.Unused.Select(fit => $"  not used, {Describe(fit)}"),
        $"  It is matched over {FittedRange}. Its plateau at rest, its pole and its frozen value are chosen, not measured.",
    ];

    private static string Describe(SlurryFit fit) => $"{fit.Formula} Pa s for {fit.Material}: {fit.Provenance}";
}
