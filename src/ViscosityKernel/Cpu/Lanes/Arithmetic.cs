namespace ViscosityKernel.Cpu.Lanes;

/// <summary>The lanes' type, and how many of their digits the polynomials aim for.</summary>
internal enum Arithmetic
{
    Exact,

    /// <summary>Doubles, with each function right to about 1e-8.</summary>
    Fast,
    Single,
}
