using Silk.NET.OpenCL;
using ViscosityKernel.OpenCl.Devices;
using ViscosityKernel.OpenCl.Driver;

namespace ViscosityKernel.OpenCl;

/// <summary>The kinds of device, in the order in which they are preferred.</summary>
public enum OpenClDeviceType
{
    /// <summary>A graphics processor.</summary>
    Gpu,

    /// <summary>Any other device that is not the host's processor.</summary>
    Accelerator,

    /// <summary>The host's processor.</summary>
    Cpu,
}

/// <summary>An OpenCL device on this machine.</summary>
public sealed unsafe class OpenClDevice
{
    /// <summary>CL_DEVICE_HOST_UNIFIED_MEMORY, which OpenCL 2.0 deprecates without a successor.</summary>
    private const DeviceInfo HostUnifiedMemory = (DeviceInfo)0x1035;

    /// <summary>Some loaders and drivers fail when two threads list devices for the first time.</summary>
    private static readonly Lock Listing = new();

    internal OpenClDevice(int index, string name, OpenClDeviceType type) => (Index, Name, Type) = (index, name, type);

    /// <summary>Its place in <see cref="List"/>, or -1 for a sub-device of the caller's.</summary>
    public int Index { get; }

    /// <summary>The name that its driver gives it.</summary>
    public string Name { get; }

    /// <summary>The name of its driver.</summary>
    public string Platform { get; private init; } = "";

    /// <summary>Its kind, which decides the kernel's shape.</summary>
    public OpenClDeviceType Type { get; }

    /// <summary>Whether it computes in double precision.</summary>
    public bool HasDouble { get; private init; }

    /// <summary>Whether it works on host arrays without a copy.</summary>
    public bool SharesHostMemory { get; private init; }

    /// <summary>The size of its global memory.</summary>
    public long MemoryBytes { get; private init; }

    internal long MaxBufferBytes { get; private init; }

    internal nint Handle { get; private init; }

    internal nint PlatformHandle { get; private init; }

    /// <summary>The devices of every platform; none where no driver is installed.</summary>
    /// <exception cref="BackendException">The OpenCL library is not installed.</exception>
    public static IReadOnlyList<OpenClDevice> List() => [.. Handles().Select(Describe)];

    /// <summary>Finds a device as <see cref="OpenClEngine(string, long)"/> describes.</summary>
    /// <exception cref="BackendException">OpenCL is not installed, or no device matches.</exception>
    internal static OpenClDevice Choose(string? selector) => DeviceSelector.Choose(selector, List(), Environment.GetEnvironmentVariable);

    /// <summary>Its index, name and type.</summary>
    public override string ToString() => $"{Index}: {Name} ({Type.ToString().ToLowerInvariant()})";

    internal static OpenClDevice Of(nint handle) => Describe(handle, Handles().IndexOf(handle));

    private static OpenClDevice Describe(nint handle, int index)
    {
        var kind = (DeviceType)Cl.Get<ulong>(handle, DeviceInfo.Type);
        OpenClDeviceType type = kind.HasFlag(DeviceType.Gpu) ? OpenClDeviceType.Gpu : kind.HasFlag(DeviceType.Cpu) ? OpenClDeviceType.Cpu : OpenClDeviceType.Accelerator;
        nint platform = Cl.Get<nint>(handle, DeviceInfo.Platform);
        uint unified = 0;
        return new OpenClDevice(index, Text(DeviceInfo.Name), type)
        {
            Handle = handle,
            PlatformHandle = platform,
            Platform = Cl.Text((size, value, needed) => Cl.Api.GetPlatformInfo(platform, PlatformInfo.Name, size, value, needed)),
            HasDouble = Text(DeviceInfo.Extensions).Split(' ').Contains("cl_khr_fp64"),
            SharesHostMemory = Cl.Api.GetDeviceInfo(handle, HostUnifiedMemory, sizeof(uint), &unified, null) == 0 && unified != 0,
            MemoryBytes = Cl.Get<long>(handle, DeviceInfo.GlobalMemSize),
            MaxBufferBytes = Cl.Get<long>(handle, DeviceInfo.MaxMemAllocSize),
        };

        string Text(DeviceInfo name) => Cl.Text((size, value, needed) => Cl.Api.GetDeviceInfo(handle, name, size, value, needed));
    }

    private static List<nint> Handles()
    {
        lock (Listing)
        {
            return [.. Ids((room, ids, count) => Cl.Api.GetPlatformIDs(room, (nint*)ids, (uint*)count))
                .SelectMany(platform => Ids((room, ids, count) => Cl.Api.GetDeviceIDs(platform, DeviceType.All, room, (nint*)ids, (uint*)count)))];
        }
    }

    /// <summary>OpenCL reports an empty list as an error, and one broken driver must not hide the others' devices.</summary>
    private static nint[] Ids(Func<uint, nint, nint, int> query)
    {
        uint count = 0;
        if (query(0, 0, (nint)(&count)) != 0 || count == 0)
        {
            return [];
        }

        nint[] ids = new nint[count];
        fixed (nint* start = ids)
        {
            Cl.Check(query(count, (nint)start, 0), "list the devices");
        }

        return ids;
    }
}
