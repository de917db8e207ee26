using System.Numerics;
using ViscosityKernel.Cpu.Passes;

namespace ViscosityKernel.Tests;

public class AllocationTests
{
    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void Evaluation_allocates_nothing_with_or_without_bad_cells(string path, Precision precision)
    {
        Func<CpuEngine, bool, bool, long> allocated = precision == Precision.Bits64 ? Allocated<double> : Allocated<float>;
        foreach (int threads in new[] { 1, 2 })
        {
            using var engine = new CpuEngine(VectorPath.Choose(path), threads);
            Assert.Equal([0, 0, 0], new[] { allocated(engine, false, false), allocated(engine, true, false), allocated(engine, true, true) });
        }
    }

    /// <summary>Bytes on the calling thread, after a first call has assembled the program.</summary>
    private static long Allocated<T>(CpuEngine engine, bool withBadCells, bool fromGradient)
        where T : unmanaged, INumberBase<T>
    {
        Cells cells = Cells.Draw(70_001);
        cells.T[5] = cells.T[^1] = withBadCells ? double.NaN : 900;
        var fields = new Fields<T>
        {
            Temperature = Cells.Convert<double, T>(cells.T),
            ShearRate = fromGradient ? [] : Cells.Convert<double, T>(cells.Shear),
            VelocityGradient = fromGradient ? new T[9 * cells.Count] : [],
            Viscosity = new T[cells.Count],
        };
        engine.Evaluate(Models.Headline, fields);

        // The runtime makes a wait object the first time that a thread blocks, which can be in any call with workers.
        long least = long.MaxValue;
        for (int call = 0; call < (engine.Threads == 1 ? 1 : 3); call++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            EvaluationReport report = engine.Evaluate(Models.Headline, fields);
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
            Assert.Equal(withBadCells ? 2 : 0, report.BadCells);
        }

        return least;
    }
}
