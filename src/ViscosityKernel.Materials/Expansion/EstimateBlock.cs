using ViscosityKernel.Basics;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Library;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Expansion;

/// <summary>A temperature block with the law <c>estimate</c>, answered.</summary>
internal sealed class EstimateBlock
{
    public const string DefaultMethod = "auto";

    private static readonly Parameter MethodKey = new("method", $"a name; {DefaultMethod} if left out", "", Bounds.Any);
    private static readonly Parameter CompositionKey = new("composition", "a text such as Al-7Si-0.3Mg, or a block of elements", "%", Bounds.Any);
    private static readonly Parameter BasisKey = new("basis", "mass or mole; mass if left out", "", Bounds.Any);

    private readonly double? statedReference;

    // The user's pressure coefficient, as JSON that follows another key.
    private readonly string barus;

    /// <param name="block">The user's keys.</param>
    /// <param name="material">The material that the model names, if any.</param>
    public EstimateBlock(Section block, Material? material)
    {
        string name = block.Text(MethodKey.Name) ?? DefaultMethod;
        Method = Methods.Find(name) ?? throw block.Error(MethodKey.Name, Spelling.Unknown("method", name, [.. Methods.All.Select(method => method.Name)]));
        Parameter[] keys = [.. Law.Parameters, .. Block.Temperature.CommonParameters, .. Method.Keys];
        block.AllowOnly(["law", .. keys.Select(key => key.Name).Distinct()], keys);
        statedReference = block.Number(TemperatureLaws.TRef);
        string barusKey = TemperatureLaws.Barus.Name;
        barus = block.Has(barusKey) ? $", \"{barusKey}\": {block.Raw(barusKey).GetRawText()}" : "";
        Question = Ask(block, material);

        bool isMaterial = material is not null && !block.Has(CompositionKey.Name);
        bool lacksComposition = isMaterial && material!.Composition is null;
        bool isAsListed = isMaterial && name == DefaultMethod && (lacksComposition || !block.Has(SolidFractionLaws.Liquidus.Name));
        Estimate = isAsListed ? material!.Viscosity()
            : lacksComposition ? throw block.Error(CompositionKey.Name, $"missing: this method needs it, and that of {material} is not in the library")
            : Method.Answer(Question);
        Subject = isMaterial ? material!.Name : Question.Composition.ToString();
        CoreLaw = new CoreLaw(Estimate, Melting);
        (double from, double to) = Estimate.Range ?? CoreLaw.Span;
        Caveats = new(block.Path, $"the viscosity of {Subject} by {name}", Estimate.Warnings, (Math.Max(from, CoreLaw.Span.From), Math.Min(to, CoreLaw.Span.To)), statedReference);
    }

    /// <summary>For the reference; the core never evaluates it.</summary>
    public static Law Law { get; } = new(
        LibraryKeys.Estimate,
        "A liquid metal's viscosity from its composition. `visc estimate` shows the methods, some of which take more keys.",
        "",
        [MethodKey, CompositionKey, BasisKey, SolidFractionLaws.Liquidus]);

    public Method Method { get; }

    public Question Question { get; }

    public Estimate Estimate { get; }

    /// <summary>The material's name, or the composition.</summary>
    public string Subject { get; }

    public CoreLaw CoreLaw { get; }

    public Caveats Caveats { get; }

    /// <summary>The block that stands for this one in the core.</summary>
    public string Json => $"{{ {CoreLaw.Keys}{Reference}{barus} }}";

    private string Reference => (statedReference ?? LiquidusOf(Question)) is { } reference ? $", \"TRef\": {reference}" : "";

    private double Melting => MeltingOf(Question);

    /// <summary>What a block asks, whatever its method. A material of unknown composition stands here as its base metal, which no method is given.</summary>
    public static Question Ask(Section block, Material? material)
    {
        Basis basis = block.Text(BasisKey.Name) switch
        {
            null or "mass" => Basis.Mass,
            "mole" => Basis.Mole,
            var other => throw block.Error(BasisKey.Name, Spelling.Unknown("basis", other, ["mass", "mole"])),
        };
        Composition composition = block.Has(CompositionKey.Name) ? CompositionText.Read(block, CompositionKey.Name, basis)
            : block.Has(BasisKey.Name) ? throw block.Error(BasisKey.Name, "has no effect without a composition beside it")
            : material is null ? throw block.Error(CompositionKey.Name, $"missing{CompositionKey.Hint}; give it, or name a material")
            : material.Composition ?? Composition.Of(material.Base);
        double? known = (material is { IsPure: false } ? material : Material.Matching(composition)) is { IsPure: false } alloy ? alloy.Liquidus.Value : null;
        return new Question(composition, block) { Liquidus = block.Number(SolidFractionLaws.Liquidus) ?? known };
    }

    public static double? LiquidusOf(Question question) => question.Liquidus ?? (question.Composition.IsPure ? question.Composition.Base.MeltingPoint : null);

    /// <summary>The liquidus, else the mole-weighted melting point. It only places ranges, and never enters a viscosity.</summary>
    public static double MeltingOf(Question question)
    {
        Component[] parts = [.. question.Composition.Components.Where(part => part.Element.MeltingPoint is not null)];
        return LiquidusOf(question)
            ?? (parts.Length > 0 ? parts.Sum(part => part.Moles * part.Element.MeltingPoint!.Value) / parts.Sum(part => part.Moles) : question.RequireLiquidus());
    }
}
