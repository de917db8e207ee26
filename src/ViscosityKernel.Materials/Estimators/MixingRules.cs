using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>An alloy of any number of components, from their viscosities at the same temperature.</summary>
internal static class MixingRules
{
    private const double R = Physics.R;

    private static readonly Parameter EnthalpyFactor = new("enthalpyFactor", "share of the enthalpy of mixing, 0.155 +- 0.015", "", new Bounds(0, true, 1), 0.155);
    private static readonly Parameter ExcessVolume = new("excessVolume", "the alloy's change of volume on mixing", "m^3/mol", new Bounds(-1e-5, true, 1e-5));

    public static Method LogMixing { get; } = Rule("log-mixing", "46", [], mixture =>
    {
        Func<double, double>[] eta = mixture.Viscosities();
        return t => Math.Exp(mixture.Mean(i => Math.Log(eta[i](t))));
    });

    // The logarithms in the print are spurious.
    public static Method KendallMonroe { get; } = Rule("kendall-monroe", "47", [], mixture =>
    {
        Func<double, double>[] eta = mixture.Viscosities();
        return t => Math.Pow(mixture.Mean(i => Math.Cbrt(eta[i](t))), 3);
    });

    public static Method MoelwynHughes { get; } = Rule("moelwyn-hughes", "48", MixingEnergy.Keys, mixture =>
    {
        (Func<double, double>[] eta, MixingEnergy energy) = (mixture.Viscosities(), mixture.Energy());
        return t => mixture.Mean(i => eta[i](t))
            * mixture.Question.RequirePositive(1 - (2 * energy.Enthalpy(t) / (R * t)), t, "the factor 1 - 2 dH/RT of moelwyn-hughes");
    });

    public static Method Sichen { get; } =
        Rule("sichen", "49 to 51", MixingEnergy.Keys, mixture => WithGibbsEnergy(mixture, 1));

    public static Method Seetharaman { get; } =
        Rule("seetharaman", "52", MixingEnergy.Keys, mixture => WithGibbsEnergy(mixture, 3));

    public static Method Kozlov { get; } = Rule("kozlov", "53", MixingEnergy.Keys, mixture =>
    {
        (Func<double, double>[] eta, MixingEnergy energy) = (mixture.Viscosities(), mixture.Energy());
        return t => Math.Exp(mixture.Mean(i => Math.Log(eta[i](t))) - (energy.Enthalpy(t) / (3 * R * t)));
    });

    public static Method Kaptay { get; } = Rule("kaptay", "58", [EnthalpyFactor, ExcessVolume, .. MixingEnergy.Keys], mixture =>
    {
        (double factor, double? excess) = (mixture.Question.Value(EnthalpyFactor), mixture.Question.Keys.Number(ExcessVolume));
        if (excess is null && mixture.Parts.Count > 1)
        {
            mixture.Note($"The volume is taken not to change on mixing; {ExcessVolume.Name} gives a change.");
        }

        MixingEnergy energy = mixture.Energy();
        return Activated(mixture, excess ?? 0, t => -factor * energy.Enthalpy(t) / (R * t));
    });

    public static Method Rule(string name, string equation, Parameter[] keys, Func<Mixture, Func<double, double>> rule) =>
        new(name, Sources.Slezak(equation), [.. keys, ElementKeys.Block], question => new Mixture(question).By(rule));

    private static Func<double, double> WithGibbsEnergy(Mixture mixture, double pairWeight)
    {
        MixingEnergy energy = mixture.Energy();

        // The sum of Xi Xk over i < k, and the ideal Gibbs energy of mixing over RT.
        double unlikePairs = (1 - mixture.Mean(i => mixture.Parts[i].Moles)) / 2, ideal = mixture.Mean(i => Math.Log(mixture.Parts[i].Moles));
        return Activated(mixture, 0, t => (pairWeight * unlikePairs) + ideal + (energy.ExcessGibbs(t) / (R * t)));
    }

    /// <summary>(NA h/V) exp(sum of Xi Gi/RT + extra), with Gi = RT ln(eta_i Vi/(NA h)), from which NA h cancels.</summary>
    private static Func<double, double> Activated(Mixture mixture, double excessVolume, Func<double, double> extra)
    {
        (Func<double, double>[] eta, Func<double, double>[] volume) = (mixture.Viscosities(), mixture.Volumes());
        return t => Math.Exp(mixture.Mean(i => Math.Log(eta[i](t) * volume[i](t))) + extra(t))
            / mixture.Question.RequirePositive(mixture.Mean(i => volume[i](t)) + excessVolume, t, $"the molar volume with its {ExcessVolume.Name}");
    }
}
