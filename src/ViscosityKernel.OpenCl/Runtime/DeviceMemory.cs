using Silk.NET.OpenCL;
using ViscosityKernel.OpenCl.Driver;

namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>Makes an engine's buffers and keeps count of their size.</summary>
internal sealed unsafe class DeviceMemory(nint context, OpenClDevice device, Overrides overrides)
{
    private long bytesHeld;

    public long PeakBytes { get; private set; }

    public ClObject Allocate(long bytes, MemFlags flags = MemFlags.ReadWrite, void* host = null)
    {
        int status = (int)ErrorCodes.MemObjectAllocationFailure;
        nint buffer = overrides.FailsAllocation?.Invoke() == true ? 0 : Cl.Api.CreateBuffer(context, flags, (nuint)bytes, host, &status);
        if (status != 0)
        {
            throw new BackendException(
                $"OpenCL could not allocate {bytes} bytes on {device.Name}, whose largest buffer is {device.MaxBufferBytes} bytes: {Cl.Describe(status)}");
        }

        // A buffer over the caller's own array takes no memory.
        long taken = (flags & MemFlags.UseHostPtr) != 0 ? 0 : bytes;
        PeakBytes = Math.Max(PeakBytes, Interlocked.Add(ref bytesHeld, taken));
        return ClObject.Own(buffer, status, "allocate a buffer", made =>
        {
            Interlocked.Add(ref bytesHeld, -taken);
            return Cl.Api.ReleaseMemObject(made);
        });
    }

    /// <summary>A read-only copy of the values.</summary>
    public ClObject Upload<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        // OpenCL has no empty buffers.
        fixed (T* start = values.IsEmpty ? new T[1] : values)
        {
            return Allocate(Math.Max(values.Length, 1) * sizeof(T), MemFlags.ReadOnly | MemFlags.CopyHostPtr, start);
        }
    }
}
