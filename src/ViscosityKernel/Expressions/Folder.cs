namespace ViscosityKernel.Expressions;

/// <summary>Simplifies expressions for the cells whose inputs lie within given bounds.</summary>
/// <param name="all">Bounds that hold in every such cell.</param>
/// <param name="ordinary">
/// Bounds that together cover the cells of any real flow. 0 × y becomes 0 if y is finite throughout these, since beyond them y can
/// only have overflowed.
/// </param>
internal sealed class Folder(Ranges all, IReadOnlyList<Ranges> ordinary)
{
    // A constant beyond this stays an operand, lest a product of scales leave the range of a float.
    private const double LargestScale = 1e18;

    private readonly Dictionary<Node, Expr> folded = [];

    public Expr Fold(Expr value)
    {
        foreach (Node node in Graph.Schedule(value).Where(node => !folded.ContainsKey(node)))
        {
            Expr simpler = node.Op == Op.Input ? node.Value : Simplify(node, [.. node.Operands.Select(Substituted)]);

            // Adding 0 turns a bound of -0 into 0, whose reciprocal is positive.
            folded[node] = all.Of(simpler) is { IsPoint: true } range ? range.Low + 0.0 : simpler;
        }

        return Substituted(value);
    }

    private static bool IsScale(Expr x) => x.IsConstant && Math.Abs(x.Offset) is > 1 / LargestScale and < LargestScale;

    /// <summary>Scale × x + offset. Two offsets are not summed, because that would round where the terms may cancel.</summary>
    private static Expr Affine(Expr x, double scale, double offset)
    {
        if (x.IsConstant)
        {
            return Math.FusedMultiplyAdd(x.Offset, scale, offset);
        }

        return x.Offset == 0 ? new Expr(x.Node, x.Scale * scale, offset)
            : offset == 0 && scale == 1 ? x
            : new Expr(Graph.Apply(Op.Add, x, 0).Node, scale, offset);
    }

    private Expr Substituted(Expr operand) => operand.Node is null ? operand : Affine(folded[operand.Node], operand.Scale, operand.Offset);

    private bool IsFinite(Expr x) => ordinary.All(ranges => ranges.Of(x).IsFinite);

    private bool IsDivisor(Expr x) => ordinary.All(ranges => ranges.Of(x) is { HoldsZero: false, MayBeNaN: false });

    /// <summary>Whether x is at least y in every cell, and both are numbers.</summary>
    private bool IsAtLeast(Expr x, Expr y) =>
        all.Of(x) is { MayBeNaN: false } larger && all.Of(y) is { MayBeNaN: false } smaller && larger.Low >= smaller.High;

    private Expr Simplify(Node node, Expr[] operands)
    {
        Expr a = operands[0], b = operands.ElementAtOrDefault(1), c = operands.ElementAtOrDefault(2);
        if (operands.All(operand => operand.IsConstant))
        {
            return Interpreter.Apply(node, a.Offset, b.Offset, c.Offset);
        }

        return node.Op switch
        {
            Op.Add => Sum(node, a, b),
            Op.Mul => Product(a, b) ?? Product(b, a),
            Op.Div when a.Is(0) && IsDivisor(b) => 0,
            Op.Div when IsScale(b) && a.Offset == 0 => a / b,
            Op.Clamp when all.Of(a).Low >= b.Offset && all.Of(a).High <= c.Offset => a,
            Op.Max when IsAtLeast(a, b) => a,
            Op.Max when IsAtLeast(b, a) => b,
            Op.Select when all.Of(a).High <= 0 || (a.IsConstant && double.IsNaN(a.Offset)) => c,
            Op.Select when all.Of(a) is { Low: > 0, MayBeNaN: false } || b == c => b,
            _ => (Expr?)null,
        } ?? Graph.Apply(node.Op, operands);
    }

    private Expr? Sum(Node node, Expr a, Expr b)
    {
        // A sum that the graph made with a constant is there to fix the order of rounding.
        if (node.A.IsConstant || node.B.IsConstant)
        {
            return null;
        }

        if (a.IsConstant || b.IsConstant)
        {
            (Expr variable, double constant) = a.IsConstant ? (b, a.Offset) : (a, b.Offset);
            return double.IsFinite(constant) ? Affine(variable, 1, constant) : (Expr?)null;
        }

        return a.Node == b.Node && a.Scale == -b.Scale && IsFinite(a) ? a.Offset + b.Offset : (Expr?)null;
    }

    private Expr? Product(Expr factor, Expr other) =>
        factor.Is(0) && IsFinite(other) ? 0
        : IsScale(factor) ? Affine(other, factor.Offset, 0)
        : (Expr?)null;
}
