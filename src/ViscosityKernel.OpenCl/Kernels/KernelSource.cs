using System.Diagnostics;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.OpenCl.Kernels;

/// <summary>Writes a model's graph as an OpenCL kernel. Every number goes into a buffer, so a new coefficient gives the same text.</summary>
internal sealed class KernelSource
{
    public const string Name = "viscosity";

    // Without warnings, because some drivers print them in the host's output.
    public const string Options = "-w";

    private readonly Dictionary<Node, string> names = [];
    private readonly List<string> statements = [];
    private readonly List<double> constants = [];

    // An index's length depends on the table's points. So the tables come last, and a constant tells where each begins.
    private readonly List<(int Constant, double[] Numbers)> tables = [];

    /// <summary>The kernel takes the cell count, a buffer for each <see cref="Field"/>, the constants and the <see cref="BadCellLog"/>.</summary>
    public static (string Text, double[] Constants) Generate(ViscosityModel model, KernelShape shape)
    {
        var source = new KernelSource();
        string text = source.Write(new Computation(model.Definition, shape.Variant), shape);
        foreach ((int constant, double[] numbers) in source.tables)
        {
            source.constants[constant] = source.constants.Count;
            source.constants.AddRange(numbers);
        }

        return (Prelude.For(shape) + text, [.. source.constants]);
    }

    private string Write(Computation computation, KernelShape shape)
    {
        Field[] fields = Enum.GetValues<Field>();
        foreach (Field input in fields.Where(field => !Request.IsOutput(field)))
        {
            string load = input == Field.ShearRate && shape.IsGradient ? "load_shear_rates" : "load_cells";

            // Adding 0 turns -0 into 0, whose reciprocal is positive.
            statements.Add($"V {input} = {(shape.Has(input) ? $"{load}({input}_buffer, first, count)" : "1")}{(input == Field.ShearRate ? " + (V)0" : "")};");
        }

        foreach (Node node in Graph.Schedule(computation.Results))
        {
            names[node] = $"v{names.Count}";
            statements.Add($"V {names[node]} = {Operation(node)};");
        }

        statements.Add($"V low = {Read(computation.Low)}, high = {Read(computation.High)}, result = clamped({Read(computation.Value)}, low, high);");
        statements.Add($"result = judge(Temperature, ShearRate, SolidFraction, result, {Constant(computation.ColdestBadTemperature)}, first, count, log);");
        Store(Field.Viscosity, "result");
        if (computation.Gives(Field.Stress))
        {
            Store(Field.Stress, "result * ShearRate");
        }

        foreach ((Field output, Expr slope) in computation.Derivatives)
        {
            Store(output, $"settled_slope({Read(slope)}, result, low, high)");
        }

        string buffers = string.Concat(fields.Select(field => $"__global {(Request.IsOutput(field) ? "" : "const ")}real *{field}_buffer, "));
        return $$"""
            __kernel void {{Name}}(uint count, {{buffers}}__global const real *constants, __global uint *log)
            {
                uint first = get_global_id(0) * WIDTH;
                if (first >= count) {
                    return;
                }
                {{string.Join("\n    ", statements)}}
            }
            """;
    }

    private void Store(Field output, string value) => statements.Add($"store_cells({value}, {output}_buffer, first, count);");

    private string Interpolation(Node node, string x)
    {
        var index = new SegmentIndex(node.Polyline, node.Graph.IsSingle);
        double[] segments = node.Polyline.Flatten(node.Graph.IsSingle);
        tables.Add((constants.Count, [index.Lowest, index.Highest, index.Shift, .. segments, .. index.FirstSegments]));
        return $"interpolate({x}, constants + (int){Constant(double.NaN)}, {node.Polyline.Segments.Count})";
    }

    private string Operation(Node node)
    {
        string[] x = [.. node.Operands.Select(Read)];
        return node.Op switch
        {
            Op.Input => $"{node.Field}",
            Op.Add => $"{x[0]} + {x[1]}",
            Op.Mul => $"{x[0]} * {x[1]}",
            Op.Div => $"{x[0]} / {x[1]}",
            Op.Reciprocal => $"1 / {x[0]}",
            Op.Sqrt => $"sqrt({x[0]})",
            Op.Exp2 => $"power_of_two({x[0]})",
            Op.Log2 => $"logarithm({x[0]})",
            Op.Softplus => $"softplus({x[0]}, {x[1]})",
            Op.Clamp => $"clamped({x[0]}, {x[1]}, {x[2]})",
            Op.Max => $"larger({x[0]}, {x[1]})",
            Op.Select => $"{x[0]} > 0 ? {x[1]} : {x[2]}",
            Op.Interpolate => Interpolation(node, x[0]),
            _ => throw new UnreachableException($"no OpenCL for {node.Op}"),
        };
    }

    private string Read(Expr value) =>
        value.Node is null ? $"(V){Constant(value.Offset)}"
        : (value.Scale, value.Offset) == (1, 0) ? names[value.Node]
        : $"fma({names[value.Node]}, (V){Constant(value.Scale)}, (V){Constant(value.Offset)})";

    private string Constant(double value)
    {
        constants.Add(value);
        return $"constants[{constants.Count - 1}]";
    }
}
