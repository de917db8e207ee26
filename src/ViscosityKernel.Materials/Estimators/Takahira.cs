using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>Takahira's curve through one measured point. With a constant heat capacity it is an Arrhenius law.</summary>
internal static class Takahira
{
    /// <summary>In Pa s.</summary>
    private const double CommonViscosity = 0.984e-3;

    /// <summary>The mole fraction from which an excepted element earns a warning.</summary>
    private const double Noticeable = 0.05;

    private static readonly string[] Excepted = ["Si", "Au", "Ge", "Sb", "Mg"];

    public static Parameter EtaRef { get; } = new("etaRef", "measured viscosity at TRef", "Pa s", Bounds.Positive);

    public static Method Method { get; } = new(
        "takahira", Sources.Takahira("9"),
        [EtaRef, TemperatureLaws.TRef, ElementKeys.HeatCapacity.Key, ElementKeys.Block], Answer);

    /// <summary>The activation energy in J/mol, from a viscosity in Pa s, its temperature and the molar heat capacity.</summary>
    public static double Energy(double etaRef, double tRef, double cp) => tRef * ((Physics.R * Math.Log(etaRef / CommonViscosity)) + (cp / 4));

    private static Estimate Answer(Question question)
    {
        (double etaRef, double tRef, string origin) = MeasuredPoint(question);
        double cp = question.Keys.Number(ElementKeys.HeatCapacity.Key) ?? question.Mean(ElementKeys.HeatCapacity), energy = Energy(etaRef, tRef, cp);
        List<string> warnings =
        [
            .. question.Composition.Components.Where(part => part.Moles >= Noticeable && Excepted.Contains(part.Element.Symbol))
                .Select(part => $"Takahira excepts {part.Element} from his rule."),
        ];
        if (energy <= 0)
        {
            warnings.Add($"From {etaRef:G3} Pa s the rule gives a viscosity that rises with temperature.");
        }

        return Answers.Arrhenius(etaRef, tRef, energy) with
        {
            Notes = [$"Through {etaRef * 1e3:G3} mPa s at {tRef:0.##} K ({origin}), with a heat capacity of {cp:G4} J/(mol K)."],
            Warnings = warnings,
        };
    }

    private static (double Eta, double T, string Origin) MeasuredPoint(Question question)
    {
        if (question.Keys.Has(EtaRef.Name) || question.Keys.Has(TemperatureLaws.TRef.Name))
        {
            return (question.Value(EtaRef), question.Value(TemperatureLaws.TRef), "as given");
        }

        Correlation measured = (question.Composition.IsPure ? question.Measured(question.Composition.Base) : null)
            ?? throw question.Missing(EtaRef.Name, $"missing (in Pa s, with TRef in K): this method needs one measured viscosity of {question.Composition}");
        double melting = question.MeltingPoint();
        return (measured.At(melting), melting, $"reported from {measured.Source}");
    }
}
