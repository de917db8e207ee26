using System.Diagnostics;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Expressions;

/// <summary>Computes an expression for one cell, slowly. It serves checks on a model, which must not need a back end.</summary>
internal sealed class Interpreter(Expr expression)
{
    private readonly List<Node> nodes = Graph.Schedule(expression);

    public double At(double temperature, double shearRate, double solidFraction = 0) => At(new Cell(temperature, shearRate, solidFraction));

    public double At(in Cell cell)
    {
        double[] values = new double[nodes.Count == 0 ? 0 : nodes[^1].Id + 1];
        double Read(Expr x) => x.Node is null ? x.Offset : Math.FusedMultiplyAdd(values[x.Node.Id], x.Scale, x.Offset);
        foreach (Node node in nodes)
        {
            values[node.Id] = node.Quantity is { } input
                ? cell[input]
                : Apply(node, Read(node.A), Read(node.Operands.ElementAtOrDefault(1)), Read(node.Operands.ElementAtOrDefault(2)));
        }

        return Read(expression);
    }

    /// <summary>A node's operation on the values of its operands.</summary>
    public static double Apply(Node node, double a, double b, double c) => node.Op switch
    {
        Op.Add => a + b,
        Op.Mul => a * b,
        Op.Div => a / b,
        Op.Reciprocal => 1 / a,
        Op.Sqrt => Math.Sqrt(a),
        Op.Exp2 => Math.Pow(2, a),
        Op.Log2 => Math.Log2(a),
        Op.Softplus => a < Functions.SoftplusLinearFrom ? Math.Log2(1 + b) : a,
        Op.Clamp => Math.Clamp(a, b, c),
        Op.Max => Math.Max(a, b),
        Op.Select => a > 0 ? b : c,
        Op.Interpolate => node.Polyline.At(a),
        Op.Relax => Relaxation.At(a, b, c),
        _ => throw new UnreachableException($"{node.Op} belongs to a back end"),
    };
}
