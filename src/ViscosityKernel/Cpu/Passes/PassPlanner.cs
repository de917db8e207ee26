using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>One or two nodes that share a loop. With no node at all, the pass copies <paramref name="Source"/>.</summary>
internal sealed record PlannedPass(Node? First, Node? Second = null, Expr Source = default)
{
    /// <summary>The first node has readers besides the second, so it is stored too.</summary>
    public bool KeepsFirst { get; init; }

    public Node? Result => Second ?? First;

    public double Cost => (First?.Cost ?? 0) + (Second?.Cost ?? 0);

    public bool FirstIsDivisor => Second?.Op == Op.Div && Second.B.Node == First;

    /// <inheritdoc cref="PassShape.IsBare"/>
    public bool IsBare => !KeepsFirst && (First is null ? IsPlain(Source) : HasPlainOperands(First) && (Second is null || HasPlainOperands(Second)));

    /// <summary>The operand through which the second node reads the first.</summary>
    public Expr Link => Second?.Operands.First(operand => operand.Node == First) ?? 0;

    /// <summary>What the pass loads, as its operands A, B and C.</summary>
    public Expr[] Loads => First is null
        ? [Source, 0, 0]
        : [First.A, First.Operands.ElementAtOrDefault(1), Second?.Operands.FirstOrDefault(operand => operand.Node != First) ?? First.Operands.ElementAtOrDefault(2)];

    private static bool IsPlain(Expr operand) => operand is { Scale: 1, Offset: 0 };

    private static bool HasPlainOperands(Node node) => node.Op switch
    {
        Op.Exp2 or Op.Polynomial or Op.Row or Op.Table => true,
        Op.Power or Op.Clamp => IsPlain(node.A),
        _ => node.Operands.All(IsPlain),
    };
}

/// <summary>Orders a graph into passes, and fuses a node with its first reader where one loop is faster than two.</summary>
internal static class PassPlanner
{
    /// <summary>The last pass gives <paramref name="value"/>, and those before it leave the <paramref name="kept"/> values in slots.</summary>
    /// <remarks>With narrow vectors a power runs alone.</remarks>
    public static List<PlannedPass> Plan(Expr value, Expr[] kept, bool isNarrow)
    {
        List<Node> nodes = [.. Graph.Schedule([value, .. kept]).Where(node => node.Op != Op.Input)];
        ILookup<Node?, Node> readers = nodes.SelectMany(node => node.Operands, (node, operand) => (operand.Node, Reader: node))
            .ToLookup(edge => edge.Node, edge => edge.Reader);

        var fusedInto = new Dictionary<Node, Node>();
        var passes = new List<PlannedPass>();
        foreach (Node node in nodes)
        {
            if (fusedInto.TryGetValue(node, out Node? first))
            {
                passes.Add(new PlannedPass(first, node) { KeepsFirst = readers[first].Skip(1).Any() || kept.Append(value).Any(result => result.Node == first) });
            }
            else if (readers[node].FirstOrDefault() is not { } reader
                || !PassShape.CanFuse(node.Op, reader.Op)
                || (isNarrow && (node.Op == Op.Power || reader.Op == Op.Power))
                || reader.Operands.Count(operand => operand.Node == node) > 1
                || !fusedInto.TryAdd(reader, node))
            {
                passes.Add(new PlannedPass(node));
            }
        }

        // The bad-cell check would lengthen the chain of an exp2 by more than a pass of its own costs.
        // The loops of a polyline and of a power from memory have no check.
        Op? last = value.Node?.Op;
        if (passes.Count == 0 || kept.Length > 0 || last is Op.Interpolate or Op.Exp2 || (isNarrow && last == Op.Power))
        {
            passes.Add(new PlannedPass(null, Source: value));
        }

        return passes;
    }
}
