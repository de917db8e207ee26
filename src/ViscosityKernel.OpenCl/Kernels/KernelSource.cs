using System.Diagnostics;
using ViscosityKernel.Basics;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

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

    /// <summary>
    /// The kernel takes the cell count, the time step, a buffer for each given quantity in the order of their ids, the constants and the
    /// <see cref="BadCellLog"/>.
    /// </summary>
    public static (string Text, double[] Constants) Generate(Computation computation, KernelShape shape)
    {
        var source = new KernelSource();
        string text = source.Write(computation, shape);
        foreach ((int constant, double[] numbers) in source.tables)
        {
            source.constants[constant] = source.constants.Count;
            source.constants.AddRange(numbers);
        }

        return (Prelude.For(shape) + text, [.. source.constants]);
    }

    // By id, since a user's own name may be a word of OpenCL C.
    private static string InputName(int id) => $"input{id}";

    private static string BufferName(int id) => $"buffer{id}";

    private string Write(Computation computation, KernelShape shape)
    {
        foreach (int id in shape.Given.Inputs)
        {
            string load = id == Ids.ShearRate && shape.IsGradient ? "load_shear_rates" : "load_cells";

            // Adding 0 turns -0 into 0, whose reciprocal is positive.
            statements.Add($"V {InputName(id)} = {load}({BufferName(id)}, first, count){(id == Ids.ShearRate ? " + (V)0" : "")};");
        }

        statements.Add($"V {InputName(Ids.TimeStep)} = (V)time_step;");
        foreach (Node node in Graph.Schedule(computation.Results))
        {
            names[node] = $"v{names.Count}";
            statements.Add($"V {names[node]} = {Operation(node)};");
        }

        statements.Add($"V low = {Read(computation.Low)}, high = {Read(computation.High)};");
        statements.Add($"V viscosity = clamped({Read(computation.Value)}, low, high);");
        Judge(computation, shape);
        Store(Ids.Viscosity, "viscosity");
        foreach ((OutputQuantity output, Expr value) in computation.Outputs)
        {
            // viscosity - viscosity is NaN in a bad cell, and else 0.
            Store(output.Id, output switch
            {
                { IsZeroAtLimit: true } => $"settled_slope({Read(value)}, viscosity, low, high)",
                { Times: not null } => $"viscosity * {Read(value)}",
                _ => $"{Read(value)} + (viscosity - viscosity)",
            });
        }

        string buffers = "";
        foreach (int id in shape.Given)
        {
            buffers += $"__global {(Ids.IsOutput(id) ? "" : "const ")}real *{BufferName(id)}, ";
        }

        return $$"""
            __kernel void {{Name}}(uint count, real time_step, {{buffers}}__global const real *constants, __global uint *log)
            {
                uint first = get_global_id(0) * WIDTH;
                if (first >= count) {
                    return;
                }
                {{string.Join("\n    ", statements)}}
            }
            """;
    }

    /// <summary>Writes the bad-cell rule, which logs each bad cell and makes its viscosity NaN.</summary>
    private void Judge(Computation computation, KernelShape shape)
    {
        (InputQuantity Input, Bounds Accepted)[] given = [.. computation.Rule.Inputs.Where(judged => shape.Given.Contains(judged.Input.Id))];
        Assume.That(given.Length == shape.Given.Inputs.Count, "the rule judges every given input");
        string[] inputs = [.. given.Select(judged => InputName(judged.Input.Id))];
        IEnumerable<string> results = computation.Outputs.Take(computation.CheckedResults - 1)
            .Select(output => Within(Read(output.Value), output.Output.Range))
            .Prepend(Within("viscosity", QuantityTable.Viscosity.Range));

        // One test for each cause. They are made again in the rare branch, so that none need stay in a register.
        string[] tests = [.. given.Zip(inputs, (judged, name) => Within(name, judged.Accepted)), string.Join(" && ", results)];
        string firstCause = string.Concat(tests.Select((test, cause) => $"!({test}) ? (V){cause} : ")) + "(V)GOOD";
        statements.AddRange(
            $"MASK good = {string.Join(" && ", tests)};",
            "if (!ALL(good)) {",
            $"    const V inputs[] = {{{string.Join(", ", inputs.DefaultIfEmpty("viscosity"))}}};",
            $"    log_bad_cells({firstCause}, inputs, first, count, log);",
            "    viscosity = good ? viscosity : (V)NAN;",
            "}");
    }

    private string Within(string value, Bounds range)
    {
        string low = $"{value} {(range.IncludesLow ? ">=" : ">")} {Constant(range.Low)}";
        string high = double.IsFinite(range.High) ? $"{value} <= {Constant(range.High)}" : $"{value} < (real)INFINITY";
        return $"{low} && {high}";
    }

    private void Store(int output, string value) => statements.Add($"store_cells({value}, {BufferName(output)}, first, count);");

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
            Op.Input => InputName(node.Quantity!.Id),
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
            Op.Relax => $"relax({x[0]}, {x[1]}, {x[2]})",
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
