using ViscosityKernel.Expressions;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Findings;

/// <summary>Laws, parameters and tables that are used where they do not hold.</summary>
internal static class RangeFindings
{
    public static IEnumerable<Finding> Of(Survey survey) =>
        survey.Model.Laws.SelectMany(law => Stated(survey, law).Concat(Parameters(survey, law)).Append(Pole(survey, law)))
            .Concat(survey.Model.Tables.Select(table => Ends(survey, table)))
            .Append(Density(survey))
            .OfType<Finding>();

    private static Finding? Density(Survey survey) => survey.Expressions.Density is { } density
        ? OutOfBounds(survey, ModelDefinition.DensityKey.Name, ModelDefinition.DensityKey, density)
        : null;

    private static IEnumerable<Finding?> Stated(Survey survey, BoundLaw law) =>
        law.Law.Ranges.Where(range => range.Of != Variables.T || survey.ReadsTemperature).Select(range =>
            survey.FirstWrong(law.Evaluate(range.Of, survey.Expressions.Variable), value => value < range.Low || value > range.High) is var (value, where)
                ? new Finding(range.Kind, $"{law.Block.Key}: {law.Law.Name} expects {range}, but {(range.Of == Variables.T ? "is used" : $"{range.Of} is {value:G4}")}{where}")
                : null);

    private static IEnumerable<Finding?> Parameters(Survey survey, BoundLaw law)
    {
        // A key that stands for another is judged in its place, since it is the one that the user wrote.
        Parameter AsWritten(Parameter own) => own.Alternative is var (other, _) && law.Has(other) ? other : own;
        foreach (Parameter parameter in law.Law.Parameters.Select(AsWritten).Where(law.Has))
        {
            yield return OutOfBounds(survey, $"{law.Block.Key}.{parameter.Name}", parameter, survey.Expressions.ValueOf(law.Block, parameter));
        }

        foreach (Requirement requirement in law.Law.Requirements.Where(requirement => requirement.AtTemperature is null))
        {
            if (survey.FirstWrong(law.Evaluate(requirement.Margin, survey.Expressions.Variable), margin => margin <= 0) is var (_, where))
            {
                yield return new(FindingKind.OutsideRange, $"{law.Block.Key}.{requirement.Key}: {requirement.Otherwise}; it fails{where}");
            }
        }
    }

    private static Finding? OutOfBounds(Survey survey, string key, Parameter parameter, Expr expression) =>
        survey.FirstWrong(expression, value => !parameter.Bounds.Contains(value)) is var (value, where)
            ? new(FindingKind.OutsideRange, $"{key}: the formula gives {value:G4}{where}, but it must be {parameter.Bounds}{parameter.Hint}")
            : null;

    /// <summary>A slurry's pole is how it freezes, so only those of the other blocks count.</summary>
    private static Finding? Pole(Survey survey, BoundLaw law)
    {
        bool sheared = law.Block == Block.Shear;
        if (law.Block == Block.Slurry || (sheared ? survey.Range is null : survey.GuessesTemperature))
        {
            return null;
        }

        string result = double.IsFinite(survey.Model.Limits.EtaMax) ? "get limits.etaMax" : "are bad, since limits.etaMax is not set";
        string rate = sheared ? $" for gammaDot = {survey.Rates[^1]:G4} 1/s" : "";
        return survey.Cells.Where(probe => Unboundedness.IsPastPole(law, survey.Expressions, probe, survey.Rates[^1]))
            .Select(probe => new Finding(FindingKind.OutsideRange,
                $"{law.Block.Key}: {law.Law.Name} is past its pole ({law.Law.Pole} <= 0){rate}{survey.Describe(probe)}. Such cells {result}"))
            .FirstOrDefault();
    }

    private static Finding? Ends(Survey survey, Table table)
    {
        if (survey.Range is not { } range || !survey.ReadsTemperature)
        {
            return null;
        }

        // A table of fs that ends all solid, or all liquid, is right beyond that end too.
        Limits limits = survey.Model.Limits;
        bool isFraction = table.Path == Block.SolidFraction.Key;
        bool below = Math.Clamp(range.Coldest, limits.TMin, limits.TMax) < table.T[0] && !(isFraction && table.Values[0] == 1);
        bool above = Math.Clamp(range.Hottest, limits.TMin, limits.TMax) > table.T[^1] && !(isFraction && table.Values[^1] == 0);
        return below || above
            ? new(FindingKind.OutsideRange, $"{table.Path}: the table covers {table.T[0]} to {table.T[^1]} K, but is used from {range.Coldest:G6} to {range.Hottest:G6} K")
            : null;
    }
}
