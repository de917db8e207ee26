using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>Andrade's viscosity at the melting point, constant (M Tm)^(1/2) V^(-2/3), and Okamoto's use of it.</summary>
internal static class Andrade
{
    private static readonly Parameter Constant =
        new("constant", "Andrade's constant: 1.6e-7, 1.8e-7 and 1.935e-7 are published", "(J/K)^(1/2) mol^(-1/6)", new Bounds(1e-8, true, 1e-6), 1.6e-7);

    /// <summary>5.7e-4 for poise from g/mol and cm^3/mol, in SI.</summary>
    private static readonly double OkamotoConstant = 5.7e-4 * 0.1 * Math.Sqrt(1e3) / 1e4;

    public static Method Okamoto { get; } = new(
        "okamoto", Papers.Okamoto1973("3 to 5"),
        [.. ActivationEnergy.Keys, ElementKeys.Block], question => Answer(question, OkamotoConstant, "okamoto"));

    public static Method Method { get; } = new(
        "andrade", Papers.Hirai("11"),
        [Constant, .. Okamoto.Keys], question => Answer(question, question.Value(Constant), "hirai"));

    /// <summary>What the constant multiplies.</summary>
    public static double Scale(double molarMass, double melting, double molarVolume) => Math.Sqrt(molarMass * melting) / Math.Pow(molarVolume, 2.0 / 3);

    private static Estimate Answer(Question question, double constant, string usualRule)
    {
        double melting = question.MeltingPoint();
        (Func<double, double> volume, string[] notes) = PureMetal.MolarVolume(question);
        Estimate estimate = ActivationEnergy.Through(question, constant * Scale(question.Composition.MolarMass, melting, volume(melting)), melting, usualRule);
        return estimate with { Notes = [.. estimate.Notes, $"Andrade's constant: {constant:0.###e0} in SI units.", .. notes] };
    }
}
