using System.IO.Compression;
using System.Text.RegularExpressions;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Cli.Importing;

/// <summary>Finds and opens a dictionary file as OpenFOAM does.</summary>
internal static partial class FoamFile
{
    private const string Packed = ".gz";

    /// <summary>The file itself, or else its compressed copy. Null if there is neither.</summary>
    public static string? Find(string path) => new[] { path, path + Packed }.FirstOrDefault(File.Exists);

    /// <summary>Without its folder, and without the ending of a compressed copy.</summary>
    public static string Name(string path) => Path.GetFileName(IsPacked(path) ? path[..^Packed.Length] : path);

    public static string Read(string path)
    {
        string text = IsPacked(path) ? Unpack(path) : ModelText.ReadFile(path);
        if (text.Length > ModelText.MaxLength || text.Contains('\0', StringComparison.Ordinal))
        {
            throw new ModelException("", $"{path} is not plain text of at most {ModelText.MaxLength} characters. Save it as UTF-8");
        }

        return text;
    }

    /// <summary>The path that an #include in <paramref name="from"/> means. Null if it has a name that only OpenFOAM knows.</summary>
    /// <param name="top">The file whose place tells which case this is.</param>
    public static string? Included(string name, string from, string top)
    {
        bool isKnown = !name.StartsWith('~');
        string expanded = Placeholder().Replace(name, match =>
        {
            string? value = match.Value.Trim('$', '{', '}') switch
            {
                "FOAM_CASE" or "<case>" => CaseOf(top),
                "<constant>" or "<system>" => CaseOf(top) is { } folder ? Path.Combine(folder, match.Value.Trim('<', '>')) : null,
                var variable => Environment.GetEnvironmentVariable(variable),
            };
            isKnown &= value is not null;
            return value ?? "";
        });
        return isKnown ? Path.Combine(Path.GetDirectoryName(from) ?? "", expanded) : null;
    }

    private static bool IsPacked(string path) => path.EndsWith(Packed, StringComparison.Ordinal);

    /// <summary>The folder above constant. A region's files lie one level deeper.</summary>
    private static string? CaseOf(string path)
    {
        DirectoryInfo? folder = new FileInfo(path).Directory;
        while (folder is { Name: not "constant" })
        {
            folder = folder.Parent;
        }

        return folder?.Parent?.FullName;
    }

    private static string Unpack(string path)
    {
        using FileStream file = File.OpenRead(path);
        using var reader = new StreamReader(new GZipStream(file, CompressionMode.Decompress));

        // One character beyond the limit is enough to refuse the file.
        char[] text = new char[ModelText.MaxLength + 1];
        try
        {
            return new string(text, 0, reader.ReadBlock(text));
        }
        catch (InvalidDataException)
        {
            throw new ModelException("", $"{path} is not a valid gzip file");
        }
    }

    [GeneratedRegex(@"\$\w+|\$\{\w+\}|<\w+>")]
    private static partial Regex Placeholder();
}
