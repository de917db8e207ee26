using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>The inputs of a table's rows: from its columns, save those that the command line gives.</summary>
internal sealed class CsvSource : IDisposable
{
    public const int ChunkRows = 1 << 14;

    private readonly (Column Column, double[] Values)[] scalars;
    private readonly int[] gradientColumns = [];
    private readonly double[] gradients = [];

    public CsvSource(Job job, GivenValues[] given, string path, Hints hints)
    {
        (Path, Chunk) = (path, new(ChunkRows, job.Query.Outputs));
        Query query = job.Query;
        string[]? names = GradientNames(given);
        InputQuantity[] open = [.. query.Model.Inputs()
            .Where(input => (query.Needs(input) || query.Model.Reads(input)) && !given.Any(values => values.Form.Quantity == input))];
        QuantityForm[] wanted = [.. open.SelectMany(QuantityForm.AllOf).Where(form => form.Width == 1)];
        RefuseIdleColumns(hints, wanted);
        if (names is not null)
        {
            // The first component stands for the shear rate, so that the header is found even where the table has no other input.
            wanted = [.. wanted, QuantityForm.ShearRate];
            hints = hints with { Columns = new Dictionary<QuantityForm, string>(hints.Columns) { [QuantityForm.ShearRate] = names[0] } };
        }

        File = wanted.Length > 0
            ? new FieldFile(path, hints, wanted)
            : throw new ArgumentException($"--input would have no effect: the model needs no column of {path}");
        try
        {
            Column[] found = [.. open.Select(input => Choose(input, query.Needs(input))).OfType<Column>()];
            RefuseIdleUnits(hints, found);
            job.Begin([.. given.Select(values => values.Form), .. found.Select(column => column.Form)]);
            Remarks = [.. UnreadColumns(query.Model, given)];
            scalars = [.. found.Select(column => (column, Chunk.Add(column.Form)))];
            foreach (GivenValues values in given.Where(values => values.Uniform is not null))
            {
                Chunk.AddUniform(values.Form, values.Uniform!);
            }

            if (names is not null)
            {
                (gradientColumns, gradients) = ([.. names.Select(IndexOf)], Chunk.Add(QuantityForm.VelocityGradient));
            }
        }
        catch
        {
            File.Dispose();
            throw;
        }
    }

    public string Path { get; }

    public FieldFile File { get; }

    public Chunk<double> Chunk { get; }

    /// <summary>The columns and units that were taken.</summary>
    public string Summary => gradientColumns.Length == 0 ? File.Summary : File.Summary.Replace("shear rate from", "velocity gradient, starting from", StringComparison.Ordinal);

    /// <summary>Names the columns that a user may expect to count, and which do not.</summary>
    public string[] Remarks { get; }

    /// <summary>Makes the file's current row a cell of the chunk.</summary>
    public void Store(int cell)
    {
        foreach ((Column column, double[] values) in scalars)
        {
            values[cell] = File[column];
        }

        for (int i = 0; i < gradientColumns.Length; i++)
        {
            gradients[cell * gradientColumns.Length + i] = File.Number(gradientColumns[i]);
        }
    }

    public void Dispose() => File.Dispose();

    private static string[]? GradientNames(GivenValues[] given) => given.FirstOrDefault(values => values.Uniform is null) switch
    {
        null => null,
        { Form: { Width: 1 } form } values => throw new ArgumentException(
            $"with --input, {form.Flag} takes one number. To choose a column, give --column {form.Word}={values.Words[0]}"),
        { Words: { Length: Request.TensorSize } names } gradient => GradientNames([.. given.Except([gradient])]) ?? names,
        _ => throw new ArgumentException("with --input, --velocity-gradient takes nine numbers or the names of nine columns"),
    };

    private static void RefuseIdleColumns(Hints hints, QuantityForm[] wanted)
    {
        IEnumerable<QuantityForm> chosen = hints.Columns.Where(choice => choice.Value != Hints.None).Select(choice => choice.Key);
        if (chosen.Except(wanted).FirstOrDefault() is { } idle)
        {
            throw new ArgumentException($"--column {idle.Word} would have no effect: the model does not need it, or another flag gives it");
        }
    }

    /// <summary>Someone who gives --pressure 50 --unit bar must not get 50 Pa.</summary>
    private static void RefuseIdleUnits(Hints hints, Column[] found)
    {
        Quantity[] read = [.. found.Select(column => column.Form.Quantity)];
        InputQuantity[] further = [.. read.OfType<InputQuantity>().Where(ModelInputs.IsFurther)];
        foreach (InputQuantity idle in hints.Units.Keys.Except(read).OfType<InputQuantity>())
        {
            // A bare % belongs to the solid fraction, but may be meant for the structure.
            InputQuantity? rival = Array.Find(further, input => input.Unit == idle.Unit);
            if (idle.IsFurther() || rival is not null)
            {
                string unit = hints.Units[idle].Typed;
                string advice = rival is null ? "" : $". For the {rival.Words}, give --unit {rival.Form().Word}={unit}";
                throw new ArgumentException($"--unit {unit} would have no effect: no column is read as the {idle.Words}{advice}");
            }
        }
    }

    private Column? Choose(InputQuantity input, bool isNeeded)
    {
        Column[] found = [.. File.Columns.Where(column => column.Form.Quantity == input)];
        if (found is [var first, var second])
        {
            throw new ArgumentException(
                $"{Path} has both a {first.Form.Words} and a {second.Form.Words}. "
                + $"Drop one, as in --column {second.Form.Word}={Hints.None}");
        }

        if (found is [] && isNeeded)
        {
            string flags = string.Join(" or ", QuantityForm.AllOf(input).Select(form => form.Flag));
            throw new ArgumentException(
                $"{Path}: no column is known as the {input.Words}: {File.Header}. Give --column {input.Form().Word}=NAME, or {flags}");
        }

        return found.FirstOrDefault();
    }

    private IEnumerable<string> UnreadColumns(ViscosityModel model, GivenValues[] given) =>
        from heading in File.Header.Headings.Except(File.Columns.Select(column => column.Heading))
        let input = heading.Form?.Quantity as InputQuantity
        where input is not null && input.IsFurther()
        let cause = !model.Reads(input) ? input.WhyUnread()
            : given.Any(values => values.Form.Quantity == input) ? $"{input.Form().Flag} stands for it"
            : $"--column {input.Form().Word}={heading.Index + 1} would choose it"
        select $"{Path}: {heading.Label} is not read: {cause}";

    private int IndexOf(string name) => File.Header.Headings.Where(heading => heading.IsCalled(name)).ToArray() is [var only]
        ? only.Index
        : throw new ArgumentException($"{Path}: --velocity-gradient needs exactly one column called '{name}', but {File.Header}");
}
