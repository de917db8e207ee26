using System.Text.RegularExpressions;
using ViscosityKernel.Formulas;

namespace ViscosityKernel.Cli.Importing;

/// <summary>Works out an #eval that is plain arithmetic, with the parser of the model file's formulas.</summary>
internal static partial class FoamArithmetic
{
    public const string Directive = "#eval";

    /// <summary>The number, or null if the expression needs OpenFOAM itself.</summary>
    /// <param name="token">The directive with its expression.</param>
    /// <param name="resolve">Finds the entry that a macro names.</param>
    public static double? Evaluate(string token, Func<string, FoamEntry?> resolve)
    {
        string? expression = token[Directive.Length..].Trim() switch
        {
            ['#', '{', .. var verbatim, '#', '}'] => verbatim,
            ['{', .. var braced, '}'] => braced,
            ['"', .. var quoted, '"'] => quoted,
            _ => null,
        };

        // In OpenFOAM ^ is no power.
        if (expression is null || expression.Contains('^', StringComparison.Ordinal))
        {
            return null;
        }

        string Expand(Match macro) => resolve(macro.Value) is { Tokens: [var word] } && Dimensions.Number(word) is { } number
            ? $"({number})"
            : macro.Value;

        try
        {
            string arithmetic = Macro().Replace(expression, Expand).Replace("pi()", $"({Math.PI})", StringComparison.Ordinal);
            double value = FormulaParser.Parse(arithmetic, variables: []).Evaluate(_ => double.NaN).Offset;
            return double.IsFinite(value) ? value : null;
        }
        catch (FormatException)
        {
            // The entry may be one that the viscosity does not need, so it is refused only when it is read.
            return null;
        }
    }

    [GeneratedRegex(@"\$\{[^{}]*\}|\$[\w.:]+")]
    private static partial Regex Macro();
}
