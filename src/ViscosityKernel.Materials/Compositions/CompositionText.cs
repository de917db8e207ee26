using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using ViscosityKernel.Basics;
using ViscosityKernel.Keys;
using ViscosityKernel.Materials.Data;

namespace ViscosityKernel.Materials.Compositions;

/// <summary>Reads a composition as people type it. A mistake throws <see cref="FormatException"/>.</summary>
internal static partial class CompositionText
{
    private const string Forms = "write it as Al-7Si-0.3Mg, AlSi7Mg0.3 or Fe=bal,Cr=17,Ni=12";

    // What rounding leaves of three thirds: 33.3 + 33.3 + 33.3.
    private const double Rounding = 1.0001e-3;

    public static Composition Parse(string text, Basis basis)
    {
        // Papers print an en dash, and standards a decimal comma.
        text = text.Trim().Replace('–', '-');
        return Settle([.. text.Contains('=') ? Pairs(text) : text.Contains('-') ? Dashed(text) : Compact(text.Replace(',', '.'))], basis);
    }

    /// <summary>A key whose value is such a text, or a block of elements and their amounts.</summary>
    public static Composition Read(Section section, string key, Basis basis)
    {
        try
        {
            if (section.Raw(key).ValueKind == JsonValueKind.String)
            {
                return Parse(section.Text(key)!, basis);
            }

            Section parts = section.Child(key)!;
            return Settle([.. parts.Keys.Select(symbol => new Part(symbol, parts.Raw(symbol) is { ValueKind: JsonValueKind.String } word
                ? Amount(symbol, word.GetString()!)
                : Amount(symbol, parts.Raw(symbol).GetRawText())))], basis);
        }
        catch (FormatException mistake)
        {
            throw section.Error(key, mistake.Message);
        }
    }

    private static IEnumerable<Part> Pairs(string text) =>
        AroundEquals().Replace(text, "=").Split([',', ';', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=') is [var symbol, var amount]
            ? new Part(symbol, Amount(symbol, amount))
            : throw new FormatException($"'{Spelling.Echo(pair)}' is not of the form Cr=17.5"));

    private static IEnumerable<Part> Dashed(string text) => SeparatingDash().Split(text).Select((term, i) =>
        AmountThenSymbol().Match(term) is { Success: true, Groups: [_, var amount, var symbol] }
            ? Term(symbol.Value, amount.Value.Replace(',', '.'), mayBeBalance: i == 0)
            : throw Unreadable(term));

    private static IEnumerable<Part> Compact(string text)
    {
        if (SymbolsThenAmounts().Match(text) is not { Success: true, Groups: [_, var runs, var amounts] })
        {
            throw Unreadable(text);
        }

        return runs.Captures.Zip(amounts.Captures)
            .SelectMany(run => Symbols(run.First.Value) is var symbols ? symbols.Select((symbol, i) => (symbol, amount: i == symbols.Length - 1 ? run.Second.Value : "")) : [])
            .Select((term, i) => Term(term.symbol, term.amount, mayBeBalance: i == 0));
    }

    /// <summary>"AlSi" splits at its capitals. "alsi" and "ALSI" split where that can be done in only one way.</summary>
    private static string[] Symbols(string letters)
    {
        if (Element.Find(letters) is not null)
        {
            return [letters];
        }

        if (letters.Any(char.IsUpper) && letters.Any(char.IsLower))
        {
            return BeforeCapital().Split(letters);
        }

        string[][] splits = [.. Enumerable.Range(1, Math.Min(2, letters.Length - 1)).Select(at => new[] { letters[..at], letters[at..] })
            .Where(pair => pair.All(symbol => Element.Find(symbol) is not null))];
        return splits is [var only] ? only : [letters];
    }

    private static Part Term(string symbol, string amount, bool mayBeBalance) =>
        amount.Length > 0 ? new(symbol, Amount(symbol, amount))
        : mayBeBalance ? new(symbol, null)
        : throw new FormatException($"{Known(symbol)} has no amount; only the first element may go without, as the balance");

    private static double? Amount(string symbol, string text) =>
        text.TrimEnd('.').ToUpperInvariant() is "BAL" or "BALANCE" ? null
        : double.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out double amount) && double.IsFinite(amount) ? amount
        : throw new FormatException($"the amount of {Spelling.Echo(symbol)} must be a number or bal, not '{Spelling.Echo(text)}'");

    private static Element Known(string symbol) => Element.Find(symbol)
        ?? throw new FormatException($"unknown element '{Spelling.Echo(symbol)}'. There are data for {string.Join(' ', Element.All.Select(element => element.Symbol).Order())}");

    private static FormatException Unreadable(string text) => new($"cannot read '{Spelling.Echo(text)}' as part of a composition; {Forms}");

    private static Composition Settle(Part[] parts, Basis basis)
    {
        (Element Element, double? Amount)[] known = [.. parts.Select(part => (Known(part.Symbol), part.Amount))];
        Element[] balance = [.. known.Where(part => part.Amount is null).Select(part => part.Element)];
        double sum = known.Sum(part => part.Amount ?? 0);
        string Total() => $"{string.Join(" + ", known.Where(part => part.Amount is not null).Select(part => $"{part.Element} {part.Amount:G6}"))} = {sum:G6}";
        string? mistake =
            known.Length == 0 ? $"there is no element; {Forms}"
            : known.GroupBy(part => part.Element).FirstOrDefault(group => group.Count() > 1) is { } repeated ? $"{repeated.Key} is repeated; keep one"
            : known.FirstOrDefault(part => part.Amount < 0) is ({ } element, { } negative) ? $"the amount of {element} is negative: {negative}"
            : balance.Length > 1 ? $"only one element can be the balance, not {string.Join(" and ", balance.AsEnumerable())}"
            : balance.Length == 1 ? (sum < 100 ? null : $"nothing is left for the balance, {balance[0]}: {Total()} %")
            : Math.Abs(sum - 1) > Rounding && Math.Abs(sum / 100 - 1) > Rounding ? $"the amounts must add up to 100 or to 1, or one must be bal, but {Total()}"
            : null;
        return mistake is null ? new(known.Select(part => (part.Element, part.Amount ?? 100 - sum)), basis) : throw new FormatException(mistake);
    }

    [GeneratedRegex(@"\s*=\s*")]
    private static partial Regex AroundEquals();

    // A dash after a dash is a minus sign.
    [GeneratedRegex("(?<=[^-])-")]
    private static partial Regex SeparatingDash();

    [GeneratedRegex(@"^\s*(?>(-?[0-9.,]*)\s*%?\s*)([A-Za-z]+)\s*$")]
    private static partial Regex AmountThenSymbol();

    [GeneratedRegex(@"^(?>([A-Za-z]+)([0-9.]*)\s*)+$")]
    private static partial Regex SymbolsThenAmounts();

    [GeneratedRegex("(?<=.)(?=[A-Z])")]
    private static partial Regex BeforeCapital();

    /// <summary>An amount of null is the balance.</summary>
    private sealed record Part(string Symbol, double? Amount);
}
