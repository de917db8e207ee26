using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Checking;

/// <summary>The result of <c>visc check</c>, as text and as JSON.</summary>
internal sealed class CheckReport(
    ViscosityModel model, Dictionary<InputQuantity, Extent> ranges, Sweep sweep, IReadOnlyList<Finding> findings)
{
    private static readonly string[] Ends = ["lowest", "highest"];

    public override string ToString()
    {
        string optional = string.Join(", ", WithRole(QuantityRole.OptionalInput).Select(input => input.Words));
        (string Label, string Text)[] lines =
        [
            ("laws", string.Join(", ", model.Definition.Laws.Select(law => $"{law.Block.Key} {law.Law.Name}"))),
            ("inputs", string.Join(", ", WithRole(QuantityRole.NeededInput).Select(input => input.Words).DefaultIfEmpty("none"))),
            .. optional.Length == 0 ? Array.Empty<(string, string)>() : [("optional inputs", optional)],
            ("outputs", string.Join(", ", WithRole(QuantityRole.Output).Select(output => output.Name))),
            ("density", model.HasDensity ? "given" : "none, so no kinematic viscosity"),
            .. ranges.Select(pair => (pair.Key.Words, pair.Key.Numbers(pair.Value))),
            .. Ends.Zip(sweep.Extremes, (end, value) => (end, $"{Viscosity(value.Viscosity)}{At(value.At)}")),
            ("bad cells", sweep.FirstBad is { } first ? $"{sweep.BadCells} of {sweep.Cells} tried, the first{At(first)}" : "none"),
            .. findings.Select(finding => ("finding", finding.Message)).DefaultIfEmpty(("findings", "none")),
        ];
        return string.Join(Environment.NewLine, lines.Select(line => $"{line.Label,-15} {line.Text}"));
    }

    public JsonObject ToJson() => new()
    {
        ["laws"] = new JsonObject(model.Definition.Laws.Select(law => KeyValuePair.Create<string, JsonNode?>(law.Block.Key, law.Law.Name))),
        ["quantities"] = new JsonArray([.. model.Quantities.Select(quantity => new JsonObject
        {
            ["name"] = quantity.Name,
            ["unit"] = quantity.Unit,
            ["role"] = quantity.Role.ToString(),
        })]),
        ["inputs"] = ByInput(input => new JsonObject { ["from"] = ranges[input].From, ["to"] = ranges[input].To }),
        ["hasDensity"] = model.HasDensity,
        ["lowest"] = Extreme(0),
        ["highest"] = Extreme(1),
        ["cells"] = sweep.Cells,
        ["badCells"] = sweep.BadCells,
        ["firstBadCell"] = sweep.FirstBad is { } first ? ByInput(input => first[input]) : null,
        ["findings"] = new JsonArray([.. findings.Select(finding => new JsonObject
        {
            ["kind"] = finding.Kind.ToString(),
            ["message"] = finding.Message,
        })]),
    };

    private IEnumerable<Quantity> WithRole(QuantityRole role) =>
        model.Quantities.Where(listed => listed.Role == role).Select(listed => listed.Quantity);

    private string At(Cell cell) =>
        ranges.Count == 0 ? "" : $" at {string.Join(", ", ranges.Keys.Select(input => input.Describe(cell[input])))}";

    private string Viscosity(double value)
    {
        Limits limits = model.Definition.Limits;
        string limit = value == limits.EtaMax ? " (limits.etaMax)" : value == limits.EtaMin ? " (limits.etaMin)" : "";
        return $"{InputScales.Brief(value)} Pa s{limit}";
    }

    private JsonObject ByInput(Func<InputQuantity, JsonNode?> value) =>
        new(ranges.Keys.Select(input => KeyValuePair.Create(input.Form().Key, value(input))));

    private JsonObject? Extreme(int end) => sweep.Extremes.Length == 0 ? null : new()
    {
        ["viscosity"] = sweep.Extremes[end].Viscosity,
        ["at"] = ByInput(input => sweep.Extremes[end].At[input]),
    };
}
