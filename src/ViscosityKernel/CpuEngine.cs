using ViscosityKernel.Cpu;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Cpu.Regimes;
using ViscosityKernel.Evaluation;

namespace ViscosityKernel;

/// <summary>Evaluates on the CPU's widest vectors, or on those that the environment variable VISC_ISA names.</summary>
public sealed class CpuEngine : Engine
{
    private static CpuEngine? callingThread;

    private readonly WorkerPool? workers;

    /// <summary>Starts the worker threads, if any.</summary>
    /// <param name="maxThreads">Counting the caller's, and never more than the affinity mask allows. 0 takes all that it allows.</param>
    /// <exception cref="BackendException">VISC_ISA names an instruction set that cannot be used.</exception>
    public CpuEngine(int maxThreads = 1)
        : this(VectorPath.FromEnvironment(), WorkerPool.Allowed(maxThreads))
    {
    }

    internal CpuEngine(VectorPath path, int threads)
    {
        Path = path;
        Threads = threads;
        workers = threads > 1 ? new WorkerPool(threads - 1, typeof(CpuEngine)) : null;
    }

    /// <inheritdoc/>
    public override string Description => $"cpu, {Path.Name}, {Threads} thread{(Threads == 1 ? "" : "s")}";

    /// <summary>It has no state, so any number of threads may use it at once.</summary>
    internal static CpuEngine CallingThread => callingThread ??= new CpuEngine();

    internal VectorPath Path { get; }

    internal int Threads { get; }

    internal override void Run(ViscosityModel model, in Request request, ref EvaluationReport report)
    {
        ModelProgram program = model.ProgramFor(Path, request.Variant);
        if (workers is null)
        {
            program.Run(request, 0, request.Count, ref report);
        }
        else
        {
            workers.Run(program, request, ref report);
        }
    }

    internal override void RunOnMesh(ViscosityModel model, ref Request request, ref EvaluationReport report) => Run(model, request, ref report);

    internal override void Release() => workers?.Dispose();
}
