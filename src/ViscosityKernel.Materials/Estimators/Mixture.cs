using ViscosityKernel.Materials.Compositions;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>What a mixing rule draws on. It loads only what the rule asks for, and keeps the sources of that.</summary>
internal sealed class Mixture(Question question)
{
    private readonly List<string> notes = [];
    private readonly List<string> warnings = [];

    public Question Question => question;

    public IReadOnlyList<Component> Parts => question.Composition.Components;

    /// <summary>Of each part as a pure liquid, in Pa s.</summary>
    public Func<double, double>[] Viscosities() => Load(part => PureMetal.Viscosity(question, part.Element));

    /// <summary>Of each part as a pure liquid, in m^3/mol.</summary>
    public Func<double, double>[] Volumes() => Load(part => PureMetal.MolarVolume(question, part.Element));

    public MixingEnergy Energy()
    {
        MixingEnergy energy = new(question);
        notes.AddRange(energy.Notes);
        warnings.AddRange(energy.Warnings);
        return energy;
    }

    /// <summary>The sum of a term of each part's index, weighted by mole fraction.</summary>
    public double Mean(Func<int, double> term) => Enumerable.Range(0, Parts.Count).Sum(i => Parts[i].Moles * term(i));

    public void Note(string text) => notes.Add(text);

    public void Warn(string text) => warnings.Add(text);

    /// <summary>Answers by a rule. Where the liquidus is known, a rule that fails there is refused at once.</summary>
    public Estimate By(Func<Mixture, Func<double, double>> rule)
    {
        Func<double, double> viscosity = rule(this);
        if (question.Liquidus is { } liquidus)
        {
            _ = viscosity(liquidus);
        }

        return new(viscosity) { Notes = notes, Warnings = warnings };
    }

    private Func<double, double>[] Load(Func<Component, Curve> property)
    {
        Curve[] curves = [.. Parts.Select(property)];
        notes.AddRange(curves.Select(curve => curve.Note));
        return [.. curves.Select(curve => curve.At)];
    }
}
