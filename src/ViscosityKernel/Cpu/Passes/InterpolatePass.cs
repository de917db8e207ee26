using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Tables;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>Reads a <see cref="KnotTable"/>, in a time that does not depend on its length.</summary>
internal static unsafe class InterpolatePass<V>
    where V : struct, ILanes<V>
{
    private const int PieceBytes = 16;

    // Up to this many knots, trying each in all lanes at once beats the index.
    private const int MostTriedDoubles = 5, MostTriedFloats = 10;

    private static int Size { [MethodImpl(Inline.Always)] get => V.IsDouble ? sizeof(double) : sizeof(float); }

    public static nint Run(Instruction* instruction, byte** slots, nint at, nint end) =>
        instruction->Knots.Count <= (V.IsDouble ? MostTriedDoubles : MostTriedFloats)
            ? TryEveryKnot(instruction, slots, at, end)
            : LookUp(instruction, slots, at, end);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static nint TryEveryKnot(Instruction* instruction, byte** slots, nint at, nint end)
    {
        byte* arguments = slots[instruction->A.Slot], result = slots[instruction->Result];
        V scale = V.Splat(&instruction->A.Scale), offset = V.Splat(&instruction->A.Offset);
        byte* firstRow = instruction->Knots.Rows, pastRows = firstRow + instruction->Knots.Count * KnotTable.RowBytes;
        bool isStaircase = instruction->Knots.IsStaircase;
        var ahead = new Fetcher(instruction, slots);
        for (; at < end; at += V.Bytes)
        {
            ahead.Fetch<V>(at);
            V x = V.MulAdd(V.Load(arguments + at), scale, offset), y = Beside(firstRow, KnotTable.LeftSlope, x, isStaircase);
            for (byte* row = firstRow; row < pastRows; row += KnotTable.RowBytes)
            {
                y = V.IfGreater(V.Splat(row), x, y, Beside(row, KnotTable.RightSlope, x, isStaircase));
            }

            V.Store(result + at, y);
        }

        return end;
    }

    /// <summary>The segment on one side of a knot, in every lane.</summary>
    [MethodImpl(Inline.Always)]
    private static V Beside(byte* row, int side, V x, bool isStaircase)
    {
        V distance = V.IsDouble ? x - V.Splat(row) : x - V.Splat(row) + V.Splat(row + KnotTable.Rounding * Size);
        return OnSegment(distance, V.Splat(row + KnotTable.Value * Size), V.Splat(row + side * Size), isStaircase);
    }

    /// <summary>A staircase's value is 0, and multiplying by it passes a NaN on.</summary>
    [MethodImpl(Inline.Always)]
    private static V OnSegment(V distance, V value, V slope, bool isStaircase) =>
        isStaircase ? V.MulAdd(distance, value, slope) : V.MulAdd(distance, slope, value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static nint LookUp(Instruction* instruction, byte** slots, nint at, nint end)
    {
        KnotTable* table = &instruction->Knots;
        byte* room = stackalloc byte[BlockProgram.MaxBlockBytes + Hardware.LineBytes];
        byte* arguments = slots[instruction->A.Slot], clamped = Hardware.Aligned(room);
        V scale = V.Splat(&instruction->A.Scale), offset = V.Splat(&instruction->A.Offset);
        V lowest = V.Splat(&table->Lowest), highest = V.Splat(&table->Highest);
        for (nint i = at; i < end; i += V.Bytes)
        {
            // NaN takes the first bucket too.
            V x = V.MulAdd(V.Load(arguments + i), scale, offset);
            V.Store(clamped + i, V.AtMost(highest, V.IfGreater(x, lowest, x, lowest)));
        }

        while (at < end)
        {
            at = table->IsStaircase
                ? ReadByIndex<Yes>(instruction, slots, clamped, at, end)
                : ReadByIndex<No>(instruction, slots, clamped, at, end);
            if (at < end)
            {
                V x = V.MulAdd(V.Load(arguments + at), scale, offset);
                V.Store(slots[instruction->Result] + at, ReadBySearch(table, clamped + at, x));
                at += V.Bytes;
            }
        }

        return end;
    }

    /// <summary>Stops at a vector with a lane whose bucket holds several knots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static nint ReadByIndex<TStaircase>(Instruction* instruction, byte** slots, byte* clamped, nint at, nint end)
    {
        byte* arguments = slots[instruction->A.Slot], result = slots[instruction->Result];
        V scale = V.Splat(&instruction->A.Scale), offset = V.Splat(&instruction->A.Offset), zero = V.Of(0);
        var index = new Index(instruction->Knots.Rows, instruction->Knots.RowsOfBuckets, instruction->Knots.Shift);
        var ahead = new Fetcher(instruction, slots);
        for (; at < end; at += V.Bytes)
        {
            ahead.Fetch<V>(at);
            V x = V.MulAdd(V.Load(arguments + at), scale, offset);
            V y = Evaluate(index, clamped + at, x, typeof(TStaircase) == typeof(Yes), out V places);
            if (!V.AllGreater(places, zero))
            {
                break;
            }

            V.Store(result + at, y);
        }

        return at;
    }

    /// <summary>Finds each lane's knot by bisection, and reads them through an index of one bucket for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static V ReadBySearch(KnotTable* table, byte* clamped, V x)
    {
        ushort* rows = stackalloc ushort[Hardware.LineBytes / sizeof(float)];
        for (int lane = 0; lane < V.Bytes / Size; lane++)
        {
            // Positive numbers are in the order of their bits.
            ulong bits = BitsAt(clamped + lane * Size);
            ushort* bucket = table->FirstSegments + (bits >> table->Shift);
            int knot = Math.Max(0, bucket[0] - 1);
            for (int left = bucket[1] - knot; left > 1; left -= left / 2)
            {
                int middle = knot + left / 2;
                knot = BitsAt(table->Rows + middle * KnotTable.RowBytes) <= bits ? middle : knot;
            }

            rows[lane] = (ushort)(knot * KnotTable.RowBytes / KnotTable.Unit);
            long key = lane;
            Unsafe.CopyBlock(clamped + lane * Size, &key, (uint)Size);
        }

        return Evaluate(new Index(table->Rows, rows, 0), clamped, x, table->IsStaircase, out _);
    }

    [MethodImpl(Inline.Always)]
    private static ulong BitsAt(byte* number) => V.IsDouble ? *(ulong*)number : *(uint*)number;

    /// <summary>Loads each lane's row in pieces of 128 bits, and transposes them.</summary>
    [MethodImpl(Inline.Always)]
    private static V Evaluate(Index index, byte* keys, V x, bool isStaircase, out V places)
    {
        V distances, values, leftSlopes, rightSlopes;
        if (V.IsDouble)
        {
            (V evenPoints, V evenSlopes) = index.RowHalves(keys, 0);
            (V oddPoints, V oddSlopes) = index.RowHalves(keys, 1);
            (places, values) = (V.ZipLow(evenPoints, oddPoints), V.ZipHigh(evenPoints, oddPoints));
            (leftSlopes, rightSlopes) = (V.ZipLow(evenSlopes, oddSlopes), V.ZipHigh(evenSlopes, oddSlopes));
            distances = x - places;
        }
        else
        {
            (V a, V aRest) = index.RowHalves(keys, 0);
            (V b, V bRest) = index.RowHalves(keys, 1);
            (V c, V cRest) = index.RowHalves(keys, 2);
            (V d, V dRest) = index.RowHalves(keys, 3);
            V evenPoints = V.ZipLow(a, c), oddPoints = V.ZipLow(b, d), evenSlopes = V.ZipHigh(a, c), oddSlopes = V.ZipHigh(b, d);
            (places, values) = (V.ZipLow(evenPoints, oddPoints), V.ZipHigh(evenPoints, oddPoints));
            (leftSlopes, rightSlopes) = (V.ZipLow(evenSlopes, oddSlopes), V.ZipHigh(evenSlopes, oddSlopes));
            distances = x - places + V.ZipLow(V.ZipLow(aRest, cRest), V.ZipLow(bRest, dRest));
        }

        return OnSegment(distances, values, V.IfGreater(places, x, leftSlopes, rightSlopes), isStaircase);
    }

    /// <summary>From the leading bits of a lane's key to its row. Each piece of a result is for the given lane of that piece.</summary>
    [method: MethodImpl(Inline.Always)]
    private readonly struct Index(byte* rows, ushort* rowsOfBuckets, int shift)
    {
        [MethodImpl(Inline.Always)]
        public (V First, V Second) RowHalves(byte* keys, int lane)
        {
            byte* a = Row(keys, lane, 0), b = V.Bytes > PieceBytes ? Row(keys, lane, 1) : a;
            byte* c = V.Bytes > 2 * PieceBytes ? Row(keys, lane, 2) : a;
            byte* d = V.Bytes > 2 * PieceBytes ? Row(keys, lane, 3) : a;
            return (V.FromPieces(a, b, c, d), V.FromPieces(a + PieceBytes, b + PieceBytes, c + PieceBytes, d + PieceBytes));
        }

        [MethodImpl(Inline.Always)]
        private byte* Row(byte* keys, int lane, int piece)
        {
            ulong key = V.IsDouble ? ((ulong*)keys)[lane + 2 * piece] : ((uint*)keys)[lane + 4 * piece];
            return rows + (nuint)rowsOfBuckets[key >> shift] * KnotTable.Unit;
        }
    }
}
