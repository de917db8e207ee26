using System.Runtime.InteropServices;
using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl;

namespace ViscosityKernel.Native;

/// <summary><c>visc_enqueue</c> and the <c>visc_pending</c> functions, as the C front calls them.</summary>
internal static unsafe class PendingExports
{
    [UnmanagedCallersOnly(EntryPoint = "visc_core_enqueue")]
    public static Status Enqueue(nint engine, nint model, ViscFields* fields, int waitCount, nint* waitFor, nint* pending, ViscError* error)
    {
        PendingEvaluation? queued = null;
        try
        {
            try
            {
                OpenClEngine runner = EngineExports.ResolveOpenCl(engine);
                var target = Handles.Target<ViscosityModel>(model, nameof(model));
                FieldsReader.Read(fields, target.Signature, out Request request);
                queued = runner.Enqueue(target, request, Events(waitCount, waitFor));
                if (pending == null)
                {
                    return Outcome.Of(queued.Wait(), error);
                }

                *pending = Handles.New(queued);
                queued = null;
                return Outcome.Success(error);
            }
            finally
            {
                queued?.Dispose();
            }
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "visc_core_pending_event")]
    public static nint Event(nint pending) => Handles.TargetOrNull<PendingEvaluation>(pending)?.Event ?? 0;

    [UnmanagedCallersOnly(EntryPoint = "visc_core_pending_wait")]
    public static Status Wait(nint pending, ViscError* error)
    {
        try
        {
            DriverGuard.Enter();
            return Outcome.Of(Handles.Target<PendingEvaluation>(pending, nameof(pending)).Wait(), error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "visc_core_pending_destroy")]
    public static void Destroy(nint pending) => Handles.Destroy<PendingEvaluation>(pending);

    private static ReadOnlySpan<nint> Events(int count, nint* events) =>
        count < 0 ? throw new ArgumentException($"wait_count is {count}")
        : count > 0 && events == null ? throw new ArgumentException($"wait_for is NULL, but wait_count is {count}")
        : new(events, count);
}
