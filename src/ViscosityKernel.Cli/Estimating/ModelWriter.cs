using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Materials.Expansion;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Cli.Estimating;

/// <summary>Writes an estimate as a model file that needs no material library, with its sources as comments.</summary>
internal static class ModelWriter
{
    public static string Write(EstimateBlock block, Alloy alloy)
    {
        string? density = alloy.Material is null ? null : ExpandedModel.DensityOf(alloy.Material, mayReadTemperature: true);
        IEnumerable<string> comments =
        [
            $"{alloy}, from visc estimate with the method {block.Method.Name}.",
            .. EstimateReport.Account(block),
            .. density is null ? [] : new[] { $"Density: {alloy.Material!.Density.Provenance}" },
        ];
        return $"{Document.Comment(comments)}\n{ModelText.Compose($"\"temperature\": {block.Json}", density is null ? null : $"\"density\": {density}")}\n";
    }
}
