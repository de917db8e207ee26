using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;

namespace ViscosityKernel.Materials.Library;

/// <summary>The density of a liquid whose elements keep their own molar volumes: 1/rho = sum of w/rho.</summary>
internal static class IdealDensity
{
    /// <summary>As a straight line through the liquidus and 1.2 times the liquidus.</summary>
    public static SourcedCurve Of(Composition composition, double liquidus)
    {
        double At(double t) => 1 / composition.Components.Sum(part => part.Mass / Pure(part.Element, t));
        double top = 1.2 * liquidus, slope = (At(top) - At(liquidus)) / (top - liquidus);
        Element[] solid = [.. composition.Components.Select(part => part.Element).Where(element => element.Density is null && element.LiquidDensity is null)];
        string source = $"from the molar volumes of the elements of {composition}"
            + (solid.Length == 0 ? "" : $", with {string.Join(" and ", solid.Select(element => element.Symbol))} at the density of the solid");
        return new($"{At(liquidus):0}{slope:+0.###;-0.###}*(T-{liquidus})", new(false, "ideal mixing", source, null) { Range = (liquidus, top) });
    }

    private static double Pure(Element element, double t) => element.Density?.At(t) ?? element.LiquidDensity ?? element.RoomDensity!.Value;
}
