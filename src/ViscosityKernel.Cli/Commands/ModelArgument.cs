using System.CommandLine;
using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Library;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Cli.Commands;

/// <summary>The model that a command works on: a model file, a material's name or a composition.</summary>
internal sealed class ModelArgument
{
    private readonly Argument<string> model = new("model")
    {
        Description = "A model file, a material such as A356, or a composition such as Al-7Si-0.3Mg.",
    };

    private readonly Option<bool> semiSolid = new("--semi-solid")
    {
        Description = "For a material: add its slurry, shear thinning and limits, from the melt to the frozen state.",
    };

    /// <summary>Says what the library wants known of a model, such as that its slurry is generic.</summary>
    public static void ReportNotes(ViscosityModel model, Reporter reporter)
    {
        foreach (string note in model.Definition.Caveats?.Notes ?? [])
        {
            reporter.Message(note);
        }
    }

    public void AddTo(Command command)
    {
        command.Arguments.Add(model);
        command.Options.Add(semiSolid);
    }

    /// <summary>The model's name, for titles and comments.</summary>
    public string Label(ParseResult parsed) => (parsed.GetValue(semiSolid) ? "semi-solid " : "") + parsed.GetRequiredValue(model);

    public ViscosityModel Load(ParseResult parsed)
    {
        string text = parsed.GetRequiredValue(model);
        bool isSemiSolid = parsed.GetValue(semiSolid);
        if (File.Exists(text) || text.Contains('/') || text.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            return isSemiSolid
                ? throw new ArgumentException(
                    $"{semiSolid.Name} is for a material's name. In a model file, write \"{LibraryKeys.SemiSolid}\": true beside material")
                : MaterialLibrary.Load(text);
        }

        Alloy alloy = Identify(text);
        JsonObject keys = alloy.Material is { } material
            ? new() { [LibraryKeys.Material] = material.Name }
            : new() { ["temperature"] = new JsonObject { ["law"] = "estimate", ["composition"] = text, ["basis"] = "mass" } };
        if (isSemiSolid)
        {
            RequireFreezingRange(alloy);
            keys[LibraryKeys.SemiSolid] = true;
        }

        return MaterialLibrary.Parse(keys.ToJsonString());
    }

    private void RequireFreezingRange(Alloy alloy)
    {
        if (alloy.Material is null)
        {
            string remedy = Material.Matching(alloy.Question.Composition) is { HasFreezingRange: true } named
                ? $"This one is within {named}, so name that"
                : "`visc materials` lists them";
            throw new ArgumentException($"{semiSolid.Name} needs a named alloy, since a composition has no freezing range. {remedy}");
        }

        if (!alloy.Material.HasFreezingRange)
        {
            throw new ArgumentException($"{semiSolid.Name} needs a freezing range, but {alloy.Material} freezes at one temperature");
        }
    }

    private static Alloy Identify(string text)
    {
        try
        {
            return new Alloy(text, null, null);
        }
        catch (ArgumentException mistake)
        {
            // After the point of an alloy's name or amount comes a digit.
            bool hasExtension = Path.GetExtension(text) is ['.', var first, ..] && char.IsLetter(first);
            throw new ArgumentException(Directory.Exists(text) ? $"{text} is a folder, not a model file"
                : hasExtension ? $"there is no file '{text}'"
                : $"there is no file '{text}'; {mistake.Message}");
        }
    }
}
