using ViscosityKernel.Basics;
using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas;
using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>A part of a user's formula which, times <paramref name="Sign"/>, is positive before a pole of the viscosity.</summary>
/// <param name="Block">The block that holds the formula.</param>
/// <param name="Key">The formula's path in the file.</param>
/// <param name="Part">What stands in the brackets.</param>
/// <param name="Sign">1 or -1.</param>
/// <param name="Where">The cell at which the pole was found, for messages.</param>
internal sealed record FormulaPole(Block Block, string Key, Formula Part, int Sign, string Where);

/// <summary>
/// Finds the poles of users' formulas in any variable but T. A divisor or a base that vanishes away from zero stands in brackets, so
/// each bracket is searched for a zero, and counts if the viscosity grows without bound towards it.
/// </summary>
internal sealed class FormulaPoles(ModelDefinition model, ModelExpressions cell, Cell[] probes)
{
    // Enough to find a zero to a hundredth of NearGap.
    private const int Bisections = 44;

    // Distances before a zero, as shares of one step of a path. Nothing that is bounded grows by half over so short a way.
    private const double NearGap = 1e-11, FarGap = 1e-5, LeastGrowth = 1.5;

    // In 1/s.
    private static readonly double[] Rates = [1e-9, 1e-6, 1e-3, 0.1, 1, 10, 100, 1e3, 1e6, 1e9];

    // What a formula must hold to have a pole.
    private static readonly string[] SingularOperations = ["/", "^", "pow", "log"];

    private readonly Lazy<Interpreter> viscosity = new(() => new Interpreter(cell.Smooth));

    public List<FormulaPole> Find() =>
    [
        .. from law in model.Laws
           from given in law.Given
           from part in PartsOf(given.Value)
           let pole = FindPole(law.Block, given.Key, part)
           where pole is not null
           select pole,
    ];

    /// <summary>What stands in each pair of brackets, argument by argument, and each logarithm, which vanishes where its argument does not.</summary>
    private static IEnumerable<string> Brackets(string text)
    {
        var open = new Stack<int>();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is ')' or ',')
            {
                int start = open.Pop();
                string inside = text[(start + 1)..i], before = text[..start].TrimEnd();
                if (inside.AsSpan().ContainsAny('+', '-'))
                {
                    yield return inside;
                }

                if (before.EndsWith("log", StringComparison.Ordinal) || before.EndsWith("log10", StringComparison.Ordinal))
                {
                    yield return $"({inside}) - 1";
                }
            }

            if (text[i] is '(' or ',')
            {
                open.Push(i);
            }
        }
    }

    /// <summary>The first step of a path on which the part loses the sign with which it began.</summary>
    private static (int Sign, int StepEnd)? FindCrossing(Cell[] path, Interpreter part)
    {
        int sign = 0;
        for (int i = 0; i < path.Length; i++)
        {
            double value = part.At(path[i]);
            if (sign == 0)
            {
                sign = double.IsNaN(value) ? 0 : Math.Sign(value);
            }
            else if (sign * value <= 0)
            {
                return (sign, i);
            }
        }

        return null;
    }

    /// <summary>The shares of a step that lie just before and just past the point at which a test stops holding.</summary>
    private static (double Before, double Past) Bisect(Func<double, bool> holds)
    {
        double before = 0, past = 1;
        for (int i = 0; i < Bisections; i++)
        {
            double middle = (before + past) / 2;
            (before, past) = holds(middle) ? (middle, past) : (before, middle);
        }

        return (before, past);
    }

    /// <summary>The inputs, other than T, along which a formula can reach a pole.</summary>
    private IEnumerable<InputQuantity> AxesOf(Formula formula) =>
        model.Quantities.Inputs.Where(input => input != QuantityTable.Temperature && formula.Names.Contains(input.Symbol));

    private IEnumerable<Formula> PartsOf(Formula formula)
    {
        bool mayHavePole = AxesOf(formula).Any() && SingularOperations.Any(word => formula.Text.Contains(word, StringComparison.Ordinal));
        return mayHavePole ? Brackets(formula.Text).Distinct().Select(formula.Part) : [];
    }

    private FormulaPole? FindPole(Block block, string key, Formula part)
    {
        // A bracket that reads the shear rate is searched from several solid fractions anyway.
        bool isSheared = part.Names.Contains(Variables.ShearRate);
        InputQuantity[] axes = [.. AxesOf(part).Where(axis => !isSheared || axis != QuantityTable.SolidFraction)];
        var margin = new Interpreter(part.Evaluate(name => cell.Variable(name, key)));
        foreach (Cell[] path in axes.SelectMany(PathsAlong))
        {
            if (Search(path, margin) is var (sign, at))
            {
                string rate = isSheared ? $" for gammaDot = {at.Rate:G4} 1/s" : "";
                return new(block, $"{block.Key}.{key}", part, sign, rate + Probes.Describe(cell, at));
            }
        }

        return null;
    }

    /// <summary>Ways from the liquid at rest towards solid, towards high rates, or towards high values of another input.</summary>
    private IEnumerable<Cell[]> PathsAlong(InputQuantity axis)
    {
        if (axis != QuantityTable.SolidFraction)
        {
            double[] values = axis == QuantityTable.ShearRate ? Rates : Probes.Trials(axis);
            Cell[] starts = [probes[0], probes[probes.Length / 2], probes[^1]];
            return starts.Distinct().Select(start => values.Select(value => start.With(axis, value)).ToArray());
        }

        // A field's fraction rises at each temperature; any other rises as the temperature falls.
        Cell[] AtTemperatureOf(Cell end) => [.. probes.Where(probe => probe.T == end.T)];
        return cell.Takes(axis) ? [AtTemperatureOf(probes[0]), AtTemperatureOf(probes[^1])] : [probes];
    }

    /// <summary>The part's sign before the first zero on a path, and the cell just past it, if that zero is a pole.</summary>
    private (int Sign, Cell At)? Search(Cell[] path, Interpreter part)
    {
        if (FindCrossing(path, part) is not var (sign, end))
        {
            return null;
        }

        Assume.That(end > 0, "a crossing comes after the point that set the sign");
        Cell At(double share) => Between(path[end - 1], path[end], share);
        (double before, double past) = Bisect(share => sign * part.At(At(share)) > 0);

        // A path that starts where the viscosity is negative shows nothing, since the cells beyond may be the good ones.
        double near = viscosity.Value.At(At(before - NearGap));
        double far = viscosity.Value.At(At(before - FarGap));
        bool grows = near > LeastGrowth * Math.Abs(far);

        // Nor does a path that is infinite throughout.
        bool overflows = double.IsPositiveInfinity(near) && path[..end].Any(point => double.IsFinite(viscosity.Value.At(point)));
        return grows || overflows ? (sign, At(past)) : null;
    }

    /// <summary>The shear rate changes by a constant factor along a step, and every other input by a constant amount.</summary>
    private Cell Between(Cell from, Cell to, double share)
    {
        Cell between = from;
        foreach (InputQuantity input in model.Quantities.Inputs)
        {
            double first = from[input], last = to[input];
            between.Set(input.Id, input == QuantityTable.ShearRate ? first * Math.Pow(last / first, share) : first + share * (last - first));
        }

        return between;
    }
}
