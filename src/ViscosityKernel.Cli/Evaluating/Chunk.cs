using System.Numerics;
using ViscosityKernel.Cli.Naming;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>The cells that are in memory at one time.</summary>
/// <param name="capacity">The most cells.</param>
/// <param name="outputs">What is computed for them, the viscosity first.</param>
internal sealed class Chunk<T>(int capacity, IReadOnlyList<QuantityForm> outputs)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private readonly Dictionary<QuantityForm, T[]> inputs = [];

    /// <summary>The values of each output.</summary>
    public T[][] Results { get; } = [.. outputs.Select(_ => new T[capacity])];

    /// <summary>Makes room for an input, which the caller fills.</summary>
    public T[] Add(QuantityForm form) => inputs[form] = new T[capacity * form.Width];

    /// <summary>Adds an input that is the same in every cell.</summary>
    public void AddUniform(QuantityForm form, double[] cell)
    {
        T[] values = Add(form);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = T.CreateTruncating(cell[i % cell.Length]);
        }
    }

    /// <summary>An input's values in the first <paramref name="count"/> cells, or none if it is not given.</summary>
    public ReadOnlyMemory<T> First(int count, QuantityForm form) =>
        inputs.TryGetValue(form, out T[]? values) ? values.AsMemory(0, count * form.Width) : default;

    /// <summary>Every array goes by name, but for the viscosity and those that stand in for an input.</summary>
    public Fields<T> ToFields(int count, bool kinematic, double timeStep) => new()
    {
        VelocityGradient = First(count, QuantityForm.VelocityGradient).Span,
        LiquidFraction = First(count, QuantityForm.LiquidFraction).Span,
        Inputs = inputs.Keys.Where(form => !form.IsStandIn).Select(form => (form.Quantity.Name, First(count, form))).ToArray(),
        Viscosity = Results[0].AsSpan(0, count),
        Outputs = outputs.Zip(Results, (form, values) => (form.Quantity.Name, values.AsMemory(0, count))).Skip(1).ToArray(),
        TimeStep = timeStep,
        Kinematic = kinematic,
    };
}
