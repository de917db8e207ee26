using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>
/// <see cref="Op.Relax"/> in two halves. With 2^x = 2^n (1 + r P(r)), the value from 2^x + to (1 - 2^x) is
/// from 2^n + to (1 - 2^n) + (from - to) 2^n r P(r). Nothing cancels in that, neither at n = 0 nor where 2^n vanishes.
/// </summary>
[method: MethodImpl(Inline.Always)]
internal readonly struct Relaxing<V>(V rest, V weight, V whole)
    where V : struct, ILanes<V>
{
    /// <summary>r, the factor of P(r), and the value at x = n.</summary>
    public readonly V Rest = rest, Weight = weight, Whole = whole;

    [MethodImpl(Inline.Always)]
    public static Relaxing<V> Start(V x, V from, V to)
    {
        V rest = V.SplitExp2(V.AtMost(V.Of(0), x), out V power);
        return new(rest, (from - to) * (power * rest), V.MulAdd(to, V.Of(1) - power, from * power));
    }

    /// <summary>Always with all digits, since a solver repeats the step many thousand times.</summary>
    [MethodImpl(Inline.Always)]
    public V Finish()
    {
        V slope = V.IsDouble ? Polynomials.Exp2Double(Rest) : Polynomials.Exp2Single(Rest);
        return V.AtMost(V.Of(1), V.AtLeast(V.Of(0), V.MulAdd(slope, Weight, Whole)));
    }
}
