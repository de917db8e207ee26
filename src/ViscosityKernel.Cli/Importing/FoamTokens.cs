using System.Text.RegularExpressions;

namespace ViscosityKernel.Cli.Importing;

/// <summary>The words, quoted texts and punctuation of a dictionary file, without its comments.</summary>
internal sealed partial class FoamTokens
{
    private readonly Queue<(string Text, int Line)> tokens = [];
    private int line = 1;

    public FoamTokens(string path)
    {
        Path = path;
        string text = FoamFile.Read(path).ReplaceLineEndings("\n");
        int counted = 0;
        foreach (ValueMatch match in Token().EnumerateMatches(text))
        {
            line += text.AsSpan(counted..match.Index).Count('\n');
            counted = match.Index;
            string token = text.Substring(match.Index, match.Length);
            if (token is "/*" or "\"" or "#{")
            {
                throw Error($"this {token} is never closed");
            }

            if (token is not ['/', '/' or '*', ..])
            {
                tokens.Enqueue((token, line));
            }
        }
    }

    public string Path { get; }

    /// <summary>Of the token that was taken last.</summary>
    public string Place => $"{Path}, line {line}";

    /// <summary>Null at the end of the file.</summary>
    public string? Next => tokens.TryPeek(out var next) ? next.Text : null;

    /// <summary>Whether a token is a word. One may start with digits, as 316L does, if it is no number.</summary>
    public static bool IsName(string token) => Name().IsMatch(token) && Dimensions.Number(token) is null;

    public string Take()
    {
        (string text, line) = tokens.TryDequeue(out var next) ? next : throw Error("the file ends too early; a semicolon or a closing bracket is missing");
        return text;
    }

    public ModelException Error(string cause) => new("", $"{Place}: {cause}");

    [GeneratedRegex("""
        //[^\n]* | /\* (?:.*?\*/)?          # comments
        | \#eval \s* (?: \{ (?>\$\{[^{}]*\}|[^{}])* \} | "[^"]*" | \#\{ .*? \#\} )   # arithmetic
        | \#\{ (?:.*?\#\})?                 # verbatim code
        | " (?:(?>(?:[^"\\]|\\.)*)")?       # quoted text
        | \$\{[^{}\s]*\}                    # a macro in braces
        | \[[^\[\];]*\]                     # dimensions
        | [A-Za-z][\w-]* \( [\w,.]+ \) [\w-]*   # a word with brackets, such as CH2(S)
        | (?:[^\s{}()\[;"/] | /(?![/*]))+   # a word or number
        | \S
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"^[0-9]*[\p{L}_]")]
    private static partial Regex Name();
}
