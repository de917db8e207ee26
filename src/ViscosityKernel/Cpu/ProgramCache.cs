using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Cpu.Regimes;
using ViscosityKernel.Evaluation;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Cpu;

/// <summary>A model's programs, each assembled at its first use. A caller uses few variants, so a short list is the quickest map.</summary>
internal sealed class ProgramCache(ModelDefinition model)
{
    private readonly Lock adding = new();

    // Replaced whole, so that readers need no lock.
    private volatile Entry[] entries = [];

    public ModelProgram Get(VectorPath path, Variant variant) => Find(path, variant) ?? Add(path, variant);

    private ModelProgram? Find(VectorPath path, Variant variant)
    {
        foreach (ref readonly Entry entry in entries.AsSpan())
        {
            if (ReferenceEquals(entry.Path, path) && entry.Options == variant.Options && entry.Quantities == variant.Quantities.Bits)
            {
                return entry.Program;
            }
        }

        return null;
    }

    private ModelProgram Add(VectorPath path, Variant variant)
    {
        lock (adding)
        {
            if (Find(path, variant) is not { } program)
            {
                program = Compiler.Compile(model, variant, path);
                entries = [.. entries, new Entry(path, variant.Options, variant.Quantities.Bits, program)];
            }

            return program;
        }
    }

    private readonly record struct Entry(VectorPath Path, Options Options, ulong Quantities, ModelProgram Program);
}
