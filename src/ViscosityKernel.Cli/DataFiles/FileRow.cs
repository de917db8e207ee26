namespace ViscosityKernel.Cli.DataFiles;

/// <summary>A row's cells, without the empty ones at its end.</summary>
internal sealed class FileRow(int line, string[] cells)
{
    private static readonly string[] Placeholders = ["nan", "na", "n/a", "null", "none", "inf", "infinity", "invalid", "error", "overflow"];

    public int Line => line;

    public string[] Cells => cells;

    public int NumberCount { get; } = cells.Count(Numbers.IsNumber);

    public int WordCount => cells.Count(IsWord);

    public int UnitCount => cells.Count(cell => cell is not ("1" or "-") && Unit.Meanings(cell).Length > 0);

    /// <summary>A title, names or units, where a 1 is the unit of a pure number.</summary>
    public bool IsText => NumberCount == 0 ? WordCount > 0 : NumberCount == cells.Count(cell => cell == "1") && UnitCount >= NumberCount;

    public string this[int column] => column < cells.Length ? cells[column] : "";

    public static string Counted(int count) => count == 1 ? "1 row" : $"{count} rows";

    public override string ToString() => string.Join(' ', cells.Where(cell => cell.Length > 0));

    /// <summary>Not a number, nor what stands for a missing one, such as a dash, NaN or #DIV/0!.</summary>
    private static bool IsWord(string cell) => cell.Any(char.IsLetter) && !Numbers.IsNumber(cell)
        && !Placeholders.Contains(cell.TrimStart('#', '-').ToLowerInvariant()) && !(cell[0] == '#' && cell[^1] is '!' or '?');
}
