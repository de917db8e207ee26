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

        double* numbers = (double*)instruction->Power.Numbers, terms = numbers + MemoryPower.Offset;
        byte* mantissas = (byte*)(numbers + MemoryPower.FirstMantissa);
        V offset = V.Splat(terms), atZero = V.Splat(numbers + MemoryPower.AtZero);
        V c1 = V.Splat(terms + 1), c2 = V.Splat(terms + 2), c3 = V.Splat(terms + 3), c4 = V.Splat(terms + 4), c5 = V.Splat(terms + 5);
        V fraction = V.Of(BitConverter.Int64BitsToDouble((1L << FractionBits) - 1)), one = V.Of(1), minusOne = V.Of(-1);
        var ahead = new Fetcher(instruction, slots);
        for (; at < end; at += V.Bytes)
        {
            ahead.Fetch<V>(at);
            byte* a = arguments + at, b = a + sizeof(double), c = V.Bytes > 16 ? b + sizeof(double) : a, d = c + sizeof(double);
            V even = V.FromPieces(Mantissa(mantissas, a), Mantissa(mantissas, c));
            V odd = V.FromPieces(Mantissa(mantissas, b), Mantissa(mantissas, d));
            V binade = V.ZipLow(V.FromPieces(Binade(numbers, a), Binade(numbers, c)), V.FromPieces(Binade(numbers, b), Binade(numbers, d)));

            V x = V.Load(arguments + at);
            V r = V.MulAdd(V.Or(V.And(x, fraction), one), V.ZipLow(even, odd), minusOne), square = r * r;
            V series = V.MulAdd(V.MulAdd(V.MulAdd(c5, r, c4), square, V.MulAdd(c3, r, c2)), square, V.MulAdd(c1, r, one));
            V.Store(result + at, V.MulAdd(V.IfZero(x, atZero, binade * V.ZipHigh(even, odd)), series, offset));
        }

        return at;
    }

    // Loading only the bytes that hold a field is shorter than cutting it out of the whole number.
    [MethodImpl(Inline.Always)]
    private static double* Binade(double* numbers, byte* x) => numbers + ((nuint)(*(ushort*)(x + 6)) >> (FractionBits - 48));

    /// <summary>Bits 44 to 51 of x are bits 4 to 11 of what is loaded, and so already count entries of 16 bytes.</summary>
    [MethodImpl(Inline.Always)]
    private static byte* Mantissa(byte* mantissas, byte* x) => mantissas + (*(uint*)(x + 4) >> 8 & 0xFF0);
}
