using System.CommandLine;
using System.Globalization;
using ViscosityKernel.Basics;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Cli.Drawing;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Fitting;

namespace ViscosityKernel.Cli.Fits;

/// <summary><c>visc fit</c>.</summary>
internal static class FitCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("file") { Description = "Measured viscosity or stress, against shear rate, temperature or both." };
        var law = new Option<string>("--law") { Description = "The shear law, or the temperature law if the shear rate does not vary. Without it all are ranked.", HelpName = "name" };
        var temperatureLaw = new Option<string>("--temperature-law") { Description = "The temperature law beside a shear law; arrhenius by default.", HelpName = "name" };
        var unshifted = new Option<bool>("--no-superposition") { Description = "Let temperature scale the viscosity alone, and not the time constants too." };
        var fix = new Option<string[]>("--fix") { Description = "Hold a parameter at a value in SI units. May be repeated.", HelpName = "name=value" };
        Option<string> output = CommonOptions.File("--output", "Write the model file.");
        Option<string> plot = CommonOptions.File("--plot", "Draw the fit, the data and the residuals as SVG.");
        var command = new Command("fit", "Fit a model to rheometer data.") { file, law, temperatureLaw, unshifted, fix, output, plot };
        var columns = new DataOptions();
        columns.AddTo(command);
        Examples.Add(
            command,
            "visc fit flow.csv --output melt.json --plot fit.svg",
            "visc fit flow.csv --law carreau-yasuda --fix etaInf=0 --fix a=2",
            "visc fit flow.csv --law cross --temperature-law wlf");
        return Reporter.Attach(command, (parsed, reporter) =>
        {
            var request = new FitRequest
            {
                Law = parsed.GetValue(law),
                TemperatureLaw = parsed.GetValue(temperatureLaw),
                Superposes = !parsed.GetValue(unshifted),
                Fixed = ReadFixed(parsed.GetValue(fix) ?? []),
            };
            string path = parsed.GetRequiredValue(file);
            RefuseSameFile(path, parsed.GetValue(output), parsed.GetValue(plot));
            return Run(path, new Measurements(columns.Read(path, parsed, reporter)), request, parsed.GetValue(output), parsed.GetValue(plot), reporter);
        });
    }

    private static ExitCode Run(string path, Measurements data, FitRequest request, string? output, string? plot, Reporter reporter)
    {
        var report = new FitReport(Path.GetFileName(path), data, request, Fitter.Run(data, request));
        string? picture = plot is null ? null : ModelPlot.Svg(report.Model, data.Readings, $"{Path.GetFileName(path)}: {report.Laws}");
        if (output is not null)
        {
            AtomicFile.Write(output, report.ModelFile());
        }

        if (plot is not null)
        {
            AtomicFile.Write(plot, picture!);
        }

        reporter.Result(report.ToJson(), report.ToString());
        foreach (string remark in report.Remarks())
        {
            reporter.Message(remark);
        }

        return ExitCode.Ok;
    }

    private static Dictionary<string, double> ReadFixed(string[] assignments)
    {
        Dictionary<string, double> values = [];
        foreach (string assignment in assignments)
        {
            if (assignment.Split('=', StringSplitOptions.TrimEntries) is not [var name, var text]
                || !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            {
                throw new ArgumentException($"--fix takes a name and a number, such as n=0.4, not '{Spelling.Echo(assignment)}'");
            }

            if (!values.TryAdd(name, value))
            {
                throw new ArgumentException($"--fix names {Spelling.Echo(name)} twice; keep one");
            }
        }

        return values;
    }

    private static void RefuseSameFile(params string?[] paths)
    {
        if (paths.OfType<string>().Where(path => path.Length > 0).GroupBy(AtomicFile.Target).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new ArgumentException($"{clash.First()} would be overwritten: the data, --output and --plot must be different files");
        }
    }
}
