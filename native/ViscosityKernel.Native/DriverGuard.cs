using System.Runtime.InteropServices;
using Silk.NET.OpenCL;
using ViscosityKernel.OpenCl;
using ViscosityKernel.OpenCl.Driver;

namespace ViscosityKernel.Native;

/// <summary>Refuses an OpenCL driver that would hang or kill the host.</summary>
internal static unsafe partial class DriverGuard
{
    private static nint trapProbe;
    private static int* driverProcess;

    /// <summary>The driver was started before a fork, and its threads are in the parent.</summary>
    public static bool IsOrphaned => *driverProcess != 0 && *driverProcess != ProcessId();

    /// <summary>The front's first call. The probe is C, because .NET code may not run with traps on.</summary>
    [UnmanagedCallersOnly(EntryPoint = "visc_core_start")]
    public static void Start(nint probe, int generation, int* driverStartedBy)
    {
        trapProbe = probe;
        driverProcess = driverStartedBy;
        Handles.Generation = generation;
    }

    /// <summary>Comes before each use of the driver.</summary>
    public static void Enter()
    {
        if (IsOrphaned)
        {
            throw new BackendException("OpenCL was started before this process was forked, and does not survive that; start it after the fork, or use the cpu back end");
        }

        *driverProcess = ProcessId();
    }

    /// <summary>A CPU driver that the host started runs kernels on threads which inherited the host's traps.</summary>
    public static void RefuseTraps(OpenClDevice device)
    {
        if (device.Type != OpenClDeviceType.Cpu
            || !((DeviceExecCapabilities)Cl.Get<ulong>(device.Handle, DeviceInfo.ExecutionCapabilities)).HasFlag(DeviceExecCapabilities.NativeKernel))
        {
            return;
        }

        using ClObject context = ClObject.NewContext(device.PlatformHandle, device.Handle), queue = ClObject.NewQueue(context.Handle, device.Handle);
        int traps = 0;
        int* answer = &traps;

        // Silk.NET's binding takes a managed callback.
        var enqueue = (delegate* unmanaged<nint, nint, void*, nuint, uint, nint, nint, uint, nint, nint, int>)Cl.Api.Context.GetProcAddress("clEnqueueNativeKernel");
        Cl.Check(enqueue(queue.Handle, trapProbe, &answer, (nuint)sizeof(nint), 0, 0, 0, 0, 0, 0), "inspect its threads");
        Cl.Check(Cl.Api.Finish(queue.Handle), "inspect its threads");
        if (traps != 0)
        {
            throw new BackendException(
                $"the threads of {device.Name} have floating-point traps on, and a kernel would end the process; "
                + "call visc_device_count before the host's own first OpenCL call, or turn traps on after it");
        }
    }

    // Environment.ProcessId is cached, so it misses a fork.
    [LibraryImport("libc", EntryPoint = "getpid")]
    private static partial int ProcessId();
}
