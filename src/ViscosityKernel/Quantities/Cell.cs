using System.Runtime.CompilerServices;

namespace ViscosityKernel.Quantities;

/// <summary>Some of the inputs of one cell. Any other input has its typical value.</summary>
internal struct Cell : IEquatable<Cell>
{
    private PerInput values;

    public Cell(double temperature, double shearRate, double solidFraction = 0)
    {
        Set(Ids.Temperature, temperature);
        Set(Ids.ShearRate, shearRate);
        Set(Ids.SolidFraction, solidFraction);
    }

    public IdSet Given { readonly get; private set; }

    /// <summary>In K.</summary>
    public readonly double T => this[QuantityTable.Temperature];

    /// <summary>In 1/s.</summary>
    public readonly double Rate => this[QuantityTable.ShearRate];

    public readonly double this[InputQuantity input] => Given.Contains(input.Id) ? values[input.Id] : input.Typical;

    public void Set(int input, double value)
    {
        values[input] = value;
        Given = Given.With(input);
    }

    public readonly Cell With(InputQuantity input, double value)
    {
        Cell changed = this;
        changed.Set(input.Id, value);
        return changed;
    }

    public readonly Cell AtRate(double shearRate) => With(QuantityTable.ShearRate, shearRate);

    // The runtime's own comparison refuses an inline array.
    public readonly bool Equals(Cell other) => Given == other.Given && values[..].SequenceEqual(other.values[..]);

    public override readonly bool Equals(object? other) => other is Cell cell && Equals(cell);

    public override readonly int GetHashCode() => HashCode.Combine(Given, T, Rate);

    [InlineArray(Ids.MostInputs)]
    private struct PerInput
    {
        private double first;
    }
}
