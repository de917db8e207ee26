using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>
/// An alloy without a measurement: ln eta = sum of X ln eta of its metals, plus the excess activation energy that the nearest
/// measured alloy shows over that rule, in proportion to how much of that alloy it contains.
/// </summary>
internal static class AutoAlloy
{
    /// <summary>The band grows from the base metal's to that of alloys as the solutes reach this share of the atoms.</summary>
    private const double Concentrated = 0.1;

    public static Estimate Of(Composition composition, double? liquidus, AutoEvidence evidence)
    {
        (Material Metal, double Share)[] metals = Metals(composition);
        Estimate solvent = AutoMetal.Of(metals[0].Metal, evidence);
        List<string> notes = ["Estimated by mixing the logarithms of the metals' viscosities by mole fraction, each extended below its melting point."];
        List<string> warnings = [];

        AutoLine line = Mixed(composition, evidence);
        (Material Alloy, double Weight) anchor = evidence.Alloys.Select(alloy => (alloy, Weight: Likeness(composition, alloy.Composition!))).MaxBy(pair => pair.Weight);
        if (anchor.Weight > 0)
        {
            (double t, double excess) = Excess(anchor.Alloy, evidence);
            line += new AutoLine(0, anchor.Weight * excess * t);
            notes.Add($"Anchored with a weight of {anchor.Weight:0.###} to {anchor.Alloy}, whose viscosity at {t:0} K is {Math.Exp(excess):0.00} times that rule's. "
                + $"{anchor.Alloy}: {anchor.Alloy.Preferred!.Provenance}.");
        }

        notes.AddRange(metals.Select(part => AutoMetal.Of(part.Metal, evidence).Notes[0]));

        double own = Math.Log(1 + solvent.Band!.Value), ofAlloys = AutoEvidence.FourInFive(evidence.Alloys.Select(alloy => WorstExcess(alloy, evidence)));
        double scatter = own + (Math.Max(0, ofAlloys - own) * Math.Min(1, (1 - composition.Components[0].Moles) / Concentrated));

        // The band meets the anchor's at the anchor. Distance decides, not weight, since extra solutes take an alloy away from the measurement.
        double closeness = Math.Max(0, 1 - (composition.DistanceTo(anchor.Alloy.Composition!) / (1 - anchor.Alloy.Composition!.Components[0].Moles)));
        scatter += Math.Min(anchor.Weight, closeness) * (Math.Log(1 + AutoMeasured.Of(anchor.Alloy, evidence).Band!.Value) - scatter);
        if (NonMetals(composition) is [_, ..] nonMetals)
        {
            double share = nonMetals.Sum(part => part.Moles);
            scatter += share;
            (share < Concentrated / 2 ? notes : warnings).Add($"There is no liquid viscosity for {string.Join(", ", nonMetals.Select(part => part.Element))} "
                + $"({100 * share:0.##} % of the atoms): the metals alone set the value, and the band is widened by that share.");
        }

        if (liquidus is null)
        {
            notes.Add("The liquidus is not known. The value does not depend on it, but holds only above it: give it to have the range checked.");
        }

        return WithCurvature(line, metals[0], solvent) with
        {
            Band = Math.Exp(scatter) - 1,
            Range = liquidus is { } from ? (from, Auto.Superheat * from) : null,
            Notes = notes,
            Warnings = warnings,
        };
    }

    public static AutoLine Mixed(Composition composition, AutoEvidence evidence) =>
        Metals(composition).Aggregate(default(AutoLine), (sum, part) => sum + (part.Share * AutoMetal.Line(part.Metal, evidence)));

    public static Component[] NonMetals(Composition composition) => [.. composition.Components.Where(part => Material.Of(part.Element) is null)];

    private static (Material Metal, double Share)[] Metals(Composition composition)
    {
        Component[] parts = [.. composition.Components.Except(NonMetals(composition))];
        double total = parts.Sum(part => part.Moles);
        return [.. parts.Select(part => (Material.Of(part.Element)!, part.Moles / total))];
    }

    /// <summary>The share of the anchor's solutes that is present, times that of its solvent: 1 at the anchor and 0 for any pure metal.</summary>
    private static double Likeness(Composition composition, Composition anchor)
    {
        double solvent = anchor.Components[0].Moles;
        double solutes = anchor.Components.Skip(1).Sum(part => Math.Min(part.Moles, composition.MolesOf(part.Element))) / (1 - solvent);
        return solutes * Math.Min(1, composition.MolesOf(anchor.Base) / solvent);
    }

    /// <summary>ln of the measured viscosity over the mixing rule's, at the lowest temperature of the measurement.</summary>
    private static (double T, double Log) Excess(Material alloy, AutoEvidence evidence)
    {
        SourcedCurve measured = alloy.Preferred!;
        double t = measured.Point ?? measured.Provenance.Range.From ?? alloy.Liquidus.Value;
        return (t, Math.Log(measured.At(t)) - Mixed(alloy.Composition!, evidence).Log(t));
    }

    /// <summary>The size of the excess at the worse end of the range, since a band has to hold over all of it.</summary>
    private static double WorstExcess(Material alloy, AutoEvidence evidence)
    {
        (double from, double first) = Excess(alloy, evidence);
        double to = alloy.Preferred!.Point ?? Auto.Superheat * from;
        return Math.Max(Math.Abs(first), Math.Abs(Math.Log(alloy.Preferred.At(to)) - Mixed(alloy.Composition!, evidence).Log(to)));
    }

    /// <summary>Gives the solvent its own curve back where that is not Arrhenius, so that a dilute alloy meets the pure metal.</summary>
    private static Estimate WithCurvature(AutoLine line, (Material Metal, double Share) part, Estimate solvent)
    {
        double melting = part.Metal.Liquidus.Value;
        var straight = AutoLine.Through(solvent.Viscosity, melting);
        if (Math.Abs((straight.At(1.1 * melting) / solvent.Viscosity(1.1 * melting)) - 1) < 1e-9)
        {
            return new(line.At) { Formula = line.Formula };
        }

        AutoLine rest = line + (-part.Share * straight);
        return new(t => rest.At(t) * Math.Pow(solvent.Viscosity(t), part.Share)) { Formula = $"{rest.Formula}*({solvent.Formula})^{part.Share:R}" };
    }
}
