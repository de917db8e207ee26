using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl;
using ViscosityKernel.OpenCl.Devices;

namespace ViscosityKernel.Tests;

[Trait("Needs", "OpenCL")]
public sealed class AutoEngineTests : LeakCheckedTests
{
    [Fact]
    public void Each_size_and_precision_is_timed_once_and_the_faster_kept()
    {
        var clock = new ManualClock();
        using PricedEngine cpu = new("host", clock, perCall: 0, perCell: 4), card = new("card", clock, perCall: 3000, perCell: 1);
        using var auto = new AutoEngine(() => cpu, () => card, clock);
        Assert.Equal("auto: not timed yet; host, or card", auto.Description);

        Pocl.AssertWorks(auto, 3000);
        Assert.Equal("auto: card (on 3000 cells, cpu took 4.00 and opencl 2.00 ns per cell)", auto.Description);
        Pocl.AssertWorks(auto, 100);
        Assert.StartsWith("auto: host (on 100 cells", auto.Description);

        (cpu.Calls, card.Calls) = (0, 0);
        Pocl.AssertWorks(auto, 3100);
        Pocl.AssertWorks(auto, 101);
        Assert.Equal((1, 1), (cpu.Calls, card.Calls));
        Pocl.AssertWorks(auto, 3200, Precision.Bits32);
        Assert.StartsWith("auto: card (on 3200 cells", auto.Description);
    }

    [Fact]
    public void The_first_call_may_be_in_place()
    {
        using var auto = new AutoEngine(device: Pocl.Device.Name);
        Cells cells = Cells.Draw(5000);
        double[] field = [.. cells.T];
        auto.Headline(field, cells.Shear, field);
        Pocl.AssertHeadline(cells, field);
        Assert.Matches(@"^auto: (cpu|opencl), .*on 5000 cells, cpu took [\d.]+ and opencl [\d.]+ ns", auto.Description);
    }

    [Fact]
    public void Without_a_device_it_uses_the_cpu_and_says_why()
    {
        using var auto = new AutoEngine(() => new CpuEngine(), () => new OpenClEngine(DeviceSelector.Choose(null, [], _ => null), 0, new()), TimeProvider.System);
        Pocl.AssertWorks(auto);
        Assert.Matches("^auto: cpu, .*OpenCL finds no device", auto.Description);
    }

    [Fact]
    public void A_device_that_refuses_the_work_loses_and_it_says_why()
    {
        using var auto = new AutoEngine(() => new CpuEngine(), () => Pocl.Open(new() { HasDouble = false }), TimeProvider.System);
        Pocl.AssertWorks(auto);
        Assert.Matches("^auto: cpu, .*no double precision", auto.Description);
    }

    [Fact]
    public void A_misspelt_device_is_an_error() =>
        Assert.Contains("no OpenCL device matches", Assert.Throws<BackendException>(() => new AutoEngine(device: "no such card")).Message);

    private sealed class ManualClock : TimeProvider
    {
        public long Nanoseconds { get; set; }

        public override long TimestampFrequency => 1_000_000_000;

        public override long GetTimestamp() => Nanoseconds;
    }

    /// <summary>Moves the clock by a set price, and by a second for compiling on its first call.</summary>
    private sealed class PricedEngine(string name, ManualClock clock, long perCall, long perCell) : Engine
    {
        private long compileTime = 1_000_000_000;

        public int Calls { get; set; }

        public override string Description => name;

        internal override void Run(ViscosityModel model, in Request request, ref EvaluationReport report)
        {
            clock.Nanoseconds += compileTime + perCall + perCell * request.Count;
            (compileTime, Calls) = (0, Calls + 1);
            CpuEngine.CallingThread.Run(model, request, ref report);
        }

        internal override void Release()
        {
        }
    }
}
