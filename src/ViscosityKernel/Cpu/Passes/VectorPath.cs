using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>An instruction set that this process can run, with its loops.</summary>
internal sealed record VectorPath(string Name, int VectorBytes, Func<Arithmetic, PassShape, nint> FindPass)
{
    /// <summary>Widest first.</summary>
    public static IReadOnlyList<VectorPath> Available { get; } = Detect();

    /// <summary>What reading a table costs, in units of one exp2. AVX-512 has the cheapest exp2.</summary>
    public double TableCost(Arithmetic arithmetic) => IsNarrow ? 1.5 : arithmetic == Arithmetic.Single ? 4.5 : 2.5;

    /// <summary>Whether it is narrower than AVX-512, and so cannot hold a table in registers.</summary>
    public bool IsNarrow => VectorBytes < 64;

    /// <summary>The loop for a <see cref="Tables.MemoryPower"/>, on a narrow path.</summary>
    public nint PowerPass { get; private init; }

    /// <summary>Whether it has <see cref="Expressions.Op.Power"/>. With floats, look-ups from memory cost more than they save.</summary>
    public bool HasPowers(Arithmetic arithmetic) => !IsNarrow || arithmetic != Arithmetic.Single;

    public static VectorPath FromEnvironment() => Choose(Environment.GetEnvironmentVariable("VISC_ISA"));

    public static VectorPath Choose(string? name) => string.IsNullOrEmpty(name)
        ? Available[0]
        : Available.FirstOrDefault(path => path.Name == name) ?? throw new BackendException(
            $"VISC_ISA is '{Spelling.Echo(name)}', but this CPU and build offer {string.Join(", ", Available.Select(path => path.Name))}");

    private static List<VectorPath> Detect()
    {
        // A NativeAOT build is made for one instruction set, so the compiler may drop the narrower ones.
        List<VectorPath> paths = [];
        if (Avx512F.IsSupported && Avx512DQ.IsSupported)
        {
            paths.Add(Of<Lanes512<double>, Lanes512<float>>("avx512"));
        }

        if (Avx2.IsSupported && Fma.IsSupported && (RuntimeFeature.IsDynamicCodeSupported || !Avx512F.IsSupported))
        {
            paths.Add(Narrow<Lanes256<double>, Lanes256<float>>("avx2"));
        }

        if (RuntimeFeature.IsDynamicCodeSupported || !Avx2.IsSupported)
        {
            paths.Add(Narrow<Lanes128<double>, Lanes128<float>>(AdvSimd.IsSupported ? "neon" : "sse"));
        }

        return paths;
    }

    private static unsafe VectorPath Narrow<TDouble, TSingle>(string name)
        where TDouble : struct, IBitLanes<TDouble>
        where TSingle : struct, ILanes<TSingle> => Of<TDouble, TSingle>(name) with
        {
            PowerPass = (nint)(delegate*<Instruction*, byte**, nint, nint, nint>)&PowerPass<TDouble>.Run,
        };

    private static VectorPath Of<TDouble, TSingle>(string name)
        where TDouble : struct, ILanes<TDouble>
        where TSingle : struct, ILanes<TSingle> => new(name, TDouble.Bytes, (arithmetic, shape) => arithmetic switch
        {
            Arithmetic.Exact => PassCatalog<TDouble, No>.Find(shape),
            Arithmetic.Fast => PassCatalog<TDouble, Yes>.Find(shape),
            _ => PassCatalog<TSingle, No>.Find(shape),
        });
}
