using ViscosityKernel.Quantities;

namespace ViscosityKernel.Expressions;

/// <summary>A computed number, and a bound on its absolute error.</summary>
internal readonly record struct Rounded(double Value, double Error)
{
    public bool IsAbove(Rounded other) => Value - Error > other.Value + other.Error;
}

/// <summary>
/// Computes an expression for one cell in double precision, with a first-order bound on the rounding errors of the operations that
/// follow the shear rate. What does not change with the rate counts as exact.
/// </summary>
internal sealed class RoundingError(Expr expression)
{
    /// <summary>The relative error of one operation.</summary>
    public const double Unit = 1.1e-16;

    private readonly List<Node> nodes = Graph.Schedule(expression);

    public Rounded At(Cell cell)
    {
        var results = new Rounded[nodes.Count == 0 ? 0 : nodes[^1].Id + 1];
        Rounded Read(Expr x) => x.Node is null ? new(x.Offset, 0) : Affine(x, results[x.Node.Id]);
        Rounded Operand(Node node, int i) => i < node.Operands.Length ? Read(node.Operands[i]) : default;
        foreach (Node node in nodes)
        {
            results[node.Id] = node.Quantity is { } input
                ? new(cell[input], node.IsSheared ? Unit * cell[input] : 0)
                : Apply(node, Operand(node, 0), Operand(node, 1), Operand(node, 2));
        }

        return Read(expression);
    }

    private static Rounded Affine(Expr x, Rounded node) => x is { Scale: 1, Offset: 0 }
        ? node
        : Round(Math.FusedMultiplyAdd(node.Value, x.Scale, x.Offset), Carried(node, x.Scale));

    private static Rounded Apply(Node node, Rounded a, Rounded b, Rounded c)
    {
        double value = Interpreter.Apply(node, a.Value, b.Value, c.Value);
        return node.Op switch
        {
            Op.Add => Round(value, a.Error + b.Error),
            Op.Mul => Round(value, Carried(a, b.Value) + Carried(b, a.Value)),
            Op.Div => Round(value, Carried(a, 1 / b.Value) + Carried(b, value / b.Value)),
            Op.Reciprocal => Round(value, Carried(a, value * value)),
            Op.Sqrt => Round(value, Math.Min(Carried(a, 0.5 / value), Math.Sqrt(a.Error))),
            Op.Exp2 => Round(value, Carried(a, Functions.Ln2 * value)),
            Op.Log2 => Round(value, Carried(a, Functions.Log2E / a.Value)),
            Op.Softplus when a.Value < Functions.SoftplusLinearFrom =>
                Round(value, Carried(Round(1 + b.Value, b.Error), Functions.Log2E / (1 + b.Value))),
            Op.Clamp => new(value, b.IsAbove(a) || a.IsAbove(c) ? 0 : a.Error),
            Op.Max when a.IsAbove(b) => a,
            Op.Max when b.IsAbove(a) => b,
            Op.Max => new(value, Math.Max(a.Error, b.Error)),
            Op.Select => a.Value > 0 ? b : c,
            _ => new(value, a.Error),
        };
    }

    /// <summary>An operand's error, times the slope by that operand.</summary>
    private static double Carried(Rounded operand, double slope) => operand.Error == 0 ? 0 : operand.Error * Math.Abs(slope);

    /// <summary>An infinity, as that of x/fs in the liquid, has no digits to lose.</summary>
    private static Rounded Round(double value, double carried) =>
        new(value, carried == 0 || double.IsInfinity(value) ? 0 : carried + Unit * Math.Abs(value));
}
