namespace ViscosityKernel.Formulas.Rest;

/// <summary>What a step of a formula does.</summary>
internal enum Operation
{
    /// <summary>A number, a variable, or a function that only built-in laws have.</summary>
    Other,
    Add,
    Subtract,
    Negate,
    Multiply,
    Divide,
    Power,
    Sqrt,
    Exp,
    ExpMinusOne,
    Log,
    Log10,
    Tanh,
    Asinh,
    Abs,
    Min,
    Max,
}
