using System.CommandLine;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>The flags that settle how a table of <paramref name="common"/> quantities is read.</summary>
internal sealed class ColumnOptions(params QuantityForm[] common)
{
    private readonly Option<string[]> column = new("--column")
    {
        Description = $"The column, by name, number or 'none', that holds one of {List(common)}. Repeat for each.",
        HelpName = "quantity=column",
    };

    private readonly Option<string[]> unit = new("--unit")
    {
        Description = "A column's unit, such as C or K, or QUANTITY=UNIT where the unit does not show which is meant. Repeat for each.",
    };

    private readonly Option<string> mark = new Option<string>("--decimal") { Description = "The file's decimal mark, if its numbers do not show it." }.AcceptOnlyFromAmong("point", "comma");

    public void AddTo(Command command)
    {
        command.Options.Add(column);
        command.Options.Add(unit);
        command.Options.Add(mark);
    }

    /// <param name="parsed">The command line.</param>
    /// <param name="own">A model's own inputs, which the table may hold too.</param>
    public Hints Read(ParseResult parsed, params QuantityForm[] own)
    {
        QuantityForm[] forms = [.. common, .. own];
        var vocabulary = new Vocabulary(forms);
        QuantityForm? Named(string word) => vocabulary.Recognise(word) is { } form && forms.Contains(form) ? form : null;

        Dictionary<QuantityForm, string> columns = [];
        foreach (string choice in parsed.GetValue(column) ?? [])
        {
            if (choice.Split('=', 2) is not [var word, { Length: > 0 } name] || Named(word) is not { } form)
            {
                throw new ArgumentException(
                    $"--column takes QUANTITY=NAME or QUANTITY=NUMBER, not '{choice}'. The quantities are {List(forms)}");
            }

            if (!columns.TryAdd(form, name))
            {
                throw new ArgumentException($"--column gives the {form.Words} twice");
            }
        }

        Dictionary<Quantity, Unit> units = [];
        foreach (string choice in parsed.GetValue(unit) ?? [])
        {
            (QuantityForm form, Unit given) = choice.Split('=', 2) is [var word, var text]
                ? ParseUnit(text, [Named(word) ?? throw new ArgumentException($"--unit {choice} names none of {List(forms)}")])
                : ParseUnit(choice, common);
            if (!units.TryAdd(form.Quantity, given) && units[form.Quantity] != given)
            {
                throw new ArgumentException($"--unit gives two units of {form.Words}");
            }
        }

        return new Hints(vocabulary, columns, units, parsed.GetValue(mark) switch { "point" => '.', "comma" => ',', _ => null });
    }

    private static string List(QuantityForm[] forms) => string.Join(", ", forms.Select(form => form.Word));

    /// <summary>The first of the quantities that can have this unit.</summary>
    private static (QuantityForm, Unit) ParseUnit(string text, QuantityForm[] forms)
    {
        foreach (QuantityForm form in forms)
        {
            Unit? exact = Array.Find(Unit.Of(form), one => one.Typed == text);
            if ((exact ?? (Unit.Meanings(text, form) is [var only] ? only : null)) is { } found)
            {
                return (form, found);
            }
        }

        IEnumerable<string> known = forms.SelectMany(Unit.Of).Select(one => one.Typed).Distinct();
        throw new ArgumentException($"--unit takes one of {string.Join(", ", known)}, not '{text}'");
    }
}
