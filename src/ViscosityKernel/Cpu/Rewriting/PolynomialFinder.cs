using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Tables;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Rewriting;

/// <summary>
/// Replaces a smooth function of a narrowly bounded input by one polynomial of doubles. Across a freezing range, for instance, the
/// liquid's own viscosity then needs no division and no exponential.
/// </summary>
internal sealed class PolynomialFinder(InputQuantity input, Interval span)
{
    // As for the rows of a table.
    private const double Tolerance = 2e-14;
    private const int CheckedSteps = 64;

    private readonly double middle = span.Low / 2 + span.High / 2;

    /// <summary>The coefficients, from the constant up, that <see cref="Op.Polynomial"/> nodes number.</summary>
    public List<double[]> Polynomials { get; } = [];

    /// <param name="results">The viscosity, then the other outputs.</param>
    public Expr[] Rewrite(Expr[] results)
    {
        // Only a chain of monotonic steps is taken, since that can hide nothing between the points at which it is checked.
        var chains = new Dictionary<Node, (Node Input, double Cost)>();
        foreach (Node node in Graph.Schedule(results))
        {
            if (node.Quantity == input)
            {
                chains[node] = (node, 0);
            }
            else if (node.Op is Op.Reciprocal or Op.Sqrt or Op.Exp2 or Op.Log2 && chains.TryGetValue(node.A.Node!, out var before))
            {
                chains[node] = (before.Input, before.Cost + node.Cost);
            }
        }

        var found = new Dictionary<Node, Expr?>();
        Expr? Replace(Node node)
        {
            if (!found.ContainsKey(node) && chains.TryGetValue(node, out var chain) && chain.Cost >= Node.Exp2Cost
                && (Fit(node, Estrin.FewerTerms) ?? Fit(node, Estrin.AllTerms)) is { } fitted)
            {
                found[node] = Graph.Apply(Op.Polynomial, new Expr(chain.Input, 1, -middle), Polynomials.Count);
                Polynomials.Add(fitted);
            }

            return found.GetValueOrDefault(node);
        }

        return [.. results.Select(result => Graph.Rebuild(result, Replace))];
    }

    /// <summary>In powers of x - middle. Null if the function bends too much.</summary>
    private double[]? Fit(Node node, int terms)
    {
        var interpreter = new Interpreter(node.Value);
        double At(double x) => interpreter.At(default(Cell).With(input, x));
        double halfWidth = span.High / 2 - span.Low / 2;
        double[] places = [.. Enumerable.Range(0, terms).Select(k => middle + halfWidth * Math.Cos(Math.PI * (k + 0.5) / terms))];
        double[] coefficients = [.. places.Select(At)];
        Interpolation.ToCoefficients([.. places.Select(x => x - middle)], coefficients);

        bool Agrees(double x) => Math.Abs(Interpolation.Evaluate(coefficients, x - middle) / At(x) - 1) <= Tolerance;
        IEnumerable<double> checks = Enumerable.Range(0, CheckedSteps + 1).Select(step => span.Low + 2 * halfWidth * step / CheckedSteps);
        return checks.All(Agrees) ? coefficients : null;
    }
}
