using ViscosityKernel.Quantities;

namespace ViscosityKernel.Expressions;

/// <summary>Everything that a back end must be able to do. Each operation but Select passes NaN on.</summary>
internal enum Op
{
    /// <summary>One of the caller's arrays.</summary>
    Input,
    Add,
    Mul,
    Div,
    Reciprocal,
    Sqrt,
    Exp2,
    Log2,

    /// <summary>log2(1 + 2^A), given B = 2^A, which may have overflowed.</summary>
    Softplus,

    /// <summary>A, kept between the constants B and C.</summary>
    Clamp,
    Max,

    /// <summary>A > 0 ? B : C.</summary>
    Select,

    /// <summary>The graph's polyline number B, at A.</summary>
    Interpolate,

    /// <summary>B 2^A + C (1 - 2^A), for A &lt;= 0, kept within 0..1. Both terms keep their digits, however small either is.</summary>
    Relax,

    /// <summary>Where A's row lies in table number B. Only the CPU back end makes these.</summary>
    Row,

    /// <summary>Table number C at A, given its <see cref="Row"/> B.</summary>
    Table,

    /// <summary>A constant times A to a constant power, as the CPU's power table number B gives them.</summary>
    Power,

    /// <summary>The CPU's polynomial number B, at A.</summary>
    Polynomial,

    /// <summary>The caller's structure B after a time step of ds/dt = C - A s, or NaN where B is out of range. It is the CPU's too.</summary>
    Step,
}

/// <summary>One operation of a <see cref="Expressions.Graph"/>. Its operands have smaller ids than it has.</summary>
internal sealed class Node(Graph graph, int id, Op op, Expr[] operands)
{
    public const double Exp2Cost = 1;

    private readonly bool readsShearRate = operands.Any(operand => operand.Node?.IsSheared == true);

    public Graph Graph { get; } = graph;

    public int Id { get; } = id;

    public Op Op { get; } = op;

    public Expr[] Operands { get; } = operands;

    /// <summary>What an input reads. Null for any other operation, and for an argument that is no quantity of a cell.</summary>
    public InputQuantity? Quantity { get; init; }

    public Expr A => Operands[0];

    public Expr B => Operands[1];

    public Expr C => Operands[2];

    /// <summary>The nodes that it reads.</summary>
    public IEnumerable<Node> Sources => Operands.Select(operand => operand.Node).OfType<Node>();

    /// <summary>Roughly, in units of one exp2.</summary>
    public double Cost => Op switch
    {
        Op.Input => 0,
        Op.Table => 2,
        Op.Relax or Op.Step => 1.5,
        Op.Power => 1.1,
        Op.Exp2 or Op.Log2 or Op.Softplus or Op.Interpolate => Exp2Cost,
        Op.Polynomial => 0.5,
        Op.Div or Op.Reciprocal or Op.Sqrt => 0.4,
        _ => 0.2,
    };

    public Polyline Polyline => Graph.Polylines[(int)B.Offset];

    /// <summary>It depends on the shear rate.</summary>
    public bool IsSheared => Op == Op.Input ? Quantity == QuantityTable.ShearRate : readsShearRate;

    public bool IsTemperature => Quantity == QuantityTable.Temperature;

    /// <summary>Its derivative counts as zero.</summary>
    public bool IsFrozen { get; set; }

    /// <summary>Its maker knows that no good cell makes it negative, though its form may not show that.</summary>
    public bool IsNonNegative { get; set; }

    /// <summary>It is a clamp that only removes rounding, so a slope passes through it at its ends too.</summary>
    public bool IsTrim { get; set; }

    /// <summary>It is a formula's abs, min or max, whose kink may lie at rest.</summary>
    public bool IsKink { get; set; }

    public Expr Value => new(this, 1, 0);
}
