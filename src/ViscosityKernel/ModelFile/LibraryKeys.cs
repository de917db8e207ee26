using System.Text.Json;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;

namespace ViscosityKernel.ModelFile;

/// <summary>The parts of a model file that the material library replaces before the core reads it.</summary>
internal static class LibraryKeys
{
    public const string Material = "material", SemiSolid = "semiSolid", Estimate = "estimate";

    private const string Remedy = "needs the material library: read the model with MaterialLibrary.Parse or MaterialLibrary.Load, from ViscosityKernel.Materials";

    public static bool HasEstimate(Section root) =>
        root.Raw(Block.Temperature.Key) is { ValueKind: JsonValueKind.Object } block
        && block.TryGetProperty("law", out JsonElement law) && law.ValueKind == JsonValueKind.String && law.ValueEquals(Estimate);

    public static void Refuse(Section root)
    {
        if (root.Has(Material))
        {
            throw root.Error(Material, Remedy);
        }

        if (root.Has(SemiSolid))
        {
            throw root.Error(SemiSolid, $"needs {Material} beside it: the name of an alloy that has a freezing range, such as A356");
        }

        if (HasEstimate(root))
        {
            throw new ModelException($"{Block.Temperature.Key}.law", $"{Estimate} {Remedy}");
        }
    }
}
