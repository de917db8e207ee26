using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Fitting;

/// <summary>A candidate's ln(model/measured). The fitted keys are arguments beside the readings, so it is made once for a whole search.</summary>
internal sealed class ResidualProgram
{
    private readonly ArrayFunction function;

    public ResidualProgram(Candidate candidate)
    {
        var graph = new Graph();
        Expr temperature = graph.Input(QuantityTable.Temperature), shearRate = graph.Input(QuantityTable.ShearRate);
        Expr logMeasured = graph.Input();
        Dictionary<Key, Expr> keys = candidate.Free.ToDictionary(key => key, _ => graph.Input());
        Expr viscosity = candidate.Viscosity(key => key.Held is { } held ? held : keys[key], temperature, shearRate);
        Expr residual = Graph.Apply(Op.Add, Functions.Log(viscosity), -logMeasured);
        function = new ArrayFunction(residual, [temperature, shearRate, logMeasured], [.. candidate.Free.Select(key => keys[key])]);
    }

    /// <summary>Fills <paramref name="residuals"/>, which is as long as the columns, and zeroes its padding.</summary>
    public void Run(ReadOnlySpan<double> values, Columns data, double[] residuals)
    {
        function.Run([data.Temperature, data.ShearRate, data.LogViscosity], values, residuals);
        residuals.AsSpan(data.Count).Clear();
    }
}

/// <summary>Readings as the arrays that a <see cref="ResidualProgram"/> reads. The last reading is repeated as padding.</summary>
internal sealed class Columns(IReadOnlyList<Reading> readings)
{
    public int Count { get; } = readings.Count;

    public double[] Temperature { get; } = Padded(readings, reading => reading.Temperature ?? 1);

    public double[] ShearRate { get; } = Padded(readings, reading => reading.ShearRate ?? 1);

    public double[] LogViscosity { get; } = Padded(readings, reading => Math.Log(reading.Viscosity));

    private static double[] Padded(IReadOnlyList<Reading> readings, Func<Reading, double> quantity)
    {
        int length = (int)Hardware.RoundUp(readings.Count, ArrayFunction.WholeVector);
        return [.. Enumerable.Range(0, length).Select(i => quantity(readings[Math.Min(i, readings.Count - 1)]))];
    }
}
