using System.Text.Json;
using ViscosityKernel.Basics;
using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Keys;

/// <summary>One JSON object of a model file, with its path for messages.</summary>
internal sealed class Section
{
    private readonly Dictionary<string, JsonElement> entries = [];

    public Section(string path, JsonElement element, List<Table>? tables = null)
    {
        (Path, Tables) = (path, tables ?? []);
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw new ModelException(path, $"expected a block in braces, found {Describe(element)}");
        }

        foreach (JsonProperty property in element.EnumerateObject())
        {
            if (!entries.TryAdd(property.Name, property.Value))
            {
                throw Error(property.Name, "the key is repeated; keep one");
            }
        }
    }

    public string Path { get; }

    /// <summary>Every table that has been read from the file, in any section.</summary>
    public List<Table> Tables { get; }

    public IReadOnlyCollection<string> Keys => entries.Keys;

    public bool Has(string key) => entries.ContainsKey(key);

    /// <summary>A key's value as it is written; of kind Undefined if there is none.</summary>
    public JsonElement Raw(string key) => entries.GetValueOrDefault(key);

    public ModelException Error(string key, string cause) => new(PathOf(key), cause);

    public void AllowOnly(IReadOnlyCollection<string> known, IEnumerable<Parameter> described)
    {
        if (entries.Keys.FirstOrDefault(key => !known.Contains(key)) is { } unknown)
        {
            throw Error(unknown, Spelling.Unknown("key", unknown, known, name => described.FirstOrDefault(p => p.Name == name)?.Hint ?? ""));
        }
    }

    public Section? Child(string key) => entries.TryGetValue(key, out JsonElement element) ? new Section(PathOf(key), element, Tables) : null;

    public string? Text(string key)
    {
        if (!entries.TryGetValue(key, out JsonElement element))
        {
            return null;
        }

        return element.ValueKind == JsonValueKind.String ? element.GetString() : throw Error(key, $"expected a name in quotes, found {Describe(element)}");
    }

    /// <summary>False if the key is left out.</summary>
    public bool Switch(string key) => Raw(key).ValueKind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False or JsonValueKind.Undefined => false,
        _ => throw Error(key, $"expected true or false, without quotes, found {Describe(Raw(key))}"),
    };

    public double? Number(Parameter parameter) => entries.TryGetValue(parameter.Name, out JsonElement element) ? Number(parameter, element) : null;

    public double[] Numbers(Parameter parameter) =>
        !entries.TryGetValue(parameter.Name, out JsonElement element) ? throw Error(parameter.Name, $"missing; give a list{parameter.Hint}")
        : element.ValueKind != JsonValueKind.Array ? throw Error(parameter.Name, $"expected a list in square brackets{parameter.Hint}, found {Describe(element)}")
        : [.. element.EnumerateArray().Select(item => Number(parameter, item))];

    /// <summary>A number, a formula or, where T may be read, a table of T.</summary>
    public Formula Value(Parameter parameter, IReadOnlyCollection<string> variables)
    {
        JsonElement element = entries[parameter.Name];
        if (element.ValueKind == JsonValueKind.Object && variables.Contains(QuantityTable.Temperature.Symbol))
        {
            (double[] t, double[] values) = Lists.ReadTable(Child(parameter.Name)!, parameter);
            var line = Polyline.Held(t, values);
            return Formula.Of([QuantityTable.Temperature.Symbol], x => Functions.Interpolate(line, x[0]));
        }

        if (element.ValueKind != JsonValueKind.String || parameter.IsNumber)
        {
            return Formula.Constant(Number(parameter, element));
        }

        try
        {
            Formula formula = FormulaParser.Parse(element.GetString()!, variables);
            return formula.Names.Count > 0 ? formula : Formula.Constant(InRange(parameter, formula.Evaluate(_ => 0).Offset));
        }
        catch (FormatException mistake)
        {
            throw Error(parameter.Name, $"in this formula{parameter.Hint}, {mistake.Message}");
        }
    }

    private static string Describe(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => "a block",
        JsonValueKind.Array => "a list",
        JsonValueKind.String => $"the text {Spelling.Echo(element.GetRawText())}",
        _ => Spelling.Echo(element.GetRawText()),
    };

    private double Number(Parameter parameter, JsonElement element) => element.ValueKind == JsonValueKind.Number
        ? InRange(parameter, element.GetDouble())
        : throw Error(parameter.Name, $"expected a number{parameter.Hint}, found {Describe(element)}");

    private double InRange(Parameter parameter, double value) => parameter.Bounds.Contains(value)
        ? value
        : throw Error(parameter.Name, $"{value} is out of range: it must be {parameter.Bounds}{parameter.Hint}");

    private string PathOf(string key) => Path.Length == 0 ? Spelling.Echo(key) : $"{Path}.{Spelling.Echo(key)}";
}
