using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Exporting;

/// <summary>Writes a model as C99 functions. It defines nothing else, so several models can share a file.</summary>
internal static class CFile
{
    public static Document Write(ViscosityModel model, string label, string name, bool kinematic)
    {
        CName.Check(name);
        CFunction[] functions = [.. Functions(model, name, kinematic)];
        IEnumerable<InputQuantity> arguments = functions.SelectMany(function => function.Arguments).Distinct();
        string header = Document.Comment(
        [
            $"From visc export of {Document.Quote(label)}:",
            .. FoamWriter.Entries(model).Select(entry => $"    {entry}"),
            "T is in K, and gammaDot is sqrt(2 D:D) in 1/s.",
            .. arguments.Where(input => input.Kind != InputKind.Primary).Select(Described),
            "Steps on the way may be infinite or NaN, so call with floating-point traps off.",
        ]);
        IEnumerable<string> summaries = functions.Length > 1 ? functions.Select(function => function.Summary) : [];
        return new Document(
            $$"""
            {{header}}
            #include <math.h>

            #if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
            #error "{{name}} needs infinity and NaN: compile it without -ffast-math"
            #endif

            {{string.Join("\n\n", functions.AsEnumerable())}}
            """,
            [.. model.Check().Select(finding => finding.Message), .. summaries]);
    }

    /// <summary>The viscosity, and what a solver needs for each block that does more than change it.</summary>
    private static IEnumerable<CFunction> Functions(ViscosityModel model, string name, bool kinematic)
    {
        CFunction Of(OutputQuantity output, string suffix, params InputQuantity[] optional) =>
            new(model, name + suffix, output, optional, kinematic);

        yield return Of(QuantityTable.Viscosity, "");
        InputQuantity[] structure = model.Reads(QuantityTable.Structure) ? [QuantityTable.Structure] : [];
        if (structure.Length > 0)
        {
            yield return Of(QuantityTable.Viscosity, "_at_structure", structure);
            yield return Of(QuantityTable.AdvancedStructure, "_advanced_structure", [.. structure, QuantityTable.TimeStep]);
        }

        if (model.Gives(QuantityTable.Drag))
        {
            yield return Of(QuantityTable.Drag, "_drag", structure);
        }
    }

    private static string Described(InputQuantity input)
    {
        QuantityForm form = input.Form();
        return $"{CFunction.ArgumentName(input)} is the {(form.IsOwn ? "model's input " : "")}{form.InUnitAndRange}.";
    }
}
