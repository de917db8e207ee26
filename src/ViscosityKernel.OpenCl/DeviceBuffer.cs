using ViscosityKernel.OpenCl.Driver;
using ViscosityKernel.OpenCl.Runtime;

namespace ViscosityKernel.OpenCl;

/// <summary>An array that stays on the device. It lives until it is disposed of, even beyond its engine.</summary>
public sealed unsafe class DeviceBuffer<T> : IDisposable
    where T : unmanaged
{
    private readonly ClObject buffer;
    private readonly ClObject queue;

    internal DeviceBuffer(DeviceMemory memory, nint commandQueue, long count)
    {
        Count = count;
        queue = ClObject.RetainQueue(commandQueue);
        try
        {
            // OpenCL has no empty buffers, but a rank may have no cells.
            buffer = memory.Allocate(Math.Max(count, 1) * sizeof(T));
        }
        catch
        {
            queue.Dispose();
            throw;
        }
    }

    /// <summary>The number of values.</summary>
    public long Count { get; }

    /// <summary>Its cl_mem.</summary>
    public nint Handle => buffer.Handle;

    /// <summary>Copies values in, from index <paramref name="start"/> on, after all that is on the engine's queue. It returns when done.</summary>
    public void Write(ReadOnlySpan<T> values, long start = 0)
    {
        fixed (T* source = values)
        {
            if (Prepare(start, values.Length))
            {
                int status = Cl.Api.EnqueueWriteBuffer(queue.Handle, Handle, true, Bytes(start), Bytes(values.Length), source, 0, (nint*)null, (nint*)null);
                Cl.Check(status, "write the buffer");
            }
        }
    }

    /// <summary>Copies values out, from index <paramref name="start"/> on, after all that is on the engine's queue. It returns when done.</summary>
    public void Read(Span<T> values, long start = 0)
    {
        fixed (T* target = values)
        {
            if (Prepare(start, values.Length))
            {
                int status = Cl.Api.EnqueueReadBuffer(queue.Handle, Handle, true, Bytes(start), Bytes(values.Length), target, 0, (nint*)null, (nint*)null);
                Cl.Check(status, "read the buffer");
            }
        }
    }

    /// <summary>Frees it, once the commands that use it have ended.</summary>
    public void Dispose()
    {
        buffer.Dispose();
        queue.Dispose();
    }

    private static nuint Bytes(long values) => (nuint)(values * sizeof(T));

    /// <summary>Returns whether there is anything to copy.</summary>
    private bool Prepare(long start, int length)
    {
        if (start < 0 || start > Count - length)
        {
            throw new ArgumentException($"{length} values from index {start} do not fit a buffer of {Count}");
        }

        // The queue may be out of order.
        Cl.Check(Cl.Api.Finish(queue.Handle), "finish the commands before a copy");
        return length > 0;
    }
}
