using ViscosityKernel.Quantities;

namespace ViscosityKernel;

/// <summary>What a model does with a quantity. The numbers never change.</summary>
public enum QuantityRole
{
    /// <summary>No quantity has this role.</summary>
    None = 0,

    /// <summary>Every evaluation must give it.</summary>
    NeededInput = 1,

    /// <summary>An evaluation may give it.</summary>
    OptionalInput = 2,

    /// <summary>An evaluation may ask for it.</summary>
    Output = 3,
}

/// <summary>A value for each cell that a model reads or can give.</summary>
public sealed class ModelQuantity
{
    internal ModelQuantity(Quantity quantity, QuantityRole role) => (Quantity, Role) = (quantity, role);

    /// <summary>Such as "pressure", "drag" or "derivative_by_temperature".</summary>
    public string Name => Quantity.Name;

    /// <summary>Such as "Pa s/K", in an evaluation that is not kinematic. It is empty for a pure number.</summary>
    public string Unit => Quantity.Unit;

    /// <summary>What the model does with it.</summary>
    public QuantityRole Role { get; }

    internal Quantity Quantity { get; }
}
