using System.Text;
using System.Text.Json;
using ViscosityKernel.Keys;

namespace ViscosityKernel.ModelFile;

/// <summary>Between a model file's text and its top-level entries.</summary>
internal static class ModelText
{
    public const int MaxLength = 1 << 20;
    public const int MaxDepth = 8;

    private static readonly JsonDocumentOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = MaxDepth,
    };

    /// <summary>UTF-8, or what a byte-order mark declares. Keys and formulas are ASCII, so a code page can only blur a comment.</summary>
    public static string ReadFile(string path)
    {
        using var reader = new StreamReader(path, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        var text = new StringBuilder();
        Span<char> buffer = stackalloc char[1024];
        while (text.Length <= MaxLength && reader.Read(buffer) is > 0 and int count)
        {
            text.Append(buffer[..count]);
        }

        return text.ToString();
    }

    /// <summary>A model file of the current format, with each entry that is not null on a line of its own.</summary>
    public static string Compose(params string?[] entries) =>
        $"{{\n  {string.Join(",\n  ", entries.OfType<string>().Prepend($"\"format\": {ModelDefinition.Format}"))}\n}}";

    public static Section Parse(string text)
    {
        if (text.Length > MaxLength)
        {
            throw new ModelException("", $"the model is longer than the limit of {MaxLength} characters");
        }

        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new ModelException("", "the model holds NUL characters; save it as UTF-8");
        }

        // A lone carriage return ends a comment and counts as a line too.
        text = text.TrimStart('\uFEFF').ReplaceLineEndings("\n");
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new ModelException("", "the model is empty");
        }

        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        try
        {
            RefuseBrokenEscapes(utf8);
            return new Section("", JsonElement.Parse(utf8, Options));
        }
        catch (JsonException mistake)
        {
            string cause = mistake.Message.Split(" LineNumber:")[0];
            throw new ModelException("", $"not valid JSON at line {mistake.LineNumber + 1}, column {mistake.BytePositionInLine + 1}: {cause}");
        }
    }

    /// <summary>The JSON reader accepts half a surrogate pair, and throws only when the string is read.</summary>
    private static void RefuseBrokenEscapes(byte[] utf8)
    {
        var reader = new Utf8JsonReader(utf8, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MaxDepth });
        try
        {
            while (reader.Read())
            {
                _ = reader.ValueIsEscaped ? reader.GetString() : null;
            }
        }
        catch (InvalidOperationException)
        {
            throw new ModelException("", $"not valid JSON: the text at byte {reader.TokenStartIndex + 1} has a broken \\u escape");
        }
    }
}
