using System.Text.Json.Nodes;
using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Expansion;
using ViscosityKernel.Materials.Library;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Commands;

/// <summary>What a method gives, or why it gives nothing.</summary>
internal sealed record Answer(string Method, EstimateBlock? Block, string? Refusal);

/// <summary>The command line as an estimate block, so that the command and a model file give the same numbers.</summary>
internal sealed class Alloy
{
    private readonly JsonObject keys = [];

    public Alloy(string text, string? basis, double? liquidus)
    {
        // A name such as AlSi12 is by mass, so by mole it is a composition.
        Material = Material.Find(text) is { } named && (basis != "mole" || named.IsPure) ? named : null;
        if (Material is null)
        {
            (keys["composition"], keys["basis"]) = (text, basis ?? "mass");
        }

        if (liquidus is { } given)
        {
            keys["liquidus"] = Bounds.Positive.Contains(given) ? given : throw new ArgumentException($"--liquidus must be above 0 K, not {given}");
        }

        try
        {
            Question = EstimateBlock.Ask(ModelText.Parse(keys.ToJsonString()), Material);
        }
        catch (ModelException mistake)
        {
            bool looksLikeComposition = text.Contains('=') || (text.Split('-') is [var first, _, ..] && Element.Find(first) is not null);
            bool mayBeName = !looksLikeComposition && Material.Find(text) is null;
            throw new ArgumentException(!mayBeName ? mistake.Message
                : Material.Choices(text).Count > 0 ? ExpandedModel.UnknownMaterial(text)
                : $"{ExpandedModel.UnknownMaterial(text)}\nAs a {mistake.Message}");
        }
    }

    public Material? Material { get; }

    public Question Question { get; }

    /// <summary>Null for a material whose composition is not in the library.</summary>
    public Composition? Composition => Material is null ? Question.Composition : Material.Composition;

    public override string ToString() => Material switch
    {
        null => $"{Composition} by mass",
        { IsPure: false, Composition: not null } => $"{Material} ({Composition} by mass)",
        _ => Material.Name,
    };

    public Answer By(string method)
    {
        keys["method"] = method;
        return Try(() => new EstimateBlock(ModelText.Parse(keys.ToJsonString()), Material), out string? refusal) is { } block ? new(method, block, null) : new(method, null, refusal);
    }

    /// <summary>Null, with the reason in the command's terms, where the work is refused.</summary>
    public static T? Try<T>(Func<T> work, out string? refusal)
    {
        try
        {
            refusal = null;
            return work();
        }
        catch (ModelException reason)
        {
            refusal = reason.Message.StartsWith("liquidus:", StringComparison.Ordinal) ? $"--{reason.Message}" : reason.Message;
            return default;
        }
    }
}
