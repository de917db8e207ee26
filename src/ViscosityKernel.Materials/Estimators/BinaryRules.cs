using ViscosityKernel.Keys;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>The mixing rules that hold for two components only.</summary>
internal static class BinaryRules
{
    private static readonly Parameter Interaction = new("interaction", "the energy of mixing to use: enthalpy, the default, or gibbs", "", Bounds.Any);
    private static readonly Parameter ActivityExponent = new("activityExponent", "exponent of the activity coefficients, fitted to each system", "", Bounds.Any);

    public static Method Iida { get; } = MixingRules.Rule(
        "iida", "55 to 57",
        [Interaction, .. MixingEnergy.Keys], mixture => Binary(mixture, ByIida));

    public static Method Kucharski { get; } = MixingRules.Rule(
        "kucharski", "59 to 62",
        [ActivityExponent, .. MixingEnergy.Keys], mixture => Binary(mixture, ByKucharski));

    private static Func<double, double> Binary(Mixture mixture, Func<Mixture, Func<double, double>> rule) => mixture.Parts.Count switch
    {
        1 => mixture.Viscosities()[0],
        2 => rule(mixture),
        var count => throw mixture.Question.Missing("composition", $"this method is for two elements, and {mixture.Question.Composition} has {count}"),
    };

    private static Func<double, double> ByIida(Mixture mixture)
    {
        (Func<double, double>[] eta, MixingEnergy energy) = (mixture.Viscosities(), mixture.Energy());
        Func<double, double> interaction = mixture.Question.Keys.Choice(Interaction, ["enthalpy", "gibbs"]) == "gibbs" ? energy.ExcessGibbs : energy.Enthalpy;
        double[] radius = [.. mixture.Parts.Select(part => Radius(mixture, part.Element))], root = [.. mixture.Parts.Select(part => Math.Sqrt(part.Element.MolarMass))];
        double unlike = mixture.Parts[0].Moles * mixture.Parts[1].Moles;
        double masses = (2 * Math.Sqrt(1 + (unlike * Math.Pow((root[0] - root[1]) / mixture.Mean(i => root[i]), 2)))) - 1;
        double sizes = 5 * unlike * Math.Pow(radius[0] - radius[1], 2) / mixture.Mean(i => radius[i] * radius[i]);
        return t => mixture.Mean(i => eta[i](t))
            * mixture.Question.RequirePositive(masses - sizes - (0.12 * interaction(t) / (Physics.R * t)), t, "the factor of iida");
    }

    /// <summary>The user's, else Shannon's for the lowest charge, at high spin.</summary>
    private static double Radius(Mixture mixture, Element element)
    {
        if (mixture.Question.Given(element)?.Number(ElementKeys.Radius) is { } given)
        {
            return given;
        }

        string ion = element.IonicRadii.Keys.Where(name => char.IsAsciiDigit(name[0])).Order(StringComparer.Ordinal).FirstOrDefault()
            ?? throw mixture.Question.Unknown(element, ElementKeys.Radius);
        mixture.Warn($"Shannon's radius is used for {element} ({element.IonicRadii[ion] * 1e12:0.#} pm, charge {ion[0]}), though the rule was fitted with Pauling's; "
            + $"elements.{element}.radius gives another.");
        return element.IonicRadii[ion];
    }

    private static Func<double, double> ByKucharski(Mixture mixture)
    {
        (Func<double, double>[] eta, Func<double, double>[] volumes, MixingEnergy energy) = (mixture.Viscosities(), mixture.Volumes(), mixture.Energy());
        double exponent = mixture.Question.Value(ActivityExponent);
        mixture.Note("The pure liquids' volumes stand for the partial molar volumes.");
        return t =>
        {
            // The print puts the roots over the mole fractions, which fails in dimension. Here beta_i = sum of Xk Vk^(4/3), over Vi.
            double[] v = [volumes[0](t), volumes[1](t)];
            double volume = mixture.Mean(i => v[i]), beta = mixture.Mean(i => Math.Cbrt(v[i])), weighted = mixture.Mean(i => v[i] * Math.Cbrt(v[i]));
            return mixture.Mean(i => v[i] / volume * Math.Pow(beta * v[i] / weighted, 2)
                * Math.Pow(energy.ActivityCoefficient(mixture.Parts[i], t), exponent) * eta[i](t));
        };
    }
}
