using System.Numerics;

namespace ViscosityKernel.Tests;

/// <summary>The inputs of one evaluation by their names, held in double whatever precision it runs in.</summary>
internal sealed record NamedCells(IReadOnlyDictionary<string, double[]> Inputs)
{
    /// <summary>In s.</summary>
    public double TimeStep { get; init; }

    public bool Kinematic { get; init; }

    public int Count => Inputs.Values.First().Length;

    public static NamedCells Of(params (string Name, double[] Values)[] inputs) => new(inputs.ToDictionary());

    /// <summary>The inputs as the back end sees them.</summary>
    public NamedCells RoundedTo(Precision precision) => precision == Precision.Bits64
        ? this
        : Map((_, values) => Array.ConvertAll(values, x => (double)(float)x)) with { TimeStep = (float)TimeStep };

    public NamedCells With(string input, int cell, double value) =>
        Map((name, values) => name == input ? [.. values[..cell], value, .. values[(cell + 1)..]] : values);

    public NamedCells Map(Func<string, double[], double[]> change) =>
        this with { Inputs = Inputs.ToDictionary(input => input.Key, input => change(input.Key, input.Value)) };

    /// <summary>The viscosity and the named outputs.</summary>
    public NamedResults Evaluate(ViscosityModel model, string backend, Precision precision, params string[] outputs) =>
        precision == Precision.Bits64 ? Evaluate<double>(model, backend, outputs) : Evaluate<float>(model, backend, outputs);

    private NamedResults Evaluate<T>(ViscosityModel model, string backend, string[] outputs)
        where T : unmanaged, INumberBase<T>
    {
        Dictionary<string, T[]> results = outputs.Append("viscosity").ToDictionary(name => name, _ => new T[Count]);
        EvaluationReport report = Backends.Get(backend).Evaluate(model, new Fields<T>
        {
            Viscosity = results["viscosity"],
            Inputs = [.. Inputs.Select(input => (input.Key, (ReadOnlyMemory<T>)Cells.Convert<double, T>(input.Value)))],
            Outputs = [.. outputs.Select(name => (name, (Memory<T>)results[name]))],
            TimeStep = TimeStep,
            Kinematic = Kinematic,
        });
        return new NamedResults(results.ToDictionary(result => result.Key, result => Cells.Convert<T, double>(result.Value)), report);
    }

    public string Describe(int cell) => string.Join(", ", Inputs.Select(input => $"{input.Key} = {input.Value[cell]:R}")) + $", dt = {TimeStep:R}";
}

internal sealed record NamedResults(IReadOnlyDictionary<string, double[]> Outputs, EvaluationReport Report)
{
    public double[] this[string name] => Outputs[name];
}
