using ViscosityKernel.OpenCl;
using ViscosityKernel.OpenCl.Runtime;

namespace ViscosityKernel.Tests;

[Trait("Needs", "OpenCL")]
public sealed class FailureTests : LeakCheckedTests
{
    [Fact]
    public void A_device_without_doubles_names_the_way_out()
    {
        using OpenClEngine engine = Pocl.Open(new() { HasDouble = false });
        Assert.Matches("no double.*single precision.*cpu", Assert.Throws<BackendException>(() => Pocl.AssertWorks(engine)).Message);
        Pocl.AssertWorks(engine, precision: Precision.Bits32);
    }

    [Fact]
    public void A_failed_build_carries_its_log()
    {
        var overrides = new Overrides { ExtraSource = "\n#error the compiler objects\n" };
        using OpenClEngine engine = Pocl.Open(overrides);
        Assert.Contains("the compiler objects", Assert.Throws<BackendException>(() => Pocl.AssertWorks(engine)).Message);
        overrides.ExtraSource = null;
        Pocl.AssertWorks(engine);
    }

    [Theory]
    [InlineData(true, 4)]
    [InlineData(false, 13)]
    public void Each_allocation_may_fail_without_loss(bool shares, int allocations)
    {
        Cells cells = Cells.Draw(shares ? 1000 : 20_000);
        for (int failing = 0; failing < allocations; failing++)
        {
            var overrides = new Overrides { SharesHostMemory = shares };
            using OpenClEngine engine = Pocl.Open(overrides, HostPipeline.MinBytes);
            int made = 0;
            overrides.FailsAllocation = () => made++ == failing;
            double[] field = [.. cells.T];

            Assert.Contains("could not allocate", Assert.Throws<BackendException>(() => engine.Headline(field, cells.Shear, field)).Message);
            Assert.Equal(cells.T, field);
            engine.Headline(field, cells.Shear, field);
            Pocl.AssertHeadline(cells, field);
        }
    }

    [Fact]
    public void An_engine_that_cannot_open_holds_nothing() =>
        Assert.Throws<BackendException>(() => Pocl.Open(new() { FailsAllocation = () => true }));

    [Fact]
    public void A_buffer_beyond_the_device_is_refused()
    {
        using OpenClEngine engine = Pocl.Open();
        Assert.Contains($"could not allocate {8L << 45} bytes", Assert.Throws<BackendException>(() => engine.CreateBuffer<double>(1L << 45)).Message);
        Pocl.AssertWorks(engine);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(256)]
    public void A_cap_that_is_too_low_names_the_lowest(long cap) =>
        Assert.Contains($"at least {HostPipeline.MinBytes}", Assert.Throws<ArgumentException>(() => new OpenClEngine(null, cap)).Message);

    [Fact]
    public void A_disposed_engine_refuses_work()
    {
        OpenClEngine engine = Pocl.Open();
        engine.Dispose();
        engine.Dispose();
        Assert.Throws<ObjectDisposedException>(() => Pocl.AssertWorks(engine));
        Assert.Throws<ObjectDisposedException>(() => engine.CreateBuffer<float>(1));
    }
}
