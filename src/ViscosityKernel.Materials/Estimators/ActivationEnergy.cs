using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>The activation energy of viscous flow, by the rule of the user's choice.</summary>
internal static class ActivationEnergy
{
    public static readonly Parameter Structure = new("structure", "crystal structure of the solid: bcc, fcc, hcp or other", "", Bounds.Any);

    private static readonly Parameter Rule = new("energy", "rule for the activation energy: hirai, okamoto, turkdogan, hrbek or eyring", "", Bounds.Any);
    private static readonly Parameter Given = new("E", "activation energy, in place of a rule", "J/mol", Bounds.NonNegative);

    /// <summary>In J/mol, from the melting point.</summary>
    private static readonly Dictionary<string, Func<Question, double, double>> Rules = new()
    {
        ["hirai"] = (_, melting) => Hirai.Energy(melting),
        ["okamoto"] = (question, melting) => (IsSemiMetal(question) ? 0.75 : 1.21) * Math.Pow(melting, 1.2) * Physics.Calorie,

        // The constants give kcal/mol, though Ślęzak prints kJ/mol.
        ["turkdogan"] = (_, melting) => Math.Pow(10, (1.36 * Math.Log10(melting)) - 3.418) * 1e3 * Physics.Calorie,
        ["hrbek"] = (_, melting) => 3 * Physics.R * melting,

        // The energy of evaporation is its enthalpy less the work R Tb.
        ["eyring"] = (question, _) => 0.41 * (question.Mean(ElementKeys.Vaporisation) - (Physics.R * question.Mean(ElementKeys.Boiling))),
    };

    public static Parameter[] Keys => [Rule, Given, Structure];

    /// <summary>Arrhenius's law through the viscosity at the melting point.</summary>
    public static Estimate Through(Question question, double viscosity, double melting, string usualRule)
    {
        string? rule = question.Keys.Choice(Rule, Rules.Keys);
        double? given = question.Keys.Number(Given);
        if (rule is not null && given is not null)
        {
            throw question.Missing(Given.Name, $"give either {Given.Name} or {Rule.Name}, not both");
        }

        rule ??= usualRule;
        double energy = given ?? Rules[rule](question, melting);
        string origin = given is not null ? "as given" : rule != "okamoto" ? $"by the rule of {rule}"
            : $"by the rule of okamoto for {(IsSemiMetal(question) ? "semi-metals" : "bcc, fcc and hcp metals")}";
        return Answers.Arrhenius(viscosity, melting, energy) with
        {
            Notes = [$"Estimated {viscosity * 1e3:G3} mPa s at {melting:0.##} K; activation energy {energy / 1e3:G4} kJ/mol, {origin}."],
        };
    }

    /// <summary>Okamoto's name for a metal that is not bcc, fcc or hcp. An alloy goes with its base.</summary>
    public static bool IsSemiMetal(Question question) =>
        (question.Keys.Choice(Structure, ["bcc", "fcc", "hcp", "other"]) ?? question.Composition.Base.Structure
            ?? throw question.Missing(Structure.Name, $"missing: the crystal structure of {question.Composition.Base} is not known; give bcc, fcc, hcp or other")) == "other";
}
