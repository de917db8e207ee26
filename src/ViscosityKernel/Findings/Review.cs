using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Findings;

/// <summary>Gathers the findings about a model.</summary>
internal static class Review
{
    public static IReadOnlyList<Finding> Of(ModelDefinition model, UseRange? range)
    {
        var survey = new Survey(model, range);
        return [.. FlowCurveFindings.Of(survey).Concat(UnitFindings.Of(survey)).Concat(RangeFindings.Of(survey))
            .Concat(OfCaveats(survey)).OrderBy(finding => finding.Kind)];
    }

    private static IEnumerable<Finding> OfCaveats(Survey survey)
    {
        if (survey.Model.Caveats is not { } caveats)
        {
            return [];
        }

        Limits limits = survey.Model.Limits;
        IEnumerable<double> used = survey.Range is { } use
            ? new[] { use.Coldest, use.Hottest }.Select(t => Math.Clamp(t, limits.TMin, limits.TMax))
            : caveats.Reference is { } reference ? [reference] : [];
        return caveats.Warnings.Prepend(caveats.Outside(used)).OfType<string>()
            .Select(message => new Finding(FindingKind.OutsideRange, $"{caveats.Key}: {message}"));
    }
}
