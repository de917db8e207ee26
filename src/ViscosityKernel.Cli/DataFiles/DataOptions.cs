using System.CommandLine;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Fitting;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>The flags of a command that reads measurements, and the reading of a file by them.</summary>
internal sealed class DataOptions
{
    private const int MostLinesListed = 5;

    private readonly ColumnOptions columns =
        new(QuantityForm.Temperature, QuantityForm.ShearRate, QuantityForm.Viscosity, QuantityForm.Stress);

    private readonly Option<string[]> step = new("--step")
    {
        Description = "A step or table of the file, by number, by part of its title, or 'all'. Repeat for several. By default every step of steady flow.",
    };

    private readonly Option<double[]> temperature = new("--data-temperature")
    {
        Description = "In K, for data without a temperature column. Give it once, or once for each step.",
        HelpName = "K",
    };

    public void AddTo(Command command)
    {
        columns.AddTo(command);
        command.Options.Add(step);
        command.Options.Add(temperature);
    }

    /// <summary>At least one reading, each finite and above zero. What was taken and what was skipped goes to <paramref name="reporter"/>.</summary>
    public IReadOnlyList<Reading> Read(string path, ParseResult parsed, Reporter reporter)
    {
        Hints hints = columns.Read(parsed);
        using var file = new CellReader(path, hints);
        void Say(string text) => reporter.Message($"{path}: {text}");
        (FileStep Step, StepReader Reader)[] chosen;
        int stepCount;
        try
        {
            List<FileStep> steps = FileStep.Split(AllRows(file), hints);
            stepCount = steps.Count;
            chosen = Choose(steps, hints, parsed, Say);
        }
        catch (ArgumentException problem)
        {
            throw new ArgumentException($"{path}: {problem.Message}", problem);
        }

        List<Reading> readings = [];
        List<(int Line, string Reason)> skipped = [];
        foreach (var alike in chosen.GroupBy(entry => entry.Reader.ToString()))
        {
            int before = readings.Count;
            readings.AddRange(alike.SelectMany(entry => entry.Reader.Read(file, (row, reason) => skipped.Add((row.Line, reason)))));
            string source = stepCount > 1 ? $" of {StepChoice.List([.. alike.Select(entry => entry.Step)])}" : "";
            Say($"read {FileRow.Counted(readings.Count - before)}{source}: {alike.Key}{(file.DecimalMark == ',' ? "; decimal commas" : "")}");
        }

        foreach ((Heading heading, QuantityForm form) in chosen.SelectMany(entry => entry.Reader.Overlooked).Distinct())
        {
            Say($"{heading.Label} is not read. If it is the {form.Words}, give --column {form.Word}={heading.Index + 1}");
        }

        foreach (Heading heading in chosen.SelectMany(entry => entry.Reader.Pressures).Distinct())
        {
            Say($"{heading.Label} is not read, so all rows count as measured at one pressure");
        }

        foreach (IGrouping<string, int> lines in skipped.GroupBy(skip => skip.Reason, skip => skip.Line))
        {
            int count = lines.Count();
            string listed = string.Join(", ", lines.Take(MostLinesListed)) + (count > MostLinesListed ? ", ..." : "");
            Say($"skipped {FileRow.Counted(count)} ({(count == 1 ? "line" : "lines")} {listed}): {lines.Key}");
        }

        return readings.Count > 0 ? readings : throw new ArgumentException($"{path}: no row can be used");
    }

    private static List<FileRow> AllRows(CellReader file)
    {
        List<FileRow> rows = [];
        while (file.MoveNext())
        {
            rows.Add(file.ToRow());
        }

        return rows;
    }

    private (FileStep, StepReader)[] Choose(List<FileStep> steps, Hints hints, ParseResult parsed, Action<string> say)
    {
        if (steps.Count == 0)
        {
            throw new ArgumentException("there is no table of numbers, in columns separated by commas, semicolons or tabs");
        }

        string[] choices = parsed.GetValue(step) ?? [];
        FileStep[] chosen = choices.Length > 0 ? StepChoice.ByFlag(steps, choices) : StepChoice.ByDefault(steps, hints, say);
        double[] kelvins = parsed.GetValue(temperature) ?? [];
        if (kelvins.Any(kelvin => !(kelvin > 0 && double.IsFinite(kelvin))) || (kelvins.Length > 1 && kelvins.Length != chosen.Length))
        {
            throw new ArgumentException($"--data-temperature takes a temperature above 0 K, once or once for each of {StepChoice.List(chosen)}");
        }

        StepReader[] readers = [.. chosen.Select((one, at) => new StepReader(one, hints, kelvins.Length == 0 ? null : kelvins[at % kelvins.Length]))];
        if (readers.DistinctBy(reader => (reader.HasTemperature, reader.HasRate)).Count() > 1)
        {
            throw new ArgumentException($"only some of {StepChoice.List(chosen)} have a temperature or a shear rate. Choose like ones with --step");
        }

        return choices.Length == 0 && !readers[0].HasTemperature && StepChoice.DifferInTemperature(chosen)
            ? throw new ArgumentException($"{StepChoice.List(chosen)} seem to differ in temperature, but no column gives it. Give --data-temperature once for each, or choose with --step")
            : [.. chosen.Zip(readers)];
    }
}
