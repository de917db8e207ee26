namespace ViscosityKernel.Expressions;

/// <summary>
/// Scale × Node + Offset, or the constant Offset. Every back end absorbs that form into the operation that reads it,
/// so arithmetic with constants costs no pass of its own.
/// </summary>
internal readonly record struct Expr(Node? Node, double Scale, double Offset)
{
    private const int FactorSearchDepth = 4;

    public bool IsConstant => Node is null;

    public static implicit operator Expr(double constant) => new(null, 0, constant);

    public bool Is(double constant) => IsConstant && Offset == constant;

    /// <summary>Whether this is a multiple of one <paramref name="op"/>, with nothing added.</summary>
    public bool IsMultipleOf(Op op) => Node?.Op == op && Offset == 0;

    public static Expr operator -(Expr x) => x.Times(-1);

    public static Expr operator -(Expr x, Expr y) => x + -y;

    public static Expr operator +(Expr x, Expr y)
    {
        if (x.IsConstant || y.IsConstant)
        {
            return x.IsConstant ? y.Plus(x.Offset) : x.Plus(y.Offset);
        }

        return x.Node == y.Node
            ? x.Node!.Value.Times(x.Scale + y.Scale).Plus(x.Offset + y.Offset)
            : Factored(x, y) ?? Factored(y, x) ?? Graph.Apply(Op.Add, x, y);
    }

    public static Expr operator *(Expr x, Expr y)
    {
        // 2^a 2^b = 2^(a + b) stays finite where one factor overflows and the other underflows.
        if (x.IsMultipleOf(Op.Exp2) && y.IsMultipleOf(Op.Exp2) && x.Node != y.Node && !x.Node!.Graph.KeepsProducts)
        {
            return Functions.Exp2(x.Node!.A + y.Node!.A).Times(x.Scale * y.Scale);
        }

        return Product(x, y);
    }

    public static Expr operator /(Expr x, Expr y)
    {
        if (y.IsConstant)
        {
            return x.IsConstant ? x.Offset / y.Offset : new Expr(x.Node, x.Scale / y.Offset, x.Offset == 0 ? 0 : x.Offset / y.Offset).Checked();
        }

        // A minus stays with the divisor. Outside the quotient it would turn the infinity of x/0 round.
        (Expr divisor, double scale) = y.Split();
        Expr signed = divisor.Times(Math.CopySign(1, scale));
        if (x.IsConstant)
        {
            return Graph.Apply(Op.Reciprocal, signed).Times(x.Offset / Math.Abs(scale));
        }

        (Expr dividend, double factor) = x.Split();
        return Cancel(dividend, divisor, FactorSearchDepth)?.Times(factor / scale)
            ?? Graph.Apply(Op.Div, dividend, signed).Times(factor / Math.Abs(scale));
    }

    /// <summary>x y, reusing both as they are.</summary>
    public static Expr Product(Expr x, Expr y)
    {
        if (x.IsConstant || y.IsConstant)
        {
            return x.IsConstant ? y.Times(x.Offset) : x.Times(y.Offset);
        }

        (Expr left, double leftScale) = x.Split();
        (Expr right, double rightScale) = y.Split();
        return Graph.Apply(Op.Mul, left, right).Times(leftScale * rightScale);
    }

    /// <summary>a u + b u v as u (a + b v), which is one operation fewer.</summary>
    private static Expr? Factored(Expr term, Expr product) =>
        term.Offset == 0 && product.IsMultipleOf(Op.Mul) && Cancel(product.Node!.Value, term.Node!.Value, 1) is { } rest
            ? Product(term.Node.Value, rest.Times(product.Scale).Plus(term.Scale))
            : null;

    /// <summary>x/factor where x is a product that holds the factor. This removes 0/0 from asinh(x)/x and its like.</summary>
    private static Expr? Cancel(Expr x, Expr factor, int depth)
    {
        if (x == factor)
        {
            return 1;
        }

        if (depth == 0 || !x.IsMultipleOf(Op.Mul))
        {
            return null;
        }

        Node product = x.Node!;
        if (Cancel(product.A, factor, depth - 1) is { } left)
        {
            return Product(left, product.B);
        }

        return Cancel(product.B, factor, depth - 1) is { } right ? Product(product.A, right) : null;
    }

    /// <summary>Takes out a pure scale, so that products that differ only by it share a node.</summary>
    private (Expr Unscaled, double Scale) Split() => Offset == 0 ? (Node!.Value, Scale) : (this, 1);

    private Expr Times(double factor) =>
        IsConstant ? Offset * factor : new Expr(Node, Scale * factor, Offset == 0 ? 0 : Offset * factor).Checked();

    /// <summary>The caller's, or that kept between TMin and TMax.</summary>
    private static bool IsTemperature(Node? node) =>
        node is { IsTemperature: true } or { Op: Op.Clamp, A: { Scale: 1, Offset: 0, Node.IsTemperature: true } };

    private Expr Checked() => Scale == 0 ? Offset : this;

    private Expr Plus(double constant)
    {
        // T - TRef must be taken before it is scaled, or its leading digits cancel after rounding. Splitting the
        // constant keeps the difference exact in single precision too.
        if (Offset == 0 && IsTemperature(Node) && Math.Abs(Scale) == 1 && constant / Scale is < 0 and > float.MinValue)
        {
            double shift = constant / Scale, head = (float)shift;
            return Graph.Apply(Op.Add, new Expr(Node, 1, head), shift - head).Times(Scale);
        }

        return this with { Offset = Offset + constant };
    }
}
