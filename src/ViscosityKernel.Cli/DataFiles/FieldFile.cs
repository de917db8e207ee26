using ViscosityKernel.Cli.Naming;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>One table of any length, read row by row in constant memory. A column without a unit is in SI, as a solver writes it.</summary>
internal sealed class FieldFile : IDisposable
{
    private const int MostRowsAbove = 2000;

    private readonly CellReader reader;
    private readonly List<FileRow> above = [];
    private bool onFirstRow = true;

    /// <summary>Reads up to the first row of numbers, and finds those of <paramref name="wanted"/> that the table has.</summary>
    public FieldFile(string path, Hints hints, params QuantityForm[] wanted)
    {
        reader = new CellReader(path, hints);
        try
        {
            Header = FindHeader(hints, wanted);
            Columns = [.. wanted.Select(form => Header.Find(form, hints, assumeSi: true)).OfType<Column>()];
            RefuseUnknownUnitBelow(hints);
        }
        catch (ArgumentException problem)
        {
            reader.Dispose();
            throw new ArgumentException($"{path}: {problem.Message}", problem);
        }
    }

    public Header Header { get; }

    /// <summary>Those of the wanted quantities that the table has.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The columns and units that were taken, for standard error.</summary>
    public string Summary => $"{reader.Path}: {string.Join(", ", Columns)}";

    /// <summary>The rows before the first row of numbers: titles, names and units.</summary>
    public IReadOnlyList<FileRow> Above => above[..^1];

    public char Separator => reader.Separator;

    public char? DecimalMark => reader.DecimalMark;

    public int Line => reader.Line;

    public int Width => reader.Width;

    /// <summary>The share of the file that is read, or null for a pipe.</summary>
    public double? Progress => reader.Progress;

    /// <summary>The current row's value in SI; NaN where the cell is empty or no number.</summary>
    public double this[Column column] => column.Unit.ToSi(Number(column.Heading.Index));

    /// <summary>The current row's text in a column, counted from 0.</summary>
    public ReadOnlySpan<char> Cell(int column) => reader[column];

    /// <summary>The same as a number, in the file's own unit, or NaN.</summary>
    public double Number(int column) => reader.Number(reader[column], Line) ?? double.NaN;

    /// <summary>Goes to the next row that is not empty.</summary>
    public bool MoveNext()
    {
        bool found = onFirstRow || reader.MoveNext();
        onFirstRow = false;
        return found && reader.Width > Header.Headings.Count && Header.IsNamed
            ? throw new ArgumentException($"{reader.Path}, line {Line}: there are {reader.Width} cells under {Header.Headings.Count} names")
            : found;
    }

    public void Dispose() => reader.Dispose();

    /// <summary>A row of units is known by the units in it, so one with nothing but Torr would be passed over.</summary>
    private void RefuseUnknownUnitBelow(Hints hints)
    {
        Column? pressure = Columns.FirstOrDefault(column => column.Form == QuantityForm.Pressure);
        if (pressure is not { Heading.UnitText: "" } || !Header.IsNamed || hints.Units.ContainsKey(pressure.Form.Quantity))
        {
            return;
        }

        IEnumerable<string> below = Above.Where(row => row.Line > Header.Line).Select(row => row[pressure.Heading.Index]);
        if (below.FirstOrDefault(cell => cell.Any(char.IsLetter) && hints.Vocabulary.Recognise(cell) is null) is { } text)
        {
            throw new ArgumentException($"{pressure.Heading.Label} has '{text}' below it, which is no known unit of pressure. Give --unit");
        }
    }

    private Header FindHeader(Hints hints, QuantityForm[] wanted)
    {
        List<FileRow> text = [];
        Header? seen = null;
        for (int count = 0; count < MostRowsAbove && reader.MoveNext(); count++)
        {
            FileRow row = reader.ToRow();
            above.Add(row);
            if (row.IsText)
            {
                text.Add(row);
                continue;
            }

            // A setting such as "Gap, 1" above the table is not its first row.
            Header? named = Header.Among(text, hints);
            bool isSetting = row.NumberCount < 2 && row.WordCount > 0;
            Header header = named is not null && (named.CountKnown(hints) > 0 || named.Headings.Count >= row.Cells.Length) ? named : Header.Unnamed(row.Cells.Length);
            bool hasKnownNumber = header.Headings.Any(heading => heading.Form is not null && Numbers.IsNumber(row[heading.Index]));
            if (wanted.Any(form => header.Has(form, hints)) && (!isSetting || header.CountKnown(hints) > 1 || hasKnownNumber))
            {
                return header;
            }

            seen ??= isSetting ? null : header;
            text.Clear();
        }

        string names = string.Join(" or ", wanted.Select(form => form.Words));
        throw new ArgumentException(seen is null
            ? "there are no rows of numbers, separated by commas, semicolons or tabs"
            : $"no column is known as {names}: {seen}. Choose, as in --column {wanted[0].Word}=1");
    }
}
