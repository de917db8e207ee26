using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Tables;

/// <summary>
/// Finds the costly parts of a graph that depend on one value alone, such as lambda × gammaDot, and reads them from tables.
/// Where a table has no answer the viscosity is NaN, and the cell is computed again without tables.
/// </summary>
internal sealed class Tabulator(VectorPath path, Arithmetic arithmetic)
{
    /// <summary>The tables that <see cref="Op.Row"/> and <see cref="Op.Table"/> nodes number.</summary>
    public List<FittedTable> Tables { get; } = [];

    /// <param name="results">The viscosity, then its derivatives.</param>
    public Expr[] Rewrite(Expr[] results)
    {
        List<Node> nodes = Graph.Schedule(results);
        Dictionary<Node, Node> argumentOf = Graph.FindArguments(nodes);
        HashSet<Node?> inViscosity = [.. Graph.Schedule(results[0])], sensitive = [], leaving = [.. results.Select(result => result.Node)];
        foreach (Node node in Enumerable.Reverse(nodes))
        {
            leaving.UnionWith(node.Sources.Where(source => argumentOf[source] != argumentOf[node]));

            // What follows a table must pass NaN on, and must not magnify a relative error.
            bool harmless = node.Op is Op.Add or Op.Mul or Op.Div or Op.Reciprocal or Op.Sqrt or Op.Clamp or Op.Select;
            sensitive.UnionWith(sensitive.Contains(node) || !harmless ? node.Sources : node.Sources.Where(source => node.Op == Op.Select && source == node.A.Node));
        }

        // A share that fades to nothing is too steep to fit, but not once its reader has added the plateau to which it fades.
        ILookup<Node?, Expr> reads = Graph.FindReads(results);
        Expr AsRead(Node node) => reads[node].Distinct().ToArray() is [{ Scale: > 0, Offset: > 0 } only] ? only : node.Value;

        var lookups = new Dictionary<Node, Expr?>();
        foreach (IGrouping<Node, Node> group in nodes.Where(node => node.IsSheared && leaving.Contains(node) && !sensitive.Contains(node)).GroupBy(node => argumentOf[node]))
        {
            // Only a NaN in the viscosity sends a cell back, so derivatives get tables only beside one of the viscosity.
            (Node Node, Expr Function)[] costly = [.. group.Select(node => (node, Isolate(AsRead(node), group.Key)))
                .Where(pair => Graph.Schedule(new PowerFinder(path, arithmetic).Rewrite(pair.Item2)).Sum(step => step.Cost) > path.TableCost(arithmetic))];
            if (costly.Any(pair => inViscosity.Contains(pair.Node))
                && TableFit.Fit([.. costly.Select(pair => new Sampled(SamplerOf(pair.Function), IsSlope: !inViscosity.Contains(pair.Node)))], arithmetic) is { } fitted)
            {
                Expr row = Graph.Apply(Op.Row, group.Key.Value, Tables.Count);
                foreach (((Node node, _), FittedTable table) in costly.Zip(fitted))
                {
                    lookups[node] = Graph.Apply(Op.Table, group.Key.Value, row, Tables.Count);
                    Tables.Add(table);
                }
            }
        }

        Node[] absorbed = [.. lookups.Keys.Where(node => AsRead(node) != node.Value)];
        return [.. results.Select(result => Graph.Rebuild(result, lookups.GetValueOrDefault, absorbed))];
    }

    /// <summary>The value in a graph of its own, whose input is the argument.</summary>
    private static Expr Isolate(Expr value, Node argument)
    {
        Expr x = new Graph().Input(Field.ShearRate);
        return Graph.Rebuild(value, other => other == argument ? x : null);
    }

    private unsafe Sampler SamplerOf(Expr function)
    {
        BlockProgram program = Assembler.Unchecked(function, path);
        return points =>
        {
            fixed (double* values = points)
            {
                var request = new Request { Count = points.Length };
                request.Set(Field.ShearRate, values);
                request.Set(Field.Viscosity, values);
                BlockRunner.Run(program, request, 0, request.Count);
            }
        };
    }
}
