using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Materials.Library;
using ViscosityKernel.Materials.SemiSolids;

namespace ViscosityKernel.Cli.Benchmark;

/// <summary>A semi-solid alloy as one would write it in a solver: a loop that returns early in frozen and in liquid cells.</summary>
internal sealed class ScalarCasting
{
    private readonly Slurry slurry;
    private readonly Table curve;

    // etaT = prefactor exp(activation/T), in Pa s and K.
    private readonly double prefactor, activation;

    // In K: where the solid fraction reaches packing.
    private readonly double jam;

    /// <param name="material">An alloy with a freezing curve, whose liquid follows Arrhenius's law.</param>
    /// <param name="model">Its semi-solid model, from which the loop takes its constants.</param>
    public ScalarCasting(Material material, ViscosityModel model)
    {
        Section liquid = model.Definition[Block.Temperature]!.Section;
        prefactor = liquid.Raw("A").GetDouble();
        activation = liquid.Raw("E").GetDouble() / Variables.GasConstant;
        curve = model.Definition.Tables.Single();
        slurry = SemiSolid.Of(material)!.Slurry;
        jam = material.FreezingCurve!.TemperatureAt(Slurry.Packing);
    }

    public void Evaluate(double[] temperature, double[] shearRate, double[] viscosity)
    {
        for (int i = 0; i < viscosity.Length; i++)
        {
            viscosity[i] = At(temperature[i], shearRate[i]);
        }
    }

    private double At(double t, double rate)
    {
        if (t <= jam)
        {
            return Slurry.Frozen;
        }

        double liquid = prefactor * Math.Exp(activation / t);
        return t >= curve.T[^1] ? liquid : Math.Min(liquid * slurry.Relative(FractionAt(t), rate), Slurry.Frozen);
    }

    private double FractionAt(double t)
    {
        int found = Array.BinarySearch(curve.T, t);
        int below = found >= 0 ? found : ~found - 1;
        double share = (t - curve.T[below]) / (curve.T[below + 1] - curve.T[below]);
        return double.Lerp(curve.Values[below], curve.Values[below + 1], share);
    }
}
