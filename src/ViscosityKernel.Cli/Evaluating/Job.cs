using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>One run of <c>visc eval</c>, and what it has met so far.</summary>
internal sealed class Job(Query query, Engine engine, Reporter reporter)
{
    private readonly Progress progress = new(reporter, TimeProvider.System);
    private EvaluationReport report;
    private string? firstBadPlace;
    private double coldest = double.PositiveInfinity, hottest = double.NegativeInfinity;

    public Reporter Reporter => reporter;

    public Query Query => query;

    public long Cells { get; private set; }

    /// <summary>Refuses inputs that do not suit the model, before any work is done, and says what stands for a missing one.</summary>
    public void Begin(QuantityForm[] given)
    {
        query.Require(given);

        // A call without cells refuses a model that lacks the density.
        engine.Evaluate(query.Model, new Fields<double> { Kinematic = query.Kinematic });
        foreach (InputQuantity input in query.Model.Inputs().Where(input => query.Model.Computes(input) && !given.Contains(input.Form())))
        {
            reporter.Message($"no {input.Words} is given, so the results are for {input.Substitute()}");
        }
    }

    /// <summary>Evaluates the first <paramref name="count"/> cells of a chunk, of which <paramref name="place"/> names one for the user.</summary>
    public void Evaluate<T>(Chunk<T> chunk, int count, Func<int, string> place)
        where T : unmanaged, System.Numerics.IFloatingPointIeee754<T>
    {
        Fields<T> fields = chunk.ToFields(count, query.Kinematic, query.TimeStep ?? 0);
        EvaluationReport found = engine.Evaluate(query.Model, fields);
        if (found.BadCells > 0)
        {
            firstBadPlace ??= place((int)found.FirstBadCell);
            report = report.Merge(new EvaluationReport(found.BadCells, found.First with { Index = Cells + found.FirstBadCell }));
        }

        ReadOnlySpan<T> temperatures = chunk.First(count, QuantityForm.Temperature).Span;
        for (int i = 0; i < temperatures.Length; i++)
        {
            double temperature = double.CreateTruncating(temperatures[i]);
            if ((temperature < coldest || temperature > hottest) && !T.IsNaN(fields.Viscosity[i]))
            {
                (coldest, hottest) = (Math.Min(coldest, temperature), Math.Max(hottest, temperature));
            }
        }

        Cells += count;
    }

    public void ShowProgress(double? share) => progress.Show(Cells, share);

    /// <param name="files">Where each output went, if not to standard output.</param>
    public JsonObject ToJson(IReadOnlyDictionary<QuantityForm, string>? files = null) => new()
    {
        ["engine"] = engine.Description,
        ["unit"] = query.Outputs[0].Unit,
        ["cells"] = Cells,
        ["badCells"] = report.BadCells,
        ["firstBadCell"] = firstBadPlace,
        ["timeStep"] = query.TimeStep,
        ["also"] = new JsonArray([.. query.Outputs.Skip(1).Select(form => new JsonObject
        {
            ["key"] = form.Key,
            ["unit"] = form.Unit,
            ["output"] = files?[form],
        })]),
    };

    public override string ToString() => Describe(query.Outputs);

    /// <summary>Reports files that have been written whole. Several outputs may share one.</summary>
    public void Announce(IReadOnlyDictionary<QuantityForm, string> files)
    {
        JsonObject json = ToJson(files);
        json["output"] = files[query.Outputs[0]];
        IEnumerable<string> lines = query.Outputs.GroupBy(form => files[form]).Select(file => $"{file.Key}: {Describe(file)}");
        reporter.Result(json, string.Join(Environment.NewLine, lines));
    }

    /// <summary>Warns of temperatures that the model was not made for, and of bad cells.</summary>
    public ExitCode Finish()
    {
        ViscosityModel model = query.Model;
        if (model.NeedsTemperature && coldest <= hottest)
        {
            foreach (Finding finding in model.Check(coldest, hottest, 0).Where(finding => finding.Kind is FindingKind.OutsideRange or FindingKind.LooksLikeCelsius))
            {
                reporter.Message(finding.Message);
            }
        }

        if (report.BadCells == 0)
        {
            return ExitCode.Ok;
        }

        reporter.Message(report.ToString().Replace($"is cell {report.FirstBadCell}:", $"is {firstBadPlace}:", StringComparison.Ordinal));
        return ExitCode.BadResult;
    }

    private string Describe(IEnumerable<QuantityForm> outputs)
    {
        string step = query.TimeStep is { } seconds ? $" after a step of {seconds} s" : "";
        string cells = $"{Cells:N0} cell{(Cells == 1 ? "" : "s")}";
        return $"{string.Join(", ", outputs.Select(form => form.InUnit))} of {cells}{step}, on {engine.Description}";
    }
}
