namespace ViscosityKernel.Cli.DataFiles;

/// <summary>One table of an export, numbered from 1.</summary>
internal sealed record FileStep(int Number, string Title, Header Header, List<FileRow> Rows)
{
    private const int LongestTitle = 60;

    public bool IsOscillation => Header.Headings.Any(heading => Vocabulary.MarksOscillation(heading.Text));

    /// <summary>Divides a file into its tables. Every row from a table's first on is in a table, or is a title or setting above one.</summary>
    public static List<FileStep> Split(IReadOnlyList<FileRow> rows, Hints hints)
    {
        List<FileStep> named = Named(rows, hints);
        return named.Count > 0 ? named : Unnamed(rows);
    }

    public override string ToString() => Title.Length == 0 ? $"step {Number}" : $"step {Number} '{(Title.Length > LongestTitle ? Title[..LongestTitle] + "..." : Title)}'";

    private static List<FileStep> Named(IReadOnlyList<FileRow> rows, Hints hints)
    {
        List<FileStep> steps = [];
        List<FileRow> text = [], body = [];
        for (int i = 0; i < rows.Count; i++)
        {
            FileRow row = rows[i];
            if (row.IsText)
            {
                text.Add(row);
                continue;
            }

            bool isSetting = row.NumberCount < 2 || (row.WordCount > 0 && (i + 1 == rows.Count || rows[i + 1].IsText));
            if (Header.Among(text, hints) is { } header && (header.CountKnown(hints) > 1 || (!isSetting && Covers(header, row) && !Interrupts(text, steps))))
            {
                body.AddRange(text.Where(above => above.Line < header.Line));
                string title = TakeTitle(body, steps.LastOrDefault()?.Header);
                if (steps.Count == 0 && body.Count(above => above.NumberCount > 1 && above.WordCount == 0) > 1)
                {
                    steps.AddRange(Unnamed(body));
                }

                steps.Add(new FileStep(steps.Count + 1, title, header, body = []));
            }
            else
            {
                body.AddRange(text);
            }

            text.Clear();
            body.Add(row);
        }

        body.AddRange(text);
        return steps;
    }

    /// <summary>Removes the titles and settings that follow the last numbers under <paramref name="header"/>, and gives the last title.</summary>
    private static string TakeTitle(List<FileRow> body, Header? header)
    {
        int end = body.FindLastIndex(IsData) + 1;
        List<FileRow> above = body[end..];
        body.RemoveRange(end, above.Count);
        return (above.FindLast(row => row.IsText) ?? above.LastOrDefault())?.ToString() ?? "";

        bool IsData(FileRow row) => !row.IsText
            && (row.WordCount == 0 || !char.IsLetter(row.ToString().FirstOrDefault()) || (row.NumberCount > 1 && row.Cells.Length == header?.Headings.Count && !row.Cells[0].EndsWith(':')));
    }

    /// <summary>Unknown names start a table too, lest its numbers be read under the names of the table before. One name may be missing.</summary>
    private static bool Covers(Header header, FileRow first) => header.Headings.Count >= first.NumberCount
        && header.Headings.Select(heading => heading.Text).Where(name => name.Length > 0).Distinct().Count() >= Math.Max(2, first.NumberCount - 1);

    /// <summary>A comment between two rows of one table.</summary>
    private static bool Interrupts(List<FileRow> text, List<FileStep> steps) => steps.Count > 0 && text is [{ Cells: [['#', ..], ..] }];

    /// <summary>Without names, a table is a run of numbers, and a row with words after an empty line, or with words alone, is the next one's title.</summary>
    private static List<FileStep> Unnamed(IReadOnlyList<FileRow> rows)
    {
        List<FileStep> steps = [];
        FileRow? title = null;
        bool labelled = rows.Count(row => row.NumberCount > 1 && row.WordCount > 0) * 2 > rows.Count;
        for (int i = 0; i < rows.Count; i++)
        {
            FileRow row = rows[i];
            bool apart = steps.Count == 0 || title is not null || row.Line > rows[i - 1].Line + 1;
            if (row.WordCount > 0 && i + 1 < rows.Count && (row.IsText || (apart && !(labelled && row.NumberCount > 1))))
            {
                title = row;
                continue;
            }

            if (row.NumberCount > 1 && (title is not null || steps.Count == 0))
            {
                steps.Add(new FileStep(steps.Count + 1, title?.ToString() ?? "", Header.Unnamed(row.Cells.Length), []));
                title = null;
            }

            steps.LastOrDefault()?.Rows.Add(row);
        }

        return steps;
    }
}
