using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using static ViscosityKernel.Expressions.Polynomials;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>exp2 and log2 from plain arithmetic and shifts, for instruction sets without table look-ups in registers.</summary>
internal static class PortableMath
{
    private const double TwoTo52 = 4503599627370496, TwoTo23 = 8388608;

    /// <summary>Gives 0 below the smallest normal number, and infinity from half a binade below the largest.</summary>
    [MethodImpl(Inline.Always)]
    public static V Exp2<V>(V x, bool fewDigits)
        where V : struct, IBitLanes<V>
    {
        // The highest n gives the exponent field of infinity.
        V r = SplitExp2(V.AtMost(V.Of(V.IsDouble ? 1024 : 128), x), out V power);
        V slope = !V.IsDouble ? Exp2Single(r) : fewDigits ? Exp2Fast(r) : Exp2Double(r);
        return V.MulAdd(slope, r, V.Of(1)) * power;
    }

    /// <inheritdoc cref="ILanes{V}.SplitExp2"/>
    [MethodImpl(Inline.Always)]
    public static V SplitExp2<V>(V x, out V power)
        where V : struct, IBitLanes<V>
    {
        // Adding `round` leaves n + bias in the lowest bits, and the lowest n gives the exponent field of zero.
        x = V.AtLeast(V.Of(V.IsDouble ? -1023 : -127), x);
        V round = V.Of(V.IsDouble ? 1.5 * TwoTo52 + 1023 : 1.5 * TwoTo23 + 127);
        V shifted = x + round;
        power = V.ToExponentField(shifted);
        return x - (shifted - round);
    }

    [MethodImpl(Inline.Always)]
    public static V Log2<V>(V x, bool fewDigits)
        where V : struct, IBitLanes<V>
    {
        V smallestNormal = V.OfBits(0x0010_0000_0000_0000, 0x0080_0000), zero = V.Of(0);

        // x - x is NaN unless x is finite. The rare path gives an ordinary lane the same bits as the quick one.
        bool ordinary = V.AllGreater(x, smallestNormal + (x - x));
        V scaled = x, shift = zero;
        if (!ordinary)
        {
            scaled = V.IfGreater(smallestNormal, x, x * V.Of(TwoTo52), x);
            shift = V.IfGreater(smallestNormal, x, V.Of(52), zero);
        }

        V result = Log2OfNormal(scaled, fewDigits);
        if (!ordinary)
        {
            // -1/sqrt(x) is -infinity at 0, and NaN below it or for NaN.
            V special = V.Of(-1) / V.Sqrt(x + zero);
            result = V.IfGreater(x, zero, V.IfGreater(V.Of(double.PositiveInfinity), x, result - shift, x), special);
        }

        return result;
    }

    [MethodImpl(Inline.Always)]
    public static V Log2OfNormal<V>(V x, bool fewDigits)
        where V : struct, IBitLanes<V>
    {
        // x = 2^e m with m in [sqrt(1/2), sqrt 2): adding the bits of 1 less those of sqrt(1/2) carries into the
        // exponent field just where m would pass sqrt 2.
        V carried = V.AddBits(x, V.OfBits(0x3FF0_0000_0000_0000 - 0x3FE6_A09E_667F_3BCD, 0x3F80_0000 - 0x3F35_04F3));
        V m = V.AddBits(V.And(carried, V.OfBits(0x000F_FFFF_FFFF_FFFF, 0x007F_FFFF)), V.OfBits(0x3FE6_A09E_667F_3BCD, 0x3F35_04F3));
        V e = V.Or(V.FromExponentField(carried), V.Of(V.IsDouble ? TwoTo52 : TwoTo23)) - V.Of(V.IsDouble ? TwoTo52 + 1023 : TwoTo23 + 127);

        // log2 m = s P(s^2) with s = (m - 1)/(m + 1).
        V s = (m - V.Of(1)) / (m + V.Of(1));
        return V.MulAdd(!V.IsDouble ? Log2Single(s * s) : fewDigits ? Log2Fast(s * s) : Log2Double(s * s), s, e);
    }
}
