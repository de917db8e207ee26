using System.Diagnostics;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Expressions;

/// <summary>Bounds on each node of a graph, given bounds on its inputs.</summary>
internal sealed class Ranges(Func<InputQuantity, Interval> inputs)
{
    private readonly Dictionary<Node, Interval> known = [];

    public Interval Of(Expr value)
    {
        if (value.Node is not { } node)
        {
            return Interval.Of(value.Offset);
        }

        if (!known.ContainsKey(node))
        {
            // Operands come first, so the recursion is one step deep however long the formula is.
            IEnumerable<Node> unknown = node.Sources.All(known.ContainsKey) ? [node] : Graph.Schedule(value);
            foreach (Node next in unknown.Where(next => !known.ContainsKey(next)))
            {
                known[next] = Compute(next);
            }
        }

        return known[node].Through(x => Math.FusedMultiplyAdd(x, value.Scale, value.Offset));
    }

    private static Interval OfPolyline(Polyline line, Interval x)
    {
        if (x.MayBeNaN)
        {
            return Interval.Unknown;
        }

        // A staircase jumps, so each segment counts with both of its ends.
        int first = line.IndexOf(x.Low), last = line.IndexOf(x.High);
        Interval range = Interval.Of(line.At(x.Low));
        for (int i = first; i <= last; i++)
        {
            Polyline.Segment segment = line.Segments[i];
            double from = i == first ? x.Low : segment.Start, to = i == last ? x.High : line.Segments[i + 1].Start;
            double atEnd = i == last || line.IsStaircase ? segment.At(to) : line.Segments[i + 1].Value;
            range = range.Union(Interval.Spanning(false, segment.At(from), atEnd));
        }

        return range;
    }

    private Interval Compute(Node node)
    {
        if (node.Op == Op.Input)
        {
            return inputs(node.Quantity!);
        }

        Interval a = Of(node.A), b = Of(node.Operands.ElementAtOrDefault(1)), c = Of(node.Operands.ElementAtOrDefault(2));
        return node.Op switch
        {
            Op.Add => a + b,
            Op.Mul when node.A == node.B => (a * a) with { Low = Math.Max(0, (a * a).Low) },
            Op.Mul => a * b,
            Op.Div => a / b,
            Op.Reciprocal when a.Low == 0 && double.IsPositive(a.Low) => a.Through(x => 1 / x),
            Op.Reciprocal => a.HoldsZero ? Interval.Unknown with { MayBeNaN = a.MayBeNaN } : Interval.Of(1) / a,
            Op.Sqrt => a.Through(Math.Sqrt),
            Op.Exp2 => a.Through(x => Math.Pow(2, x)),
            Op.Log2 => a.Through(Math.Log2),
            Op.Softplus => a.Through(x => x < Functions.SoftplusLinearFrom ? Math.Log2(1 + Math.Pow(2, x)) : x),
            Op.Clamp => a.Through(x => Math.Clamp(x, b.Low, c.Low)),
            Op.Max => new Interval(Math.Max(a.Low, b.Low), Math.Max(a.High, b.High), a.MayBeNaN || b.MayBeNaN),
            Op.Select => a.High <= 0 ? c : a is { Low: > 0, MayBeNaN: false } ? b : b.Union(c),
            Op.Interpolate => OfPolyline(node.Polyline, a),
            Op.Relax => new Interval(0, 1, MayBeNaN: a is not { High: <= 0, MayBeNaN: false } || !b.IsFinite || !c.IsFinite),
            _ => throw new UnreachableException($"{node.Op} belongs to a back end"),
        };
    }
}
