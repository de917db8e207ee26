using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Expansion;

namespace ViscosityKernel.Cli.Estimating;

/// <summary>Methods side by side. The first answer is the one that is explained.</summary>
internal sealed class EstimateReport(Alloy alloy, Answer[] answers, double[] temperatures)
{
    private readonly (string Name, Func<double, double>? At, string? Refusal)[] diffusivities = alloy.Composition is null ? [] :
        [Diffusivity("self-diffusivity", () => SelfDiffusivity.Arrhenius(alloy.Question)), Diffusivity("self-diffusivity-linear", () => SelfDiffusivity.Proportional(alloy.Question))];

    private IEnumerable<EstimateBlock> Blocks => answers.Select(answer => answer.Block).OfType<EstimateBlock>();

    private IEnumerable<(string Name, string Reason)> Refusals =>
        answers.Where(answer => answer.Block is null).Select(answer => (answer.Method, answer.Refusal!))
            .Concat(diffusivities.Where(row => row.At is null).Select(row => (row.Name, row.Refusal!)));

    /// <summary>What was done, from which sources, and how far to trust it.</summary>
    public static IEnumerable<string> Account(EstimateBlock block) =>
    [
        $"{(block.Estimate.IsMeasured ? "Measured" : "Estimated")}, "
            + (block.Estimate.Range is null ? "with no stated range." : $"for {block.Caveats.Range.From:G6} to {block.Caveats.Range.To:G6} K.")
            + (block.Estimate.Band is { } band ? $" Expect the true value within a factor of {1 + band:0.00}." : ""),
        .. block.Estimate.Notes,
        .. block.Method.Source.Length > 0 ? [$"Method: {block.Method.Source}"] : Array.Empty<string>(),
        .. block.Estimate.Warnings.Select(warning => $"Warning: {warning}"),
    ];

    public JsonObject ToJson() => new()
    {
        ["material"] = alloy.Material?.Name,
        ["composition"] = new JsonArray([.. (alloy.Composition?.Components ?? []).Select(part =>
            new JsonObject { ["element"] = part.Element.Symbol, ["massFraction"] = part.Mass, ["moleFraction"] = part.Moles })]),
        ["liquidus"] = EstimateBlock.LiquidusOf(alloy.Question),
        ["temperatures"] = Row(t => t),
        ["methods"] = new JsonArray([.. Blocks.Select(block => new JsonObject
        {
            ["method"] = block.Method.Name,
            ["viscosity"] = Row(Viscosity(block)),
            ["band"] = block.Estimate.Band,
            ["measured"] = block.Estimate.IsMeasured,
            ["range"] = new JsonArray(Reporter.Number(block.Caveats.Range.From), Reporter.Number(block.Caveats.Range.To)),
            ["source"] = block.Method.Source,
            ["notes"] = Reporter.Words(block.Estimate.Notes),
            ["warnings"] = Reporter.Words(block.Estimate.Warnings.Append(block.Caveats.Outside(temperatures)).OfType<string>()),
        })]),
        ["selfDiffusivity"] = new JsonArray([.. diffusivities.Where(row => row.At is not null).Select(row => new JsonObject { ["method"] = row.Name, ["values"] = Row(row.At!) })]),
        ["notApplicable"] = new JsonArray([.. Refusals.Select(refusal => new JsonObject { ["method"] = refusal.Name, ["reason"] = refusal.Reason })]),
    };

    public override string ToString()
    {
        string liquidus = EstimateBlock.LiquidusOf(alloy.Question) is { } known ? $"liquidus {known:G6} K" : "liquidus not known";
        string[] paragraphs =
        [
            $"{alloy}, {liquidus}",
            Table(),
            answers[0].Block is { } first ? List(first.Method.Name, Account(first)) : "",
            Grouped("Warnings", answers.Skip(1).SelectMany(answer => (answer.Block?.Estimate.Warnings ?? []).Select(warning => (answer.Method, warning)))),
            Grouped("Not applicable", Refusals),
        ];
        return string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0));
    }

    /// <summary>From the law that a model file gets, so that a value beyond the method's reach is the one that a solver would see.</summary>
    private static Func<double, double> Viscosity(EstimateBlock block)
    {
        Lazy<ViscosityModel> model = new(() => ViscosityModel.Parse($"{{\"temperature\": {block.Json}}}"));
        return t =>
        {
            if (t >= block.CoreLaw.Span.From && t <= block.CoreLaw.Span.To)
            {
                return block.Estimate.Viscosity(t);
            }

            double[] eta = [0];
            model.Value.Evaluate([t], [], eta);
            return eta[0];
        };
    }

    private static (string, Func<double, double>?, string?) Diffusivity(string name, Func<Func<double, double>> make) => (name, Alloy.Try(make, out string? refusal), refusal);

    private static string List(string heading, IEnumerable<string> lines) => lines.Any() ? $"{heading}:{string.Concat(lines.Select(line => $"\n  {line}"))}" : "";

    private static string Grouped(string heading, IEnumerable<(string Name, string Reason)> rows) =>
        List(heading, rows.GroupBy(row => row.Reason, row => row.Name).Select(group => $"{string.Join(", ", group)}: {group.Key}"));

    private JsonArray Row(Func<double, double> value) => new([.. temperatures.Select(value).Select(Reporter.Number)]);

    private string Table()
    {
        TextTable table = new TextTable().Words("method", "unit").Numbers([.. temperatures.Select(t => $"{t:G6} K")]).Words("");
        void Add(string name, string unit, Func<double, double> value, string remark = "") => table.AddRow([name, unit, .. temperatures.Select(t => $"{value(t):0.000}"), remark]);
        foreach (EstimateBlock block in Blocks)
        {
            Func<double, double> viscosity = Viscosity(block);
            (double from, double to) = block.Caveats.Range;
            Add(block.Method.Name, "mPa s", t => 1e3 * viscosity(t), block.Caveats.Outside(temperatures) is null ? "" : $"extrapolated beyond {from:G6} to {to:G6} K");
            if (block.Estimate.Band is { } band && block == answers[0].Block)
            {
                Add("  band, low", "mPa s", t => 1e3 * viscosity(t) / (1 + band));
                Add("  band, high", "mPa s", t => 1e3 * viscosity(t) * (1 + band));
            }
        }

        foreach ((string name, Func<double, double>? at, _) in diffusivities.Where(row => row.At is not null))
        {
            Add(name, "1e-9 m^2/s", t => 1e9 * at!(t));
        }

        return table.ToString();
    }
}
