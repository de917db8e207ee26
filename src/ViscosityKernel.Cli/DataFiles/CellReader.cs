using nietras.SeparatedValues;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>The rows of a delimited file that are not empty, one at a time.</summary>
internal sealed class CellReader : IDisposable
{
    private readonly TextFile text;
    private readonly SepReader reader;
    private readonly Dialect dialect;
    private readonly char? givenMark;
    private int nextLine = 1;

    public CellReader(string path, Hints hints)
    {
        Path = path;
        givenMark = hints.DecimalMark;
        text = new TextFile(path);
        dialect = Dialect.Detect(text.Sample, hints.Vocabulary);
        reader = dialect.Open(text);
    }

    public string Path { get; }

    public char? DecimalMark => givenMark ?? dialect.DecimalMark;

    public char Separator => dialect.Separator;

    public double? Progress => text.Progress;

    public int Line { get; private set; }

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Width { get; private set; }

    public ReadOnlySpan<char> this[int column] => column < Width ? reader.Current[column].Span : [];

    public FileRow ToRow() => Dialect.RowOf(reader, Line);

    public bool MoveNext()
    {
        while (Advance())
        {
            SepReader.Row row = reader.Current;

            // Without a header, Sep's own LineNumberFrom is wrong for the first row.
            (Line, nextLine) = (nextLine, row.LineNumberToExcl);
            if (nextLine - Line > 1 && row.Span.IndexOfAny('\r', '\n') >= 0)
            {
                RefuseSwallowedRows();
            }

            Width = row.ColCount;
            while (Width > 0 && row[Width - 1].Span.Trim("\uFEFF\u001A\0").IsWhiteSpace())
            {
                Width--;
            }

            if (Width > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Null for what is no number. Refuses a number that reads in two ways where the file does not tell which.</summary>
    public double? Number(ReadOnlySpan<char> cell, int line)
    {
        if (DecimalMark is { } mark)
        {
            return Numbers.Parse(cell, mark);
        }

        double? withPoint = Numbers.Parse(cell, '.'), withComma = Numbers.Parse(cell, ',');
        return withPoint is null || withComma is null || withPoint == withComma
            ? withPoint ?? withComma
            : throw new ArgumentException($"{Path}, line {line}: '{cell}' is {withPoint} with --decimal point and {withComma} with --decimal comma. Give one of the two");
    }

    public void Dispose()
    {
        reader.Dispose();
        text.Dispose();
    }

    private bool Advance()
    {
        try
        {
            return reader.MoveNext();
        }
        catch (NotSupportedException tooLong)
        {
            throw new IOException($"{Path} has a row of millions of characters, or a quote (\") that is not closed", tooLong);
        }
    }

    /// <summary>A cell may hold line breaks, but not rows of numbers.</summary>
    private void RefuseSwallowedRows()
    {
        if (ToRow().Cells.SelectMany(cell => cell.Split('\r', '\n').Skip(1)).Any(line => line.Split(dialect.Separator).Count(Numbers.IsNumber) > 1))
        {
            throw new IOException($"{Path}, line {Line}: a quote (\") is not closed");
        }
    }
}
