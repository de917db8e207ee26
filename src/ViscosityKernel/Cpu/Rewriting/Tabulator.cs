using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Cpu.Tables;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Rewriting;

/// <summary>
/// Finds the costly parts of a graph that depend on one value alone, such as lambda × gammaDot, and reads them from tables.
/// Where a table has no answer it gives NaN, and the cell is computed again without tables.
/// </summary>
internal sealed class Tabulator(VectorPath path, Arithmetic arithmetic)
{
    /// <summary>The tables that <see cref="Op.Row"/> and <see cref="Op.Table"/> nodes number.</summary>
    public List<FittedTable> Tables { get; } = [];

    /// <param name="results">The viscosity, then the other outputs.</param>
    /// <param name="checkedResults">How many of the first results send a cell back by being NaN.</param>
    public Expr[] Rewrite(Expr[] results, int checkedResults)
    {
        Assume.That(checkedResults >= 1, "the viscosity is checked");
        List<Node> nodes = Graph.Schedule(results);
        Dictionary<Node, Node> argumentOf = Graph.FindArguments(nodes);
        HashSet<Node> inChecked = [.. Graph.Schedule(results.Take(checkedResults))];
        HashSet<Node?> alwaysChecked = ReadInEveryCell(results[..checkedResults]);
        ILookup<Node?, Expr> reads = Graph.FindReads(results);

        var lookups = new Dictionary<Node, Expr?>();
        foreach (IGrouping<Node, Node> sameArgument in Candidates(nodes, results, argumentOf).GroupBy(node => argumentOf[node]))
        {
            Node argument = sameArgument.Key;
            IEnumerable<Part> parts = sameArgument.Select(node => Isolate(AsRead(node, reads), argument, inChecked.Contains(node)));
            Part[] costly = [.. parts.Where(IsCostlierThanTable)];

            // The tables of one argument fail in the same rows. So a slope may have one beside a result that sends the cell back.
            bool showsMisses = costly.All(part => part.IsChecked) || costly.Any(part => alwaysChecked.Contains(part.Node));
            if (costly.Length > 0 && showsMisses)
            {
                Tabulate(costly, argument, lookups);
            }
        }

        Node[] absorbed = [.. lookups.Keys.Where(node => AsRead(node, reads) != node.Value)];
        return [.. results.Select(result => Graph.Rebuild(result, lookups.GetValueOrDefault, absorbed))];
    }

    /// <summary>The nodes at which a function of one sheared value ends, and which a table may stand for.</summary>
    private static IEnumerable<Node> Candidates(List<Node> nodes, Expr[] results, Dictionary<Node, Node> argumentOf)
    {
        HashSet<Node?> ends = [.. results.Select(result => result.Node)];
        HashSet<Node> sensitive = [];
        foreach (Node reader in Enumerable.Reverse(nodes))
        {
            ends.UnionWith(reader.Sources.Where(source => argumentOf[source] != argumentOf[reader]));
            sensitive.UnionWith(reader.Sources.Where(source => sensitive.Contains(reader) || !IsHarmless(reader, source)));
        }

        return nodes.Where(node => node.IsSheared && ends.Contains(node) && !sensitive.Contains(node));
    }

    /// <summary>The nodes whose NaN always reaches a result. A select hides that of a branch, unless the other is no number.</summary>
    private static HashSet<Node?> ReadInEveryCell(Expr[] results)
    {
        HashSet<Node?> read = [.. results.Select(result => result.Node)];
        foreach (Node node in Enumerable.Reverse(Graph.Schedule(results)).Where(read.Contains))
        {
            bool hides = node.Op == Op.Select && double.IsFinite(node.C.Offset);
            read.UnionWith(hides ? [] : node.Sources);
        }

        return read;
    }

    /// <summary>What follows a table must pass NaN on, and must not magnify a relative error.</summary>
    private static bool IsHarmless(Node reader, Node source) => reader.Op switch
    {
        Op.Add or Op.Mul or Op.Div or Op.Reciprocal or Op.Sqrt or Op.Clamp => true,
        Op.Select => source != reader.A.Node,
        _ => false,
    };

    /// <summary>A share that fades to nothing is too steep to fit, but not once its reader has added the plateau to which it fades.</summary>
    private static Expr AsRead(Node node, ILookup<Node?, Expr> reads) =>
        reads[node].Distinct().ToArray() is [{ Scale: > 0, Offset: > 0 } only] ? only : node.Value;

    private static Part Isolate(Expr value, Node argument, bool isChecked)
    {
        Expr x = new Graph().Input();
        return new Part(value.Node!, Graph.Rebuild(value, node => node == argument ? x : null), x, isChecked);
    }

    private bool IsCostlierThanTable(Part part)
    {
        Expr[] withPowers = new PowerFinder(path, arithmetic).Rewrite([part.Function]);
        return Graph.Schedule(withPowers).Sum(step => step.Cost) > path.TableCost(arithmetic);
    }

    private void Tabulate(Part[] parts, Node argument, Dictionary<Node, Expr?> lookups)
    {
        if (TableFit.Fit([.. parts.Select(SamplesOf)], arithmetic) is not { } fitted)
        {
            return;
        }

        Expr row = Graph.Apply(Op.Row, argument.Value, Tables.Count);
        foreach ((Part part, FittedTable table) in parts.Zip(fitted))
        {
            lookups[part.Node] = Graph.Apply(Op.Table, argument.Value, row, Tables.Count);
            Tables.Add(table);
        }
    }

    private Sampled SamplesOf(Part part)
    {
        var function = new ArrayFunction(part.Function, [part.X], [], path);
        return new Sampled(points => function.Run([points], [], points.Span), IsSlope: !part.IsChecked);
    }

    /// <summary>A function of one argument, which a table may stand for.</summary>
    /// <param name="Node">Where it ends in the model's graph.</param>
    /// <param name="Function">The same, in a graph of its own.</param>
    /// <param name="X">That graph's input.</param>
    /// <param name="IsChecked">A NaN from it sends the cell back.</param>
    private sealed record Part(Node Node, Expr Function, Expr X, bool IsChecked);
}
