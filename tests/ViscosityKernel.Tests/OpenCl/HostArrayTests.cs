using ViscosityKernel.OpenCl;
using ViscosityKernel.OpenCl.Driver;
using ViscosityKernel.OpenCl.Runtime;

namespace ViscosityKernel.Tests;

[Trait("Needs", "OpenCL")]
public sealed class HostArrayTests : LeakCheckedTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Chunks_give_the_same_bits_and_report_in_place(bool shares)
    {
        using OpenClEngine whole = Pocl.Open(), chunked = Pocl.Open(new() { SharesHostMemory = shares }, HostPipeline.MinBytes);
        Cells cells = Cells.Draw(60_001);
        (cells.T[41_234], cells.Shear[59_000], cells.T[^1]) = (-5, -1, double.NaN);
        (double[] expected, EvaluationReport expectedReport) = cells.Evaluate(Models.Headline, whole, Precision.Bits64);

        EvaluationReport report = chunked.Headline(cells.T, cells.Shear, cells.T);

        Accuracy.AssertSameBits(expected, cells.T);
        Assert.Equal((3, 41_234), (report.BadCells, report.FirstBadCell));
        Assert.Equal(expectedReport.ToString(), report.ToString());
        Pocl.AssertWorks(chunked);
    }

    [Fact]
    public void The_cap_holds_while_the_layout_changes()
    {
        using OpenClEngine engine = Pocl.Open(new() { SharesHostMemory = false }, HostPipeline.MinBytes);
        Cells cells = Cells.Draw(20_000);
        double[] simpleShear = new double[9 * cells.Count];
        for (int i = 0; i < cells.Count; i++)
        {
            simpleShear[9 * i + 1] = cells.Shear[i];
        }

        Pocl.AssertWorks(engine, 20_000, Precision.Bits32);
        Pocl.AssertHeadline(cells, (cells with { Shear = simpleShear, IsGradient = true }).Evaluate(Models.Headline, engine, Precision.Bits64).Eta);
        Pocl.AssertWorks(engine, 20_000);
        Assert.InRange(engine.Memory.PeakBytes, 1, HostPipeline.MinBytes);
    }

    [Fact]
    public void Shared_memory_needs_no_staging()
    {
        using OpenClEngine engine = Pocl.Open();
        Pocl.AssertWorks(engine, 100_000);
        Assert.InRange(engine.Memory.PeakBytes, 1, 20_000);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Inputs_may_overlap(int shift)
    {
        using OpenClEngine engine = Pocl.Open();
        double[] values = Cells.Draw(101).T, eta = new double[100];
        engine.Headline(values.AsSpan(0, 100), values.AsSpan(shift, 100), eta);
        Pocl.AssertHeadline(new Cells(values[..100], values[shift..(shift + 100)]), eta);
    }

    [Fact]
    public void A_hundred_million_cells_pass_through_256_MB()
    {
        // The period is prime, so a chunk in the wrong place cannot match.
        const int Count = 100_000_000, Period = 10_007, Cap = 256_000_000;
        Cells period = Cells.Draw(Period);
        double[] field = GC.AllocateUninitializedArray<double>(Count), shear = GC.AllocateUninitializedArray<double>(Count);
        for (int first = 0; first < Count; first += Period)
        {
            period.T.AsSpan(0, Math.Min(Period, Count - first)).CopyTo(field.AsSpan(first));
            period.Shear.AsSpan(0, Math.Min(Period, Count - first)).CopyTo(shear.AsSpan(first));
        }

        shear[^1] = -1;
        using OpenClEngine engine = Pocl.Open(new() { SharesHostMemory = false }, Cap);
        EvaluationReport report = engine.Headline(field, shear, field);

        Assert.InRange(engine.Memory.PeakBytes, 1 << 20, Cap);
        Assert.Equal((1, Count - 1, double.NaN), (report.BadCells, report.FirstBadCell, field[^1]));
        Pocl.AssertHeadline(period, field[..Period]);
        Assert.True(field.AsSpan(Period..^1).SequenceEqual(field.AsSpan(..^(Period + 1))));
    }

    [Fact]
    public void A_new_coefficient_compiles_nothing_and_holds_no_more_memory()
    {
        using OpenClEngine engine = Pocl.Open();
        int live = 0;
        for (int step = 1; step <= 3 * KernelCache.Capacity; step++)
        {
            double factor = 2 + step / 7.0;
            string json = Models.HeadlineJson.Replace("\"etaRef\": 2.0", $"\"etaRef\": {factor:R}", StringComparison.Ordinal);
            double[] eta = Cells.AtRest(900).Evaluate(ViscosityModel.Parse(json), engine, Precision.Bits64).Eta;
            Accuracy.AssertClose(factor, eta[0], Accuracy.InDouble, () => json);
            live = step == KernelCache.Capacity ? ClObject.Live : live;
        }

        Assert.Equal((1, live), (engine.Kernels.Builds, ClObject.Live));
    }

    [Fact]
    public void The_cache_drops_what_was_used_longest_ago()
    {
        using var cache = new RecentCache<char, MemoryStream>(2);
        MemoryStream[] got = [.. "abac".Select(key => cache.Get(key, _ => new MemoryStream()))];
        Assert.Same(got[0], got[2]);
        Assert.Equal([true, false, true, true], got.Select(stream => stream.CanRead));
    }

    [Fact]
    public void Threads_take_turns()
    {
        using OpenClEngine engine = Pocl.Open();
        Parallel.For(1, 40, i => Pocl.AssertWorks(engine, 37 * i));
    }
}
