namespace ViscosityKernel.Expressions;

/// <summary>
/// Takes a common factor out of a sum: x f + x is x (f + 1), and x f/d + x is x (f/d + 1). A slurry that thins towards its liquid's
/// viscosity has both forms, and the + 1 costs nothing.
/// </summary>
internal static class CommonFactors
{
    public static Expr[] Rewrite(Expr[] results)
    {
        while (Find(results) is var (sum, product))
        {
            results = [.. results.Select(result => Graph.Rebuild(result, node => node == sum ? product : null))];
        }

        return results;
    }

    private static (Node Sum, Expr Product)? Find(Expr[] results)
    {
        ILookup<Node?, Expr> reads = Graph.FindReads(results);

        // The term divided by the factor, if the term has that factor and nothing else needs the term.
        Expr? Without(Expr term, Node factor) => term switch
        {
            { Node: null } or { Offset: not 0 } => null,
            _ when reads[term.Node].Skip(1).Any() => null,
            { Node: { Op: Op.Mul } product } when IsMultiple(product.A, factor) => Times(product.B, term.Scale * product.A.Scale),
            { Node: { Op: Op.Mul } product } when IsMultiple(product.B, factor) => Times(product.A, term.Scale * product.B.Scale),
            { Node: { Op: Op.Div, A.Node.Op: Op.Mul } quotient } when Without(quotient.A, factor) is { } numerator =>
                Times(Graph.Apply(Op.Div, numerator, quotient.B), term.Scale),
            _ => (Expr?)null,
        };

        foreach (Node sum in Graph.Schedule(results).Where(node => node.Op == Op.Add))
        {
            foreach ((Expr term, Expr lone) in new[] { (sum.A, sum.B), (sum.B, sum.A) })
            {
                if (lone is { Node: { } factor, Offset: 0 } && Without(term, factor) is { Offset: 0 } rest)
                {
                    return (sum, Graph.Apply(Op.Mul, factor.Value, rest with { Offset = lone.Scale }));
                }
            }
        }

        return null;
    }

    private static bool IsMultiple(Expr x, Node factor) => x.Node == factor && x.Offset == 0;

    /// <summary>An offset is not scaled, because that would round where it may cancel.</summary>
    private static Expr? Times(Expr x, double scale) =>
        x.IsConstant || (x.Offset != 0 && scale != 1) || !float.IsNormal((float)(x.Scale * scale))
            ? null
            : x with { Scale = x.Scale * scale };
}
