using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Cli.Estimating;

/// <summary>What the library knows of one material. Viscosity and density are those at the liquidus.</summary>
internal sealed class MaterialEntry(Material material)
{
    private readonly Material material = material;
    private readonly Estimate estimate = material.Viscosity();
    private readonly FreezingEntry freezing = new(material);

    private double Liquidus => material.Liquidus.Value;

    private Row[] Rows =>
    [
        new("liquidus", Liquidus, "K", material.Liquidus.Provenance),
        new("solidus", material.Solidus.Value, "K", material.Solidus.Provenance),
        new("density", material.Density.At(Liquidus), "kg/m^3", material.Density.Provenance),
        new("viscosity", estimate.Viscosity(Liquidus), "Pa s", new(estimate.IsMeasured, "auto", string.Join('\n', estimate.Notes), null)
        {
            Range = (estimate.Range?.From, estimate.Range?.To),
            Uncertainty = estimate.Band,
        }),
    ];

    public static string Overview(IEnumerable<MaterialEntry> entries)
    {
        TextTable table = new TextTable().Words("name").Numbers("liquidus, K", "mPa s there", "band")
            .Words("viscosity is", "fs", "semi-solid", "also named");
        foreach (MaterialEntry entry in entries)
        {
            table.AddRow(entry.material.Name, $"{entry.Liquidus:0}", $"{1e3 * entry.estimate.Viscosity(entry.Liquidus):0.00}", Percent(entry.estimate.Band),
                Kind(entry.estimate.IsMeasured), entry.freezing.FractionKind, entry.freezing.SemiSolidKind,
                string.Join(", ", entry.material.Aliases));
        }

        return table.ToString();
    }

    public JsonObject ToJson() => new(Rows.Select(row => KeyValuePair.Create(row.Name, (JsonNode?)row.ToJson())).Prepend(new("name", material.Name)))
    {
        ["aliases"] = Reporter.Words(material.Aliases),
        ["composition"] = material.Composition?.ToString(),
        ["compositionSource"] = material.CompositionSource?.ToString(),
        ["warnings"] = Reporter.Words(estimate.Warnings),
        ["note"] = material.Note,
        ["freezingCurve"] = freezing.CurveToJson(),
        ["semiSolid"] = freezing.SemiSolidToJson(),
    };

    public override string ToString()
    {
        TextTable table = new TextTable().Words("").Numbers("value").Words("unit", "kind", "range", "uncertainty");
        foreach ((string name, double value, string unit, Provenance origin) in Rows)
        {
            string range = origin.Range is (null, null) ? (unit == "K" ? "" : "not stated") : $"{origin.Range.From?.ToString("0.#", null) ?? "?"} to {origin.Range.To?.ToString("0.#", null) ?? "?"} K";
            table.AddRow(name, value < 1 ? $"{value:G4}" : $"{value:0.#}", unit, Kind(origin.IsMeasured), range, Percent(origin.Uncertainty));
        }

        string[] lines =
        [
            material.Name + (material.Aliases.Count > 0 ? $", also named {string.Join(", ", material.Aliases)}" : ""),
            .. material.IsPure ? [] : new[] { material.Composition is { } composition ? $"{composition} by mass; {material.CompositionSource}" : "Its composition is not in the library." },
            $"\n{table}\nDensity and viscosity are those at the liquidus.\n\nSources:",
            .. Rows.Select(row => $"  {row.Name}: {(row.Name == "viscosity" ? row.Origin.Source.Replace("\n", "\n    ", StringComparison.Ordinal) : row.Origin)}"),
            .. material.Measurements.Where(curve => !curve.IsPreferred).Select(curve =>
                $"  not used, {curve.At(curve.Point ?? Liquidus):G4} Pa s at {curve.Point ?? Liquidus:0.#} K: {curve.Provenance}"),
            .. estimate.Warnings.Select(warning => $"Warning: {warning}"),
            .. material.Note is { } note ? [$"Note: {note}"] : Array.Empty<string>(),
            .. freezing.Lines(),
        ];
        return string.Join('\n', lines);
    }

    private static string Kind(bool isMeasured) => isMeasured ? "measured" : "estimated";

    private static string Percent(double? share) => share is { } known ? $"{100 * known:0.#} %" : "not stated";

    private sealed record Row(string Name, double Value, string Unit, Provenance Origin)
    {
        public JsonObject ToJson() => new()
        {
            ["value"] = Reporter.Number(Value),
            ["unit"] = Unit,
            ["measured"] = Origin.IsMeasured,
            ["source"] = Origin.Source,
            ["readIn"] = Origin.ReadIn,
            ["range"] = new JsonArray(Origin.Range.From, Origin.Range.To),
            ["uncertainty"] = Origin.Uncertainty,
        };
    }
}
