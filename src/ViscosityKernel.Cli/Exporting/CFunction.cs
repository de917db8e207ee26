using System.Diagnostics;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Exporting;

/// <summary>One output of a model's graph as a C99 function, which follows the bad-cell rule.</summary>
internal sealed class CFunction
{
    private readonly Dictionary<Node, string> names = [];
    private readonly List<string> statements = [];
    private readonly string signature;
    private int variables;

    /// <param name="model">It gives the output.</param>
    /// <param name="name">The function's.</param>
    /// <param name="output">The viscosity, or an output with a formula.</param>
    /// <param name="optional">The arguments that follow those which the model needs.</param>
    /// <param name="kinematic">The output is divided by the density, if it has such a form.</param>
    public CFunction(ViscosityModel model, string name, OutputQuantity output, InputQuantity[] optional, bool kinematic)
    {
        IdSet asked = IdSet.Of(optional).With(output.Id).Without(Ids.Viscosity);
        Computation computation = model.ComputationFor(new Variant(kinematic ? Options.Kinematic : Options.None, asked));
        Arguments = [.. computation.Rule.Inputs.Select(judged => judged.Input).Except(optional), .. optional];
        signature = $"double {name}({string.Join(", ", Arguments.Select(input => $"double {ArgumentName(input)}"))})";

        var form = QuantityForm.Of(output, kinematic);
        string what = form == QuantityForm.Viscosity ? $"dynamic {form.InUnit}" : form.InUnit;
        IEnumerable<InputQuantity> computed = model.Inputs().Where(model.Computes).Except(optional);
        Summary = $"{name} returns the {what}{string.Concat(computed.Select(input => $" at {input.Substitute()}"))}";

        CheckInputs(model.Signature.Needed | asked, computation.Rule);
        Compute(computation);
    }

    public InputQuantity[] Arguments { get; }

    /// <summary>What it returns.</summary>
    public string Summary { get; }

    /// <summary>A user's own name may be a word of C, or of this function, so it gets a prefix.</summary>
    public static string ArgumentName(InputQuantity input) => input.Form().IsOwn ? $"input_{input.Symbol}" : input.Symbol;

    public override string ToString() => $$"""
        // {{Summary}}, or NAN for a bad cell.
        {{signature}};

        {{signature}}
        {
            {{string.Join("\n    ", statements)}}
        }
        """;

    private static string Literal(double value) => value switch
    {
        double.NaN => "(double)NAN",
        double.PositiveInfinity => "HUGE_VAL",
        double.NegativeInfinity => "-HUGE_VAL",
        _ => $"{value:R}".Replace('E', 'e') is var digits && digits.AsSpan().ContainsAny('.', 'e') ? digits : $"{digits}.0",
    };

    private static string Clamp(string x, double low, double high) =>
        (double.IsFinite(low) ? $"{x} < {Literal(low)} ? {Literal(low)} : " : "") + (double.IsFinite(high) ? $"{x} > {Literal(high)} ? {Literal(high)} : " : "") + x;

    private static string Within(string x, Bounds range)
    {
        string low = double.IsFinite(range.Low) ? $" && {x} {(range.IncludesLow ? ">=" : ">")} {Literal(range.Low)}" : "";
        string high = double.IsFinite(range.High) ? $" && {x} <= {Literal(range.High)}" : "";
        return $"isfinite({x}){low}{high}";
    }

    private static string ReturnUnlessWithin(string x, Bounds range) => $"if (!({Within(x, range)})) return (double)NAN;";

    private void CheckInputs(IdSet used, BadCellRule rule)
    {
        foreach (InputQuantity input in Arguments)
        {
            // The library takes a time step of 0 too, which leaves the structure as it is.
            Bounds accepted = input == QuantityTable.TimeStep ? Bounds.NonNegative : rule.AcceptedFor(input);
            string name = ArgumentName(input);
            statements.Add(used.Contains(input.Id) ? ReturnUnlessWithin(name, accepted) : $"(void){name};");
        }

        if (used.Contains(Ids.ShearRate))
        {
            // The reciprocal of -0 is negative.
            statements.Add("gammaDot = fabs(gammaDot);");
        }
    }

    private void Compute(Computation computation)
    {
        foreach (Node node in Graph.Schedule(computation.Results))
        {
            names[node] = node.Quantity is { } input ? ArgumentName(input) : Declare(Operation(node));
        }

        statements.Add($"const double result = {Clamp(Read(computation.Value), computation.Low, computation.High)};");
        statements.Add(ReturnUnlessWithin("result", QuantityTable.Viscosity.Range));
        if (computation.Outputs is [var (output, value)])
        {
            statements.Add($"const double output = {Read(value)};");
            statements.Add(ReturnUnlessWithin("output", output.Range));
        }

        statements.Add(computation.Outputs.Count == 0 ? "return result;" : "return output;");
    }

    private string Operation(Node node)
    {
        string[] x = [.. node.Operands.Select(Read)];
        return node.Op switch
        {
            Op.Add => $"{x[0]} + {x[1]}",
            Op.Mul => $"{x[0]} * {x[1]}",
            Op.Div => $"{x[0]} / {x[1]}",
            Op.Reciprocal => $"1.0 / {x[0]}",
            Op.Sqrt => $"sqrt({x[0]})",
            Op.Exp2 => $"exp2({x[0]})",
            Op.Log2 => $"log2({x[0]})",
            Op.Softplus => $"{x[0]} < {Literal(Functions.SoftplusLinearFrom)} ? log2(1.0 + {x[1]}) : {x[0]}",
            Op.Clamp => Clamp(x[0], node.B.Offset, node.C.Offset),

            // fmax would drop a NaN.
            Op.Max => $"{x[0]} > {x[1]} || isnan({x[0]}) ? {x[0]} : {x[1]}",
            Op.Select => $"{x[0]} > 0.0 ? {x[1]} : {x[2]}",
            Op.Interpolate => Interpolation(node.Polyline, x[0]),
            Op.Relax => Clamp(Declare($"{x[1]} * exp2({x[0]}) - {x[2]} * expm1({Literal(Functions.Ln2)} * {x[0]})"), 0, 1),
            _ => throw new UnreachableException($"no C for {node.Op}"),
        };
    }

    private string Interpolation(Polyline line, string x)
    {
        string table = $"segments{variables}", row = $"row{variables}";
        statements.Add($"static const double {table}[][3] = {{ // start, value there, slope");
        statements.AddRange(line.Segments.Select(segment => $"    {{{Literal(segment.Start)}, {Literal(segment.Value)}, {Literal(segment.Slope)}}},"));
        statements.AddRange(
            "};",
            $"int {row} = 0;",
            $"for (int left = {line.Segments.Count}; left > 1; left -= left / 2) {{",
            $"    {row} += {table}[{row} + left / 2][0] <= {x} ? left / 2 : 0;",
            "}");
        return $"fma({x} - {table}[{row}][0], {table}[{row}][2], {table}[{row}][1])";
    }

    /// <summary>A name or a literal, which may be repeated and needs no brackets.</summary>
    private string Read(Expr value) => (value.Node, value.Scale, value.Offset) switch
    {
        (null, _, _) => Literal(value.Offset),
        ({ } node, 1, 0) => names[node],
        ({ } node, _, 0) => Declare($"{Literal(value.Scale)} * {names[node]}"),
        ({ } node, 1, _) => Declare($"{Literal(value.Offset)} + {names[node]}"),
        ({ } node, _, _) => Declare($"fma({names[node]}, {Literal(value.Scale)}, {Literal(value.Offset)})"),
    };

    private string Declare(string expression)
    {
        string name = $"v{variables++}";
        statements.Add($"const double {name} = {expression};");
        return name;
    }
}
