using System.Text.Json.Nodes;

namespace ViscosityKernel.Tests;

/// <summary>Gives a test of the command two models with further inputs and outputs, and their formulas written out.</summary>
public abstract class FurtherInputTests : FileTests
{
    protected const double ResinDensity = 1200, SlurryDensity = 2400;

    protected FurtherInputTests()
    {
        Save("plain.json", """{"temperature": {"law": "constant", "eta": 2}}""");
        Save("resin.json", """
            {"inputs": {"cure": {"unit": "", "range": [0, 1]}, "int": {"unit": "mol/m^3"}}, "density": 1200,
             "temperature": {"law": "exponential", "etaRef": "2*exp(3*cure)", "TRef": 400, "b": 0.02, "barus": 1e-8},
             "shear": {"law": "formula", "eta": "eta0*(1 + int/100)"}}
            """);
        Save("slurry.json", """
            {"temperature": {"law": "constant", "eta": 0.002}, "density": 2400,
             "solidFraction": {"law": "linear", "liquidus": 900, "solidus": 800},
             "thixotropy": {"law": "moore", "a": 0.5, "c": 0.2},
             "slurry": {"law": "formula", "factor": "1 + 50*fs*structure"},
             "drag": {"law": "carman-kozeny", "C": 1e8}}
            """);
        Save("squeezed.json", """
            {"temperature": {"law": "constant", "eta": 0.002}, "slurry": {"law": "exponential", "B": 5},
             "solidFraction": {"law": "linear", "liquidus": "900 + 1e-6*pressure", "solidus": "800 + 1e-6*pressure"}}
            """);
    }

    protected static double Resin(double t, double pressure, double cure, double solute) =>
        2 * Math.Exp(3 * cure - 0.02 * (t - 400) + 1e-8 * pressure) * (1 + solute / 100);

    protected static double Solid(double t) => Math.Clamp((900 - t) / 100, 0, 1);

    protected static double Slurry(double t, double structure) => 0.002 * (1 + 50 * Solid(t) * structure);

    protected static double Drag(double t) => 1e8 * Solid(t) * Solid(t) / (Math.Pow(1 - Solid(t), 3) + 1e-3);

    protected static double Equilibrium(double rate) => 0.5 / (0.5 + 0.2 * rate);

    protected static double Advanced(double structure, double rate, double seconds) =>
        Equilibrium(rate) + (structure - Equilibrium(rate)) * Math.Exp(-(0.5 + 0.2 * rate) * seconds);

    protected static void AssertClose(double expected, double actual, double tolerance = 1e-12) =>
        Accuracy.AssertClose(expected, actual, tolerance, () => "the command's result");

    /// <summary>Words are separated by spaces, and one that names a file is taken to lie in the test's folder.</summary>
    protected (int Status, string Output, string Error) Run(string line) => Visc.Run(
    [
        .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => Path.GetExtension(word) is ".json" or ".csv" or ".svg" ? PathOf(word) : word),
    ]);

    protected (JsonNode Result, string Messages) RunToJson(string line)
    {
        (int status, string output, string error) = Run($"{line} --json");
        Assert.True(status == 0, error + output);
        return (JsonNode.Parse(output)!, error);
    }

    protected void AssertRefused(string line, string cause)
    {
        (int status, string output, string error) = Run(line);
        Assert.Equal((3, ""), (status, output));
        Assert.Contains(cause, error, StringComparison.Ordinal);
    }
}
