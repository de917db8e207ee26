using ViscosityKernel.Basics;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Meshes;
using ViscosityKernel.Quantities;

namespace ViscosityKernel;

/// <summary>Where evaluation runs. Calls on one engine take turns.</summary>
public abstract partial class Engine : IDisposable
{
    internal Engine()
    {
    }

    /// <summary>What it runs on, such as "cpu, avx512, 2 threads".</summary>
    public abstract string Description { get; }

    /// <summary>Computes every good cell, gives NaN to the bad ones and reports them.</summary>
    /// <exception cref="ArgumentException">An array is missing, has the wrong length or partly overlaps another.</exception>
    /// <exception cref="ModelException">Kinematic viscosity was asked of a model without density.</exception>
    public EvaluationReport Evaluate<T>(ViscosityModel model, in Fields<T> fields)
        where T : unmanaged => Evaluate(model, fields, null, default);

    /// <summary>Ends its threads and frees what it holds.</summary>
    public void Dispose()
    {
        Release();
        GC.SuppressFinalize(this);
    }

    internal static Options OptionsOf<T>(bool kinematic = false)
    {
        Options precision = typeof(T) == typeof(double) ? Options.None
            : typeof(T) == typeof(float) ? Options.Single
            : throw new ArgumentException($"fields hold double or float, not {typeof(T).Name}");
        return kinematic ? precision | Options.Kinematic : precision;
    }

    internal void Evaluate(ViscosityModel model, in Request request, out EvaluationReport report)
    {
        RequestChecks.Run(request, model.Signature);
        if (this is not CpuEngine)
        {
            RequestChecks.RefuseStrides(request, model.Signature, "only the CPU back end takes strides");
        }

        report = default;
        if (request.Count > 0)
        {
            Run(model, request, ref report);
        }
    }

    /// <summary>Evaluates a valid request with at least one cell. The report is empty until then.</summary>
    internal abstract void Run(ViscosityModel model, in Request request, ref EvaluationReport report);

    internal abstract void Release();

    private unsafe EvaluationReport Evaluate<T>(ViscosityModel model, in Fields<T> fields, Mesh? mesh, in GaussGradient fromVelocity)
        where T : unmanaged
    {
        ArgumentNullException.ThrowIfNull(model);
        int count = fields.Viscosity.Length;
        CheckLength(fields.Temperature.Length, count, nameof(fields.Temperature));
        CheckLength(fields.ShearRate.Length, count, nameof(fields.ShearRate));
        CheckLength(fields.VelocityGradient.Length, (long)Request.TensorSize * count, nameof(fields.VelocityGradient));
        CheckLength(fields.SolidFraction.Length, count, nameof(fields.SolidFraction));
        CheckLength(fields.LiquidFraction.Length, count, nameof(fields.LiquidFraction));
        CheckLength(fields.Stress.Length, count, nameof(fields.Stress));
        CheckLength(fields.DerivativeByShearRate.Length, count, nameof(fields.DerivativeByShearRate));
        CheckLength(fields.DerivativeByTemperature.Length, count, nameof(fields.DerivativeByTemperature));
        CheckLength(fields.DerivativeBySolidFraction.Length, count, nameof(fields.DerivativeBySolidFraction));
        fixed (T* temperature = fields.Temperature, shearRate = fields.ShearRate, gradient = fields.VelocityGradient, viscosity = fields.Viscosity)
        fixed (T* solid = fields.SolidFraction, liquid = fields.LiquidFraction, stress = fields.Stress)
        fixed (T* byShearRate = fields.DerivativeByShearRate, byTemperature = fields.DerivativeByTemperature, bySolidFraction = fields.DerivativeBySolidFraction)
        {
            Request.Start(out Request request, count, OptionsOf<T>(fields.Kinematic), fields.TimeStep);
            request.Set(Ids.Temperature, temperature);
            request.SetShear(shearRate, gradient);
            request.SetFraction(solid, liquid);
            request.Set(Ids.Viscosity, viscosity);
            request.Set(Ids.Stress, stress);
            request.Set(Ids.DerivativeBy(Ids.ShearRate), byShearRate);
            request.Set(Ids.DerivativeBy(Ids.Temperature), byTemperature);
            request.Set(Ids.DerivativeBy(Ids.SolidFraction), bySolidFraction);
            if (!fields.Inputs.IsEmpty || !fields.Outputs.IsEmpty)
            {
                return EvaluateWithNamed(model, ref request, fields, mesh, fromVelocity);
            }

            Evaluate(model, ref request, mesh, fromVelocity, out EvaluationReport report);
            return report;
        }
    }

    private unsafe EvaluationReport EvaluateWithNamed<T>(
        ViscosityModel model, ref Request request, in Fields<T> fields, Mesh? mesh, in GaussGradient fromVelocity)
        where T : unmanaged
    {
        using var pins = new Pins();
        foreach ((string name, ReadOnlyMemory<T> values) in fields.Inputs)
        {
            CheckLength(values.Length, request.Count, name);
            request.SetNamed(model.Signature.Input(name), pins.Add(values));
        }

        foreach ((string name, Memory<T> values) in fields.Outputs)
        {
            CheckLength(values.Length, request.Count, name);
            request.SetNamed(model.Signature.Output(name), pins.Add<T>(values));
        }

        Evaluate(model, ref request, mesh, fromVelocity, out EvaluationReport report);
        return report;
    }

    private static void CheckLength(int length, long expected, string name)
    {
        if (length != 0 && length != expected)
        {
            throw new ArgumentException($"{name} has {length} values, but the number of cells or faces calls for {expected}");
        }
    }
}
