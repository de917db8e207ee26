using ViscosityKernel.Cpu;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Cpu.Regimes;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Expressions;
using ViscosityKernel.Findings;
using ViscosityKernel.Keys;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel;

/// <summary>A viscosity model, read from a model file. It is immutable, so threads may share it.</summary>
public sealed class ViscosityModel
{
    private readonly ProgramCache programs;

    /// <param name="json">A model without a material or an estimate.</param>
    /// <param name="root">The same, parsed.</param>
    /// <param name="caveats">Those of the estimate that its temperature law stands for.</param>
    internal ViscosityModel(string json, Section root, Caveats? caveats = null)
    {
        Json = json;
        Definition = new ModelDefinition(root) { Caveats = caveats };
        var cell = new ModelExpressions(Definition, new Graph());
        ModelChecks.Run(Definition, cell);
        Signature = new Signature(Definition, cell);
        Unboundedness.Settle(Definition, cell);
        programs = new ProgramCache(Definition);
    }

    /// <summary>Whether evaluation needs a temperature array.</summary>
    public bool NeedsTemperature => Signature.Needed.Contains(Ids.Temperature);

    /// <summary>Whether evaluation needs a shear rate or velocity gradient array.</summary>
    public bool NeedsShearRate => Signature.Needed.Contains(Ids.ShearRate);

    /// <summary>Whether evaluation needs a solid or liquid fraction array.</summary>
    public bool NeedsSolidFraction => Signature.Needed.Contains(Ids.SolidFraction);

    /// <summary>Whether kinematic viscosity may be asked for.</summary>
    public bool HasDensity => Signature.HasDensity;

    /// <summary>The inputs that the model reads, and then the outputs that it can give.</summary>
    public IReadOnlyList<ModelQuantity> Quantities => Signature.Listed;

    internal Signature Signature { get; }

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

    /// <summary>One cell the quick way, for solvers that ask cell by cell. False where it needs <see cref="EvaluateCell"/>.</summary>
    internal bool TryEvaluateCell(double temperature, double shearRate, double solidFraction, out double viscosity)
    {
        viscosity = 0;
        if (!Signature.Needed.Without(Ids.Temperature).Without(Ids.ShearRate).Without(Ids.SolidFraction).IsEmpty)
        {
            return false;
        }

        BlockProgram program = ProgramFor(CpuEngine.CallingThread.Path, default).ForCell(temperature, solidFraction);
        return SingleCell.TryRun(program, NeedsTemperature ? temperature : 1, NeedsShearRate ? shearRate : 1, solidFraction, out viscosity);
    }

    internal ModelProgram ProgramFor(VectorPath path, Variant variant) => programs.Get(path, variant);

    /// <summary>What a back end other than the CPU's computes.</summary>
    internal Computation ComputationFor(Variant variant) => new(Definition, variant);

    /// <summary>One cell. An input that the model does not need is ignored.</summary>
    internal unsafe EvaluationReport EvaluateCell(double temperature, double shearRate, double solidFraction, out double viscosity)
    {
        double result = 0;
        Request.Start(out Request request, count: 1);
        request.Set(Ids.Temperature, NeedsTemperature ? &temperature : null);
        request.Set(Ids.ShearRate, NeedsShearRate ? &shearRate : null);
        request.Set(Ids.SolidFraction, NeedsSolidFraction ? &solidFraction : null);
        request.Set(Ids.Viscosity, &result);
        CpuEngine.CallingThread.Evaluate(this, request, out EvaluationReport report);
        viscosity = result;
        return report;
    }
}
