using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Materials.Library;
using ViscosityKernel.Materials.SemiSolids;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Materials.Expansion;

/// <summary>The blocks for which <c>"semiSolid": true</c> stands.</summary>
internal static class SemiSolidBlocks
{
    private const string EtaMax = "etaMax";

    /// <summary>The keys <c>slurry</c>, <c>shear</c> and <c>limits</c>, each with its JSON.</summary>
    public static (string Key, string Json)[] Of(Section root, Material material)
    {
        foreach (Block block in new[] { Block.Slurry, Block.Shear }.Where(block => root.Has(block.Key)))
        {
            throw root.Error(block.Key, $"cannot stand beside {LibraryKeys.SemiSolid}, which gives slurry and shear as a matched pair. "
                + $"Remove this block, or remove {LibraryKeys.SemiSolid} and give your own");
        }

        Slurry slurry = SemiSolid.Of(material)?.Slurry
            ?? throw root.Error(LibraryKeys.SemiSolid, $"{material} freezes at one temperature, so it has no semi-solid range. "
                + "Name an alloy that has one, or give your own solidFraction and slurry");
        return
        [
            (Block.Slurry.Key, $$"""{ "law": "krieger-dougherty", "fsMax": {{Slurry.Packing}}, "intrinsic": {{Slurry.Intrinsic}} }"""),
            (Block.Shear.Key, $$"""{ "law": "formula", "eta": "{{Formula(slurry)}}" }"""),
            (Limits.Key, LimitsWithEtaMax(root.Child(Limits.Key))),
        ];
    }

    /// <summary>
    /// Cross's law for the bonds alone. The law <c>cross</c> thins only what the slurry law adds, and no slurry law with a pole adds
    /// enough at fs = 0.2 without adding far too much at 0.45. Nothing is subtracted, so no digits cancel near the liquidus.
    /// </summary>
    public static string Formula(Slurry slurry)
    {
        string onsetSquared = CoreLaw.Number(Slurry.Onset * Slurry.Onset);
        return $"eta0*(1 + {slurry.Strength}*fs^2/((fs^2 + {onsetSquared})*(1 + ({Slurry.Lambda}*gammaDot)^{slurry.Thinning})))";
    }

    /// <summary>
    /// The liquid's caveats, for a semi-solid model. The library's own warnings only widen the liquid's band, which stays far inside the
    /// slurry's uncertainty, so they stand beside that as notes. Those of a method that the user chose remain findings.
    /// </summary>
    public static Caveats Amend(Caveats liquid, Material material, bool isLibrarysLiquid)
    {
        SemiSolid semiSolid = SemiSolid.Of(material)!;
        Caveats amended = liquid with { CoversFreezing = true, Notes = [$"semi-solid model: {semiSolid}"] };
        return isLibrarysLiquid ? amended with { Warnings = [], Notes = [.. amended.Notes, .. liquid.Warnings] } : amended;
    }

    /// <summary>Limits belong to the case, so the user's own stand.</summary>
    private static string LimitsWithEtaMax(Section? given)
    {
        Dictionary<string, string> keys = given?.Keys.ToDictionary(key => key, key => given.Raw(key).GetRawText()) ?? [];
        keys.TryAdd(EtaMax, CoreLaw.Number(Slurry.Frozen));
        return ExpandedModel.Join(keys);
    }
}
