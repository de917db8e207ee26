using System.Text.Json;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Keys;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Exporting;

/// <summary>Writes a model as the entries that select the OpenFOAM plugin.</summary>
internal static class FoamWriter
{
    // OpenFOAM v1912 reads quoted text into a buffer of 1024 characters.
    private const int LongestQuoted = 1000;

    public static Document Write(ViscosityModel model, string label)
    {
        List<string> notes = [.. model.Check().Select(finding => finding.Message)];
        if (!model.HasDensity)
        {
            notes.Add("the model has no density. A transportModel and every incompressible solver need one: add `density`, in kg/m^3, to viscosityKernelCoeffs");
        }

        if (model.NeedsSolidFraction)
        {
            notes.Add("the model reads the solid fraction from a field: add solidFractionName or liquidFractionName to viscosityKernelCoeffs");
        }

        foreach (InputQuantity input in model.Inputs().Where(input => input.IsFurther() && model.Needs(input)))
        {
            string field = input == QuantityTable.Pressure ? "p" : input.Name;
            notes.Add($"the model reads the {input.Words} from the field {field}: for another, add {field}Name to viscosityKernelCoeffs");
        }

        if (model.Reads(QuantityTable.Structure))
        {
            notes.Add("the model is thixotropic, so the plugin solves for a field of the structure");
        }

        if (model.Gives(QuantityTable.Drag))
        {
            notes.Add("the drag acts only through a source of the type viscosityKernelDrag: add one to fvOptions or fvModels");
        }

        return new Document(
            $$"""
            // From visc export of {{Document.Quote(label)}}. Viscosities are dynamic, in Pa s.
            // Paste or #include this in constant/transportProperties. system/controlDict needs
            //     libs ("libviscosityKernelFoam.so");
            transportModel viscosityKernel;
            viscosityKernelCoeffs
            {
                {{string.Join("\n    ", Entries(model))}}
            }
            """,
            notes);
    }

    /// <summary>One line for each key of the model, with its material and estimate spelt out as laws.</summary>
    public static IEnumerable<string> Entries(ViscosityModel model)
    {
        Section root = ModelText.Parse(model.Json);
        return root.Keys.Select(key => Entry(key, root.Raw(key)));
    }

    private static string Entry(string key, JsonElement value) => value.ValueKind == JsonValueKind.Object
        ? $"{key} {{ {string.Concat(value.EnumerateObject().Select(member => $"{Entry(member.Name, member.Value)} "))}}}"
        : $"{key} {(key == "law" ? value.GetString() : Value(value))};";

    private static string Value(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Array => $"({string.Join(' ', value.EnumerateArray().Select(Value))})",
        JsonValueKind.Number => $"{value.GetDouble():R}".Replace('E', 'e'),
        _ => Formula(string.Join(' ', value.GetString()!.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))),
    };

    private static string Formula(string text) => text.Length <= LongestQuoted ? $"\"{text}\"" : $"#{{{text}#}}";
}
