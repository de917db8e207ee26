using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas;
using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>The outputs of the quantity table, as expressions of one model.</summary>
internal sealed class ModelOutputs(ModelExpressions cell)
{
    /// <summary>Why the model cannot give an output, or null if it can.</summary>
    public string? Lack(OutputQuantity output)
    {
        if (output.Formula is null)
        {
            return null;
        }

        if (FormulaOf(output).Names.Select(cell.Lack).OfType<string>().FirstOrDefault() is { } lack)
        {
            return lack;
        }

        // A slope that is 0 for want of a dependence would pass for a result.
        return output.By is { } input && ValueOf(output).Is(0) ? $"its {output.Formula} does not depend on {input.Symbol}" : null;
    }

    /// <summary>The value of an output that has a formula.</summary>
    public Expr ValueOf(OutputQuantity output)
    {
        Expr value = FormulaOf(output).Evaluate(name => cell.Guarded(name, output.Name));
        return output.By is { } input ? Slope(value, input) : value;
    }

    /// <summary>Whether the model has a value of this input, given or computed.</summary>
    public bool Varies(InputQuantity input) => input.Kind == InputKind.Free ? cell.Takes(input) : cell.Lack(input.Symbol) is null;

    public Expr Slope(Expr value, InputQuantity input) => Derivative.Of(value, cell.Independent(input));

    private static Formula FormulaOf(OutputQuantity output) => FormulaParser.Parse(output.Formula!, Variables.All, isBuiltIn: true);
}
