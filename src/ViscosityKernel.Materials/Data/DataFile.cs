using System.Text.Json;

namespace ViscosityKernel.Materials.Data;

/// <summary>Reads the embedded data files: lists of flat records.</summary>
internal static class DataFile
{
    public static IEnumerable<JsonElement> Rows(string name)
    {
        using Stream stream = typeof(DataFile).Assembly.GetManifestResourceStream(name)!;
        using var document = JsonDocument.Parse(stream, new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip });
        return document.RootElement.Clone().EnumerateArray();
    }

    public static double? Number(this JsonElement row, string key) => row.TryGetProperty(key, out JsonElement value) ? value.GetDouble() : null;

    public static double[] Numbers(this JsonElement row, string key) =>
        [.. row.GetProperty(key).EnumerateArray().Select(x => x.GetDouble())];

    public static string? Text(this JsonElement row, string key) => row.TryGetProperty(key, out JsonElement value) ? value.GetString() : null;
}
