using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>The best answer for a liquid: its measurement where there is one, else an estimate from the nearest measurements.</summary>
internal static class Auto
{
    /// <summary>Where no source states a range, it ends at this multiple of the liquidus, as far as the estimates are validated.</summary>
    public const double Superheat = 1.2;

    /// <summary>Beyond this share of the atoms (that of carbon in cementite) the liquid is no longer a metal with solutes.</summary>
    private const double MostNonMetal = 0.25;

    /// <summary>A factor of two, which covers the largest gap between a measured alloy and its base metal.</summary>
    private const double UnknownCompositionBand = 1;

    public static Method Method { get; } = new(
        "auto", "ViscosityKernel's own, described and scored on the Validation page of its manual", [], Answer);

    /// <summary>The best answer: the measurement where there is one, else an estimate by this method.</summary>
    public static Estimate Viscosity(this Material material)
    {
        var evidence = new AutoEvidence(null);
        Estimate estimate = material.Composition is { } composition ? Best(composition, material, material.Liquidus.Value, evidence) : AsBaseMetal(material, evidence);
        return material.Note is null ? estimate : estimate with { Notes = [.. estimate.Notes, material.Note] };
    }

    private static Estimate Answer(Question question)
    {
        Component[] nonMetals = AutoAlloy.NonMetals(question.Composition);
        if (nonMetals.Sum(part => part.Moles) is var share and > MostNonMetal)
        {
            throw question.Missing("composition", $"{100 * share:0.#} % of the atoms are non-metals ({string.Join(", ", nonMetals.Select(part => part.Element))}); "
                + $"auto is for metals with at most {100 * MostNonMetal} %");
        }

        var known = Material.Matching(question.Composition);
        Estimate estimate = Best(question.Composition, known, question.Liquidus ?? known?.Liquidus.Value, new AutoEvidence(question.LeftOut));
        return known is { IsPure: false }
            ? estimate with { Notes = [.. estimate.Notes, $"The composition meets the specification of {known}. {known.Note}".TrimEnd()] }
            : estimate;
    }

    private static Estimate Best(Composition composition, Material? known, double? liquidus, AutoEvidence evidence) =>
        known is { IsPure: true } ? AutoMetal.Of(known, evidence)
        : known is not null && evidence.Has(known) ? AutoMeasured.Of(known, evidence)
        : AutoAlloy.Of(composition, liquidus, evidence);

    private static Estimate AsBaseMetal(Material alloy, AutoEvidence evidence)
    {
        Estimate metal = AutoMetal.Of(Material.Of(alloy.Base)!, evidence);
        return metal with
        {
            IsMeasured = false,
            Band = UnknownCompositionBand,
            Range = (alloy.Liquidus.Value, Superheat * alloy.Liquidus.Value),
            Notes = [$"Taken as pure {alloy.Base}, extended down to the liquidus of {alloy}.", .. metal.Notes],
            Warnings = [$"The composition of {alloy} is not in the library, so the band is wide: give the composition for a better estimate."],
        };
    }
}
