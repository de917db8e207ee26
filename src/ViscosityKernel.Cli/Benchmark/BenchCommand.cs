using System.CommandLine;
using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Engines;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Materials;
using ViscosityKernel.OpenCl;

namespace ViscosityKernel.Cli.Benchmark;

/// <summary><c>visc bench</c>.</summary>
internal static class BenchCommand
{
    public static Command Create()
    {
        Option<string> device = CommonOptions.Device();
        Option<string> model = CommonOptions.File("--model", "A model file. Without it, the model of visc demo.");
        Option<int> cells = CommonOptions.Cells();
        var command = new Command("bench", "Time the CPU against an OpenCL device, on host arrays and on resident fields.") { device, cells, model };
        Examples.Add(command, "visc bench", "visc bench --device gpu --model melt.json --cells 1000000");
        return Reporter.Attach(
            command,
            (parsed, reporter) => Run(parsed.GetValue(device), parsed.GetValue(cells), parsed.GetValue(model), reporter));
    }

    private static ExitCode Run(string? selector, int cells, string? modelPath, Reporter reporter)
    {
        ViscosityModel model = modelPath is null ? ViscosityModel.Parse(CoolingMelt.ModelJson) : MaterialLibrary.Load(modelPath);
        using var engine = new OpenClEngine(selector);
        using Engine oneThread = InstalledEngine.ForCpu(1), allThreads = InstalledEngine.ForCpu(0);
        var further = new FurtherFields(model);
        var contest = new Contest(model, new CoolingMelt(cells), further, oneThread, allThreads, engine);
        if (further.Phrases is [_, ..] phrases)
        {
            reporter.Message($"the test field has {string.Join(", ", phrases)}");
        }

        if (!engine.Device.HasDouble)
        {
            reporter.Message($"{engine.Device.Name} has no double precision, so only single is measured");
        }

        Comparison[] comparisons = engine.Device.HasDouble ? [contest.Run<double>(), contest.Run<float>()] : [contest.Run<float>()];
        foreach (Comparison comparison in comparisons.Where(comparison => comparison.BadCells > 0))
        {
            reporter.Message(
                $"in {comparison.Precision} precision the model has no value in {comparison.BadCells} of the {cells} cells of the test field " +
                "(820 to 1000 K, 0 to 2000 1/s), and bad cells distort the times");
        }

        Comparison decisive = comparisons.FirstOrDefault(comparison => !comparison.Agrees) ?? comparisons[0];
        var json = new JsonObject
        {
            ["cells"] = cells,
            ["cpu"] = allThreads.Description,
            ["device"] = DeviceFacts.ToJson(engine.Device),
            ["results"] = new JsonArray([.. comparisons.Select(ToJson)]),
            ["verdict"] = decisive.Verdict,
        };
        reporter.Result(json, $"""
            {cells:N0} cells of {modelPath ?? "Arrhenius x Carreau-Yasuda"}
            CPU:    {allThreads.Description}
            Device: {engine.Description}

            {ToTable(comparisons)}

            Verdict: {decisive.Verdict}.
            """);
        return decisive.Agrees ? ExitCode.Ok : ExitCode.BadResult;
    }

    private static TextTable ToTable(Comparison[] comparisons)
    {
        string[] names = ["CPU, one thread", "CPU, all threads", "device, host arrays", "device, resident fields"];
        TextTable table = new TextTable().Words("precision", "runs on").Numbers("ns per cell", "speed", "relative difference");
        foreach (Comparison comparison in comparisons)
        {
            foreach ((string name, Measurement way) in names.Zip(comparison.All))
            {
                double speed = comparison.OneThread.Nanoseconds / way.Nanoseconds;
                table.AddRow(comparison.Precision, name, $"{way.Nanoseconds:F3}", $"{speed:F2}x", way.Difference == 0 ? "0" : $"{way.Difference:0.0e0}");
            }
        }

        return table;
    }

    private static JsonObject ToJson(Comparison comparison) => new()
    {
        ["precision"] = comparison.Precision,
        ["agrees"] = comparison.Agrees,
        ["badCells"] = comparison.BadCells,
        ["cpuOneThread"] = ToJson(comparison.OneThread),
        ["cpuAllThreads"] = ToJson(comparison.AllThreads),
        ["deviceHostArrays"] = ToJson(comparison.HostArrays),
        ["deviceResident"] = ToJson(comparison.Resident),
    };

    private static JsonObject ToJson(Measurement way) => new() { ["nsPerCell"] = way.Nanoseconds, ["relativeDifference"] = Reporter.Number(way.Difference) };
}
