using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl.Driver;

namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>Queues evaluations of buffers that are already on the device.</summary>
/// <param name="queue">Where kernels go.</param>
/// <param name="reportQueue">Where logs are read, so that a report does not wait for what the caller has queued since.</param>
/// <param name="memory">Where logs come from.</param>
internal sealed unsafe class ResidentQueue(nint queue, nint reportQueue, DeviceMemory memory) : IDisposable
{
    private readonly LauncherPool launchers = new(memory);

    public PendingEvaluation Start(in ReadyKernel kernel, nint emptyLog, in Request request, ReadOnlySpan<nint> waitFor)
    {
        // The evaluation's own reference lets it outlive the engine.
        ClObject reader = ClObject.RetainQueue(reportQueue);
        Launcher? launcher = null;
        try
        {
            launcher = launchers.Take();
            launcher.Start(queue, kernel, emptyLog, request, waitFor);
            return new PendingEvaluation(launcher.Event, () => launcher.Report(reader.Handle, 0), () =>
            {
                launchers.Return(launcher);
                reader.Dispose();
            });
        }
        catch
        {
            launcher?.Dispose();
            reader.Dispose();
            throw;
        }
    }

    /// <summary>With no cells there is no kernel, but the caller still chains on the event.</summary>
    public PendingEvaluation StartEmpty(ReadOnlySpan<nint> waitFor)
    {
        fixed (nint* events = waitFor)
        {
            nint made;
            int status = Cl.Api.EnqueueMarkerWithWaitList(queue, (uint)waitFor.Length, events, &made);
            ClObject marker = ClObject.Event(made, status, "queue a marker");
            Cl.Api.Flush(queue);
            return new PendingEvaluation(made, () => Await(marker.Handle), marker.Dispose);
        }
    }

    public void Dispose() => launchers.Dispose();

    private static EvaluationReport Await(nint marker)
    {
        Cl.Check(Cl.Api.WaitForEvents(1, &marker), "wait for the events");
        return default;
    }
}
