using System.Runtime.InteropServices;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Tables;

/// <summary>A <see cref="Polyline"/> and its <see cref="SegmentIndex"/>, as <see cref="InterpolatePass{V}"/> reads them.</summary>
internal unsafe struct SegmentTable
{
    /// <summary>The numbers of a row, in the lanes' precision. A segment's end is the start of the next, and infinite for the last.</summary>
    public const int Start = 0, Value = 1, Slope = 2, End = 3, RowLength = 4;

    /// <summary>One for each segment.</summary>
    public byte* Rows;
    public int Count;

    /// <summary>Where the entry of bucket number 0 would be, if the index reached so far.</summary>
    public ushort* FirstSegments;
    public int Shift;

    /// <summary>The ends of the index, each as one lane's bits.</summary>
    public long Lowest, Highest;

    /// <param name="line">The polyline.</param>
    /// <param name="single">The lanes hold floats.</param>
    /// <param name="memory">Gets what the table points into.</param>
    public static SegmentTable Of(Polyline line, bool single, List<byte[]> memory)
    {
        double[][] segments = [.. line.Flatten(single).Chunk(End)];
        IEnumerable<double> ends = segments.Skip(1).Select(segment => segment[Start]).Append(double.PositiveInfinity);
        double[] rows = [.. segments.Zip(ends, (segment, end) => segment.Append(end)).SelectMany(row => row)];
        var table = new SegmentTable { Count = segments.Length };
        memory.Add(PinnedNumbers.Of(rows, single, out table.Rows));

        var index = new SegmentIndex(line, single);
        ReadOnlySpan<byte> entries = MemoryMarshal.AsBytes(index.FirstSegments.AsSpan());
        memory.Add(PinnedNumbers.Allocate(entries.Length, out byte* first));
        entries.CopyTo(new Span<byte>(first, entries.Length));
        table.FirstSegments = (ushort*)first - index.FirstBucket;
        table.Shift = index.Shift;
        table.Lowest = Operand.Bits(index.Lowest, single);
        table.Highest = Operand.Bits(index.Highest, single);
        return table;
    }
}
