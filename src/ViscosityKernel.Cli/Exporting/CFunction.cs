using System.Diagnostics;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Exporting;

/// <summary>Writes a model's graph as one C99 function. It defines nothing else, so several can share a file.</summary>
internal sealed class CFunction
{
    private readonly Dictionary<Node, string> names = [];
    private readonly List<string> statements = [];
    private int variables;

    public static Document Write(ViscosityModel model, string label, string name, bool kinematic)
    {
        CName.Check(name);
        var computation = model.ComputationFor(new Variant(kinematic ? Options.Kinematic : Options.None));
        var function = new CFunction();
        function.CheckInputs(model.Signature, computation.Rule);
        function.Compute(computation);

        InputQuantity[] arguments = [.. computation.Rule.Inputs.Select(judged => judged.Input)];
        string signature = $"double {name}({string.Join(", ", arguments.Select(input => $"double {ArgumentName(input)}"))})";
        IEnumerable<string> further = arguments.Where(input => input.Kind != InputKind.Primary).Select(Described);
        string header = Document.Comment(
        [
            $"From visc export of {Document.Quote(label)}:",
            .. FoamWriter.Entries(model).Select(entry => $"    {entry}"),
            $"Returns {(kinematic ? "kinematic viscosity in m^2/s" : "dynamic viscosity in Pa s")}, or NAN for a bad cell.",
            $"T is in K, and gammaDot is sqrt(2 D:D) in 1/s.{string.Concat(further)}",
            "Steps on the way may be infinite or NaN, so call it with floating-point traps off.",
        ]);
        return new Document(
            $$"""
            {{header}}
            #include <math.h>

            #if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
            #error "{{name}} needs infinity and NaN: compile it without -ffast-math"
            #endif

            {{signature}};

            {{signature}}
            {
                {{string.Join("\n    ", function.statements)}}
            }
            """,
            [.. model.Check().Select(finding => finding.Message)]);
    }

    private static string Literal(double value) => value switch
    {
        double.NaN => "(double)NAN",
        double.PositiveInfinity => "HUGE_VAL",
        double.NegativeInfinity => "-HUGE_VAL",
        _ => $"{value:R}".Replace('E', 'e') is var digits && digits.AsSpan().ContainsAny('.', 'e') ? digits : $"{digits}.0",
    };

    private static string Clamp(string x, double low, double high) =>
        (double.IsFinite(low) ? $"{x} < {Literal(low)} ? {Literal(low)} : " : "") + (double.IsFinite(high) ? $"{x} > {Literal(high)} ? {Literal(high)} : " : "") + x;

    /// <summary>A user's own name may be a word of C, or of this function, so it gets a prefix.</summary>
    private static string ArgumentName(InputQuantity input) =>
        QuantityTable.Common.Inputs.Contains(input) ? input.Symbol : $"input_{input.Symbol}";

    private static string Described(InputQuantity input) =>
        $" {ArgumentName(input)} is the {input.Words}{(input.Unit.Length == 0 ? "" : $" in {input.Unit}")}.";

    private static string Within(string x, Bounds range)
    {
        string low = double.IsFinite(range.Low) ? $" && {x} {(range.IncludesLow ? ">=" : ">")} {Literal(range.Low)}" : "";
        string high = double.IsFinite(range.High) ? $" && {x} <= {Literal(range.High)}" : "";
        return $"isfinite({x}){low}{high}";
    }

    private void CheckInputs(Signature model, BadCellRule rule)
    {
        foreach ((InputQuantity input, Bounds accepted) in rule.Inputs)
        {
            string name = ArgumentName(input);
            statements.Add(model.Needed.Contains(input.Id) ? $"if (!({Within(name, accepted)})) return (double)NAN;" : $"(void){name};");
        }

        if (model.Needed.Contains(Ids.ShearRate))
        {
            // The reciprocal of -0 is negative.
            statements.Add("gammaDot = fabs(gammaDot);");
        }
    }

    private void Compute(Computation computation)
    {
        foreach (Node node in Graph.Schedule(computation.Value))
        {
            names[node] = node.Quantity is { } input ? ArgumentName(input) : Declare(Operation(node));
        }

        statements.Add($"const double result = {Clamp(Read(computation.Value), computation.Low, computation.High)};");
        statements.Add($"return {Within("result", QuantityTable.Viscosity.Range)} ? result : (double)NAN;");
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
