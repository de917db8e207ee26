using System.CommandLine;
using ViscosityKernel.Basics;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Expansion;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Estimating;

/// <summary><c>visc estimate</c>.</summary>
internal static class EstimateCommand
{
    private static readonly double[] Superheats = [0, 50, 100];

    public static Command Create()
    {
        var alloy = new Argument<string>("alloy") { Description = "A material's name, or a composition: Al-7Si-0.3Mg, AlSi7Mg0.3 or Fe=bal,Cr=17,Ni=12." };
        var temperatures = new Argument<double[]>("temperatures") { Description = "In K. By default the liquidus, and 50 K and 100 K above it." };
        Option<string> basis = new Option<string>("--basis") { Description = "What a composition's amounts are shares of; mass by default." }.AcceptOnlyFromAmong("mass", "mole");
        var liquidus = new Option<double?>("--liquidus") { Description = "In K, for the methods that need one." };
        var method = new Option<string>("--method") { Description = "Use this method alone." };
        Option<string> output = CommonOptions.File("--output", "Write a self-contained model file, from --method or else auto.");
        var command = new Command("estimate", "Estimate a liquid metal's viscosity by every method that applies.") { alloy, temperatures, basis, liquidus, method, output };
        Examples.Add(command, "visc estimate A356", "visc estimate Al-7Si-0.3Mg 900 950 1000", "visc estimate Fe=bal,Cr=17,Ni=12 --output steel.json");
        return Reporter.Attach(
            command,
            (parsed, reporter) => Run(
                new Alloy(parsed.GetRequiredValue(alloy), parsed.GetValue(basis), parsed.GetValue(liquidus)),
                parsed.GetValue(temperatures) ?? [], parsed.GetValue(method), parsed.GetValue(output), reporter));
    }

    private static ExitCode Run(Alloy alloy, double[] temperatures, string? method, string? output, Reporter reporter)
    {
        string[] names = [.. Methods.All.Select(known => known.Name).OrderBy(name => name != EstimateBlock.DefaultMethod)];
        if (method is not null && !names.Contains(method))
        {
            throw new ArgumentException(Spelling.Unknown("method", method, names));
        }

        if (temperatures.Where(t => !Bounds.Positive.Contains(t)).ToArray() is [var wrong, ..])
        {
            throw new ArgumentException($"a temperature must be above 0 K, not {wrong}");
        }

        Answer[] answers = [.. (method is null ? names : [method]).Select(alloy.By)];
        Answer chosen = answers[0];
        if (chosen.Block is null && (output is not null || answers.All(answer => answer.Block is null)))
        {
            throw new ArgumentException($"{chosen.Method} does not apply: {chosen.Refusal}");
        }

        if (output is not null)
        {
            AtomicFile.Write(output, ModelWriter.Write(chosen.Block!, alloy));
        }

        double melting = Math.Ceiling(EstimateBlock.MeltingOf(alloy.Question));
        var report = new EstimateReport(alloy, answers, temperatures.Length > 0 ? temperatures : [.. Superheats.Select(superheat => melting + superheat)]);
        reporter.Result(report.ToJson(), report.ToString());
        if (chosen.Block?.Caveats.Outside(temperatures) is { } outside)
        {
            reporter.Message(outside);
        }

        return ExitCode.Ok;
    }
}
