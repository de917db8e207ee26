using ViscosityKernel.Materials.Data;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Materials.SemiSolids;

/// <summary>A published fit to a stirred slurry in a steady state: eta = A exp(B fs) gammaDot^M, in Pa s and 1/s.</summary>
internal sealed record SlurryFit(Material Material, double A, double B, double M, Provenance Provenance)
{
    /// <summary>The solid fractions over which a model is matched to a fit.</summary>
    public static IReadOnlyList<double> Fractions { get; } = [0.2, 0.25, 0.3, 0.35, 0.4, 0.45];

    /// <summary>The shear rates likewise, in 1/s.</summary>
    public static IReadOnlyList<double> Rates { get; } = [10, 100, 1000];

    /// <summary>A material's first fit is the one that it follows.</summary>
    public static IReadOnlyList<SlurryFit> All { get; } =
    [
        .. DataFile.Rows("slurries.json").Select(row => new SlurryFit(
            Material.Find(row.Text("material")!)!,
            row.Number("A")!.Value,
            row.Number("B")!.Value,
            row.Number("m")!.Value,
            Provenance.Of(row))),
    ];

    public string Formula => $"{A}*exp({B}*fs)*gammaDot^({M})";

    public double At(double fraction, double rate) => A * Math.Exp(B * fraction) * Math.Pow(rate, M);

    /// <summary>The viscosity of the liquid between the grains, in Pa s, at the temperature at which the alloy is this solid.</summary>
    public double LiquidAt(double fraction) => Material.Viscosity().Viscosity(Material.FreezingCurve!.TemperatureAt(fraction));
}
