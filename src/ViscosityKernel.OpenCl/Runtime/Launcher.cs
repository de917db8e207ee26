using System.Buffers;
using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl.Driver;
using ViscosityKernel.OpenCl.Kernels;

namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>One run of a kernel at a time, with the buffer in which it logs bad cells. No host memory is in use while it runs.</summary>
internal sealed unsafe class Launcher : IDisposable
{
    private readonly ClObject log;
    private ClObject? last;
    private ReadyKernel started;

    public Launcher(DeviceMemory memory) => log = memory.Allocate(BadCellLog.Bytes);

    /// <summary>The event of the last command queued.</summary>
    public nint Event => last!.Handle;

    public bool IsIdle => last is null || Cl.HasEnded(last.Handle);

    /// <summary>Orders its commands by events, so the queue may be out of order.</summary>
    /// <remarks>The request's arrays are cl_mem handles.</remarks>
    public void Start(nint queue, in ReadyKernel kernel, nint emptyLog, in Request request, ReadOnlySpan<nint> waitFor)
    {
        nint cleared;
        int status = Cl.Api.EnqueueCopyBuffer(queue, emptyLog, log.Handle, 0, 0, (nuint)BadCellLog.Empty.Length, 0, (nint*)null, &cleared);
        Follow(ClObject.Event(cleared, status, "clear the log of bad cells"));
        started = kernel;
        Span<nint> buffers = stackalloc nint[request.Given.Count + 2];
        int next = 0;
        foreach (int id in request.Given)
        {
            buffers[next++] = (nint)request[id];
        }

        (buffers[^2], buffers[^1]) = (kernel.Constants, log.Handle);
        Follow(kernel.Code.Launch(queue, (uint)request.Count, request.TimeStep, kernel.Shape, buffers, [cleared, .. waitFor]));
        Cl.Check(Cl.Api.Flush(queue), "start the kernel");
    }

    /// <summary>Waits for the kernel, and reads its log through the given queue.</summary>
    public EvaluationReport Report(nint queue, long firstCell)
    {
        nint done = Event;
        Cl.Check(Cl.Api.WaitForEvents(1, &done), "run the kernel");
        Span<byte> header = stackalloc byte[BadCellLog.Empty.Length];
        Read(queue, header);
        if (!BadCellLog.HasBadCells(header))
        {
            return default;
        }

        byte[] whole = ArrayPool<byte>.Shared.Rent(BadCellLog.Bytes);
        Read(queue, whole.AsSpan(0, BadCellLog.Bytes));
        EvaluationReport report = BadCellLog.Read(whole.AsSpan(0, BadCellLog.Bytes), started.Shape, started.Rule, firstCell);
        ArrayPool<byte>.Shared.Return(whole);
        return report;
    }

    public void Dispose()
    {
        last?.Dispose();
        log.Dispose();
    }

    private void Follow(ClObject command)
    {
        last?.Dispose();
        last = command;
    }

    private void Read(nint queue, Span<byte> target)
    {
        fixed (byte* start = target)
        {
            Cl.Check(Cl.Api.EnqueueReadBuffer(queue, log.Handle, true, 0, (nuint)target.Length, start, 0, (nint*)null, (nint*)null), "read the log of bad cells");
        }
    }
}
