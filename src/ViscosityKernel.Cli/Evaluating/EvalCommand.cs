using System.CommandLine;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Cli.Engines;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.OpenCl;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary><c>visc eval</c>.</summary>
internal sealed class EvalCommand
{
    private static readonly QuantityForm[] Forms = [.. ModelInputs.Common.SelectMany(QuantityForm.AllOf)];

    private readonly ModelArgument model = new();
    private readonly (QuantityForm Form, Option<string[]> Option)[] inputs =
        [.. Forms.Select(form => (form, CommonOptions.Values<string>(form.Flag, Help(form))))];

    private readonly OwnInputOption own = new("its numbers or its .npy file");
    private readonly Option<double?> timeStep = new(Query.TimeStepFlag)
    {
        Description = "In s. The structure is advanced first and is shown, and every result is that after the step.",
    };

    private readonly Option<string[]> also = CommonOptions.Values<string>(
        Query.AlsoFlag, "More outputs, of those that visc check lists. With .npy fields, NAME=FILE says where one goes.", "names");

    private readonly Option<string> table =
        CommonOptions.File("--input", "A CSV table with a row for each cell. Each output is one more column.");
    private readonly ColumnOptions columns = new([.. Forms.Where(form => form.Width == 1)]);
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
        Array.ForEach<Option>([.. eval.inputs.Select(pair => pair.Option), eval.own.Option], command.Options.Add);
        Array.ForEach<Option>([eval.timeStep, eval.also, eval.table], command.Options.Add);
        eval.columns.AddTo(command);
        Array.ForEach<Option>([eval.output, eval.kinematic, eval.backend, eval.device, eval.threads], command.Options.Add);
        return Examples.Add(
            Reporter.Attach(command, eval.Run),
            "visc eval A356 --temperature 900 950 1000 --kinematic",
            "visc eval A356 --semi-solid --temperature 870 --shear-rate 10 1000",
            "visc eval slurry.json --temperature 870 --shear-rate 100 --structure 1 --time-step 0.1 --also drag",
            "visc eval resin.json --temperature 400 --pressure 1e5 5e7 --set cure=0.2 0.4",
            "visc eval melt.json --temperature T.npy --shear-rate 100 --output eta.npy",
            "visc eval melt.json --input cells.csv --output viscosity.csv");
    }

    private static string Help(QuantityForm form) => form switch
    {
        { Width: > 1 } => "In place of the shear rate: nine numbers, nine column names, or a .npy file whose shape ends in 3, 3 or in 9.",
        { IsStandIn: true } => $"In place of the {form.Quantity.Words}.",
        _ => $"The {form.InUnitAndRange}: numbers, or a .npy file. Beside fields, one number stands for a whole field.",
    };

    private ExitCode Run(ParseResult parsed, Reporter reporter)
    {
        ViscosityModel loaded = model.Load(parsed);
        GivenValues[] given =
        [
            .. inputs.Select(pair => new GivenValues(pair.Form, CommonOptions.Words(parsed, pair.Option)))
                .Where(values => values.Words.Length > 0),
            .. own.ReadWords(parsed, loaded).Select(pair => new GivenValues(pair.Key.Form(), pair.Value)),
        ];
        var query = new Query(loaded, CommonOptions.Words(parsed, also), parsed.GetValue(kinematic), parsed.GetValue(timeStep));
        string? path = parsed.GetValue(table), target = parsed.GetValue(output);
        bool hasFields = path is null && given.Any(values => values.Numbers is null);
        if (query.Files.Count > 0 && !hasFields)
        {
            throw new ArgumentException($"{Query.AlsoFlag} NAME=FILE is for .npy fields. Give the name alone");
        }

        using Engine engine = OpenEngine(parsed);
        var job = new Job(query, engine, reporter);
        Hints hints = columns.Read(parsed, [.. loaded.Signature.Table.OwnInputs.Select(ModelInputs.Form)]);
        if (path is not null)
        {
            return target is null && parsed.GetValue<bool>("--json")
                ? throw new ArgumentException("--json with --input needs --output, since the table would share standard output")
                : CsvEvaluation.Run(job, new CsvSource(job, given, path, hints), target, parsed.InvocationConfiguration.Output);
        }

        if (hints.Columns.Count + hints.Units.Count > 0 || hints.DecimalMark is not null)
        {
            throw new ArgumentException("--column, --unit and --decimal need --input");
        }

        return hasFields ? NpyEvaluation.Run(job, given, target)
            : target is null ? PointEvaluation.Run(job, given)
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
