using Silk.NET.OpenCL;

namespace ViscosityKernel.OpenCl.Driver;

/// <summary>One reference to an OpenCL object. The driver keeps a released object until the commands that use it have ended.</summary>
internal sealed unsafe class ClObject : IDisposable
{
    private static int live;

    private readonly Func<nint, int> release;
    private nint handle;

    private ClObject(nint handle, Func<nint, int> release)
    {
        (this.handle, this.release) = (handle, release);
        Interlocked.Increment(ref live);
    }

    /// <summary>References that this process holds, by which tests find leaks.</summary>
    public static int Live => live;

    public nint Handle => handle != 0 ? handle : throw new ObjectDisposedException("OpenCL object");

    /// <summary>Takes over what an OpenCL call made, or throws if the call failed.</summary>
    public static ClObject Own(nint handle, int status, string action, Func<nint, int> release)
    {
        Cl.Check(status, action);
        return new ClObject(handle, release);
    }

    public static ClObject Event(nint handle, int status, string action) => Own(handle, status, action, static made => Cl.Api.ReleaseEvent(made));

    public static ClObject NewContext(nint platform, nint device)
    {
        nint* properties = stackalloc nint[] { (nint)ContextProperties.Platform, platform, 0 };
        int status;
        nint context = Cl.Api.CreateContext(properties, 1, &device, null, null, &status);
        return Own(context, status, "open the device", Cl.Api.ReleaseContext);
    }

    public static ClObject NewQueue(nint context, nint device)
    {
        int status;
        nint queue = Cl.Api.CreateCommandQueue(context, device, CommandQueueProperties.None, &status);
        return Own(queue, status, "create a command queue", Cl.Api.ReleaseCommandQueue);
    }

    public static ClObject RetainContext(nint context) => Own(context, Cl.Api.RetainContext(context), "retain the context", Cl.Api.ReleaseContext);

    public static ClObject RetainQueue(nint queue) => Own(queue, Cl.Api.RetainCommandQueue(queue), "retain the command queue", Cl.Api.ReleaseCommandQueue);

    public void Dispose()
    {
        nint held = Interlocked.Exchange(ref handle, 0);
        if (held != 0)
        {
            release(held);
            Interlocked.Decrement(ref live);
        }
    }
}
