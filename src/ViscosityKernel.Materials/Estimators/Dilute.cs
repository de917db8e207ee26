using ViscosityKernel.Keys;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>Okamoto's dilute alloy: each atomic per cent of a solute adds K times the excess of its (M Tm)^(1/2) over the base's, M in g/mol.</summary>
internal static class Dilute
{
    /// <summary>In Pa s. The paper's 3.5e-5 has no unit, and is read as poise.</summary>
    private const double IronSlope = 3.5e-6;

    /// <summary>(M Tm)^(1/2) as the paper has it.</summary>
    private const double IronRoot = 317;

    /// <summary>The paper speaks of several atomic per cent.</summary>
    private const double MostSolute = 0.05;

    private static readonly Parameter Slope = new("K", "change per atomic per cent and per unit of (M Tm)^(1/2), M in g/mol", "Pa s", Bounds.Any);
    private static readonly Parameter Percent = new("atomicPercent", "amounts of the solute", "%", new Bounds(0, false, 100)) { IsList = true };
    private static readonly Parameter Eta = new("eta", "measured viscosities", "Pa s", Bounds.Positive) { IsList = true };
    private static readonly Parameter Temperatures = new("T", "temperatures of the measurements", "K", Bounds.Positive) { IsList = true };
    private static readonly Parameter Measurements = new("measurements", "a block of measured binary alloys for each solute, to which K is fitted", "", Bounds.Any)
    {
        Parts = [Percent, Temperatures, Eta],
    };

    public static Method Method { get; } = new(
        "dilute", Papers.Okamoto1974("15 and 16"),
        [Slope, Measurements, ElementKeys.Block], question => new Mixture(question).By(Rule));

    private static Func<double, double> Rule(Mixture mixture)
    {
        Question question = mixture.Question;
        Curve solvent = PureMetal.Viscosity(question, question.Composition.Base);
        mixture.Note(solvent.Note);
        if (question.Composition.IsPure)
        {
            return solvent.At;
        }

        (double slope, string origin) = FindSlope(question, solvent.At);
        double change = slope * mixture.Parts.Skip(1).Sum(part => 100 * part.Moles * Contrast(question, part.Element)), solute = 1 - mixture.Parts[0].Moles;
        mixture.Note($"The solutes add {change * 1e3:G3} mPa s at every temperature, with K = {slope:0.###e0} Pa s ({origin}).");
        if (solute > MostSolute)
        {
            mixture.Warn($"With {100 * solute:0.#} atomic per cent of solutes the alloy is not dilute.");
        }

        return t => question.RequirePositive(solvent.At(t) + change, t, "the viscosity by dilute");
    }

    private static double Contrast(Question question, Element solute)
    {
        double Root(Element element) => element.Symbol == "Fe" ? IronRoot : Math.Sqrt(1e3 * element.MolarMass * question.Require(element, ElementKeys.Melting));
        return Root(solute) - Root(question.Composition.Base);
    }

    private static (double Slope, string Origin) FindSlope(Question question, Func<double, double> solvent) =>
        (question.Keys.Number(Slope), question.Keys.Child(Measurements.Name)) switch
        {
            ({ } given, null) => (given, "as given"),
            (null, { } block) => (Fit(question, block, solvent), "fitted to the measurements given"),
            (null, null) when question.Composition.Base.Symbol == "Fe" => (IronSlope, "for iron at 1873 K"),
            (null, null) => throw question.Missing(
                Slope.Name, $"missing{Slope.Hint}: it is published for iron, not for {question.Composition.Base}; give it, or {Measurements.Name} to fit it to"),
            _ => throw question.Missing(Slope.Name, $"give either {Slope.Name} or {Measurements.Name}, not both"),
        };

    /// <summary>Least squares, through the pure base metal.</summary>
    private static double Fit(Question question, Section block, Func<double, double> solvent)
    {
        List<(double X, double Y)> points = [];
        foreach ((Element solute, Section section) in ElementKeys.ByElement(block))
        {
            section.AllowOnly([.. Measurements.Parts.Select(part => part.Name)], Measurements.Parts);
            double[] percent = section.Numbers(Percent), t = section.NumbersBeside(Temperatures, Percent), eta = section.NumbersBeside(Eta, Percent);
            points.AddRange(percent.Select((amount, i) => (amount * Contrast(question, solute), eta[i] - solvent(t[i]))));
        }

        double spread = points.Sum(point => point.X * point.X);
        return spread > 0 ? points.Sum(point => point.X * point.Y) / spread
            : throw question.Missing(Measurements.Name, $"needs at least one measurement with a solute other than {question.Composition.Base}");
    }
}
