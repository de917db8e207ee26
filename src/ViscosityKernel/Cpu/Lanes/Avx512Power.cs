using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>A <see cref="PowerTable"/> in registers, for the length of a pass. V is a <see cref="Lanes512{T}"/>.</summary>
internal readonly unsafe struct Avx512Power<V>
    where V : struct, ILanes<V>
{
    private const byte AndThenOr = 0xEA;

    private readonly V inverses, inversesHigh, mantissas, mantissasHigh, lows, lowsHigh, highs, highsHigh;
    private readonly V c1, c2, c3, c4, c5, c6, top, offset, lowestHigh, highestHigh;
    private readonly byte* coefficients;
    private readonly long* fixups;
    private readonly int degree;

    [MethodImpl(Inline.Always)]
    public Avx512Power(PowerTable* table)
    {
        byte* numbers = table->Numbers;
        int stride = PowerTable.Entries * Size;
        inverses = V.Load(numbers);
        mantissas = V.Load(numbers + stride);
        lows = V.Load(numbers + 2 * stride);
        highs = V.Load(numbers + 3 * stride);
        if (V.IsDouble)
        {
            inversesHigh = V.Load(numbers + V.Bytes);
            mantissasHigh = V.Load(numbers + stride + V.Bytes);
            lowsHigh = V.Load(numbers + 2 * stride + V.Bytes);
            highsHigh = V.Load(numbers + 3 * stride + V.Bytes);
            lowestHigh = From(Vector512.Create(table->LowestHigh));
            highestHigh = From(Vector512.Create(table->LowestHigh + PowerTable.Entries - 1));
        }

        coefficients = numbers + 4 * stride;
        degree = table->Degree;
        fixups = table->Fixups == 0 ? null : &table->Fixups;
        offset = Coefficient(0);
        c1 = Coefficient(1);
        c2 = Coefficient(2);
        c3 = Coefficient(3);
        c4 = Coefficient(4);
        c5 = Coefficient(5);
        c6 = Coefficient(6);
        top = Coefficient(degree);
    }

    private static int Size
    {
        [MethodImpl(Inline.Always)]
        get => V.IsDouble ? sizeof(double) : sizeof(float);
    }

    [MethodImpl(Inline.Always)]
    public V Of(V x, bool fewDigits)
    {
        V inverse, factor, mantissa;
        if (V.IsDouble)
        {
            Vector512<ulong> bits = To<ulong>(x), i = bits >>> 48;
            Vector512<uint> h = Vector512.Min((bits >>> 56).AsUInt32(), To<uint>(highestHigh));
            mantissa = From(Avx512F.TernaryLogic(Vector512.Create((1UL << 52) - 1), bits, Vector512.Create(1.0).AsUInt64(), AndThenOr));
            inverse = Lookup(inverses, inversesHigh, i);
            factor = Lookup(mantissas, mantissasHigh, i) * Lookup(lows, lowsHigh, bits >>> 52);
            factor *= fixups == null
                ? Lookup(highs, highsHigh, h.AsUInt64())
                : From(Avx512F.Fixup(To<double>(Lookup(highs, highsHigh, Vector512.Max(h, To<uint>(lowestHigh)).AsUInt64())), To<double>(x), Vector512.Create(*fixups), 0));
        }
        else
        {
            Vector512<uint> bits = To<uint>(x), i = bits >>> 19;
            mantissa = From(Avx512F.TernaryLogic(Vector512.Create((1U << 23) - 1), bits, Vector512.Create(1f).AsUInt32(), AndThenOr));
            inverse = Lookup(inverses, i);
            factor = Lookup(mantissas, i) * Lookup(lows, bits >>> 23);
            factor *= fixups == null
                ? Lookup(highs, bits >>> 27)
                : From(Avx512F.Fixup(To<float>(Lookup(highs, bits >>> 27)), To<float>(x), Vector512.Create(*(int*)fixups), 0));
        }

        return V.MulAdd(factor, Polynomial(V.MulAdd(mantissa, inverse, V.Of(-1)), V.IsDouble && !fewDigits), offset);
    }

    [MethodImpl(Inline.Always)]
    private static Vector512<T> To<T>(V x) => Unsafe.BitCast<V, Vector512<T>>(x);

    [MethodImpl(Inline.Always)]
    private static V From<T>(Vector512<T> x) => Unsafe.BitCast<Vector512<T>, V>(x);

    [MethodImpl(Inline.Always)]
    private static V Lookup(V low, V high, Vector512<ulong> index) => From(Avx512F.PermuteVar8x64x2(To<double>(low), index.AsInt64(), To<double>(high)));

    [MethodImpl(Inline.Always)]
    private static V Lookup(V table, Vector512<uint> index) => From(Avx512F.PermuteVar16x32(To<float>(table), index.AsInt32()));

    [MethodImpl(Inline.Always)]
    private V Coefficient(int power) => V.Splat(coefficients + power * Size);

    /// <summary>Horner's scheme, entered at the table's degree.</summary>
    [MethodImpl(Inline.Always)]
    private V Polynomial(V r, bool isExact)
    {
        V sum = top;
        if (isExact && degree > 6)
        {
            if (degree > 7)
            {
                sum = V.MulAdd(V.MulAdd(sum, r, Coefficient(8)), r, Coefficient(7));
            }

            sum = V.MulAdd(sum, r, c6);
        }

        if (isExact || degree > 3)
        {
            if (isExact || degree > 4)
            {
                sum = V.MulAdd(V.MulAdd(sum, r, c5), r, c4);
            }

            sum = V.MulAdd(sum, r, c3);
        }

        return V.MulAdd(V.MulAdd(V.MulAdd(sum, r, c2), r, c1), r, V.Of(1));
    }
}
