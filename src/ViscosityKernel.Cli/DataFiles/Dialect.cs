using nietras.SeparatedValues;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>How a file separates cells and writes decimals. The mark is null where the numbers show none, or both.</summary>
internal sealed record Dialect(char Separator, bool Quoted, char? DecimalMark)
{
    private const int SampleRows = 600;

    // The comma is last, since it also splits numbers with a decimal comma.
    private static readonly char[] Separators = ['\t', ';', '|', ','];

    public static Dialect Detect(string sample, Vocabulary vocabulary)
    {
        string[] lines = [.. sample.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Take(SampleRows)];
        IEnumerable<char> candidates = Separators.Where(separator => separator == '\t' || sample.Contains(separator));
        (Dialect Dialect, FileRow[] Rows)[] trials = [.. candidates.Select(separator => Try(separator, lines))];
        foreach (int numbers in (int[])[2, 1])
        {
            FileRow[][] data = [.. trials.Select(trial => trial.Rows.Where(row => row.Cells.Length > 1 && row.NumberCount >= numbers).ToArray())];
            int most = data.Max(rows => rows.Length), best = Array.FindIndex(data, rows => 2 * rows.Length > most);
            if (best >= 0 && !(trials[best].Dialect.Separator == ',' && IsOneColumn(lines, trials[best].Rows, vocabulary)))
            {
                return trials[best].Dialect.WithMarkOf(data[best]);
            }
        }

        return trials[0].Dialect.WithMarkOf(trials[0].Rows);
    }

    public SepReader Open(TextReader text) => new SepReaderOptions(new Sep(Separator))
    {
        HasHeader = false,
        DisableColCountCheck = true,
        DisableQuotesParsing = !Quoted,
        Unescape = Quoted,
        Trim = SepTrim.All,
    }.From(text);

    public static FileRow RowOf(SepReader reader, int line)
    {
        SepReader.Row row = reader.Current;
        string[] cells = new string[row.ColCount];
        for (int i = 0; i < cells.Length; i++)
        {
            // A byte-order mark stays inside files that were joined, and DOS ends a file with Ctrl-Z.
            cells[i] = row[i].Span.Trim("\uFEFF\u200B\u001A\0").Trim().ToString();
        }

        return new FileRow(line, cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)]);
    }

    private static (Dialect, FileRow[]) Try(char separator, string[] lines)
    {
        // A quote counts only if some cell starts with one: in a title it is more often an inch.
        var dialect = new Dialect(separator, lines.Any(line => line.Contains('"') && line.Split(separator).Any(cell => cell.TrimStart().StartsWith('"'))), null);
        using var text = new StringReader(string.Join('\n', lines.Where(line => !dialect.Quoted || line.AsSpan().Count('"') % 2 == 0)));
        using SepReader reader = dialect.Open(text);
        List<FileRow> rows = [];
        while (reader.MoveNext())
        {
            rows.Add(RowOf(reader, rows.Count + 1));
        }

        return (dialect, [.. rows]);
    }

    /// <summary>A lone name above numbers with decimal commas.</summary>
    private static bool IsOneColumn(string[] lines, FileRow[] rows, Vocabulary vocabulary) =>
        rows.Any(row => row.IsText && row.Cells is [var name] && Heading.Of(0, name, "", vocabulary).Form is not null)
        && lines.All(line => !line.Contains(',') || Numbers.IsNumber(line));

    private Dialect WithMarkOf(FileRow[] rows)
    {
        char[] marks = [.. rows.SelectMany(row => row.Cells).Select(Numbers.MarkOf).OfType<char>().Distinct()];

        // With no proof, 1.234 is a decimal, except between semicolons, which come with the point as a mark of thousands.
        bool point = marks is [] && (Separator == ',' || (Separator != ';' && !rows.Any(row => row.Cells.Any(cell => cell.Contains(',') && Numbers.IsNumber(cell)))));
        return this with { DecimalMark = marks is [var only] ? only : point ? '.' : null };
    }
}
