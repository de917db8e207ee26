using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Cpu.Tables;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Rewriting;

/// <summary>
/// Finds exp2(p log2 x + c) in a graph, and replaces it by an <see cref="Op.Power"/>. That gives NaN far outside any real
/// flow (with AVX-512 from about 1e-38 down and 1e29 up), and the cell is then computed again without it.
/// </summary>
internal sealed class PowerFinder(VectorPath path, Arithmetic arithmetic)
{
    /// <summary>The tables that <see cref="Op.Power"/> nodes number.</summary>
    public List<FittedPower> Powers { get; } = [];

    /// <param name="results">The viscosity, then the other outputs.</param>
    /// <param name="checkedResults">How many of the first results send a cell back by being NaN.</param>
    public Expr[] Rewrite(Expr[] results, int checkedResults = 1)
    {
        for (int below = int.MaxValue; path.HasPowers(arithmetic) && Find(results, checkedResults, below) is { } found; below = found.Node.Id)
        {
            Expr power = Graph.Apply(Op.Power, found.Argument, Powers.Count);
            Powers.Add(found.Fitted);
            Node[] absorbed = found.AbsorbsReader ? [found.Node] : [];
            results = [.. results.Select(result => Graph.Rebuild(result, node => node == found.Node ? power : null, absorbed))];
        }

        return results;
    }

    /// <summary>The nodes whose NaN a Select would swallow.</summary>
    private static HashSet<Node> Conditions(List<Node> nodes) => [.. Graph.Schedule(nodes.Where(node => node.Op == Op.Select).Select(node => node.A))];

    /// <summary>The last one before a node. An outer power goes first, since it may free the logarithm of an inner one.</summary>
    private Found? Find(Expr[] results, int checkedResults, int belowId)
    {
        List<Node> inChecked = Graph.Schedule(results.Take(checkedResults));
        HashSet<Node> conditions = Conditions(inChecked);
        ILookup<Node?, Expr> reads = Graph.FindReads(results);
        foreach (Node node in Enumerable.Reverse(inChecked).Where(node => node.Id < belowId && node.Op == Op.Exp2 && !conditions.Contains(node)))
        {
            // A logarithm that something else needs leaves only the exp2 to pay for.
            if (node.A.Node is not { Op: Op.Log2 or Op.Softplus } logarithm || reads[logarithm].Skip(1).Any())
            {
                continue;
            }

            Expr argument = logarithm.Op == Op.Softplus ? logarithm.B + 1 : logarithm.A;
            double exponent = node.A.Scale, log2Factor = node.A.Offset;
            if (argument is { Scale: > 0, Offset: 0 })
            {
                (argument, log2Factor) = (argument.Node!.Value, log2Factor + exponent * Math.Log2(argument.Scale));
            }

            // A polyline that nothing else reads takes the scale and offset into its own points.
            if (argument is { Node: { Op: Op.Interpolate } table } && argument != table.Value && !reads[table].Skip(1).Any())
            {
                table.Graph.Polylines.Add(table.Polyline.Scaled(argument.Scale, argument.Offset));
                argument = Graph.Apply(Op.Interpolate, table.A, table.Graph.Polylines.Count - 1);
            }

            // The last multiplication becomes a multiply-add, so the scale and offset of a lone reader cost nothing.
            Expr reader = reads[node].Distinct().ToArray() is [{ Scale: > 0 } only] ? only : node.Value;
            FittedPower? fitted = path.IsNarrow
                ? MemoryPower.Fit(exponent, log2Factor, (reader.Scale, reader.Offset), arithmetic)
                : FittedPower.Fit(exponent, log2Factor, (reader.Scale, reader.Offset), logarithm.Op == Op.Softplus, arithmetic);
            if (fitted is not null)
            {
                return new Found(node, argument, fitted, reader != node.Value);
            }
        }

        return null;
    }

    private sealed record Found(Node Node, Expr Argument, FittedPower Fitted, bool AbsorbsReader);
}
