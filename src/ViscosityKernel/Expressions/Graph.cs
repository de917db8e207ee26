using ViscosityKernel.Quantities;

namespace ViscosityKernel.Expressions;

/// <summary>The operations of one model, each made once however often the formulas repeat it.</summary>
internal sealed class Graph
{
    private readonly List<Node> nodes = [];
    private readonly Dictionary<(Op, Expr, Expr, Expr), Node> made = [];

    /// <summary>It will run in single precision, whose narrow range rules out some shortcuts.</summary>
    public bool IsSingle { get; init; }

    /// <summary>
    /// Products are not rewritten as sums of logarithms. That keeps lambda × gammaDot as a value of its own, which a table can
    /// be read at, but lets a factor overflow where the whole would not.
    /// </summary>
    public bool KeepsProducts { get; init; }

    /// <summary>Derivatives will be taken of it.</summary>
    public bool IsDifferentiated { get; init; }

    public List<Polyline> Polylines { get; } = [];

    public Expr Input(InputQuantity? quantity = null)
    {
        var node = new Node(this, nodes.Count, Op.Input, []) { Quantity = quantity };
        nodes.Add(node);
        return node.Value;
    }

    /// <summary>The operation as it stands, with no simplification. At least one operand is not a constant.</summary>
    public static Expr Apply(Op op, params Expr[] operands)
    {
        if (op is Op.Add or Op.Mul && (operands[0].Node?.Id ?? int.MaxValue) > (operands[1].Node?.Id ?? int.MaxValue))
        {
            operands = [operands[1], operands[0]];
        }

        Graph graph = operands.First(operand => !operand.IsConstant).Node!.Graph;
        var key = (op, operands[0], operands.ElementAtOrDefault(1), operands.ElementAtOrDefault(2));
        if (!graph.made.TryGetValue(key, out Node? node))
        {
            graph.made[key] = node = new Node(graph, graph.nodes.Count, op, operands);
            graph.nodes.Add(node);
        }

        return node.Value;
    }

    /// <summary>A copy of the value whose derivative counts as zero.</summary>
    public static Expr Frozen(Expr value)
    {
        Expr copy = Apply(Op.Add, value, 0);
        copy.Node!.IsFrozen = true;
        return copy;
    }

    /// <summary>For each node, the input, the meeting of several inputs, or the <paramref name="independent"/> node of which it is a function.</summary>
    public static Dictionary<Node, Node> FindArguments(List<Node> schedule, Node? independent = null)
    {
        var argumentOf = new Dictionary<Node, Node>();
        foreach (Node node in schedule)
        {
            argumentOf[node] = node != independent && node.Sources.Select(source => argumentOf[source]).Distinct().ToArray() is [Node only] ? only : node;
        }

        return argumentOf;
    }

    /// <summary>The same value with some nodes replaced. Nothing below a replaced node is visited, and readers of <paramref name="unscaled"/> drop their scale and offset.</summary>
    public static Expr Rebuild(Expr value, Func<Node, Expr?> replace, IReadOnlyCollection<Node>? unscaled = null)
    {
        List<Node> order = Schedule(value);
        var rebuilt = new Dictionary<Node, Node>();
        HashSet<Node?> needed = [value.Node];
        foreach (Node node in Enumerable.Reverse(order).Where(needed.Contains))
        {
            if (replace(node) is { } replacement)
            {
                rebuilt[node] = replacement.Node!;
            }
            else
            {
                needed.UnionWith(node.Sources);
            }
        }

        Expr Mapped(Expr x) => x.Node is null ? x
            : unscaled?.Contains(x.Node) == true ? rebuilt[x.Node].Value
            : x with { Node = rebuilt[x.Node] };
        foreach (Node node in order.Where(node => needed.Contains(node) && !rebuilt.ContainsKey(node)))
        {
            rebuilt[node] = node.Op == Op.Input ? node : Apply(node.Op, [.. node.Operands.Select(Mapped)]).Node!;
        }

        return Mapped(value);
    }

    /// <summary>The quantities that the results depend on.</summary>
    public static IEnumerable<InputQuantity> FindInputs(params IEnumerable<Expr> results) =>
        Schedule(results).Select(node => node.Quantity).OfType<InputQuantity>();

    /// <summary>Each use of each node, as an operand or as one of the results.</summary>
    public static ILookup<Node?, Expr> FindReads(Expr[] results) =>
        Schedule(results).SelectMany(node => node.Operands).Concat(results).ToLookup(operand => operand.Node);

    /// <summary>The nodes that the results depend on, operands first. Not recursive: a host's stack may be small.</summary>
    public static List<Node> Schedule(params IEnumerable<Expr> results)
    {
        var seen = new HashSet<Node>();
        var pending = new Stack<Expr>(results);
        while (pending.TryPop(out Expr next))
        {
            if (next.Node is { } node && seen.Add(node))
            {
                Array.ForEach(node.Operands, pending.Push);
            }
        }

        return [.. seen.OrderBy(node => node.Id)];
    }
}
