using System.CommandLine;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Findings;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Checking;

/// <summary><c>visc check</c>.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var model = new ModelArgument();
        var ranges = new RangeOptions();
        var command = new Command(
            "check", "Report a model's inputs and outputs, its range of values and any doubts about it. Exits with 1 if there is a doubt.");
        model.AddTo(command);
        ranges.AddTo(command);
        Examples.Add(
            command,
            "visc check A356 --semi-solid",
            "visc check melt.json --temperature 820 1000 --shear-rate 0 5000",
            "visc check resin.json --pressure 0 1e8 --set cure=0 0.5");
        return Reporter.Attach(command, (parsed, reporter) =>
        {
            ViscosityModel loaded = model.Load(parsed);
            ModelArgument.ReportNotes(loaded, reporter);
            return Run(loaded, ranges.Read(parsed, loaded, reporter), reporter);
        });
    }

    private static ExitCode Run(ViscosityModel model, Dictionary<InputQuantity, double[]> asked, Reporter reporter)
    {
        Dictionary<InputQuantity, Extent> all = RangesOf(model, asked, reporter);
        Dictionary<InputQuantity, Extent> ranges = all.Where(pair => model.Needs(pair.Key) || model.Computes(pair.Key)).ToDictionary();
        ReportAssumptions(model, ranges, asked, reporter);

        // Without a range of use, the default one is not held against the model.
        Extent temperatures = all[QuantityTable.Temperature];
        IReadOnlyList<Finding> findings = asked.Keys.Any(input => input.Kind == InputKind.Primary)
            ? model.Check(temperatures.From, temperatures.To, all[QuantityTable.ShearRate].To)
            : model.Check();
        var sweep = new Sweep(model, ranges);
        var report = new CheckReport(model, ranges, sweep, findings);
        reporter.Result(report.ToJson(), report.ToString());
        return findings.Count == 0 && sweep.BadCells == 0 ? ExitCode.Ok : ExitCode.BadResult;
    }

    private static void ReportAssumptions(
        ViscosityModel model, Dictionary<InputQuantity, Extent> ranges, Dictionary<InputQuantity, double[]> asked, Reporter reporter)
    {
        InputQuantity[] further = [.. ranges.Keys.Where(ModelInputs.IsFurther)];
        foreach (InputQuantity input in further.Where(input => !input.Range.HasBothEnds && !asked.ContainsKey(input)))
        {
            reporter.Message($"the model is tried at {input.Describe(ranges[input])} alone; give its range with {input.Form().Flag}");
        }

        // The review of a model varies T, the shear rate, the solid fraction and own inputs that have a range.
        string[] reviewed = [.. further
            .Where(input => model.Computes(input)
                || (!input.Range.HasBothEnds && ranges[input] != new Extent(input.Typical, input.Typical)))
            .Select(input => model.Computes(input) ? input.Substitute() : input.Describe(input.Typical))];
        if (reviewed.Length > 0)
        {
            reporter.Message($"the extremes and bad cells cover the ranges shown, but the findings are for {string.Join(", ", reviewed)}");
        }
    }

    /// <summary>Of every input, whether the model reads it or not.</summary>
    private static Dictionary<InputQuantity, Extent> RangesOf(
        ViscosityModel model, Dictionary<InputQuantity, double[]> asked, Reporter reporter)
    {
        Extent? Asked(InputQuantity input) => Extent.Around(asked.GetValueOrDefault(input, []));
        Dictionary<InputQuantity, Extent> ranges =
            model.Inputs().ToDictionary(input => input, input => Asked(input) ?? input.DefaultExtent());
        ranges[QuantityTable.ShearRate] = Asked(QuantityTable.ShearRate) ?? new(0, Survey.FastestByDefault);
        if (asked.ContainsKey(QuantityTable.Temperature))
        {
            return ranges;
        }

        // A freezing range may move with the other inputs, so it is taken at both their ends.
        Cell Corner(Func<Extent, double> end) => ranges.Aggregate(default(Cell), (cell, pair) => cell.With(pair.Key, end(pair.Value)));
        OwnRanges[] own = [new(model, Corner(range => range.From)), new(model, Corner(range => range.To))];
        ranges[QuantityTable.Temperature] = new(own.Min(one => one.Temperature.From), own.Max(one => one.Temperature.To));
        if (model.NeedsTemperature && own.Any(one => one.GuessesTemperature))
        {
            reporter.Message(OwnRanges.Guessed);
        }

        return ranges;
    }
}
