namespace ViscosityKernel.Quantities;

/// <summary>A quantity that the caller may ask for. It is NaN in a bad cell.</summary>
internal sealed class OutputQuantity(string words, string unit, Bounds range) : Quantity(words, unit, range)
{
    /// <summary>Its value, in the variables of a model's formulas. Null for the viscosity, and for what follows from that.</summary>
    public string? Formula { get; init; }

    /// <summary>It is the derivative by this input: of its formula or, without one, of the viscosity.</summary>
    public InputQuantity? By { get; init; }

    /// <summary>It is the final viscosity times this input.</summary>
    public InputQuantity? Times { get; init; }

    /// <summary>A kinematic evaluation divides its formula by the density.</summary>
    public bool HasKinematicForm { get; init; }

    /// <summary>A derivative of the viscosity is 0 where the viscosity is at a limit. Every other output keeps its own value there.</summary>
    public bool IsZeroAtLimit => Formula is null && By is not null;
}
