using System.Collections.Concurrent;
using ViscosityKernel.Cpu.Passes;

// Some tests set VISC_ISA, which is shared by the whole process.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace ViscosityKernel.Tests;

public enum Precision
{
    Bits64,
    Bits32,
}

/// <summary>Every back end, by name. One that is added to <see cref="Makers"/> gets the accuracy and bad-cell tests.</summary>
public static class Backends
{
    private static readonly (string Name, Func<Engine> Make)[] Makers =
    [
        .. VectorPath.Available.Select(path => (path.Name, (Func<Engine>)(() => new CpuEngine(path, 1)))),
        ("threads", () => new CpuEngine(VectorPath.Available[0], 3)),
        ("opencl-vectors", () => Pocl.Open()),
        ("opencl-cells", () => Pocl.Open(new() { Width = 1, SharesHostMemory = false })),
    ];

    private static readonly ConcurrentDictionary<string, Engine> Engines = [];

    /// <summary>Every back end in both precisions.</summary>
    public static TheoryData<string, Precision> All => InBothPrecisions(Makers.Select(maker => maker.Name));

    /// <summary>The CPU's vector paths in both precisions.</summary>
    public static TheoryData<string, Precision> Cpu => InBothPrecisions(VectorPath.Available.Select(path => path.Name));

    /// <summary>For tests of many models, each of which a device must compile: the CPU's paths, and one kernel shape for each precision.</summary>
    public static TheoryData<string, Precision> Brief
    {
        get
        {
            TheoryData<string, Precision> data = Cpu;
            data.Add("opencl-cells", Precision.Bits64);
            data.Add("opencl-vectors", Precision.Bits32);
            return data;
        }
    }

    public static IEnumerable<string> CpuNames => Makers.Select(maker => maker.Name).Where(name => !name.StartsWith("opencl", StringComparison.Ordinal));

    /// <summary>Shared by all tests, so that what it has compiled is reused. Do not dispose of it.</summary>
    public static Engine Get(string name) => Engines.GetOrAdd(name, _ => Makers.Single(maker => maker.Name == name).Make());

    /// <summary>Each case on every back end in both precisions.</summary>
    public static TheoryData<string, string, Precision> Times(IEnumerable<string> cases) => Times(cases, All);

    /// <summary>Each case on the back ends of <see cref="Brief"/>.</summary>
    public static TheoryData<string, string, Precision> BriefTimes(IEnumerable<string> cases) => Times(cases, Brief);

    private static TheoryData<string, string, Precision> Times(IEnumerable<string> cases, TheoryData<string, Precision> backends)
    {
        TheoryData<string, string, Precision> data = [];
        foreach (string name in cases)
        {
            foreach (object[] row in backends)
            {
                data.Add(name, (string)row[0], (Precision)row[1]);
            }
        }

        return data;
    }

    private static TheoryData<string, Precision> InBothPrecisions(IEnumerable<string> names)
    {
        TheoryData<string, Precision> data = [];
        foreach (string name in names)
        {
            data.Add(name, Precision.Bits64);
            data.Add(name, Precision.Bits32);
        }

        return data;
    }
}
