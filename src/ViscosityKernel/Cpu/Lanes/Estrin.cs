using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>The two lengths of polynomial that <see cref="Estrin{V}"/> takes.</summary>
internal static class Estrin
{
    public const int FewerTerms = 8, AllTerms = 12;
}

/// <summary>A polynomial of doubles, held in registers. Estrin's scheme keeps the chain short.</summary>
[method: MethodImpl(Inline.Always)]
internal readonly unsafe struct Estrin<V>(double* c, int terms)
    where V : struct, ILanes<V>
{
    private readonly bool hasAllTerms = terms == Estrin.AllTerms;
    private readonly V c0 = V.Splat(c), c1 = V.Splat(c + 1), c2 = V.Splat(c + 2), c3 = V.Splat(c + 3);
    private readonly V c4 = V.Splat(c + 4), c5 = V.Splat(c + 5), c6 = V.Splat(c + 6), c7 = V.Splat(c + 7);
    private readonly V c8 = V.Splat(c + 8), c9 = V.Splat(c + 9), c10 = V.Splat(c + 10), c11 = V.Splat(c + 11);

    [MethodImpl(Inline.Always)]
    public V At(V x)
    {
        V square = x * x, fourth = square * square;
        V upper = V.MulAdd(V.MulAdd(c7, x, c6), square, V.MulAdd(c5, x, c4));
        if (hasAllTerms)
        {
            upper = V.MulAdd(V.MulAdd(V.MulAdd(c11, x, c10), square, V.MulAdd(c9, x, c8)), fourth, upper);
        }

        return V.MulAdd(upper, fourth, V.MulAdd(V.MulAdd(c3, x, c2), square, V.MulAdd(c1, x, c0)));
    }
}
