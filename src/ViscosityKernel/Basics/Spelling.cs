namespace ViscosityKernel.Basics;

/// <summary>Words the complaint about a name that is not known.</summary>
internal static class Spelling
{
    private const int LongestEcho = 40;
    private const int LongestList = 12;

    /// <summary>"unknown key 'lamda'; did you mean 'lambda'? ..."</summary>
    public static string Unknown(string kind, string name, IReadOnlyCollection<string> known, Func<string, string>? describe = null)
    {
        name = Echo(name);
        string? nearest = known.MinBy(candidate => Distance(name, candidate));
        bool close = nearest is not null && (Distance(name, nearest) <= Math.Max(2, name.Length / 2) || known.Count > LongestList);
        string guess = close ? $"; did you mean '{nearest}'{describe?.Invoke(nearest!)}?" : ".";
        string choices = known.Count is 0 or > LongestList ? "" : $" Valid here: {string.Join(", ", known)}";
        return $"unknown {kind} '{name}'{guess}{choices}";
    }

    /// <summary>A user's text, cut so that the rest of the message still fits the C interface's buffer.</summary>
    public static string Echo(string text) => text.Length > LongestEcho ? text[..LongestEcho] + "..." : text;

    /// <summary>Levenshtein's edit distance, ignoring letter case.</summary>
    private static int Distance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.Length; j++)
            {
                int replace = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(to[j - 1]) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
