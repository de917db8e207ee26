namespace ViscosityKernel;

/// <summary>The arrays of one evaluation, with one value for each cell of <see cref="Viscosity"/>. An output may be one of the inputs.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct Fields<T>
    where T : unmanaged
{
    /// <summary>In K. May be left out if the model does not need it.</summary>
    public ReadOnlySpan<T> Temperature { get; init; }

    /// <summary>sqrt(2 D:D) in 1/s, D being the symmetric part of the velocity gradient. May be left out if the model does not need it.</summary>
    public ReadOnlySpan<T> ShearRate { get; init; }

    /// <summary>In place of <see cref="ShearRate"/>: nine values a cell, by rows or by columns, in 1/s.</summary>
    public ReadOnlySpan<T> VelocityGradient { get; init; }

    /// <summary>From 0 to 1, for a model whose solidFraction law is "field".</summary>
    public ReadOnlySpan<T> SolidFraction { get; init; }

    /// <summary>In place of <see cref="SolidFraction"/>: 1 minus it.</summary>
    public ReadOnlySpan<T> LiquidFraction { get; init; }

    /// <summary>The result, in Pa s. A bad cell gets NaN.</summary>
    public Span<T> Viscosity { get; init; }

    /// <summary>Optional: <see cref="Viscosity"/> times the shear rate.</summary>
    public Span<T> Stress { get; init; }

    /// <summary>Optional. Like every derivative it is 0 in a cell at a limit, and NaN in a bad one.</summary>
    public Span<T> DerivativeByShearRate { get; init; }

    /// <summary>Optional. It includes the change of a solid fraction that the model computes from temperature.</summary>
    public Span<T> DerivativeByTemperature { get; init; }

    /// <summary>Optional: at fixed temperature, and by the solid fraction even where the liquid fraction was given.</summary>
    public Span<T> DerivativeBySolidFraction { get; init; }

    /// <summary>Further inputs, by the names in <see cref="ViscosityModel.Quantities"/>. Letter case and underscores do not count.</summary>
    public ReadOnlySpan<(string Name, ReadOnlyMemory<T> Values)> Inputs { get; init; }

    /// <summary>Further outputs, named in the same way.</summary>
    public ReadOnlySpan<(string Name, Memory<T> Values)> Outputs { get; init; }

    /// <summary>In s. If it is above 0, the input "structure" is advanced first, and every output is that after the step.</summary>
    public double TimeStep { get; init; }

    /// <summary>Divide the result by the model's density, which gives m²/s.</summary>
    public bool Kinematic { get; init; }
}
