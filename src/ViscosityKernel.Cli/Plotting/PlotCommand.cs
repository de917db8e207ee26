using System.CommandLine;
using System.Text.Json.Nodes;
using OxyPlot;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Cli.Drawing;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Fitting;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Plotting;

/// <summary><c>visc plot</c>.</summary>
internal static class PlotCommand
{
    public static Command Create()
    {
        var model = new ModelArgument();
        Option<string> output = CommonOptions.File("--output", "The SVG file to write.", isRequired: true);
        Option<string> data = CommonOptions.File("--data", "Measurements to draw with the model, as for visc fit.");
        var ranges = new RangeOptions();
        var dataOptions = new DataOptions();
        var command = new Command("plot", "Draw a model's flow curves, Arrhenius plot and freezing range, with data and residuals.")
        {
            output, data,
        };
        model.AddTo(command);
        ranges.AddTo(command);
        int ownOptions = command.Options.Count;
        dataOptions.AddTo(command);
        Option[] forData = [.. command.Options.Skip(ownOptions)];
        Examples.Add(
            command,
            "visc plot A356 --output a356.svg",
            "visc plot melt.json --data flow.csv --output melt.svg",
            "visc plot melt.json --temperature 850 875 900 --shear-rate 0.1 1000 --output melt.svg");
        return Reporter.Attach(command, (parsed, reporter) =>
        {
            string name = model.Label(parsed), target = parsed.GetRequiredValue(output);
            string? dataPath = parsed.GetValue(data);

            if (dataPath is null && forData.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
            {
                throw new ArgumentException($"{idle.Name} says how to read a data file, but there is no --data");
            }

            // This also keeps a slip from writing over the model or the data.
            if (!target.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            {
                throw new ArgumentException($"the picture is SVG, so --output must end in .svg, and '{target}' does not");
            }

            ViscosityModel loaded = model.Load(parsed);
            IReadOnlyList<Reading> readings = dataPath is null ? [] : dataOptions.Read(dataPath, parsed, reporter);
            Dictionary<InputQuantity, double[]> asked = ranges.Read(parsed, loaded, reporter);
            var scene = new Scene(loaded, readings, asked);
            bool hasTemperatures = dataPath is not null || asked.ContainsKey(QuantityTable.Temperature);
            if (loaded.NeedsTemperature && scene.Own.GuessesTemperature && !hasTemperatures)
            {
                reporter.Message(OwnRanges.Guessed);
            }

            foreach (InputQuantity input in scene.Further.Where(input => !asked.ContainsKey(input)))
            {
                reporter.Message($"the curves are for {scene.Held(input)}, unless {input.Form().Flag} gives another value");
            }

            if (scene.Data.Length < readings.Count)
            {
                reporter.Message($"{readings.Count - scene.Data.Length} of the {readings.Count} points lie outside the ranges, and are not drawn");
            }

            return Run(scene, string.Join(" and ", new[] { name, dataPath }.OfType<string>().Select(Path.GetFileName)), target, reporter);
        });
    }

    private static ExitCode Run(Scene scene, string title, string target, Reporter reporter)
    {
        var panels = new Panels(scene);
        PlotModel[] plots = [.. panels.All()];
        AtomicFile.Write(target, ModelPlot.Svg(title, plots));
        string[] names = [.. plots.Select(plot => plot.Title)];
        reporter.Result(new JsonObject { ["output"] = target, ["plots"] = Reporter.Words(names), ["points"] = scene.Data.Length }, $"{target}: {string.Join(", ", names)}");
        Extent temperatures = scene[QuantityTable.Temperature];
        if (scene.Model.Definition.Caveats?.Outside([temperatures.From, temperatures.To]) is { } outside)
        {
            reporter.Message(outside);
        }

        if (panels.HasGaps)
        {
            reporter.Message("the curves have gaps where the model has no finite positive viscosity; visc check says where");
        }

        return panels.HasGaps ? ExitCode.BadResult : ExitCode.Ok;
    }
}
