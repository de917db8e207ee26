using System.Runtime.InteropServices;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Tables;

/// <summary>
/// A <see cref="Polyline"/> as its pass reads it. A knot is where two segments meet, and its row describes
/// both. So one row serves a whole bucket of the <see cref="SegmentIndex"/>, even if the knot lies inside it.
/// </summary>
internal unsafe struct KnotTable
{
    /// <summary>
    /// A row holds the knot's place and value, and the slopes to its left and right. A staircase has its two levels in place of the
    /// slopes. A row of floats goes on with what was added to the place to make it a float.
    /// </summary>
    public const int Value = 1, LeftSlope = 2, RightSlope = 3, Rounding = 4;

    public const int RowBytes = 32;

    /// <summary>The unit of <see cref="RowsOfBuckets"/>, which is the most that an address can be scaled by.</summary>
    public const int Unit = 8;

    /// <summary>One for each knot, and then one of NaN for the buckets that hold several knots.</summary>
    public byte* Rows;
    public int Count;
    public bool IsStaircase;

    /// <summary>Where each bucket's row begins. This is where bucket 0 would stand, if the index reached so far.</summary>
    public ushort* RowsOfBuckets;

    /// <summary>The index itself, placed in the same way.</summary>
    public ushort* FirstSegments;
    public int Shift;

    /// <summary>The ends of the index, each as one lane's bits.</summary>
    public long Lowest, Highest;

    /// <param name="line">The polyline.</param>
    /// <param name="single">The lanes hold floats.</param>
    /// <param name="memory">Gets what the table points into.</param>
    public static KnotTable Of(Polyline line, bool single, List<byte[]> memory)
    {
        // A lone segment meets itself.
        IReadOnlyList<Polyline.Segment> segments = line.Segments.Count > 1 ? line.Segments : [line.Segments[0], line.Segments[0]];
        IEnumerable<double> rows = segments.Zip(segments.Skip(1), (left, right) => RowOf(left, right, line.IsStaircase, single))
            .SelectMany(row => row);
        var index = new SegmentIndex(line, single);
        var table = new KnotTable
        {
            Count = segments.Count - 1,
            IsStaircase = line.IsStaircase,
            Shift = index.Shift,
            Lowest = PinnedNumbers.Bits(index.Lowest, single),
            Highest = PinnedNumbers.Bits(index.Highest, single),
        };
        memory.Add(PinnedNumbers.Of([.. rows, .. Enumerable.Repeat(double.NaN, RowBytes / sizeof(float))], single, out table.Rows));

        // Knot k ends segment k.
        int KnotOf(int first, int last) => last == first ? Math.Max(0, first - 1) : last == first + 1 ? first : table.Count;
        ushort[] starts = index.FirstSegments;
        ushort[] rowsOfBuckets = [.. starts.Zip(starts.Skip(1), (first, last) => checked((ushort)(RowBytes / Unit * KnotOf(first, last))))];
        table.RowsOfBuckets = Pinned(rowsOfBuckets, memory) - index.FirstBucket;
        table.FirstSegments = Pinned(starts, memory) - index.FirstBucket;
        return table;
    }

    private static double[] RowOf(Polyline.Segment left, Polyline.Segment right, bool isStaircase, bool single)
    {
        double place = right.FirstNumber(single);
        double[] row = isStaircase ? [place, 0, left.Value, right.Value] : [place, right.Value, left.Slope, right.Slope];
        return single ? [.. row, place - right.Start, 0, 0, 0] : row;
    }

    private static ushort* Pinned(ushort[] entries, List<byte[]> memory)
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(entries.AsSpan());
        memory.Add(PinnedNumbers.Allocate(bytes.Length, out byte* first));
        bytes.CopyTo(new Span<byte>(first, bytes.Length));
        return (ushort*)first;
    }
}
