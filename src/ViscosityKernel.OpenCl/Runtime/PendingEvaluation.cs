namespace ViscosityKernel.OpenCl;

/// <summary>An evaluation that has been queued on a device.</summary>
public sealed class PendingEvaluation : IDisposable
{
    private readonly Func<EvaluationReport> wait;
    private readonly nint clEvent;
    private Action? release;
    private EvaluationReport? report;

    internal PendingEvaluation(nint clEvent, Func<EvaluationReport> wait, Action release) => (this.clEvent, this.wait, this.release) = (clEvent, wait, release);

    /// <summary>The cl_event that completes when the results are in their buffer. Retain it to keep it beyond <see cref="Dispose"/>.</summary>
    public nint Event
    {
        get
        {
            ObjectDisposedException.ThrowIf(release is null, this);
            return clEvent;
        }
    }

    /// <summary>Waits for this evaluation, but for nothing queued after it, and reports its bad cells.</summary>
    /// <exception cref="BackendException">The kernel failed, or an event that it waited for did.</exception>
    public EvaluationReport Wait()
    {
        ObjectDisposedException.ThrowIf(release is null, this);
        return report ??= wait();
    }

    /// <summary>Gives up the event and the report without waiting. The evaluation still runs.</summary>
    public void Dispose() => Interlocked.Exchange(ref release, null)?.Invoke();
}
