using System.CommandLine;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Importing;

/// <summary><c>visc import</c>.</summary>
internal static class ImportCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("file")
        {
            Description = "A transportProperties, physicalProperties, thermophysicalProperties, turbulenceProperties or momentumTransport.",
        };
        Option<string> output = CommonOptions.File("--output", "Write the model to this file, not to standard output.");
        var phase = new Option<string>("--phase") { Description = "The phase to take, in a case that has several." };
        var density = new Option<double?>("--density") { Description = "In kg/m^3; by default the case's own." };
        var viscosity = new Option<double?>("--nu")
        {
            Description = "In m^2/s, for a generalised Newtonian model; by default the case's own.",
        };
        var command = new Command("import", "Turn a stock OpenFOAM viscosity dictionary into the equivalent model.") { file, output, phase, density, viscosity };
        Examples.Add(command, "visc import constant/transportProperties --density 2400 --output melt.json", "visc import constant/transportProperties --phase metal");
        return Reporter.Attach(command, (parsed, reporter) =>
        {
            double? Positive(Option<double?> option) => parsed.GetValue(option) is not { } value ? null
                : Bounds.Positive.Contains(value) ? value
                : throw new ArgumentException($"{option.Name} must be finite and above 0, not {value}");

            string path = parsed.GetRequiredValue(file);
            return Import(path, parsed.GetValue(phase), Positive(density), Positive(viscosity)).Deliver(path, parsed.GetValue(output), reporter);
        });
    }

    private static Document Import(string path, string? phase, double? density, double? viscosity)
    {
        if (Directory.Exists(path))
        {
            throw new ArgumentException($"{path} is a folder. Name the dictionary, such as constant/transportProperties");
        }

        List<string> notes = [];
        var files = new FoamCase(FoamFile.Find(path) ?? path, phase, notes);
        StockModel stock = files.Select();
        if (viscosity is not null && (stock.IsOfFluid || stock.Family == Family.Thixotropic))
        {
            throw new ArgumentException($"--nu is for generalised Newtonian models, and this {stock.Type} has a viscosity of its own");
        }

        var fluid = new Fluid(files, stock, density, viscosity, notes);
        string json = new Translation(stock, fluid, notes).Json;
        try
        {
            notes.AddRange(ViscosityModel.Parse(json).Check().Select(finding => finding.Message));
        }
        catch (ModelException mistake)
        {
            throw new ModelException("", $"{stock.Scope.Name}: these coefficients of {stock.Type} give no valid model. {mistake.Message}");
        }

        return new Document($"// From visc import of {stock.Type} in {Document.Quote(stock.Scope.Name)}. Viscosities are dynamic, in Pa s.\n{json}", notes);
    }
}
