using System.Text.RegularExpressions;
using ViscosityKernel.Cli.Naming;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>What stands above a column: its whole text, the name and the unit in it, and the quantity that the name means.</summary>
internal sealed partial record Heading(int Index, string Text, string Name, string UnitText, QuantityForm? Form)
{
    private const int Longest = 100;

    public string Label => Text.Length > 0 ? $"column {Index + 1} '{Text}'" : $"column {Index + 1}";

    /// <summary>Reads "T", "T [K]", "T (K)", "T / K", "T in K", "T, K" and "T_K", with the cell of the units row, if any.</summary>
    public static Heading Of(int index, string text, string below, Vocabulary vocabulary)
    {
        text = text.ReplaceLineEndings(" ");
        (string name, string unit) = text.Length > Longest || vocabulary.Recognise(text) is not null ? (text, "") : Split(text);
        if (below.Length > 0 && Unit.Meanings(unit).Length == 0)
        {
            // With a units row, the brackets of "Stress (step)" are part of the name.
            (name, unit) = (text, below);
        }

        QuantityForm? form = vocabulary.Recognise(name);
        bool isTime = Vocabulary.Key(name) == "t" && unit.Trim('[', ']', '(', ')', ' ').ToLowerInvariant() is "s" or "ms" or "sec" or "min" or "h";
        return new Heading(index, text, name, unit, isTime && form == QuantityForm.Temperature ? null : form);
    }

    public bool IsCalled(string name) => Vocabulary.Key(name) is { Length: > 0 } key && (Vocabulary.Key(Text) == key || Vocabulary.Key(Name) == key);

    private static (string Name, string Unit) Split(string text)
    {
        (string Name, string Unit)[] splits =
        [
            .. Enumerable.Range(1, Math.Max(text.Length - 1, 0)).Where(at => " _/,[({°\u00A0".Contains(text[at]))
                .Select(at => (text[..at].TrimEnd(), WithoutLink(text[at..]))),
        ];

        // A unit that is not known, such as [cSt], is kept so that it can be refused by name.
        return splits.Where(split => Unit.Meanings(split.Unit).Length > 0 && !EndsInFactor().IsMatch(split.Name))
            .Concat(splits.Where(split => split.Unit is ['[' or '(', .., ']' or ')']))
            .DefaultIfEmpty((text, "")).First();
    }

    private static string WithoutLink(string unit)
    {
        unit = unit.TrimStart(' ', '_', '/', ',', '\u00A0');
        return unit.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? unit[3..] : unit;
    }

    /// <summary>In "p [10^5 Pa]" or "p / 100 kPa" the power of ten is a part of the unit.</summary>
    [GeneratedRegex(@"([\[(/×*]| in | x)\s*x?\s*(10|1[eE])[-+^⁻\p{N}]*\s*[x×*·]?$")]
    private static partial Regex EndsInFactor();
}
