using System.Numerics;
using System.Runtime.CompilerServices;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Tables;

namespace ViscosityKernel.Cpu;

/// <summary>Reads a <see cref="SegmentTable"/>.</summary>
internal static unsafe class InterpolatePass<V>
    where V : struct, ILanes<V>
{
    // Trying every segment in all lanes at once beats the index, up to this many segments for each lane.
    private const int MostTriedPerLane = 2;

    private static int Size { [MethodImpl(Inline.Always)] get => V.IsDouble ? sizeof(double) : sizeof(float); }

    public static nint Run(Instruction* instruction, byte** slots, nint at, nint end)
    {
        if (instruction->Segments.Count <= MostTriedPerLane * V.Bytes / Size)
        {
            TryEverySegment(instruction, slots, at, end);
        }
        else
        {
            ReadByIndex(instruction, slots, at, end);
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TryEverySegment(Instruction* instruction, byte** slots, nint at, nint end)
    {
        byte* arguments = slots[instruction->A.Slot], result = slots[instruction->Result];
        V scale = V.Splat(&instruction->A.Scale), offset = V.Splat(&instruction->A.Offset);
        int rowBytes = SegmentTable.RowLength * Size;
        byte* firstRow = instruction->Segments.Rows, pastRows = firstRow + instruction->Segments.Count * rowBytes;
        var ahead = new Fetcher(instruction, slots);
        for (; at < end; at += V.Bytes)
        {
            ahead.Fetch<V>(at);
            V x = V.MulAdd(V.Load(arguments + at), scale, offset), y = OnSegment(firstRow, x);
            for (byte* row = firstRow + rowBytes; row < pastRows; row += rowBytes)
            {
                y = V.IfGreater(V.Splat(row), x, y, OnSegment(row, x));
            }

            V.Store(result + at, y);
        }
    }

    [MethodImpl(Inline.Always)]
    private static V OnSegment(byte* row, V x) =>
        V.MulAdd(x - V.Splat(row), V.Splat(row + SegmentTable.Slope * Size), V.Splat(row + SegmentTable.Value * Size));

    /// <summary>In three short loops, so that no load waits for a store of the same iteration.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadByIndex(Instruction* instruction, byte** slots, nint first, nint end)
    {
        SegmentTable* table = &instruction->Segments;
        byte* arguments = slots[instruction->A.Slot], result = slots[instruction->Result], rows = table->Rows;
        byte* room = stackalloc byte[BlockRunner.MaxBlockBytes + BlockRunner.Alignment];
        byte* lanes = BlockRunner.Aligned(room);
        V scale = V.Splat(&instruction->A.Scale), offset = V.Splat(&instruction->A.Offset);
        V lowest = V.Splat(&table->Lowest), highest = V.Splat(&table->Highest);
        for (nint at = first; at < end; at += V.Bytes)
        {
            // NaN takes the first segment too.
            V x = V.MulAdd(V.Load(arguments + at), scale, offset);
            V.Store(lanes + at, V.AtMost(highest, V.IfGreater(x, lowest, x, lowest)));
        }

        if (V.IsDouble)
        {
            ToRowOffsets((ulong*)(lanes + first), (ulong*)(lanes + end), table);
        }
        else
        {
            ToRowOffsets((uint*)(lanes + first), (uint*)(lanes + end), table);
        }

        var ahead = new Fetcher(instruction, slots);
        for (nint at = first; at < end; at += V.Bytes)
        {
            ahead.Fetch<V>(at);
            V.Store(result + at, OnOwnSegments(rows, lanes + at, V.MulAdd(V.Load(arguments + at), scale, offset)));
        }
    }

    /// <summary>Replaces each x by the offset of its segment's row. Positive numbers are in the order of their bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void ToRowOffsets<TBits>(TBits* lanes, TBits* end, SegmentTable* table)
        where TBits : unmanaged, IBinaryInteger<TBits>
    {
        ushort* firstSegments = table->FirstSegments;
        TBits* ends = (TBits*)table->Rows + SegmentTable.End;
        int shift = table->Shift;
        for (; lanes < end; lanes++)
        {
            TBits x = *lanes;
            ushort* bucket = firstSegments + nuint.CreateTruncating(x >>> shift);
            nuint segment = *bucket;
            segment += ends[SegmentTable.RowLength * segment] <= x ? 1u : 0u;
            if (ends[SegmentTable.RowLength * segment] <= x)
            {
                for (nuint left = bucket[1] - segment + 1; left > 1; left -= left / 2)
                {
                    nuint half = left / 2;
                    segment += half * (ends[SegmentTable.RowLength * (segment + half - 1)] <= x ? 1u : 0u);
                }
            }

            *lanes = TBits.CreateTruncating(segment * SegmentTable.RowLength * (nuint)sizeof(TBits));
        }
    }

    /// <summary>Loads each lane's row in pieces of 128 bits, and transposes them.</summary>
    [MethodImpl(Inline.Always)]
    private static V OnOwnSegments(byte* rows, byte* offsets, V x)
    {
        if (V.IsDouble)
        {
            byte* slopes = rows + SegmentTable.Slope * Size;
            V even = V.LoadPieces(rows, offsets), odd = V.LoadPieces(rows, offsets + Size);
            V slope = V.ZipLow(V.LoadPieces(slopes, offsets), V.LoadPieces(slopes, offsets + Size));
            return V.MulAdd(x - V.ZipLow(even, odd), slope, V.ZipHigh(even, odd));
        }

        V a = V.LoadPieces(rows, offsets), b = V.LoadPieces(rows, offsets + Size);
        V c = V.LoadPieces(rows, offsets + 2 * Size), d = V.LoadPieces(rows, offsets + 3 * Size);
        V evenPoints = V.ZipLow(a, c), oddPoints = V.ZipLow(b, d);
        return V.MulAdd(x - V.ZipLow(evenPoints, oddPoints), V.ZipLow(V.ZipHigh(a, c), V.ZipHigh(b, d)), V.ZipHigh(evenPoints, oddPoints));
    }
}
