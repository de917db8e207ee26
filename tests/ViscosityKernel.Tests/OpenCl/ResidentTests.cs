using Silk.NET.OpenCL;
using ViscosityKernel.OpenCl;
using ViscosityKernel.OpenCl.Driver;

namespace ViscosityKernel.Tests;

[Trait("Needs", "OpenCL")]
public sealed unsafe class ResidentTests : LeakCheckedTests
{
    private const int Count = 1001;

    private readonly Cells cells = Cells.Draw(Count);

    [Theory]
    [InlineData(1)]
    [InlineData(16)]
    public void Buffers_are_evaluated_in_place_and_no_further_than_the_count(int width)
    {
        using OpenClEngine engine = Pocl.Open(new() { Width = width });
        using DeviceBuffer<double> field = Upload(engine, cells.T), shear = Upload(engine, cells.Shear);
        using PendingEvaluation pending = engine.Enqueue<double>(Models.Headline, Of(field, shear, field, Count - 2));
        Assert.Equal(0, pending.Wait().BadCells);
        Pocl.AssertHeadline(cells.Slice(0, Count - 2), Download(field)[..^2]);
        Assert.Equal(cells.T[^2..], Download(field)[^2..]);
    }

    [Fact]
    public void Single_precision_gives_kinematic_viscosity_from_a_gradient()
    {
        using OpenClEngine engine = Pocl.Open();
        using DeviceBuffer<float> field = Upload(engine, [950f]), gradient = Upload(engine, [0, 3f, 0, 0, 0, 0, 0, 0, 0]);
        var fields = new DeviceFields { Count = 1, Temperature = field.Handle, VelocityGradient = gradient.Handle, Viscosity = field.Handle, Kinematic = true };
        Assert.Throws<ModelException>(() => engine.Enqueue<float>(Models.Headline, fields));
        engine.Enqueue<float>(ViscosityModel.Parse(Models.HeadlineWith("\"density\": 2400")), fields).Dispose();
        Accuracy.AssertClose(Models.HeadlineEta(950, 3) / 2400, Download(field)[0], Accuracy.InSingle, () => "the cell");
    }

    [Theory]
    [InlineData(CommandQueueProperties.None)]
    [InlineData(CommandQueueProperties.OutOfOrderExecModeEnable)]
    public void The_callers_queue_and_events_order_the_work(CommandQueueProperties order)
    {
        using OpenClEngine engine = OnOwnQueue(order);
        using DeviceBuffer<double> t = Upload(engine, new double[Count]), shear = Upload(engine, cells.Shear), eta = Upload(engine, new double[Count]);
        using DeviceBuffer<double> late = Upload(engine, cells.T), spare = Upload(engine, new double[Count]);
        using ClObject gate = Gate(engine);
        using PendingEvaluation early = engine.Enqueue<double>(Models.Headline, Of(spare, shear, spare));
        nint opened = gate.Handle, copied;
        int status = Cl.Api.EnqueueCopyBuffer(engine.Queue, late.Handle, t.Handle, 0, 0, Count * sizeof(double), 1, &opened, &copied);
        using ClObject copy = ClObject.Event(copied, status, "copy");
        using PendingEvaluation gated = engine.Enqueue<double>(Models.Headline, Of(t, shear, eta), [copied]);
        using PendingEvaluation empty = engine.Enqueue<double>(Models.Headline, default, [gated.Event]);

        Assert.Equal(Count, early.Wait().BadCells);
        Assert.False(Cl.HasEnded(gated.Event) || Cl.HasEnded(empty.Event));
        Cl.Api.SetUserEventStatus(opened, 0);
        Assert.Equal(0, empty.Wait().BadCells);
        Assert.Equal(0, gated.Wait().BadCells);
        Pocl.AssertHeadline(cells, Download(eta));
        Pocl.AssertWorks(engine);
    }

    [Fact]
    public void Abandoned_evaluations_run_and_spoil_no_other_report()
    {
        using OpenClEngine engine = OnOwnQueue(CommandQueueProperties.OutOfOrderExecModeEnable);
        using DeviceBuffer<double> t = Upload(engine, cells.T), shear = Upload(engine, cells.Shear), eta = Upload(engine, cells.T), bad = Upload(engine, new double[Count]);
        using ClObject gate = Gate(engine);
        engine.Enqueue<double>(Models.Headline, Of(bad, shear, bad), [gate.Handle]).Dispose();
        using PendingEvaluation good = engine.Enqueue<double>(Models.Headline, Of(t, shear, eta));
        Cl.Api.SetUserEventStatus(gate.Handle, 0);

        Assert.All(Download(bad), value => Assert.Equal(double.NaN, value));
        Assert.Equal(0, good.Wait().BadCells);
    }

    [Fact]
    public void A_failed_event_is_reported_and_the_next_step_works()
    {
        using OpenClEngine engine = Pocl.Open();
        using DeviceBuffer<double> field = Upload(engine, cells.T), shear = Upload(engine, cells.Shear);
        using (ClObject gate = Gate(engine))
        using (PendingEvaluation doomed = engine.Enqueue<double>(Models.Headline, Of(field, shear, field), [gate.Handle]))
        {
            // Host arrays do not wait behind the caller's queue.
            engine.Headline(cells.T, cells.Shear, new double[Count]);
            Cl.Api.SetUserEventStatus(gate.Handle, -1);
            Assert.Contains("could not run the kernel", Assert.Throws<BackendException>(() => doomed.Wait()).Message);
        }

        engine.Enqueue<double>(Models.Headline, Of(field, shear, field)).Dispose();
        Pocl.AssertHeadline(cells, Download(field));
    }

    [Fact]
    public void Time_steps_hold_no_more_and_outlive_the_engine()
    {
        using OpenClEngine engine = Pocl.Open();
        using DeviceBuffer<double> t = Upload(engine, cells.T), shear = Upload(engine, cells.Shear), eta = Upload(engine, cells.T);
        for (int step = 0; step < 200; step++)
        {
            engine.Enqueue<double>(Models.Headline, Of(t, shear, eta)).Dispose();
        }

        t.Write([-4], start: 700);
        PendingEvaluation last = engine.Enqueue<double>(Models.Headline, Of(t, shear, eta));
        Assert.InRange(engine.Memory.PeakBytes, 1, 200_000);
        engine.Dispose();
        Assert.Matches("^1 bad cell; the first is cell 700: .*T = -4 K", last.Wait().ToString());
        Assert.Equal(double.NaN, Download(eta)[700]);
        last.Dispose();
        Assert.Throws<ObjectDisposedException>(() => last.Wait());
    }

    [Fact]
    public void Wrong_buffers_are_refused_by_name()
    {
        using OpenClEngine engine = Pocl.Open(), other = Pocl.Open();
        using DeviceBuffer<double> t = Upload(engine, cells.T), small = Upload(engine, [1.0]), foreign = Upload(other, cells.T);
        using ClObject readOnly = engine.Memory.Upload<double>(cells.T), head = Part(t, 0), middle = Part(t, 128), tail = Part(t, 256);
        string Refusal(DeviceFields fields) => Assert.Throws<ArgumentException>(() => engine.Enqueue<double>(Models.Headline, fields)).Message;

        Assert.Equal("the shear rate buffer has 8 bytes, but 1001 cells need 8008", Refusal(Of(t, small, t)));
        Assert.Contains("temperature buffer belongs to another OpenCL context", Refusal(Of(foreign, t, t)));
        Assert.Contains("viscosity buffer is read-only", Refusal(Of(t, t, t) with { Viscosity = readOnly.Handle }));
        Assert.Contains("temperature array is missing", Refusal(Of(t, t, t) with { Temperature = 0 }));
        Assert.Contains("cell count is -1", Refusal(Of(t, t, t, -1)));
        Assert.Contains($"cell count is {1L << 32}", Refusal(Of(t, t, t, 1L << 32)));
        var parts = new DeviceFields { Count = 256, Temperature = head.Handle, ShearRate = head.Handle, Viscosity = middle.Handle };
        Assert.Contains("overlaps", Refusal(parts));
        engine.Enqueue<double>(Models.Headline, parts with { Viscosity = tail.Handle }).Dispose();
        Pocl.AssertHeadline(new Cells(cells.T[..256], cells.T[..256]), Download(t)[256..512]);
        Assert.Throws<ArgumentException>(() => small.Write([1, 2]));
        Assert.Throws<ArgumentException>(() => engine.CreateBuffer<int>(1));
        Assert.Throws<ArgumentException>(() => OpenClEngine.OnQueue(0));
    }

    /// <summary>The caller lets go of its queue and context at once, so only the engine keeps them alive.</summary>
    private static OpenClEngine OnOwnQueue(CommandQueueProperties order)
    {
        OpenClDevice device = Pocl.Device;
        using ClObject context = ClObject.NewContext(device.PlatformHandle, device.Handle);
        int status;
        nint made = Cl.Api.CreateCommandQueue(context.Handle, device.Handle, order, &status);
        using ClObject queue = ClObject.Own(made, status, "create a queue", Cl.Api.ReleaseCommandQueue);
        OpenClEngine engine = OpenClEngine.OnQueue(made);
        Assert.Equal((context.Handle, made, device.Index), (engine.Context, engine.Queue, engine.Device.Index));
        return engine;
    }

    private static ClObject Gate(OpenClEngine engine)
    {
        int status;
        nint gate = Cl.Api.CreateUserEvent(engine.Context, &status);
        return ClObject.Event(gate, status, "create an event");
    }

    private static ClObject Part(DeviceBuffer<double> whole, int first)
    {
        long* region = stackalloc long[] { first * sizeof(double), 256 * sizeof(double) };
        int status;
        nint part = Cl.Api.CreateSubBuffer(whole.Handle, MemFlags.ReadWrite, BufferCreateType.Region, region, &status);
        return ClObject.Own(part, status, "create a sub-buffer", Cl.Api.ReleaseMemObject);
    }

    private static DeviceFields Of(DeviceBuffer<double> t, DeviceBuffer<double> shear, DeviceBuffer<double> eta, long count = Count) =>
        new() { Count = count, Temperature = t.Handle, ShearRate = shear.Handle, Viscosity = eta.Handle };

    private static DeviceBuffer<T> Upload<T>(OpenClEngine engine, T[] values)
        where T : unmanaged
    {
        DeviceBuffer<T> buffer = engine.CreateBuffer<T>(values.Length);
        buffer.Write(values);
        return buffer;
    }

    private static T[] Download<T>(DeviceBuffer<T> buffer)
        where T : unmanaged
    {
        var values = new T[buffer.Count];
        buffer.Read(values);
        return values;
    }
}
