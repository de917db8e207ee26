namespace ViscosityKernel.Expressions;

/// <summary>
/// Finds a <see cref="Polyline"/>'s segment in a time that does not grow with its length. The leading bits of a positive x number
/// its bucket, and the buckets are so narrow that hardly any holds the starts of two segments.
/// </summary>
internal sealed class SegmentIndex
{
    // 128 kB of entries. A cell whose bucket is still crowded needs a search.
    private const int MostBuckets = 16 * Polyline.MaxPoints;

    /// <param name="line">Its starts are positive.</param>
    /// <param name="single">The bits are those of floats.</param>
    public SegmentIndex(Polyline line, bool single)
    {
        long BitsOf(double x) => single ? BitConverter.SingleToInt32Bits((float)x) : BitConverter.DoubleToInt64Bits(x);

        // The first segment also holds before its start, so only the later starts divide the axis.
        double[] edges = [.. line.Segments.Skip(1).Select(segment => segment.FirstNumber(single))];
        double lowestEdge = edges.FirstOrDefault(1);
        Lowest = Math.Max(0, single ? MathF.BitDecrement((float)lowestEdge) : Math.BitDecrement(lowestEdge));
        Highest = edges.LastOrDefault(Lowest);

        long[] edgeBits = [.. edges.Select(BitsOf)];
        long lowestBits = BitsOf(Lowest);
        long BucketCount(int shift) => (BitsOf(Highest) >> shift) - (lowestBits >> shift) + 1;
        bool IsCrowded(int shift) => edgeBits.Zip(edgeBits.Skip(1)).Any(pair => (pair.First - 1) >> shift == (pair.Second - 1) >> shift);

        // The widest buckets are whole binades.
        Shift = single ? 23 : 52;
        while (Shift > 0 && IsCrowded(Shift) && BucketCount(Shift - 1) <= MostBuckets)
        {
            Shift--;
        }

        FirstBucket = lowestBits >> Shift;
        FirstSegments = new ushort[BucketCount(Shift) + 1];
        for (int bucket = 0, passed = 0; bucket < FirstSegments.Length; bucket++)
        {
            while (passed < edgeBits.Length && edgeBits[passed] <= (FirstBucket + bucket) << Shift)
            {
                passed++;
            }

            FirstSegments[bucket] = (ushort)passed;
        }
    }

    /// <summary>In the first segment. An x is first kept between this and <see cref="Highest"/>.</summary>
    public double Lowest { get; }

    /// <summary>In the last segment.</summary>
    public double Highest { get; }

    /// <summary>The bucket of x is its bits shifted right by this, less <see cref="FirstBucket"/>.</summary>
    public int Shift { get; }

    public long FirstBucket { get; }

    /// <summary>The segment in which each bucket begins. One more entry follows, so that two neighbours bound any search.</summary>
    public ushort[] FirstSegments { get; }
}
