using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Findings;

/// <summary>Findings about stress as a function of shear rate.</summary>
internal static class FlowCurveFindings
{
    // A viscosity at rest counts as 0 below this share of the one at 1 1/s.
    private const double VanishingShare = 1e-40;

    // A level stress, as that of a flow index of 0, must not count because of rounding.
    private const double Tolerance = 1e-9;

    public static IEnumerable<Finding> Of(Survey survey) =>
        survey.ReadsShearRate ? new[] { FallingStress(survey), ZeroAtRest(survey) }.OfType<Finding>() : [];

    private static Finding? FallingStress(Survey survey)
    {
        double[] rates = survey.Rates;
        foreach (Cell probe in survey.Cells)
        {
            double[] stress = [.. rates.Select(rate => rate * survey.Viscosity(probe, rate))];
            bool Falls(int i) => double.IsFinite(stress[i]) && stress[i + 1] < stress[i] * (1 - Tolerance);
            if (Enumerable.Range(0, rates.Length - 1).SkipWhile(i => !Falls(i)).TakeWhile(Falls).ToArray() is [int first, ..] stretch)
            {
                int last = stretch[^1] + 1;
                return new(FindingKind.FallingStress,
                    $"shear: stress falls from {stress[first]:G3} Pa at {rates[first]:G3} 1/s "
                    + $"to {stress[last]:G3} Pa at {rates[last]:G3} 1/s{survey.Describe(probe)}. "
                    + "One stress then has several shear rates, and a solver may not converge. Thin less steeply, or raise the viscosity at high rates");
            }
        }

        return null;
    }

    private static Finding? ZeroAtRest(Survey survey) => survey.Cells
        .Where(probe => survey.Viscosity(probe, 1) is > 0 and < Unboundedness.Huge and var moving
            && Math.Abs(survey.Viscosity(probe, 0)) <= VanishingShare * moving)
        .Select(probe => new Finding(FindingKind.Implausible,
            $"shear: the viscosity is 0 at rest{survey.Describe(probe)}, so a cell at rest is bad. Set limits.etaMin above 0"))
        .FirstOrDefault();
}
