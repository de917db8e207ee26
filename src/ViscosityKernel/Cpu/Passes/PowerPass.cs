using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Tables;

namespace ViscosityKernel.Cpu.Passes;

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
        double* binades = numbers + MemoryPower.FirstBinade;
        byte* mantissas = (byte*)(numbers + MemoryPower.FirstMantissa);
        V offset = V.Splat(terms), atZero = V.Splat(numbers + MemoryPower.AtZero);
        V c1 = V.Splat(terms + 1), c2 = V.Splat(terms + 2), c3 = V.Splat(terms + 3), c4 = V.Splat(terms + 4), c5 = V.Splat(terms + 5);
        V fraction = V.Of(BitConverter.Int64BitsToDouble((1L << FractionBits) - 1)), one = V.Of(1), minusOne = V.Of(-1);
        var ahead = new Fetcher(instruction, slots);
        for (; at < end; at += V.Bytes)
        {
            ahead.Fetch<V>(at);
            byte* lanes = arguments + at;
            V even = V.FromPieces(Mantissa(mantissas, lanes, 0), Mantissa(mantissas, lanes, 2));
            V odd = V.FromPieces(Mantissa(mantissas, lanes, 1), Mantissa(mantissas, lanes, 3));
            V binade = V.ZipLow(
                V.FromPieces(Binade(binades, lanes, 0), Binade(binades, lanes, 2)),
                V.FromPieces(Binade(binades, lanes, 1), Binade(binades, lanes, 3)));

            V x = V.Load(lanes);
            V r = V.MulAdd(V.Or(V.And(x, fraction), one), V.ZipLow(even, odd), minusOne), square = r * r;
            V series = V.MulAdd(V.MulAdd(V.MulAdd(c5, r, c4), square, V.MulAdd(c3, r, c2)), square, V.MulAdd(c1, r, one));
            V.Store(result + at, V.MulAdd(V.IfZero(x, atZero, binade * V.ZipHigh(even, odd)), series, offset));
        }

        return at;
    }

    /// <summary>The last 16 bits of a lane hold its sign, its exponent and four more bits.</summary>
    [MethodImpl(Inline.Always)]
    private static double* Binade(double* binades, byte* lanes, int lane) =>
        HasLane(lane) ? binades + ((nuint)(*(ushort*)(lanes + lane * sizeof(double) + 6)) >> 4) : null;

    /// <summary>The leading eight bits of the mantissa are bits 4 to 11 of what is loaded, and so count entries of 16 bytes.</summary>
    [MethodImpl(Inline.Always)]
    private static byte* Mantissa(byte* mantissas, byte* lanes, int lane) =>
        HasLane(lane) ? mantissas + ((nuint)(*(ushort*)(lanes + lane * sizeof(double) + 5)) & 0xFF0) : null;

    [MethodImpl(Inline.Always)]
    private static bool HasLane(int lane) => lane * sizeof(double) < V.Bytes;
}
