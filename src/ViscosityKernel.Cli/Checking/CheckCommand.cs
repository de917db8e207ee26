using System.CommandLine;
using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Findings;

namespace ViscosityKernel.Cli.Checking;

/// <summary><c>visc check</c>.</summary>
internal static class CheckCommand
{
    private static readonly string[] Ends = ["lowest", "highest"];

    public static Command Create()
    {
        var model = new ModelArgument();
        var ranges = new RangeOptions();
        var command = new Command(
            "check", "Report a model's inputs, its range of values and any doubts about it. Exits with 1 if there is a doubt.");
        model.AddTo(command);
        ranges.AddTo(command);
        Examples.Add(command, "visc check A356 --semi-solid", "visc check melt.json --temperature 820 1000 --shear-rate 0 5000");
        return Reporter.Attach(command, (parsed, reporter) =>
        {
            ViscosityModel loaded = model.Load(parsed);
            ModelArgument.ReportNotes(loaded, reporter);
            return Run(loaded, ranges.Read(parsed, loaded, reporter), reporter);
        });
    }

    private static ExitCode Run(ViscosityModel model, Dictionary<Input, double[]> asked, Reporter reporter)
    {
        var own = new OwnRanges(model);
        Interval RangeOf(Input input) => Interval.Around(asked.GetValueOrDefault(input, []))
            ?? (input == Input.Temperature ? own.Temperature : new(0, input == Input.ShearRate ? Survey.FastestByDefault : 1));
        Dictionary<Input, Interval> ranges = Input.All.Where(input => input.IsNeededBy(model)).ToDictionary(input => input, RangeOf);
        bool hasTemperatures = asked.ContainsKey(Input.Temperature);
        if (model.NeedsTemperature && own.GuessesTemperature && !hasTemperatures)
        {
            reporter.Message(OwnRanges.Guessed);
        }

        // Without a range of use, the default one is not held against the model.
        IReadOnlyList<Finding> findings = hasTemperatures || asked.ContainsKey(Input.ShearRate)
            ? model.Check(RangeOf(Input.Temperature).From, RangeOf(Input.Temperature).To, RangeOf(Input.ShearRate).To)
            : model.Check();
        var values = new ValueRange(model, ranges);
        reporter.Result(ToJson(model, ranges, values, findings), string.Join(Environment.NewLine, Lines(model, ranges, values, findings)));
        return findings.Count == 0 && values.Bad.Length == 0 ? ExitCode.Ok : ExitCode.BadResult;
    }

    private static IEnumerable<string> Lines(ViscosityModel model, Dictionary<Input, Interval> ranges, ValueRange values, IReadOnlyList<Finding> findings)
    {
        string At(Cell cell) => ranges.Count == 0 ? "" : $" at {string.Join(", ", ranges.Keys.Select(input => input.Describe(input.Of(cell))))}";
        string Limit(double value) => value == model.Definition.Limits.EtaMax ? " (limits.etaMax)" : value == model.Definition.Limits.EtaMin ? " (limits.etaMin)" : "";
        (string Label, string Text)[] lines =
        [
            ("laws", string.Join(", ", model.Definition.Laws.Select(law => $"{law.Block.Key} {law.Law.Name}"))),
            ("inputs", ranges.Count == 0 ? "none" : string.Join(", ", ranges.Keys.Select(input => input.Name))),
            ("density", model.HasDensity ? "given" : "none, so no kinematic viscosity"),
            .. ranges.Select(pair => (pair.Key.Name, pair.Key.Describe(pair.Value))),
            .. Ends.Zip(values.Extremes, (end, value) => (end, $"{Input.Brief(value.Viscosity)} Pa s{Limit(value.Viscosity)}{At(value.At)}")),
            ("bad cells", values.Bad is [var first, ..] ? $"{values.Bad.Length} of {values.Cells} tried, the first{At(first)}" : "none"),
            .. findings.Select(finding => ("finding", finding.Message)).DefaultIfEmpty(("findings", "none")),
        ];
        return lines.Select(line => $"{line.Label,-16}{line.Text}");
    }

    private static JsonObject ToJson(ViscosityModel model, Dictionary<Input, Interval> ranges, ValueRange values, IReadOnlyList<Finding> findings)
    {
        JsonObject ByInput(Func<Input, JsonNode?> value) => new(ranges.Keys.Select(input => KeyValuePair.Create(input.Key, value(input))));
        JsonObject? Extreme(int end) =>
            values.Extremes.Length == 0 ? null : new() { ["viscosity"] = values.Extremes[end].Viscosity, ["at"] = ByInput(input => input.Of(values.Extremes[end].At)) };
        return new()
        {
            ["laws"] = new JsonObject(model.Definition.Laws.Select(law => KeyValuePair.Create<string, JsonNode?>(law.Block.Key, law.Law.Name))),
            ["inputs"] = ByInput(input => new JsonObject { ["from"] = ranges[input].From, ["to"] = ranges[input].To }),
            ["hasDensity"] = model.HasDensity,
            ["lowest"] = Extreme(0),
            ["highest"] = Extreme(1),
            ["cells"] = values.Cells,
            ["badCells"] = values.Bad.Length,
            ["firstBadCell"] = values.Bad is [var first, ..] ? ByInput(input => input.Of(first)) : null,
            ["findings"] = new JsonArray([.. findings.Select(finding => new JsonObject { ["kind"] = finding.Kind.ToString(), ["message"] = finding.Message })]),
        };
    }
}
