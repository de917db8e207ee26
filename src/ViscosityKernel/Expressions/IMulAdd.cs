namespace ViscosityKernel.Expressions;

/// <summary>What a polynomial needs.</summary>
internal interface IMulAdd<V>
    where V : struct, IMulAdd<V>
{
    static abstract V operator *(V x, V y);

    static abstract V Of(double constant);

    /// <summary>x y + z, rounded once where the instruction set can.</summary>
    static abstract V MulAdd(V x, V y, V z);
}
