using ViscosityKernel.Keys;
using ViscosityKernel.Laws;

namespace ViscosityKernel.Fitting;

/// <summary>Where a key's value comes from.</summary>
internal enum Origin
{
    Fitted,

    /// <summary>The user gave it.</summary>
    Fixed,

    /// <summary>It only sets a reference, such as TRef, so any value fits equally well.</summary>
    Chosen,
}

/// <summary>One number of the model file.</summary>
internal sealed class Key(Block block, Parameter parameter)
{
    public Block Block { get; } = block;

    public Parameter Parameter { get; } = parameter;

    public string Name => Parameter.Name;

    public Dimension Dimension { get; } = new(parameter.Unit);

    public Origin Origin { get; private set; }

    /// <summary>Its value, unless it is fitted.</summary>
    public double? Held { get; private set; }

    public void Hold(double value, Origin origin) => (Held, Origin) = (value, origin);
}
