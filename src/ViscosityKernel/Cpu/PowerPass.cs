using System.Runtime.CompilerServices;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Tables;

namespace ViscosityKernel.Cpu;

/// <summary>Reads a <see cref="MemoryPower"/>. The lanes are doubles, 128 or 256 bits wide.</summary>
internal static unsafe class PowerPass<V>
    where V : struct, IBitLanes<V>
{
    private const int FractionBits = 52;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static nint Run(Instruction* instruction, byte** slots, nint at, nint end)
    {
        byte* arguments = slots[instruction->A.Slot], result = slots[instruction->Result];
        if (instruction->A.IsAffine)
        {
            // The look-ups read x from memory, so it is stored first.
            V scale = V.Splat(&instruction->A.Scale), shift = V.Splat(&instruction->A.Offset);
            for (nint i = at; i < end; i += V.Bytes)
            {
                V.Store(result + i, V.MulAdd(V.Load(arguments + i), scale, shift));
            }

            arguments = result;
        }

        double* numbers = (double*)instruction->Power.Numbers, c = numbers + MemoryPower.Offset;
        V offset = V.Splat(c), atZero = V.Splat(numbers + MemoryPower.AtZero);
        V c1 = V.Splat(c + 1), c2 = V.Splat(c + 2), c3 = V.Splat(c + 3), c4 = V.Splat(c + 4), c5 = V.Splat(c + 5);
        V fraction = V.Of(BitConverter.Int64BitsToDouble((1L << FractionBits) - 1)), one = V.Of(1), minusOne = V.Of(-1);
        var ahead = new Fetcher(instruction, slots);
        for (; at < end; at += V.Bytes)
        {
            ahead.Fetch<V>(at);
            ulong* bits = (ulong*)(arguments + at);
            ulong first = bits[0], second = bits[1];
            ulong third = V.Bytes > 16 ? bits[2] : first, fourth = V.Bytes > 16 ? bits[3] : second;
            V even = V.FromPieces(Mantissa(numbers, first), Mantissa(numbers, third));
            V odd = V.FromPieces(Mantissa(numbers, second), Mantissa(numbers, fourth));
            V binade = V.ZipLow(
                V.FromPieces(Binade(numbers, first), Binade(numbers, third)),
                V.FromPieces(Binade(numbers, second), Binade(numbers, fourth)));

            V x = V.Load(arguments + at);
            V r = V.MulAdd(V.Or(V.And(x, fraction), one), V.ZipLow(even, odd), minusOne), square = r * r;
            V series = V.MulAdd(V.MulAdd(V.MulAdd(c5, r, c4), square, V.MulAdd(c3, r, c2)), square, V.MulAdd(c1, r, one));
            V.Store(result + at, V.IfZero(x, atZero, V.MulAdd(binade * V.ZipHigh(even, odd), series, offset)));
        }

        return at;
    }

    [MethodImpl(Inline.Always)]
    private static double* Binade(double* numbers, ulong bits) => numbers + MemoryPower.FirstBinade + (bits >> FractionBits);

    [MethodImpl(Inline.Always)]
    private static double* Mantissa(double* numbers, ulong bits) =>
        numbers + MemoryPower.FirstMantissa + 2 * (nuint)(byte)(bits >> (FractionBits - MemoryPower.MantissaBits));
}
