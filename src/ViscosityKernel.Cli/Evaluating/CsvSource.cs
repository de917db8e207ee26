using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Evaluation;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>The inputs of a table's rows: from its columns, save those that the command line gives.</summary>
internal sealed class CsvSource : IDisposable
{
    public const int ChunkRows = 1 << 14;

    private readonly List<(Quantity Quantity, double[] Values)> scalars = [];
    private readonly int[] gradientColumns = [];
    private readonly double[] gradients = [];

    public CsvSource(Job job, Input[] inputs, string path, Hints hints)
    {
        Path = path;
        string[]? names = GradientNames(inputs);
        Variable[][] missing = [.. job.Needs.Where(need => need.Needed && !inputs.Any(input => need.Choices.Contains(input.Variable))).Select(need => need.Choices)];
        Quantity[] wanted = [.. missing.SelectMany(choices => choices).Select(choice => choice.Column).OfType<Quantity>()];
        if (hints.Columns.Where(choice => choice.Value != Hints.None).Select(choice => choice.Key).Except(wanted).ToArray() is [var unused, ..])
        {
            throw new ArgumentException($"--column {unused.Word()} would have no effect: the model does not need it, or another flag gives it");
        }

        if (names is not null)
        {
            // The first component stands for the shear rate, so that the header is found even where the table has no other input.
            (wanted, hints) = ([.. wanted, Quantity.ShearRate], hints with { Columns = new Dictionary<Quantity, string>(hints.Columns) { [Quantity.ShearRate] = names[0] } });
        }

        File = wanted.Length > 0 ? new FieldFile(path, hints, wanted) : throw new ArgumentException($"--input would have no effect: the model needs no column of {path}");
        try
        {
            Variable[] found = [.. missing.Select(Choose)];
            job.Require([.. inputs.Select(input => input.Variable), .. found]);
            scalars.AddRange(found.Select(variable => (variable.Column!.Value, Chunk.Add(variable))));
            foreach (Input input in inputs.Where(input => input.Uniform is not null))
            {
                Chunk.AddUniform(input.Variable, input.Uniform!);
            }

            if (names is not null)
            {
                (gradientColumns, gradients) = ([.. names.Select(IndexOf)], Chunk.Add(Variable.VelocityGradient));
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

    public Chunk<double> Chunk { get; } = new(ChunkRows);

    /// <summary>The columns and units that were taken.</summary>
    public string Summary => gradientColumns.Length == 0 ? File.Summary : File.Summary.Replace("shear rate from", "velocity gradient, starting from", StringComparison.Ordinal);

    /// <summary>Makes the file's current row a cell of the chunk.</summary>
    public void Store(int cell)
    {
        foreach ((Quantity quantity, double[] values) in scalars)
        {
            values[cell] = File[quantity];
        }

        for (int i = 0; i < gradientColumns.Length; i++)
        {
            gradients[cell * gradientColumns.Length + i] = File.Number(gradientColumns[i]);
        }
    }

    public void Dispose() => File.Dispose();

    private static string[]? GradientNames(Input[] inputs) => inputs.FirstOrDefault(input => input.Uniform is null) switch
    {
        null => null,
        { Variable.Column: { } column } input => throw new ArgumentException(
            $"with --input, {input.Variable.Flag} takes one number. To choose a column, give --column {column.Word()}={input.Words[0]}"),
        { Words: { Length: Request.TensorSize } names } gradient => GradientNames([.. inputs.Except([gradient])]) ?? names,
        _ => throw new ArgumentException("with --input, --velocity-gradient takes nine numbers or the names of nine columns"),
    };

    private Variable Choose(Variable[] choices) => choices.Where(choice => choice.Column is { } column && File.Has(column)).ToArray() switch
    {
        [var only] => only,
        [] => throw new ArgumentException(
            $"{Path}: no column is known as the {choices[0].Name}: {File.Header}. Give --column {choices[0].Column!.Value.Word()}=NAME, or {string.Join(" or ", choices.Select(choice => choice.Flag))}"),
        var both => throw new ArgumentException($"{Path} has both a {both[0].Name} and a {both[1].Name}. Drop one, as in --column {both[1].Column!.Value.Word()}={Hints.None}"),
    };

    private int IndexOf(string name) => File.Header.Headings.Where(heading => heading.IsCalled(name)).ToArray() is [var only]
        ? only.Index
        : throw new ArgumentException($"{Path}: --velocity-gradient needs exactly one column called '{name}', but {File.Header}");
}
