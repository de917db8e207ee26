using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Materials.SemiSolids;

/// <summary>The slurry that the library gives an alloy, and the evidence for it.</summary>
internal sealed class SemiSolid
{
    /// <summary>A judgement: no fit holds better than this for grains of another shape, or another history of stirring.</summary>
    private const double LeastUncertainty = 3;

    private readonly Material material;

    private SemiSolid(Material material)
    {
        this.material = material;
        SlurryFit[] own = [.. SlurryFit.All.Where(fit => fit.Material == material)];
        Fit = own.FirstOrDefault();
        Followed = Fit is null ? [.. SlurryFit.All.DistinctBy(fit => fit.Material)] : [Fit];
        Unused = [.. own.Skip(1)];
        Slurry = Slurry.Between([.. Followed.Select(Slurry.Following)]);
    }

    public Slurry Slurry { get; }

    /// <summary>The alloy's own published fit. Without one, the slurry is generic.</summary>
    public SlurryFit? Fit { get; }

    /// <summary>The fits from which the slurry is made: the alloy's own, or for a generic one those of other alloys.</summary>
    public IReadOnlyList<SlurryFit> Followed { get; }

    /// <summary>Other reports on the same alloy.</summary>
    public IReadOnlyList<SlurryFit> Unused { get; }

    /// <summary>How far the reports on one alloy disagree. A generic slurry takes the worst of its alloys. It is no bound.</summary>
    public double UncertaintyFactor => Math.Round(Math.Max(LeastUncertainty, Followed.Max(Disagreement)));

    /// <summary>Null for a material that freezes at one temperature, and so has no slurry.</summary>
    public static SemiSolid? Of(Material material) => material.HasFreezingRange ? new(material) : null;

    /// <summary>Which model it is, and how uncertain.</summary>
    public override string ToString()
    {
        string kind = Fit is null ? $"generic, not measured on {material}" : "follows a published fit";
        return $"{kind}; uncertain by a factor of {UncertaintyFactor} or more";
    }

    private static double Disagreement(SlurryFit followed) =>
        SlurryFit.All.Where(report => report.Material == followed.Material).Max(Slurry.Following(followed).FactorFrom);
}
