using ViscosityKernel.Basics;
using ViscosityKernel.Keys;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>Steps that several methods share.</summary>
internal static class Answers
{
    /// <summary>Arrhenius's law through one point, with the activation energy in J/mol.</summary>
    public static Estimate Arrhenius(double etaRef, double tRef, double energy)
    {
        double slope = energy / Physics.R, prefactor = etaRef * Math.Exp(-slope / tRef);
        return new(t => prefactor * Math.Exp(slope / t)) { Formula = $"{prefactor:R}*exp({slope:R}/T)" };
    }

    /// <summary>The user's number, else the parameter's default, else an error that asks for it.</summary>
    public static double Value(this Question question, Parameter key) =>
        question.Keys.Number(key) ?? key.Default ?? throw question.Missing(key.Name, $"missing{key.Hint}");

    /// <summary>One of a few words, or null where the key is absent.</summary>
    public static string? Choice(this Section section, Parameter key, IReadOnlyCollection<string> choices) =>
        section.Text(key.Name) is not { } word ? null
        : choices.Contains(word) ? word
        : throw section.Error(key.Name, $"'{Spelling.Echo(word)}' is not one of {string.Join(", ", choices)}");

    /// <summary>A list that must be as long as another.</summary>
    public static double[] NumbersBeside(this Section section, Parameter key, Parameter other)
    {
        (double[] values, int count) = (section.Numbers(key), section.Numbers(other).Length);
        return values.Length == count ? values : throw section.Error(key.Name, $"has {values.Length} values{key.Hint}, but {other.Name} has {count}");
    }

    /// <summary>For the methods whose sum or factor can change sign.</summary>
    public static double RequirePositive(this Question question, double value, double t, string what) => value > 0
        ? value
        : throw question.Missing("method", $"{what} is {value:G3} for {question.Composition} at {t:0.#} K, and must be positive; choose another method");
}
