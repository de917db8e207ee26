using ViscosityKernel.Basics;

namespace ViscosityKernel.Cli.Importing;

/// <summary>Reads a list of numbers or of pairs, with or without a type and a length before it, as in List&lt;scalar&gt; 2(1 2).</summary>
internal static class FoamList
{
    public static double[] Numbers(FoamEntry entry)
    {
        const string Form = "a list of numbers, such as (1 2)";
        return [.. Items(entry, Form, tokensPerItem: 1).Select(item => Dimensions.Number(item[0]) ?? throw Misshapen(entry, Form))];
    }

    public static (double X, double Y)[] Pairs(FoamEntry entry)
    {
        const string Form = "a list of pairs, such as ((300 1) (400 2))";
        (double, double) Pair(string[] item) => item is ["(", var x, var y, ")"]
            ? (Dimensions.Number(x) ?? throw Misshapen(entry, Form), Dimensions.Number(y) ?? throw Misshapen(entry, Form))
            : throw Misshapen(entry, Form);

        return [.. Items(entry, Form, tokensPerItem: 4).Select(Pair)];
    }

    private static string[][] Items(FoamEntry entry, string form, int tokensPerItem)
    {
        string[] tokens = [.. entry.Tokens.SkipWhile(token => token.StartsWith("List<", StringComparison.Ordinal))];
        (string? length, string[] inside) = tokens switch
        {
            ["(", .. var body, ")"] => (null, body),
            [var count, "(", .. var body, ")"] when count.All(char.IsAsciiDigit) => (count, body),
            _ => throw Misshapen(entry, form),
        };
        string[][] items = [.. inside.Chunk(tokensPerItem)];
        return length is null || Dimensions.Number(length) == items.Length
            ? items
            : throw entry.Error($"has the length {Spelling.Echo(length)} before a list of {items.Length}");
    }

    private static ModelException Misshapen(FoamEntry entry, string form) =>
        entry.Error($"must be {form}, not '{Spelling.Echo(string.Join(' ', entry.Tokens))}'");
}
