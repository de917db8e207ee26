using System.Diagnostics;
using static ViscosityKernel.Expressions.Functions;

namespace ViscosityKernel.Expressions;

/// <summary>Differentiates a graph exactly, into more nodes of the same graph.</summary>
internal static class Derivative
{
    /// <summary>d value / d variable, with every node that does not depend on the variable held fixed.</summary>
    public static Expr Of(Expr value, Node? variable)
    {
        // A stretch that depends on one node is differentiated by that node first. Its slope is then again a function of that
        // node alone, which all variables share and a table can hold.
        List<Node> nodes = Graph.Schedule(value);
        Dictionary<Node, Node> argumentOf = Graph.FindArguments(nodes, variable);
        Dictionary<Node, Expr> local = [], total = [];
        bool isByRate = variable is { Op: Op.Input, IsSheared: true };
        foreach (Node node in nodes)
        {
            Node argument = argumentOf[node];
            if (node == argument)
            {
                local[node] = 1;
                total[node] = node == variable ? 1 : Chain(node, total, direction: isByRate ? 1 : 0);
            }
            else
            {
                local[node] = total[argument].Is(0) ? 0 : Chain(node, local, direction: isByRate ? total[argument] : 0);
                total[node] = Times(local[node], total[argument]);
            }
        }

        return Slope(value, total);
    }

    private static Expr Slope(Expr operand, Dictionary<Node, Expr> slopes) => operand.Node is null ? 0 : Times(operand.Scale, slopes[operand.Node]);

    /// <param name="node">The node to differentiate.</param>
    /// <param name="slopes">Those of its operands, by some argument.</param>
    /// <param name="direction">The slope of that argument by the shear rate, or 0 if the derivative is by another variable.</param>
    private static Expr Chain(Node node, Dictionary<Node, Expr> slopes, Expr direction)
    {
        Expr[] d = [.. node.Operands.Select(operand => Slope(operand, slopes))];
        if (node.IsFrozen || d.All(slope => slope.Is(0)))
        {
            return 0;
        }

        Expr value = node.Value;
        bool isOneSided = node.IsKink && !direction.Is(0);
        return node.Op switch
        {
            Op.Add => d[0] + d[1],
            Op.Mul => Times(d[0], node.B) + Times(node.A, d[1]),

            // The quotient rule would cancel where (a u + b)/(c u + d) levels off.
            Op.Div when node.A.Node == node.B.Node => (node.B.Offset * d[0] - node.A.Offset * d[1]) / node.B / node.B,
            Op.Div => (d[0] - Times(value, d[1])) / node.B,
            Op.Reciprocal => -Times(Times(value, d[0]), value),
            Op.Sqrt => 0.5 * (MayVanish(node.A) ? Times(value / AboveZero(node.A), d[0]) : d[0] / value),
            Op.Exp2 => Ln2 * Times(value, d[0]),
            Op.Log2 => Log2E * d[0] / (MayVanish(node.A) ? AboveZero(node.A) : node.A),
            Op.Softplus => Times(Logistic(node.B), d[0]),
            Op.Clamp when node.IsTrim => d[0],
            Op.Clamp when isOneSided && double.IsFinite(node.B.Offset) => OfLarger(node.A - node.B, d[0] * direction, d[0], 0),
            Op.Clamp when isOneSided => OfLarger(node.C - node.A, -d[0] * direction, d[0], 0),
            Op.Max when isOneSided => OfLarger(node.A - node.B, (d[0] - d[1]) * direction, d[0], d[1]),
            Op.Clamp => IfPositive(Inside(node.A, node.B.Offset, node.C.Offset), d[0], 0),
            Op.Max => IfPositive(node.A - node.B, d[0], d[1]),

            // A cell that takes an infinite or NaN branch is clamped or bad, and its derivative is not used.
            Op.Select => node.C.IsConstant && !double.IsFinite(node.C.Offset) ? d[1] : IfPositive(node.A, d[1], d[2]),
            Op.Interpolate => Times(Interpolate(node.Polyline.Slopes, node.A), d[0]),
            Op.Relax => OfRelaxation(node, d),
            _ => throw new UnreachableException($"no derivative for {node.Op}"),
        };
    }

    private static Expr OfRelaxation(Node node, Expr[] d)
    {
        Expr left = Exp2(node.A), gone = Relaxation.Of(node.A, 0, 1);
        return Times(left, d[1] + Ln2 * Times(node.B - node.C, d[0])) + Times(gone, d[2]);
    }

    /// <summary>The slope of the first of two sides if it leads, or is level and gains as the rate rises. Else the second's.</summary>
    private static Expr OfLarger(Expr lead, Expr gain, Expr first, Expr second) =>
        IfPositive(lead, first, IfPositive(-lead, second, IfPositive(gain, first, second)));

    /// <summary>Zero times anything is zero here, infinity included.</summary>
    private static Expr Times(Expr x, Expr y) => x.Is(0) || y.Is(0) ? 0 : Expr.Product(x, y);

    /// <summary>As a shear rate does at rest, a solid fraction in the liquid, and 1 - fs in the solid.</summary>
    private static bool MayVanish(Expr x) => x is not ({ Scale: > 0, Offset: > 0 } or { Offset: 0, Node.IsTemperature: true });

    /// <summary>The slope of x^p is p x^p / x. With this divisor it is 0 at x = 0: the limit for p > 1, and a finite stand-in for p below 1.</summary>
    private static Expr AboveZero(Expr x) => x is { Scale: > 0, Offset: 0 }
        ? x.Scale * Max(x.Node!.Value, Tiny(x))
        : Max(x, Tiny(x));

    private static double Tiny(Expr x) => x.Node!.Graph.IsSingle ? 1e-33 : 1e-150;

    /// <summary>x/(1 + x), also where x has overflowed.</summary>
    private static Expr Logistic(Expr x)
    {
        Expr capped = Min(x, 1e18);
        return capped / (1 + capped);
    }

    private static Expr Inside(Expr x, double low, double high) =>
        double.IsInfinity(low) ? high - x : double.IsInfinity(high) ? x - low : Min(x - low, high - x);
}
