namespace ViscosityKernel.Expressions;

/// <summary>
/// Finds a <see cref="Polyline"/>'s segment in a time that does not grow with its length. The leading bits of a positive x number
/// its bucket, and the buckets are so narrow that hardly any holds the starts of two segments.
/// </summary>
internal sealed class SegmentIndex
{
    // 64 kB of entries, which is eight buckets for each point of the longest table.
    private const int MostBuckets = 8 * Polyline.MaxPoints;

    // A cell in a crowded bucket needs a search.
    private const double TolerableCrowdedShare = 1e-3;

    /// <param name="line">Its starts are positive.</param>
    /// <param name="single">The bits are those of floats.</param>
    public SegmentIndex(Polyline line, bool single)
    {
        double Rounded(double x) => single ? Math.Min((float)x, float.MaxValue) : x;
        long BitsOf(double x) => single ? BitConverter.SingleToInt32Bits((float)x) : BitConverter.DoubleToInt64Bits(x);

        // The first segment also holds before its start, so only the later starts divide the axis.
        double[] edges = [.. line.Segments.Skip(1).Select(segment => Rounded(segment.Start))];
        double lowestEdge = edges.FirstOrDefault(1);
        Lowest = Math.Max(0, single ? MathF.BitDecrement((float)lowestEdge) : Math.BitDecrement(lowestEdge));
        Highest = edges.LastOrDefault(Lowest);

        long[] edgeBits = [.. edges.Select(BitsOf)];
        long lowestBits = BitsOf(Lowest);
        long BucketCount(int shift) => (BitsOf(Highest) >> shift) - (lowestBits >> shift) + 1;
        bool IsCrowded(int shift) => CrowdedBuckets(edgeBits, shift) > TolerableCrowdedShare * BucketCount(shift);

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

    private static int CrowdedBuckets(long[] edgeBits, int shift)
    {
        int crowded = 0;
        long lastCounted = -1;
        for (int i = 1; i < edgeBits.Length; i++)
        {
            long bucket = edgeBits[i] >> shift;
            if (bucket == edgeBits[i - 1] >> shift && bucket != lastCounted)
            {
                crowded++;
                lastCounted = bucket;
            }
        }

        return crowded;
    }
}
