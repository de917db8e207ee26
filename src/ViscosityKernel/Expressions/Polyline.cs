namespace ViscosityKernel.Expressions;

/// <summary>Straight segments between points, the end segments extended.</summary>
internal sealed class Polyline
{
    public const int MaxPoints = 4096;

    private Polyline? slopes;

    private Polyline(Segment[] segments)
    {
        Segments = segments;
        IsStaircase = segments.All(segment => segment.Slope == 0);
    }

    /// <summary>In rising order. Each holds from its start on, and the first one before its start too.</summary>
    public IReadOnlyList<Segment> Segments { get; }

    /// <summary>Every segment is level. Otherwise each ends at the value with which the next one starts.</summary>
    public bool IsStaircase { get; }

    /// <summary>The derivative, a staircase.</summary>
    public Polyline Slopes => slopes ??= new([.. Segments.Select(segment => new Segment(segment.Start, segment.Slope, 0))]);

    public static Polyline Through(IReadOnlyList<double> x, IReadOnlyList<double> y) => new([.. Join(x, y)]);

    /// <summary>Level beyond both ends, where it has exactly the end values.</summary>
    public static Polyline Held(IReadOnlyList<double> x, IReadOnlyList<double> y) => new([new(x[0], y[0], 0), .. Join(x, y), new(x[^1], y[^1], 0)]);

    /// <summary>scale y + offset.</summary>
    public Polyline Scaled(double scale, double offset) => new([.. Segments.Select(segment =>
        new Segment(segment.Start, Math.FusedMultiplyAdd(segment.Value, scale, offset), segment.Slope * scale))]);

    public double At(double x) => Segments[IndexOf(x)].At(x);

    /// <summary>The number of the segment that holds at x.</summary>
    public int IndexOf(double x)
    {
        int found = 0;
        for (int left = Segments.Count; left > 1; left -= left / 2)
        {
            found += Segments[found + left / 2].Start <= x ? left / 2 : 0;
        }

        return found;
    }

    /// <summary>Start, value and slope of each segment. For single precision a start moves to a float, so that x - start stays exact.</summary>
    public double[] Flatten(bool single) => [.. Segments.SelectMany(segment =>
    {
        double start = segment.FirstNumber(single);
        return (double[])[start, segment.Value + (start - segment.Start) * segment.Slope, segment.Slope];
    })];

    private static IEnumerable<Segment> Join(IReadOnlyList<double> x, IReadOnlyList<double> y) =>
        Enumerable.Range(0, x.Count - 1).Select(i => new Segment(x[i], y[i], (y[i + 1] - y[i]) / (x[i + 1] - x[i])));

    internal readonly record struct Segment(double Start, double Value, double Slope)
    {
        /// <summary>The least double, or float, that is not before the start.</summary>
        public double FirstNumber(bool single) =>
            !single ? Start : Math.Min((float)Start >= Start ? (float)Start : MathF.BitIncrement((float)Start), float.MaxValue);

        public double At(double x) => Math.FusedMultiplyAdd(x - Start, Slope, Value);
    }
}
