using System.Globalization;
using System.Runtime.CompilerServices;
using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Tests;

/// <summary>Puts questions to the estimators. An alloy is written "Al 70 Cu 30", and keys as JSON with single quotes and no outer braces.</summary>
internal static class Asking
{
    public const double R = Models.R;

    public static Question About(string alloy, string keys = "", double? liquidus = null, Basis basis = Basis.Mole) => new(
        new Composition(alloy.Split(' ').Chunk(2).Select(part => (Element.Find(part[0])!, part.Length == 1 ? 1 : double.Parse(part[1], CultureInfo.InvariantCulture))), basis),
        ModelText.Parse($"{{{keys.Replace('\'', '"')}}}"))
    {
        Liquidus = liquidus,
    };

    public static Estimate Ask(string method, string alloy, string keys = "", double? liquidus = null) => Ask(method, About(alloy, keys, liquidus));

    public static Estimate Ask(string method, Question question) => Methods.Find(method)!.Answer(question);

    public static double Melting(string metal) => Element.Find(metal)!.MeltingPoint!.Value;

    /// <summary>Of an Arrhenius law, in J/mol.</summary>
    public static double Energy(Func<double, double> law) => R * Math.Log(law(1000) / law(2000)) * 2000;

    public static void Near(double expected, double actual, double tolerance, [CallerArgumentExpression(nameof(actual))] string what = "") =>
        Accuracy.AssertClose(expected, actual, tolerance, () => what);
}
