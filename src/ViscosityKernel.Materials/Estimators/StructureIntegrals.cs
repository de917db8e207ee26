using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>Viscosity from the structure of the liquid. The user's tables are taken to hold at every temperature.</summary>
internal static class StructureIntegrals
{
    private const string HeldNote = "The structure is taken to be the same at every temperature: use the result near that of the table.";

    private static readonly Parameter NumberDensity = new("numberDensity", "atoms per volume, in place of the library's density", "1/m^3", new Bounds(1e26, true, 1e30));
    private static readonly Parameter Potential = new("phi", "pair potential at each r", "J", new Bounds(-1e-12, true, 1e-12)) { IsList = true };
    private static readonly Parameter Integral = new("integral", "integral of g r^4 over the first shell, in place of r and g", "m^5", new Bounds(0, false, 1e-42));
    private static readonly Parameter Spacing = new("sigma", "mean distance between atoms, with gSigma in place of r and g", "m", new Bounds(0, false, 1e-8));
    private static readonly Parameter AtSpacing = new("gSigma", "pair distribution function at sigma", "", Bounds.Positive);
    private static readonly Parameter Frequency = new("frequency", "frequency of atomic vibration, in place of Lindemann's", "1/s", Bounds.Positive);
    private static readonly Parameter Lindemann = new("lindemann", "Lindemann's constant, 2.8e12 to 3.1e12", "CGS units", new Bounds(1e12, true, 1e13), 2.8e12);
    private static readonly Parameter Alpha = new("alpha", "energy to leave a site over that of boiling, 1 to 1.5", "", Bounds.Positive, 1.4);

    public static Method Okamoto { get; } = new(
        "okamoto-structure", Papers.Okamoto1974("1 to 6"),
        [PairDistribution.Distances, PairDistribution.Values, Integral, Spacing, AtSpacing, Frequency, Lindemann, Alpha, NumberDensity, ElementKeys.Block], ByOkamoto);

    public static Method BornGreen { get; } = new(
        "born-green", Papers.Hirai("9"),
        [PairDistribution.Distances, PairDistribution.Values, Potential, NumberDensity, ElementKeys.Block], ByBornGreen);

    /// <summary>The chance that an atom stays at its site: the normal distribution function, by its series.</summary>
    public static double Staying(double alpha, double boiling, double t)
    {
        double x = Math.Min(Math.Sqrt(0.75) * ((alpha * boiling / t) - 1), 9), sum = x, term = x;
        for (int odd = 3; Math.Abs(term) > 1e-17 * Math.Abs(sum); odd += 2)
        {
            term *= x * x / odd;
            sum += term;
        }

        return 0.5 + (sum * Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI));
    }

    private static Estimate ByOkamoto(Question question)
    {
        (double integral, IReadOnlyList<string> warnings) = FirstShell(question);
        (Func<double, double> atoms, string[] notes) = Atoms(question);
        double alpha = question.Value(Alpha), boiling = question.Mean(ElementKeys.Boiling), mass = question.Composition.MolarMass / Physics.Avogadro;
        double frequency = question.Keys.Number(Frequency) ?? LindemannFrequency(question, atoms);
        return new(t => 4.0 / 3 * frequency * Staying(alpha, boiling, t) * mass * Math.Pow(atoms(t), 2) * integral)
        {
            Notes = [$"Frequency {frequency:0.###e0} 1/s, integral {integral:0.###e0} m^5, alpha {alpha}.", HeldNote, .. notes],
            Warnings = warnings,
        };
    }

    private static double LindemannFrequency(Question question, Func<double, double> atoms)
    {
        double melting = question.MeltingPoint(), grams = 1e3 * question.Composition.MolarMass, cubicCentimetres = 1e6 * Physics.Avogadro / atoms(melting);
        return question.Value(Lindemann) * Math.Sqrt(melting / grams) / Math.Cbrt(cubicCentimetres);
    }

    private static (double Integral, IReadOnlyList<string> Warnings) FirstShell(Question question)
    {
        bool Has(params Parameter[] keys) => keys.Any(key => question.Keys.Has(key.Name));
        switch (Has(PairDistribution.Distances, PairDistribution.Values), Has(Integral), Has(Spacing, AtSpacing))
        {
            case (true, false, false):
                PairDistribution table = new(question.Keys);
                int end = table.FirstMinimum();
                return end == 0 ? throw question.Missing(PairDistribution.Values.Name, "has no peak") : (
                    Enumerable.Range(0, end).Sum(table.Moment),
                    end < table.Segments ? table.Warnings : [.. table.Warnings, "The last r is taken as the first minimum of g."]);
            case (false, true, false):
                return (question.Value(Integral), []);
            case (false, false, true):
                return (0.35 * question.Value(AtSpacing) * Math.Pow(question.Value(Spacing), 5), []);
            default:
                throw question.Missing(PairDistribution.Distances.Name, "give the liquid's structure in one way: the lists r (in m) and g; or integral; or sigma and gSigma");
        }
    }

    /// <summary>Hirai prints n for n^2, which fails in dimension, and half the usual factor.</summary>
    private static Estimate ByBornGreen(Question question)
    {
        PairDistribution table = new(question.Keys);
        double[] phi = question.Keys.NumbersBeside(Potential, PairDistribution.Distances);
        double integral = Enumerable.Range(0, table.Segments).Sum(i => (phi[i + 1] - phi[i]) / table.Width(i) * table.Moment(i));
        if (!(integral > 0))
        {
            throw question.Missing(Potential.Name, $"the integral of g phi' r^4 is {integral:G3} J m^4, and a viscosity needs it positive");
        }

        (Func<double, double> atoms, string[] notes) = Atoms(question);
        return new(t => 2 * Math.PI / 15 * Math.Sqrt(question.Composition.MolarMass / (Physics.R * t)) * Math.Pow(atoms(t), 2) * integral)
        {
            Notes = [$"Integral of g phi' r^4 over the table: {integral:0.###e0} J m^4.", HeldNote, .. notes],
            Warnings = table.Warnings,
        };
    }

    /// <summary>Per m^3.</summary>
    private static (Func<double, double> At, string[] Notes) Atoms(Question question)
    {
        if (question.Keys.Number(NumberDensity) is { } given)
        {
            return (_ => given, []);
        }

        (Func<double, double> volume, string[] notes) = PureMetal.MolarVolume(question);
        return (t => Physics.Avogadro / volume(t), notes);
    }
}
