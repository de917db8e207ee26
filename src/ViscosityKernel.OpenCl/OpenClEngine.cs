using Silk.NET.OpenCL;
using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl.Driver;
using ViscosityKernel.OpenCl.Kernels;
using ViscosityKernel.OpenCl.Runtime;

namespace ViscosityKernel.OpenCl;

/// <summary>Evaluates on an OpenCL device, from host arrays or from buffers that stay on the device.</summary>
public sealed class OpenClEngine : Engine
{
    /// <summary>OpenCL's widest vector. Where that spans several registers, their chains of arithmetic overlap.</summary>
    private const int CpuWidth = 16;

    private readonly Lock turn = new();
    private readonly Stack<IDisposable> parts = [];
    private readonly ClObject context;
    private readonly ClObject queue;
    private readonly ClObject emptyLog;
    private readonly HostPipeline pipeline;
    private readonly ResidentQueue resident;
    private readonly int width;
    private readonly bool sharesMemory;
    private readonly bool hasDouble;

    /// <summary>Opens a device, with a context and an in-order queue of its own.</summary>
    /// <param name="device">
    /// An index, "gpu", "accelerator" or "cpu", or part of a name, in any case. Null prefers a GPU.
    /// "local-rank", alone or as in "gpu:local-rank", spreads the MPI ranks of one node over the devices that match.
    /// </param>
    /// <param name="maxDeviceBytes">The most device memory to use for host arrays, whatever their length. 0 allows half of the device's.</param>
    /// <exception cref="BackendException">OpenCL is not installed, or the device is not there or cannot be opened.</exception>
    public OpenClEngine(string? device = null, long maxDeviceBytes = 0)
        : this(OpenClDevice.Choose(device), maxDeviceBytes, new Overrides())
    {
    }

    internal OpenClEngine(OpenClDevice device, long maxDeviceBytes, Overrides overrides, nint callersQueue = 0)
    {
        if (maxDeviceBytes != 0 && maxDeviceBytes < HostPipeline.MinBytes)
        {
            throw new ArgumentException($"the cap on device memory is {maxDeviceBytes} bytes; give at least {HostPipeline.MinBytes}, or 0 for none");
        }

        Device = device;
        width = overrides.Width ?? (device.Type == OpenClDeviceType.Cpu ? CpuWidth : 1);
        sharesMemory = overrides.SharesHostMemory ?? device.SharesHostMemory;
        hasDouble = overrides.HasDouble ?? device.HasDouble;
        try
        {
            context = Keep(callersQueue == 0
                ? ClObject.NewContext(device.PlatformHandle, device.Handle)
                : ClObject.RetainContext(Cl.Get(callersQueue, CommandQueueInfo.Context)));
            queue = Keep(callersQueue == 0 ? ClObject.NewQueue(Context, device.Handle) : ClObject.RetainQueue(callersQueue));
            Memory = new DeviceMemory(Context, device, overrides);
            emptyLog = Keep(Memory.Upload(BadCellLog.Empty));
            Kernels = Keep(new KernelCache(Context, device, Memory, overrides));
            long maxBytes = Math.Min(maxDeviceBytes == 0 ? long.MaxValue : maxDeviceBytes, Math.Max(device.MemoryBytes / 2, HostPipeline.MinBytes));
            pipeline = Keep(new HostPipeline(Context, device, Memory, maxBytes));
            resident = Keep(new ResidentQueue(Queue, Keep(ClObject.NewQueue(Context, device.Handle)).Handle, Memory));
        }
        catch
        {
            Release();
            throw;
        }
    }

    /// <summary>The device that it runs on.</summary>
    public OpenClDevice Device { get; }

    /// <summary>Its cl_context, valid until the engine is disposed of.</summary>
    public nint Context => context.Handle;

    /// <summary>The cl_command_queue that <see cref="Enqueue{T}"/> uses, valid until the engine is disposed of.</summary>
    public nint Queue => queue.Handle;

    /// <inheritdoc/>
    public override string Description =>
        $"opencl, {Device.Name}, {width} cell{(width == 1 ? "" : "s")} per work-item, host arrays {(sharesMemory ? "shared" : "copied")}";

    internal DeviceMemory Memory { get; }

    internal KernelCache Kernels { get; }

    /// <summary>Works in the context and on the device of the caller's cl_command_queue, which it retains. The queue may be out of order.</summary>
    public static OpenClEngine OnQueue(nint commandQueue) => OnQueue(commandQueue, 0);

    /// <summary>Allocates <paramref name="count"/> doubles or floats on the device. They do not count towards the cap on device memory.</summary>
    /// <exception cref="BackendException">The device has no room.</exception>
    public DeviceBuffer<T> CreateBuffer<T>(long count)
        where T : unmanaged
    {
        _ = OptionsOf<T>();
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, long.MaxValue / sizeof(double));
        lock (turn)
        {
            ThrowIfDisposed();
            return new DeviceBuffer<T>(Memory, Queue, count);
        }
    }

    /// <summary>Queues an evaluation of buffers of <typeparamref name="T"/>, to start after the cl_events in <paramref name="waitFor"/>.</summary>
    /// <remarks>It does not wait for the device. The first call for a combination of laws compiles its kernel.</remarks>
    /// <exception cref="ArgumentException">A buffer is missing, too small, of another context or partly overlaps another.</exception>
    /// <exception cref="BackendException">The device cannot do it.</exception>
    public PendingEvaluation Enqueue<T>(ViscosityModel model, in DeviceFields fields, ReadOnlySpan<nint> waitFor = default)
        where T : unmanaged
    {
        ArgumentNullException.ThrowIfNull(model);
        return Enqueue(model, fields.ToRequest(model.Signature, OptionsOf<T>(fields.Kinematic)), waitFor);
    }

    internal static OpenClEngine OnQueue(nint commandQueue, long maxDeviceBytes) => commandQueue == 0
        ? throw new ArgumentException("the command queue is null")
        : new OpenClEngine(OpenClDevice.Of(Cl.Get(commandQueue, CommandQueueInfo.Device)), maxDeviceBytes, new Overrides(), commandQueue);

    /// <summary>The request's arrays are cl_mem handles.</summary>
    internal PendingEvaluation Enqueue(ViscosityModel model, in Request request, ReadOnlySpan<nint> waitFor)
    {
        if (waitFor.Contains(0))
        {
            throw new ArgumentException("an event to wait for is null");
        }

        lock (turn)
        {
            ThrowIfDisposed();
            ResidentChecks.Run(model, request, Context);
            return request.Count == 0 ? resident.StartEmpty(waitFor) : resident.Start(KernelFor(model, request), emptyLog.Handle, request, waitFor);
        }
    }

    internal override void Run(ViscosityModel model, in Request request, ref EvaluationReport report)
    {
        lock (turn)
        {
            ThrowIfDisposed();
            report = pipeline.Run(KernelFor(model, request), emptyLog.Handle, request, sharesMemory);
        }
    }

    internal override void Release()
    {
        lock (turn)
        {
            while (parts.TryPop(out IDisposable? part))
            {
                part.Dispose();
            }
        }
    }

    private ReadyKernel KernelFor(ViscosityModel model, in Request request) => hasDouble || request.IsSingle
        ? Kernels.Get(model, KernelShape.For(request, width))
        : throw new BackendException($"{Device.Name} has no double precision; evaluate in single precision, or use the cpu back end");

    private void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(parts.Count == 0, this);

    private TPart Keep<TPart>(TPart part)
        where TPart : IDisposable
    {
        parts.Push(part);
        return part;
    }
}
