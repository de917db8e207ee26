using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Materials.Expansion;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Reference;

/// <summary>What the reference says about one law. The terminal, JSON and the manual all show this.</summary>
internal sealed record LawEntry(Block Block, Law Law)
{
    public static readonly string[] Headings = ["key", "meaning", "unit", "range", "default"];

    public static IEnumerable<LawEntry> All => Block.All.SelectMany(block =>
        block.Laws.Concat(block == Block.Temperature ? [EstimateBlock.Law] : []).Select(law => new LawEntry(block, law)));

    /// <summary>The stress form, one line for each set of parameters, then the terms that these read.</summary>
    public IEnumerable<string> Equations
    {
        get
        {
            IEnumerable<string> forms = Law.Formulas.Where(text => text != Variables.GivenFraction && Law.Parameters.All(parameter => parameter.Name != text));
            return (Law.InStress is { } inStress ? [$"eta(tau) = {inStress}"] : Enumerable.Empty<string>())
                .Concat(forms.Select((text, i) => $"{(i > 0 ? "or " : "")}{Block.Defines} = {text}"))
                .Concat(Law.Terms.Select(term => $"where {term.Name} = {term.Formula}"))
                .Select(WithoutCaps);
        }
    }

    /// <summary>A row under <see cref="Headings"/> for each key.</summary>
    public IEnumerable<string[]> Rows => Keys.Select(key =>
        new[] { key.Name, key.Meaning + (key.IsList ? " (a list)" : ""), key.Unit, key.Bounds == Bounds.Any ? "" : $"{key.Bounds}", $"{key.Default}" });

    public IEnumerable<(string Label, string Text)> Notes
    {
        get
        {
            (string Label, string? Text)[] notes =
            [
                ("Also named", string.Join(", ", Law.Aliases)),
                ("Pole", Law.Pole is null ? null : $"where `{Law.Pole}` reaches 0"),
                .. Law.Requirements.Select(requirement => (requirement.AtTemperature is null ? "Condition" : "Refused if", $"{requirement.Key} {requirement.Otherwise}")),
                ("Range", string.Join("; ", Law.Ranges)),
                ("Source", Law.Source),
                ("Misprint", Law.Misprint),
            ];
            return notes.Where(note => !string.IsNullOrEmpty(note.Text)).Select(note => (note.Label, note.Text!));
        }
    }

    private IEnumerable<Parameter> Keys => Law.Parameters.SelectMany(parameter => (Parameter[])
    [
        parameter,
        .. parameter.Parts.Select(part => part with { Name = $"{parameter.Name}.{part.Name}" }),
        .. parameter.Alternative is var (other, value) ? [other with { Meaning = $"{other.Meaning}; stands for {parameter.Name} = {value.Text}" }] : Array.Empty<Parameter>(),
    ]);

    public JsonObject ToJson() => new()
    {
        ["block"] = Block.Key,
        ["law"] = Law.Name,
        ["aliases"] = Reporter.Words(Law.Aliases),
        ["summary"] = Law.Summary,
        ["equations"] = Reporter.Words(Equations),
        ["parameters"] = new JsonArray([.. Keys.Select(key => new JsonObject
        {
            ["key"] = key.Name,
            ["meaning"] = key.Meaning,
            ["unit"] = key.Unit,
            ["range"] = $"{key.Bounds}",
            ["default"] = key.Default,
            ["isList"] = key.IsList,
        })]),
        ["pole"] = Law.Pole,
        ["ranges"] = Reporter.Words(Law.Ranges.Select(range => $"{range}")),
        ["source"] = Law.Source.Length == 0 ? null : Law.Source,
        ["misprint"] = Law.Misprint,
    };

    /// <summary>finite(x) only guards against overflow, so a reader sees (x).</summary>
    private static string WithoutCaps(string formula) => formula.Replace("finite(", "(", StringComparison.Ordinal);
}
