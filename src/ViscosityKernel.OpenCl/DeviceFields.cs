using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.OpenCl;

/// <summary>The buffers of one evaluation on a device, as cl_mem handles; 0 for one not given. The output may be one of the inputs.</summary>
public readonly struct DeviceFields
{
    /// <summary>The number of cells. A buffer may hold more.</summary>
    public long Count { get; init; }

    /// <summary>In K.</summary>
    public nint Temperature { get; init; }

    /// <summary>In 1/s.</summary>
    public nint ShearRate { get; init; }

    /// <summary>Nine values for each cell, in 1/s, in place of <see cref="ShearRate"/>.</summary>
    public nint VelocityGradient { get; init; }

    /// <inheritdoc cref="Fields{T}.SolidFraction"/>
    public nint SolidFraction { get; init; }

    /// <inheritdoc cref="Fields{T}.LiquidFraction"/>
    public nint LiquidFraction { get; init; }

    /// <summary>The result, in Pa s, or in m^2/s if <see cref="Kinematic"/>.</summary>
    public nint Viscosity { get; init; }

    /// <inheritdoc cref="Fields{T}.Stress"/>
    public nint Stress { get; init; }

    /// <inheritdoc cref="Fields{T}.DerivativeByShearRate"/>
    public nint DerivativeByShearRate { get; init; }

    /// <inheritdoc cref="Fields{T}.DerivativeByTemperature"/>
    public nint DerivativeByTemperature { get; init; }

    /// <inheritdoc cref="Fields{T}.DerivativeBySolidFraction"/>
    public nint DerivativeBySolidFraction { get; init; }

    /// <summary>Divides by the model's density.</summary>
    public bool Kinematic { get; init; }

    /// <inheritdoc cref="Fields{T}.Inputs"/>
    public IReadOnlyList<(string Name, nint Buffer)>? Inputs { get; init; }

    /// <inheritdoc cref="Fields{T}.Outputs"/>
    public IReadOnlyList<(string Name, nint Buffer)>? Outputs { get; init; }

    /// <inheritdoc cref="Fields{T}.TimeStep"/>
    public double TimeStep { get; init; }

    internal unsafe Request ToRequest(Signature model, Options options)
    {
        Request.Start(out Request request, Count, options, TimeStep);
        request.Set(Ids.Temperature, (void*)Temperature);
        request.SetShear((void*)ShearRate, (void*)VelocityGradient);
        request.SetFraction((void*)SolidFraction, (void*)LiquidFraction);
        request.Set(Ids.Viscosity, (void*)Viscosity);
        request.Set(Ids.Stress, (void*)Stress);
        request.Set(Ids.DerivativeBy(Ids.ShearRate), (void*)DerivativeByShearRate);
        request.Set(Ids.DerivativeBy(Ids.Temperature), (void*)DerivativeByTemperature);
        request.Set(Ids.DerivativeBy(Ids.SolidFraction), (void*)DerivativeBySolidFraction);
        for (int i = 0; i < Inputs?.Count; i++)
        {
            request.SetNamed(model.Input(Inputs[i].Name), (void*)Inputs[i].Buffer);
        }

        for (int i = 0; i < Outputs?.Count; i++)
        {
            request.SetNamed(model.Output(Outputs[i].Name), (void*)Outputs[i].Buffer);
        }

        return request;
    }
}
