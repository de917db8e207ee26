using System.Text.RegularExpressions;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cli.Importing;

/// <summary>One entry of a dictionary: the tokens of a value, or a sub-dictionary.</summary>
/// <param name="Key">With its quotes, if it is a pattern.</param>
/// <param name="Place">File and line.</param>
internal sealed record FoamEntry(string Key, string Place, IReadOnlyList<string> Tokens, FoamDictionary? Child = null)
{
    public ModelException Error(string cause) => new("", $"{Place}: {Spelling.Echo(Key)} {cause}");
}

/// <summary>An OpenFOAM dictionary, with OpenFOAM's rules for finding and overriding entries.</summary>
internal sealed class FoamDictionary(string name, FoamDictionary? parent = null)
{
    private readonly OrderedDictionary<string, FoamEntry> entries = [];

    /// <summary>The file, and the keys that lead here.</summary>
    public string Name { get; } = parent is null ? name : $"{parent.Name}/{name}";

    public FoamDictionary? Parent { get; } = parent;

    public IEnumerable<FoamEntry> Entries => entries.Values;

    public bool Has(string key) => Find(key) is not null;

    /// <summary>Without patterns. A key that tells what kind of file this is must be spelt out, since ".*" matches them all.</summary>
    public FoamEntry? FindExact(string key) => entries.GetValueOrDefault(key);

    /// <summary>The key itself, or else the last pattern that matches it.</summary>
    public FoamEntry? Find(string key) => FindExact(key) ?? entries.Values.LastOrDefault(entry => Matches(entry, key));

    public FoamEntry Require(string key) => Find(key) ?? throw new ModelException("", $"{Name}: the entry {key} is missing{Hint(key)}");

    public FoamDictionary RequireChild(string key) => Require(key).Child ?? throw Require(key).Error("must be a dictionary");

    public string RequireWord(string key) => Word(key) ?? throw Require(key).Error("must be one word, followed by a semicolon");

    /// <summary>The value of the first of these keys that has one.</summary>
    public string? Word(params string[] keys) => keys.Select(Find).FirstOrDefault(entry => entry is { Child: null }) switch
    {
        null => null,
        { Tokens: [var word] } => word.Trim('"'),
        var entry => throw entry.Error("must be one word, followed by a semicolon"),
    };

    /// <summary>Where a model finds its coefficients: in a sub-dictionary of its own if there is one, and only otherwise here.</summary>
    public FoamDictionary CoefficientsOf(string type) => Find($"{type}Coeffs")?.Child ?? this;

    public void Set(FoamEntry entry) => entries[entry.Key] = entry;

    public void Remove(string key) => entries.Remove(key);

    /// <summary>A sub-dictionary to write to. One that is given twice is merged.</summary>
    public FoamDictionary Open(string key, string place)
    {
        FoamDictionary child = entries.GetValueOrDefault(key)?.Child ?? new FoamDictionary(key, this);
        Set(new FoamEntry(key, place, [], child));
        return child;
    }

    private static bool Matches(FoamEntry entry, string key)
    {
        try
        {
            return entry.Key is ['"', .. var pattern, '"'] && Regex.IsMatch(key, $"^(?:{pattern})$", RegexOptions.None, TimeSpan.FromSeconds(5));
        }
        catch (Exception mistake) when (mistake is ArgumentException or RegexMatchTimeoutException)
        {
            throw entry.Error("is not a usable regular expression");
        }
    }

    private string Hint(string key) => Entries.FirstOrDefault(entry => entry.Tokens.Skip(1).Contains(key)) is { } open
        ? $"; is a semicolon missing after {open.Key}?"
        : "";
}
