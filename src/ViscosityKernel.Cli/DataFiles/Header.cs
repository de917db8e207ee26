using ViscosityKernel.Cli.Naming;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>A quantity's place in a table, and its unit.</summary>
internal sealed record Column(QuantityForm Form, Heading Heading, Unit Unit, string Remark)
{
    public override string ToString() => $"{Form.Words} from {Heading.Label}{(Unit.Name == "1" ? "" : $" in {Unit.Name}")}{Remark}";
}

/// <summary>The names and units above a table, and the choice of columns among them.</summary>
internal sealed class Header(int line, Heading[] headings)
{
    /// <summary>Names, symbols and units may take a row each.</summary>
    public const int MostRows = 3;

    public int Line => line;

    public IReadOnlyList<Heading> Headings => headings;

    public bool IsNamed => line > 0;

    public static Header Unnamed(int width) =>
        new(0, [.. Enumerable.Range(0, width).Select(index => new Heading(index, "", "", "", null))]);

    /// <summary>Of the rows of text just above some numbers, takes the one with most known names, and a units row below it.</summary>
    public static Header? Among(IEnumerable<FileRow> text, Hints hints)
    {
        FileRow[] rows = [.. text.TakeLast(MostRows)];

        // A row of units must not pass for the names because it has a P, for poise.
        int Known(Header header) => header.CountKnown(hints) - (rows.Length > 1 ? header.Headings.Count(MayBePoise) : 0);
        return rows.Select((row, at) => (Row: row, Header: Of(row, rows.Skip(at + 1).LastOrDefault(IsUnits), hints.Vocabulary)))
            .OrderBy(trial => (Known(trial.Header), !IsUnits(trial.Row),
                trial.Header.Headings.Any(heading => heading.UnitText.Length > 0), trial.Row.WordCount))
            .LastOrDefault().Header;
    }

    public int CountKnown(Hints hints) => headings.Count(heading => heading.Form is not null || hints.Columns.Values.Any(heading.IsCalled));

    public bool Has(QuantityForm form, Hints hints) => Candidates(form, hints).Length > 0;

    /// <summary>Null if the table has no such column. With <paramref name="assumeSi"/>, a column without a unit is in SI.</summary>
    public Column? Find(QuantityForm form, Hints hints, bool assumeSi) => Candidates(form, hints) switch
    {
        [var only] => WithUnit(form, only, hints, assumeSi),
        [] when hints.Columns.TryGetValue(form, out string? name) && name != Hints.None =>
            throw new ArgumentException($"--column {form.Word}={name} matches nothing: {this}"),
        [] => null,
        var several => throw new ArgumentException(
            $"the {form.Words} could be {string.Join(" or ", several.Select(heading => heading.Label))}. "
            + $"Choose, as in --column {form.Word}={several[0].Index + 1}"),
    };

    public override string ToString() => IsNamed
        ? $"the columns on line {line} are {string.Join(", ", headings.Where(heading => heading.Text.Length > 0).Select(heading => $"{heading.Index + 1} '{heading.Text}'"))}"
        : $"there are {headings.Length} columns without names";

    private static bool IsUnits(FileRow row) => row.UnitCount > 0 || row.Cells.Any(cell => cell is ['[', .., ']']) && row.Cells.Length > 1;

    private static bool MayBePoise(Heading heading) => heading is { Text: "P", UnitText: "" } && heading.Form == QuantityForm.Pressure;

    private static Header Of(FileRow names, FileRow? units, Vocabulary vocabulary)
    {
        IEnumerable<int> columns = Enumerable.Range(0, Math.Max(names.Cells.Length, units?.Cells.Length ?? 0));
        return new(names.Line, [.. columns.Select(index => Heading.Of(index, names[index], units?[index] ?? "", vocabulary))]);
    }

    private static Column WithUnit(QuantityForm form, Heading heading, Hints hints, bool assumeSi)
    {
        Unit[] stated = Unit.Meanings(heading.UnitText, form), all = Unit.Of(form);
        if (hints.Units.TryGetValue(form.Quantity, out Unit? given))
        {
            string conflict = stated is [var other] && other != given ? $" (by --unit, though the file says {other.Name})" : "";
            return new Column(form, heading, given, conflict);
        }

        if (stated is [var only])
        {
            return new Column(form, heading, only, "");
        }

        // Pressures come in many units, and a name that is not known may hide one, as p_Torr does.
        bool mayHideUnit = form == QuantityForm.Pressure && heading.Text.Length > 0 && heading.Form != form;
        bool missing = heading.UnitText.Trim('[', ']', '(', ')', ' ').Length == 0;
        if (missing && !mayHideUnit && (assumeSi || all.Length == 1))
        {
            bool hasRivals = all.Length > 1 && form.Unit.Length > 0;
            return new Column(form, heading, all[0], hasRivals ? " (the file gives no unit; --unit sets another)" : "");
        }

        string problem = missing ? "has no unit"
            : stated.Length > 1 ? $"is in '{heading.UnitText}', which may be milli or mega"
            : $"is in '{heading.UnitText}', which is no known unit of {form.Words}";
        string remedy = form.IsOwn
            ? $"A model's own inputs are not converted. If its values are in '{all[0].Name}', give --unit {form.Word}={all[0].Typed}"
            : $"Give --unit with one of {string.Join(", ", (stated.Length > 1 ? stated : all).Select(unit => unit.Typed))}";
        throw new ArgumentException($"{heading.Label} {problem}. {remedy}");
    }

    private Heading[] Candidates(QuantityForm form, Hints hints)
    {
        if (hints.Columns.TryGetValue(form, out string? name))
        {
            Heading[] exact = [.. headings.Where(heading => heading.Text == name)];
            return name == Hints.None ? [] : exact.Length > 0 ? exact : [.. headings.Where(heading => Picks(name, heading))];
        }

        // A column that --column gives to another quantity is not free. Beside a T, a bare t is the time.
        Heading[] named = [.. headings.Where(heading => heading.Form == form && !hints.Columns.Values.Any(other => Picks(other, heading)))];
        Heading[] likely = [.. named.Where(
            heading => heading.UnitText.Length > 0 ? Unit.Meanings(heading.UnitText, form).Length > 0 : heading.Name != "t")];
        return likely.Length > 0 ? likely : named;
    }

    private static bool Picks(string choice, Heading heading) => int.TryParse(choice, out int number) ? heading.Index == number - 1 : heading.IsCalled(choice);
}
