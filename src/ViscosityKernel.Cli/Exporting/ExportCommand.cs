using System.CommandLine;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Reporting;

namespace ViscosityKernel.Cli.Exporting;

/// <summary><c>visc export</c>.</summary>
internal static class ExportCommand
{
    private const string OpenFoam = "openfoam", Table = "table", C = "c";

    public static Command Create()
    {
        var source = new ModelArgument();
        Option<string> format = new Option<string>("--format") { Description = "A dictionary for the plugin, a CSV table, or a C function.", Required = true }
            .AcceptOnlyFromAmong(OpenFoam, Table, C);
        Option<string> output = CommonOptions.File("--output", "Write to this file, not to standard output.");
        Option<double[]> temperature = CommonOptions.Values<double>("--temperature", "For a table, in K: two ends, or the values themselves. By default around the model's own.");
        Option<double[]> shearRate = CommonOptions.Values<double>("--shear-rate", "For a table, in 1/s: two ends, or the values themselves. By default 0.001 10000.");
        var temperatureCount = new Option<int?>("--temperature-count") { Description = "How many, evenly spaced from end to end; 101 by default." };
        var shearRateCount = new Option<int?>("--shear-rate-count") { Description = "How many, a constant factor apart; ten to a decade by default." };
        var held = new HeldInputs();
        var kinematic = new Option<bool>("--kinematic") { Description = "For a table or C: divide by the model's density." };
        var name = new Option<string>("--name") { Description = "The C function's name; viscosity by default." };
        (Option Option, string[] Formats)[] uses =
        [
            (temperature, [Table]), (shearRate, [Table]), (temperatureCount, [Table]), (shearRateCount, [Table]),
            .. held.Options.Select(option => (option, new[] { Table })),
            (kinematic, [Table, C]), (name, [C]),
        ];

        var command = new Command("export", "Write a model as an OpenFOAM dictionary, a table or C functions.") { format, output };
        Array.ForEach(uses, use => command.Options.Add(use.Option));
        source.AddTo(command);
        Examples.Add(
            command,
            "visc export A356 --format openfoam",
            "visc export A356 --format table --temperature 890 1050 --temperature-count 17 --output a356.csv",
            "visc export resin.json --format table --temperature 380 440 --pressure 5e7 --set cure=0.2",
            "visc export A356 --format c --name a356_viscosity --output a356.c");
        return Reporter.Attach(command, (parsed, reporter) =>
        {
            string chosen = parsed.GetRequiredValue(format), label = source.Label(parsed);
            foreach ((Option option, string[] formats) in uses.Where(use => parsed.GetResult(use.Option) is { Implicit: false } && !use.Formats.Contains(chosen)))
            {
                throw new ArgumentException($"{option.Name} is for --format {string.Join(" or ", formats)}, not {chosen}");
            }

            ViscosityModel model = source.Load(parsed);
            ModelArgument.ReportNotes(model, reporter);
            if (parsed.GetValue(kinematic) && !model.HasDensity)
            {
                throw new ArgumentException("--kinematic needs a model with a density");
            }

            Document document = chosen switch
            {
                OpenFoam => FoamWriter.Write(model, label),
                C => CFile.Write(model, label, parsed.GetValue(name) ?? "viscosity", parsed.GetValue(kinematic)),
                _ => new ViscosityTable(
                    model, TableAxis.OfTemperature(model, parsed.GetValue(temperature) ?? [], parsed.GetValue(temperatureCount)),
                    TableAxis.OfShearRate(model, parsed.GetValue(shearRate) ?? [], parsed.GetValue(shearRateCount)),
                    held.Read(parsed, model), parsed.GetValue(kinematic)).Write(),
            };
            return document.Deliver(label, parsed.GetValue(output), reporter);
        });
    }
}
