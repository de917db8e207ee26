using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>The measurements that auto may use. Every part of the method asks here, so a material that is left out is left out of all.</summary>
internal sealed class AutoEvidence(string? leftOut)
{
    /// <summary>Alloys that differ in a smaller share of their atoms count as one: 304L and 316L, which share a published curve.</summary>
    private const double TwinDistance = 0.1;

    private readonly Material? hidden = leftOut is null ? null : Material.Find(leftOut);

    public IEnumerable<Material> Metals => Material.All.Where(material => material.IsPure && Has(material));

    public IEnumerable<Material> Alloys => Material.All.Where(material => !material.IsPure && Has(material));

    /// <summary>The smallest error that four in five of them do not exceed.</summary>
    public static double FourInFive(IEnumerable<double> errors)
    {
        double[] sorted = [.. errors.Select(Math.Abs).Order()];
        return sorted[((4 * sorted.Length) - 1) / 5];
    }

    public bool Has(Material material) => material.Preferred is not null && material != hidden && !IsTwinOfHidden(material);

    private bool IsTwinOfHidden(Material material) =>
        hidden is { IsPure: false, Composition: { } one } && material is { IsPure: false, Composition: { } other }
        && one.DistanceTo(other) < TwinDistance;
}
