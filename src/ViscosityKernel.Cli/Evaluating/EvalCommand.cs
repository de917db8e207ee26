using System.CommandLine;
using ViscosityKernel.Basics;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Cli.Devices;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.OpenCl;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary><c>visc eval</c>.</summary>
internal sealed class EvalCommand
{
    private readonly ModelArgument model = new();
    private readonly (Variable Variable, Option<string[]> Option)[] variables =
    [
        Takes(Variable.Temperature, "In K: numbers, or a .npy file. Beside fields, one number stands for a whole field."),
        Takes(Variable.ShearRate, "In 1/s, likewise."),
        Takes(Variable.VelocityGradient, "In place of the shear rate: nine numbers, nine column names, or a .npy file whose shape ends in 3, 3 or in 9."),
        Takes(Variable.SolidFraction, "From 0 to 1, for a model whose solidFraction law is \"field\"."),
        Takes(Variable.LiquidFraction, "In place of the solid fraction."),
    ];

    private readonly Option<string> table = CommonOptions.File("--input", "A CSV table with a row for each cell. The results are one more column.");
    private readonly ColumnOptions columns = new(Quantity.Temperature, Quantity.ShearRate, Quantity.SolidFraction, Quantity.LiquidFraction);
    private readonly Option<string> output = CommonOptions.File("--output", "Where the results of fields go. It may be an input.");
    private readonly Option<bool> kinematic = new("--kinematic") { Description = "Divide by the model's density, which gives m^2/s." };
    private readonly Option<string?> backend = new Option<string?>("--backend") { Description = "cpu, unless --device is given." }.AcceptOnlyFromAmong("cpu", "opencl");
    private readonly Option<string> device = CommonOptions.Device();
    private readonly Option<int> threads = CommonOptions.Threads();

    public static Command Create()
    {
        var eval = new EvalCommand();
        var command = new Command("eval", "Evaluate a model at points, or over CSV and NumPy fields of any size.");
        eval.model.AddTo(command);
        Array.ForEach<Option>([.. eval.variables.Select(pair => pair.Option), eval.table], command.Options.Add);
        eval.columns.AddTo(command);
        Array.ForEach<Option>([eval.output, eval.kinematic, eval.backend, eval.device, eval.threads], command.Options.Add);
        return Examples.Add(
            Reporter.Attach(command, eval.Run),
            "visc eval A356 --temperature 900 950 1000 --kinematic",
            "visc eval A356 --semi-solid --temperature 870 --shear-rate 10 1000",
            "visc eval melt.json --temperature T.npy --shear-rate 100 --output eta.npy",
            "visc eval melt.json --input cells.csv --output viscosity.csv");
    }

    private static (Variable, Option<string[]>) Takes(Variable variable, string description) => (variable, CommonOptions.Values<string>(variable.Flag, description));

    private ExitCode Run(ParseResult parsed, Reporter reporter)
    {
        ViscosityModel loaded = model.Load(parsed);
        Input[] inputs = [.. variables.Select(pair => new Input(pair.Variable, parsed.GetValue(pair.Option) ?? [])).Where(input => input.Words.Length > 0)];
        if (inputs.SelectMany(input => input.Words).FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } stray)
        {
            // A list of values takes in a misspelt flag that follows it.
            throw new ArgumentException(Spelling.Unknown("option", stray, [.. parsed.CommandResult.Command.Options.Select(option => option.Name)]));
        }

        using Engine engine = OpenEngine(parsed);
        var job = new Job(loaded, engine, parsed.GetValue(kinematic), reporter);
        string? target = parsed.GetValue(output);
        Hints hints = columns.Read(parsed);
        if (parsed.GetValue(table) is { } path)
        {
            return target is null && parsed.GetValue<bool>("--json")
                ? throw new ArgumentException("--json with --input needs --output, since the table would share standard output")
                : CsvEvaluation.Run(job, new CsvSource(job, inputs, path, hints), target, parsed.InvocationConfiguration.Output);
        }

        return hints.Columns.Count + hints.Units.Count > 0 || hints.DecimalMark is not null ? throw new ArgumentException("--column, --unit and --decimal need --input")
            : inputs.Any(input => input.Numbers is null) ? NpyEvaluation.Run(job, inputs, target)
            : target is null ? PointEvaluation.Run(job, inputs)
            : throw new ArgumentException("--output needs a .npy field or --input; for a file of points, use --json or visc export");
    }

    private Engine OpenEngine(ParseResult parsed) => (parsed.GetValue(backend), parsed.GetValue(device)) switch
    {
        (null or "cpu", null) => InstalledEngine.ForCpu(parsed.GetValue(threads)),
        ("cpu", _) => throw new ArgumentException("--device needs --backend opencl"),
        _ when parsed.GetResult(threads) is { Implicit: false } => throw new ArgumentException("--threads needs --backend cpu"),
        (_, var selector) => new OpenClEngine(selector),
    };
}
