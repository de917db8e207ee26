using System.Runtime.InteropServices;
using System.Text;
using Silk.NET.Core.Contexts;
using Silk.NET.OpenCL;

namespace ViscosityKernel.OpenCl.Driver;

/// <summary>The OpenCL library, loaded at first use so that everything else works where it is not installed.</summary>
internal static unsafe class Cl
{
    private static CL? api;

    /// <summary>The shape of every clGet...Info function.</summary>
    public delegate int Query(nuint size, void* value, nuint* needed);

    public static CL Api => api ??= Load(
        OperatingSystem.IsWindows() ? "OpenCL.dll"
        : OperatingSystem.IsMacOS() ? "/System/Library/Frameworks/OpenCL.framework/OpenCL"
        : "libOpenCL.so.1");

    /// <summary>Silk.NET's own search for a library does not survive trimming.</summary>
    public static CL Load(string name) => NativeLibrary.TryLoad(name, out nint library)
        ? new CL(new LamdaNativeContext(function => NativeLibrary.TryGetExport(library, function, out nint address)
            ? address
            : throw new BackendException($"{name} has no {function}; OpenCL 1.2 or later is needed")))
        : throw new BackendException($"OpenCL is not installed: {name} cannot be loaded. Install it with the device's driver, or use the cpu back end");

    /// <summary>Throws unless the status is success. The action follows "OpenCL could not".</summary>
    public static void Check(int status, string action)
    {
        if (status != 0)
        {
            throw new BackendException($"OpenCL could not {action}: {Describe(status)}");
        }
    }

    public static string Describe(int status) => $"{(Enum.IsDefined((ErrorCodes)status) ? (ErrorCodes)status : "error")} ({status})";

    public static string Text(Query query)
    {
        nuint size = 0;
        Check(query(0, null, &size), "read a description");
        byte[] text = new byte[size + 1];
        fixed (byte* start = text)
        {
            Check(query(size, start, null), "read a description");
        }

        return Encoding.UTF8.GetString(text).TrimEnd('\0').Trim();
    }

    public static T Get<T>(nint device, DeviceInfo name)
        where T : unmanaged
    {
        T value = default;
        Check(Api.GetDeviceInfo(device, name, (nuint)sizeof(T), &value, null), "query the device");
        return value;
    }

    public static nint Get(nint queue, CommandQueueInfo name)
    {
        nint value = 0;
        Check(Api.GetCommandQueueInfo(queue, name, (nuint)sizeof(nint), &value, null), "query the command queue");
        return value;
    }

    public static T Get<T>(nint buffer, MemInfo name)
        where T : unmanaged
    {
        T value = default;
        Check(Api.GetMemObjectInfo(buffer, name, (nuint)sizeof(T), &value, null), "query a buffer");
        return value;
    }

    /// <summary>Whether the event's command has completed or failed.</summary>
    public static bool HasEnded(nint clEvent)
    {
        int state = 0;
        Check(Api.GetEventInfo(clEvent, EventInfo.CommandExecutionStatus, sizeof(int), &state, null), "query an event");
        return state <= 0;
    }
}
