using System.Runtime.InteropServices;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>A request with its outputs redirected to scratch memory, so that it can be repeated even if the caller's is in place.</summary>
internal sealed unsafe class Trial : IDisposable
{
    private const int TimedRuns = 3;

    private readonly Request request;
    private readonly TimeProvider clock;
    private readonly byte* scratch;

    public Trial(in Request original, TimeProvider clock)
    {
        (request, this.clock) = (original, clock);
        long arrayBytes = request.Count * request.ElementSize;
        IdSet outputs = request.Given.Outputs;
        scratch = (byte*)NativeMemory.Alloc((nuint)outputs.Count, (nuint)arrayBytes);
        foreach (int id in outputs)
        {
            request.Set(id, scratch + outputs.Before(id).Count * arrayBytes);
        }
    }

    /// <summary>The best of a few runs, after an untimed one that compiles, allocates and touches every page.</summary>
    public double NanosecondsPerCell(Engine engine, ViscosityModel model)
    {
        EvaluationReport unused = default;
        engine.Run(model, request, ref unused);
        long best = long.MaxValue;
        for (int run = 0; run < TimedRuns; run++)
        {
            long start = clock.GetTimestamp();
            unused = default;
            engine.Run(model, request, ref unused);
            best = Math.Min(best, clock.GetTimestamp() - start);
        }

        return 1e9 * best / clock.TimestampFrequency / request.Count;
    }

    public void Dispose() => NativeMemory.Free(scratch);
}
