using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl.Driver;
using ViscosityKernel.OpenCl.Kernels;

namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>What a launch needs besides its arrays. It is valid until the cache is next asked.</summary>
internal readonly record struct ReadyKernel(CompiledKernel Code, nint Constants, KernelShape Shape, BadCellRule Rule);

/// <summary>Programs by their text, and coefficients by model: models that differ only in coefficients share a program.</summary>
internal sealed class KernelCache(nint context, OpenClDevice device, DeviceMemory memory, Overrides overrides) : IDisposable
{
    public const int Capacity = 32;

    private readonly RecentCache<string, CompiledKernel> programs = new(Capacity);
    private readonly RecentCache<(ViscosityModel Model, KernelShape Shape), Generated> models = new(Capacity);

    public int Builds { get; private set; }

    public ReadyKernel Get(ViscosityModel model, KernelShape shape)
    {
        Generated generated = models.Get((model, shape), Generate);
        return new ReadyKernel(programs.Get(generated.Text, Build), generated.Constants.Handle, shape, generated.Rule);
    }

    public void Dispose()
    {
        programs.Dispose();
        models.Dispose();
    }

    private Generated Generate((ViscosityModel Model, KernelShape Shape) key)
    {
        Computation computation = key.Model.ComputationFor(key.Shape.Variant);
        (string text, double[] constants) = KernelSource.Generate(computation, key.Shape);
        return new Generated(text, computation.Rule, key.Shape.IsSingle
            ? memory.Upload<float>(Array.ConvertAll(constants, constant => (float)constant))
            : memory.Upload<double>(constants));
    }

    private CompiledKernel Build(string text)
    {
        Builds++;
        return new CompiledKernel(context, device, text + overrides.ExtraSource);
    }

    private sealed record Generated(string Text, BadCellRule Rule, ClObject Constants) : IDisposable
    {
        public void Dispose() => Constants.Dispose();
    }
}
