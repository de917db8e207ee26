using ViscosityKernel.Cpu.Regimes;
using ViscosityKernel.Evaluation;

namespace ViscosityKernel.Cpu;

/// <summary>Threads that help the caller through one request at a time. They inherit the affinity mask of the thread that made them.</summary>
internal sealed class WorkerPool : IDisposable
{
    // Tens of microseconds of work: enough to repay a wake-up, and small enough to even out a busy core.
    private const int ChunkCells = 1 << 15;

    // What the caller has disposed of, if it goes on to use the pool.
    private readonly Type owner;
    private readonly Lock turn = new();
    private readonly SemaphoreSlim start = new(0);
    private readonly SemaphoreSlim done = new(0);
    private readonly List<Thread> threads = [];
    private readonly Lock merging = new();
    private ModelProgram? program;
    private Request request;
    private EvaluationReport report;
    private long nextCell;
    private bool disposed;

    public WorkerPool(int helpers, Type owner)
    {
        this.owner = owner;
        try
        {
            while (threads.Count < helpers)
            {
                var thread = new Thread(Help, maxStackSize: 1 << 20) { IsBackground = true, Name = "visc worker" };
                thread.Start();
                threads.Add(thread);
            }
        }
        catch (OutOfMemoryException)
        {
            Dispose();
            throw;
        }
    }

    /// <summary>How many threads to use, the caller's included, when at most <paramref name="maxThreads"/> are wanted. 0 wants all.</summary>
    public static int Allowed(int maxThreads)
    {
        if (maxThreads < 0)
        {
            throw new ArgumentException($"the thread count is {maxThreads}; give a positive number, or 0 for all that the affinity mask allows");
        }

        int allowed = Math.Min(Environment.ProcessorCount, Affinity.CpusOfThisThread());
        return maxThreads == 0 ? allowed : Math.Min(maxThreads, allowed);
    }

    public void Run(ModelProgram program, in Request request, ref EvaluationReport found)
    {
        lock (turn)
        {
            ObjectDisposedException.ThrowIf(disposed, owner);
            (this.program, this.request, report, nextCell) = (program, request, default, 0);
            int helpers = (int)Math.Min(threads.Count, (request.Count - 1) / ChunkCells);
            if (helpers > 0)
            {
                start.Release(helpers);
            }

            TakeChunks();
            for (int i = 0; i < helpers; i++)
            {
                done.Wait();
            }

            found = report;
        }
    }

    public void Dispose()
    {
        lock (turn)
        {
            if (disposed)
            {
                return;
            }

            disposed = true;
            start.Release(threads.Count + 1);
            threads.ForEach(thread => thread.Join());
            start.Dispose();
            done.Dispose();
        }
    }

    private void Help()
    {
        for (start.Wait(); !disposed; start.Wait())
        {
            TakeChunks();
            done.Release();
        }
    }

    private void TakeChunks()
    {
        for (long first; (first = Interlocked.Add(ref nextCell, ChunkCells) - ChunkCells) < request.Count;)
        {
            EvaluationReport found = default;
            program!.Run(request, first, Math.Min(first + ChunkCells, request.Count), ref found);
            if (found.BadCells > 0)
            {
                lock (merging)
                {
                    report = report.Merge(found);
                }
            }
        }
    }
}
