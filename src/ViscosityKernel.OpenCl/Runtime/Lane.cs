using Silk.NET.OpenCL;
using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl.Driver;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>Takes one chunk of host arrays at a time through the device. Each lane has its own queue, so one copies while another computes.</summary>
internal sealed unsafe class Lane(nint context, OpenClDevice device, DeviceMemory memory) : IDisposable
{
    private readonly List<ClObject> owned = [];
    private ClObject? queue;
    private Launcher? launcher;
    private PerQuantity<nint> buffers;
    private PerQuantity<long> stagedBytes;
    private long? firstCell;

    /// <summary>Whether its staging buffers are large enough for a chunk of the request.</summary>
    public bool Holds(in Request request, long cells)
    {
        foreach (int id in request.Given)
        {
            if (stagedBytes[id] < cells * request.Step(id))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Allocates staging buffers, which stay for later calls.</summary>
    public void Stage(in Request request, long cells)
    {
        Open();
        foreach (int id in request.Given)
        {
            buffers[id] = Keep(memory.Allocate(cells * request.Step(id)));
            stagedBytes[id] = cells * request.Step(id);
        }
    }

    /// <summary>Queues the copies in, the kernel and the copies out.</summary>
    public void StartCopying(in ReadyKernel kernel, nint emptyLog, in Request request, long first, long cells)
    {
        foreach (int id in request.Given.Inputs)
        {
            long step = request.Step(id);
            int status = Cl.Api.EnqueueWriteBuffer(
                queue!.Handle, buffers[id], false, 0, (nuint)(cells * step), request[id] + first * step, 0, (nint*)null, (nint*)null);
            Cl.Check(status, "copy an array to the device");
        }

        Launch(kernel, emptyLog, request, cells);
        foreach (int id in request.Given.Outputs)
        {
            long step = request.Step(id);
            int status = Cl.Api.EnqueueReadBuffer(
                queue!.Handle, buffers[id], false, 0, (nuint)(cells * step), request[id] + first * step, 0, (nint*)null, (nint*)null);
            Cl.Check(status, "copy an array from the device");
        }

        Cl.Check(Cl.Api.Flush(queue!.Handle), "start the copies");
        firstCell = first;
    }

    /// <summary>Queues the kernel on the caller's own arrays.</summary>
    public void StartSharing(in ReadyKernel kernel, nint emptyLog, in Request request, long first, long cells)
    {
        Open();
        FreeBuffers();

        // Outputs come first, so that an input which is also an output takes the writable buffer.
        foreach (int id in request.Given.Outputs)
        {
            buffers[id] = Share(request, id, first, cells, MemFlags.ReadWrite);
        }

        foreach (int id in request.Given.Inputs)
        {
            buffers[id] = Share(request, id, first, cells, MemFlags.ReadOnly);
        }

        Launch(kernel, emptyLog, request, cells);
        foreach (int id in request.Given.Outputs)
        {
            // Only mapping obliges the driver to bring the host's array up to date.
            int status;
            nuint bytes = (nuint)(cells * request.Step(id));
            void* mapped = Cl.Api.EnqueueMapBuffer(queue!.Handle, buffers[id], false, MapFlags.Read, 0, bytes, 0, (nint*)null, (nint*)null, &status);
            Cl.Check(status, "map the results");
            Cl.Check(Cl.Api.EnqueueUnmapMemObject(queue.Handle, buffers[id], mapped, 0, (nint*)null, (nint*)null), "unmap the results");
        }

        firstCell = first;
    }

    /// <summary>Waits for the chunk that was started, if any.</summary>
    public EvaluationReport Collect()
    {
        if (firstCell is not { } first)
        {
            return default;
        }

        firstCell = null;
        Cl.Check(Cl.Api.Finish(queue!.Handle), "finish the evaluation");
        return launcher!.Report(queue.Handle, first);
    }

    public void FreeBuffers()
    {
        owned.ForEach(buffer => buffer.Dispose());
        owned.Clear();
        (buffers, stagedBytes) = (default, default);
    }

    /// <summary>Returns once the device has let go of the caller's arrays. The lane may be used again, with a fresh queue.</summary>
    public void Dispose()
    {
        if (queue is not null)
        {
            Cl.Api.Finish(queue.Handle);
        }

        FreeBuffers();
        launcher?.Dispose();
        queue?.Dispose();
        (launcher, queue, firstCell) = (null, null, null);
    }

    /// <summary>A buffer over a chunk of the caller's array. Quantities that have the same array share one.</summary>
    private nint Share(in Request request, int id, long first, long cells, MemFlags access)
    {
        foreach (int other in request.Given)
        {
            if (buffers[other] != 0 && request[other] == request[id])
            {
                return buffers[other];
            }
        }

        long step = request.Step(id);
        return Keep(memory.Allocate(cells * step, access | MemFlags.UseHostPtr, request[id] + first * step));
    }

    private void Launch(in ReadyKernel kernel, nint emptyLog, in Request request, long cells)
    {
        Request onDevice = request with { Count = cells };
        foreach (int id in request.Given)
        {
            onDevice.Set(id, (void*)buffers[id]);
        }

        launcher!.Start(queue!.Handle, kernel, emptyLog, onDevice, default);
    }

    private void Open()
    {
        queue ??= ClObject.NewQueue(context, device.Handle);
        launcher ??= new Launcher(memory);
    }

    private nint Keep(ClObject buffer)
    {
        owned.Add(buffer);
        return buffer.Handle;
    }
}
