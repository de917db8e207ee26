using ViscosityKernel.Cpu;
using ViscosityKernel.Cpu.Regimes;
using ViscosityKernel.Expressions;
using ViscosityKernel.Findings;
using ViscosityKernel.Laws;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel;

/// <summary>A viscosity model, read from a model file. It is immutable, so threads may share it.</summary>
public sealed class ViscosityModel
{
    private readonly ModelProgram?[] programs = new ModelProgram?[VectorPath.Count * Computation.VariantCount];

    /// <param name="json">A model without a material or an estimate.</param>
    /// <param name="root">The same, parsed.</param>
    /// <param name="caveats">Those of the estimate that its temperature law stands for.</param>
    internal ViscosityModel(string json, Section root, Caveats? caveats = null)
    {
        Json = json;
        Definition = new ModelDefinition(root) { Caveats = caveats };
        var cell = new ModelExpressions(Definition, new Graph());
        ModelChecks.Run(Definition, cell);
        NeedsTemperature = cell.Reads(Variables.T);
        NeedsShearRate = cell.Reads(Variables.ShearRate);
        NeedsSolidFraction = cell.Reads(Variables.GivenFraction);
        Unboundedness.Settle(Definition, cell);
    }

    /// <summary>Whether evaluation needs a temperature array.</summary>
    public bool NeedsTemperature { get; }

    /// <summary>Whether evaluation needs a shear rate or velocity gradient array.</summary>
    public bool NeedsShearRate { get; }

    /// <summary>Whether evaluation needs a solid or liquid fraction array.</summary>
    public bool NeedsSolidFraction { get; }

    /// <summary>Whether kinematic viscosity may be asked for.</summary>
    public bool HasDensity => Definition.Density is not null;

    internal string Json { get; }

    internal ModelDefinition Definition { get; }

    /// <summary>Makes a model from the text of a model file.</summary>
    /// <exception cref="ModelException">The text is not a valid model.</exception>
    public static ViscosityModel Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new ViscosityModel(json, ModelText.Parse(json));
    }

    /// <summary>Makes a model from a model file.</summary>
    /// <exception cref="ModelException">The file is not a valid model.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static ViscosityModel Load(string path) => Parse(ModelText.ReadFile(path));

    /// <summary>Doubts about the model, around the temperatures that it names. None of them stops it from being evaluated.</summary>
    public IReadOnlyList<Finding> Check() => Review.Of(Definition, null);

    /// <summary>Doubts about the model where it will be used. A bound on an input that the model does not need is ignored.</summary>
    /// <param name="lowestTemperature">In K.</param>
    /// <param name="highestTemperature">In K.</param>
    /// <param name="highestShearRate">In 1/s.</param>
    /// <exception cref="ArgumentException">A bound is not finite, the temperatures are out of order, or the shear rate is negative.</exception>
    public IReadOnlyList<Finding> Check(double lowestTemperature, double highestTemperature, double highestShearRate)
    {
        if (NeedsTemperature && !(double.IsFinite(lowestTemperature) && double.IsFinite(highestTemperature) && lowestTemperature <= highestTemperature))
        {
            throw new ArgumentException($"the temperatures must be finite and in rising order, not {lowestTemperature} K and {highestTemperature} K");
        }

        if (NeedsShearRate && !Bounds.NonNegative.Contains(highestShearRate))
        {
            throw new ArgumentException($"the highest shear rate must be finite and >= 0, not {highestShearRate} 1/s");
        }

        return Review.Of(Definition, new UseRange(lowestTemperature, highestTemperature, highestShearRate));
    }

    /// <summary>Dynamic viscosity in Pa s, from K and 1/s, on the calling thread. The output may be one of the inputs.</summary>
    public EvaluationReport Evaluate(ReadOnlySpan<double> temperature, ReadOnlySpan<double> shearRate, Span<double> viscosity) =>
        CpuEngine.CallingThread.Evaluate(this, new Fields<double> { Temperature = temperature, ShearRate = shearRate, Viscosity = viscosity });

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{double}, ReadOnlySpan{double}, Span{double})"/>
    public EvaluationReport Evaluate(ReadOnlySpan<float> temperature, ReadOnlySpan<float> shearRate, Span<float> viscosity) =>
        CpuEngine.CallingThread.Evaluate(this, new Fields<float> { Temperature = temperature, ShearRate = shearRate, Viscosity = viscosity });

    /// <summary>One cell, for solvers that ask cell by cell. An input that the model does not need is ignored.</summary>
    internal unsafe EvaluationReport EvaluateCell(double temperature, double shearRate, double solidFraction, out double viscosity)
    {
        CpuEngine engine = CpuEngine.CallingThread;
        BlockProgram program = ProgramFor(engine.Path, Variant.None).ForCell(temperature, solidFraction);
        if (SingleCell.TryRun(program, NeedsTemperature ? temperature : 1, NeedsShearRate ? shearRate : 1, solidFraction, out viscosity))
        {
            return default;
        }

        double* cell = stackalloc double[] { temperature, shearRate, solidFraction, 0 };
        var request = new Request { Count = 1 };
        request.Set(Field.Temperature, NeedsTemperature ? cell : null);
        request.Set(Field.ShearRate, NeedsShearRate ? cell + 1 : null);
        request.Set(Field.SolidFraction, NeedsSolidFraction ? cell + 2 : null);
        request.Set(Field.Viscosity, cell + 3);
        EvaluationReport report = engine.Run(this, request);
        viscosity = cell[3];
        return report;
    }

    /// <summary>Assembled at first use. Threads that race here make equal programs, so no lock is needed.</summary>
    internal ModelProgram ProgramFor(VectorPath path, Variant variant) =>
        programs[path.Index * Computation.VariantCount + (int)variant] ??= Compiler.Compile(Definition, variant, path);
}
