using ViscosityKernel.Cpu.Passes;

namespace ViscosityKernel.Tests;

public sealed class CpuEngineTests : IDisposable
{
    private const string Variable = "VISC_ISA";

    private readonly string? original = Environment.GetEnvironmentVariable(Variable);

    public void Dispose() => Environment.SetEnvironmentVariable(Variable, original);

    [Fact]
    public void VISC_ISA_forces_each_path()
    {
        Assert.All(VectorPath.Available, path => Assert.Equal($"cpu, {path.Name}, 1 thread", DescriptionWith(path.Name)));
        Assert.Equal(DescriptionWith(VectorPath.Available.MaxBy(path => path.VectorBytes)!.Name), DescriptionWith(null));
    }

    [Fact]
    public void A_path_that_cannot_be_used_is_an_error_that_lists_the_others()
    {
        foreach (string name in new[] { "sse", "avx2", "avx512", "neon", "avx3" }.Except(VectorPath.Available.Select(path => path.Name)))
        {
            string message = Assert.Throws<BackendException>(() => DescriptionWith(name)).Message;
            Assert.Contains($"VISC_ISA is '{name}'", message);
            Assert.All(VectorPath.Available, path => Assert.Contains(path.Name, message));
        }
    }

    [Fact]
    public void Threads_never_outnumber_the_processors()
    {
        using CpuEngine all = new(0), many = new(10_000);
        Assert.InRange(all.Threads, 1, Environment.ProcessorCount);
        Assert.Equal(all.Threads, many.Threads);
        Assert.Contains("thread count is -1", Assert.Throws<ArgumentException>(() => new CpuEngine(-1)).Message);
    }

    [Fact]
    public void An_engine_whose_threads_have_ended_refuses_work()
    {
        var engine = new CpuEngine(VectorPath.Available[0], 2);
        engine.Dispose();
        engine.Dispose();
        Assert.Throws<ObjectDisposedException>(() => Cells.Draw(10).Evaluate(Models.Headline, engine, Precision.Bits64));
    }

    private static string DescriptionWith(string? isa)
    {
        Environment.SetEnvironmentVariable(Variable, isa);
        using var engine = new CpuEngine();
        return engine.Description;
    }
}
