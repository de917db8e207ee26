using System.Diagnostics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Expressions;
using P = ViscosityKernel.Cpu.Passes.Primitives;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>What a pass does with its result.</summary>
internal enum Role
{
    /// <summary>Stores it.</summary>
    Intermediate,

    /// <summary>Limits, checks and stores the viscosity.</summary>
    Final,

    /// <summary>Stores a derivative.</summary>
    Slope,

    /// <summary>Marks the cells in which it is out of range.</summary>
    Range,
}

/// <summary>Which loop an instruction runs. A null first step copies, and a null second step is absent.</summary>
/// <param name="First">The step that reads A and B.</param>
/// <param name="Second">The step that reads the first's value, and C.</param>
/// <param name="FirstIsDivisor">The second step divides by the first, not the first by C.</param>
/// <param name="Role">What it does with its result.</param>
internal readonly record struct PassShape(Op? First, Op? Second, bool FirstIsDivisor, Role Role)
{
    /// <summary>
    /// Only an exp2 has an operand with a scale or offset, and the first step's value is not kept.
    /// The hottest passes are so, and their loops are a third shorter for it.
    /// </summary>
    public bool IsBare { get; init; }

    /// <summary>Two long polynomials in one loop are bound by latency, and slower than two loops.</summary>
    public static bool CanFuse(Op first, Op second) =>
        (first, second) is (Op.Mul, Op.Row or Op.Power) || (first is Op.Add or Op.Mul or Op.Div or Op.Reciprocal or Op.Sqrt or Op.Exp2 or Op.Log2 or Op.Softplus or Op.Power
        && (second is Op.Add or Op.Mul or Op.Div or Op.Reciprocal || (second is Op.Exp2 or Op.Log2 && first is not (Op.Exp2 or Op.Log2 or Op.Softplus or Op.Power))));
}

/// <summary>From a shape to its compiled loop. Naming every instance here is what makes NativeAOT compile it.</summary>
internal static unsafe class PassCatalog<V, TFewDigits>
    where V : struct, ILanes<V>
    where TFewDigits : struct
{
    public static nint Find(PassShape shape) => shape.First switch
    {
        null when shape.Role == Role.Slope => (nint)(delegate*<Instruction*, byte**, nint, nint, nint>)&SlopePass<V>.Run,
        null when shape.Role == Role.Range => (nint)(delegate*<Instruction*, byte**, nint, nint, nint>)&RangePass<V>.Run,
        Op.Step => (nint)(delegate*<Instruction*, byte**, nint, nint, nint>)&StepPass<V>.Run,
        Op.Interpolate => (nint)(delegate*<Instruction*, byte**, nint, nint, nint>)&InterpolatePass<V>.Run,
        null => WithForm<P.Copy, P.Copy>(shape),
        Op.Add => WithSecond<P.Add>(shape),
        Op.Mul when shape.Second == Op.Row => WithForm<P.Mul, P.Row>(shape),
        Op.Mul when V.Bytes == 64 && shape.Second == Op.Power => WithForm<P.Mul, P.Power>(shape),
        Op.Power when V.Bytes == 64 => WithShortSecond<P.Power>(shape),
        Op.Mul => WithSecond<P.Mul>(shape),
        Op.Div => WithSecond<P.Div>(shape),
        Op.Reciprocal => WithSecond<P.Reciprocal>(shape),
        Op.Sqrt => WithSecond<P.Sqrt>(shape),
        Op.Exp2 => WithShortSecond<P.Exp2>(shape),
        Op.Log2 => WithShortSecond<P.Log2>(shape),
        Op.Softplus => WithShortSecond<P.Softplus>(shape),
        Op.Polynomial => WithForm<P.Polynomial, P.Copy>(shape),
        Op.Row => WithForm<P.Row, P.Copy>(shape),
        Op.Table => WithForm<P.Table, P.Copy>(shape),
        Op.Clamp => WithForm<P.Clamp, P.Copy>(shape),
        Op.Max => WithForm<P.Max, P.Copy>(shape),
        Op.Relax => WithForm<P.Relax, P.Copy>(shape),
        Op.Select => WithForm<P.Select, P.Copy>(shape),
        _ => throw new UnreachableException($"no pass for {shape}"),
    };

    private static nint WithSecond<TFirst>(PassShape shape)
        where TFirst : struct, IPrimitive => shape.Second switch
        {
            Op.Exp2 => WithForm<TFirst, P.Exp2>(shape),
            Op.Log2 => WithForm<TFirst, P.Log2>(shape),
            _ => WithShortSecond<TFirst>(shape),
        };

    private static nint WithShortSecond<TFirst>(PassShape shape)
        where TFirst : struct, IPrimitive => shape.Second switch
        {
            null => WithForm<TFirst, P.Copy>(shape),
            Op.Add => WithForm<TFirst, P.Add>(shape),
            Op.Mul => WithForm<TFirst, P.Mul>(shape),
            Op.Div => shape.FirstIsDivisor ? WithForm<TFirst, P.DivInto>(shape) : WithForm<TFirst, P.Div>(shape),
            Op.Reciprocal => WithForm<TFirst, P.Reciprocal>(shape),
            _ => throw new UnreachableException($"no pass for {shape}"),
        };

    private static nint WithForm<TFirst, TSecond>(PassShape shape)
        where TFirst : struct, IPrimitive
        where TSecond : struct, IPrimitive => (shape.Role == Role.Final, shape.IsBare) switch
        {
            (true, true) => Loop<TFirst, TSecond, Form<Yes, Yes, TFewDigits>>(),
            (true, false) => Loop<TFirst, TSecond, Form<Yes, No, TFewDigits>>(),
            (false, true) => Loop<TFirst, TSecond, Form<No, Yes, TFewDigits>>(),
            _ => Loop<TFirst, TSecond, Form<No, No, TFewDigits>>(),
        };

    private static nint Loop<TFirst, TSecond, TForm>()
        where TFirst : struct, IPrimitive
        where TSecond : struct, IPrimitive
        where TForm : struct, IForm => (nint)(delegate*<Instruction*, byte**, nint, nint, nint>)&Pass<V, TFirst, TSecond, TForm>.Run;
}
