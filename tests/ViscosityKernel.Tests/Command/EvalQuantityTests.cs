using System.Globalization;
using System.Text.Json.Nodes;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Tests;

/// <summary>Further inputs and outputs at points and in tables. tests/command has them in .npy fields.</summary>
public sealed class EvalQuantityTests : FurtherInputTests
{
    private const string SlurryPoint = "eval slurry.json --temperature 870 --shear-rate 10";
    private const string ResinPoint = "eval resin.json --temperature 410 --pressure 5e7";

    [Fact]
    public void Each_input_of_the_table_has_a_flag()
    {
        string help = Run("eval --help").Output;
        Assert.All(QuantityTable.Common.Inputs, input => Assert.Contains($"--{input.Name.Replace('_', '-')} ", help));
    }

    [Theory]
    [InlineData("cpu")]
    [InlineData("opencl")]
    public void Pressure_and_own_inputs_make_every_combination(string backend)
    {
        JsonArray points = RunToJson(
            $"eval resin.json --temperature 410 --pressure -1e5 5e7 --set cure=0.2 0.4 --set int=7 --backend {backend} "
            + "--also derivative-by-pressure derivative_by_cure").Result["points"]!.AsArray();
        (double Pressure, double Cure)[] inputs = [.. points.Select(point => ((double)point!["pressure"]!, (double)point["cure"]!))];
        Assert.Equal([(-1e5, 0.2), (-1e5, 0.4), (5e7, 0.2), (5e7, 0.4)], inputs);
        foreach ((JsonNode? point, double eta) in points.Zip(inputs.Select(at => Resin(410, at.Pressure, at.Cure, 7))))
        {
            AssertClose(eta, (double)point!["viscosity"]!);
            AssertClose(1e-8 * eta, (double)point["derivativeByPressure"]!);
            AssertClose(3 * eta, (double)point["derivativeByCure"]!);
        }
    }

    [Theory]
    [InlineData("cpu", 0.3)]
    [InlineData("cpu", 0)]
    [InlineData("opencl", 0.3)]
    public void A_time_step_advances_the_structure_first_and_shows_it(string backend, double seconds)
    {
        JsonNode result = RunToJson($"{SlurryPoint} --structure 0.9 --time-step {seconds} --backend {backend}").Result;
        JsonNode point = result["points"]![0]!;
        Assert.Equal((seconds, 0.9), ((double)result["timeStep"]!, (double)point["structure"]!));
        AssertClose(Advanced(0.9, 10, seconds), (double)point["advancedStructure"]!);
        AssertClose(Slurry(870, Advanced(0.9, 10, seconds)), (double)point["viscosity"]!);
    }

    [Fact]
    public void Without_a_structure_the_equilibrium_is_taken_aloud()
    {
        (JsonNode result, string messages) = RunToJson(SlurryPoint);
        AssertClose(Slurry(870, Equilibrium(10)), (double)result["points"]![0]!["viscosity"]!);
        Assert.Contains("equilibrium structure", messages);
    }

    [Fact]
    public void Kinematic_outputs_have_names_and_units_of_their_own()
    {
        const string Outputs = "drag stress solid_fraction solid_fraction_slope liquid_viscosity derivative_by_temperature";
        JsonNode result = RunToJson($"{SlurryPoint} --structure 0.5 --kinematic --also {Outputs}").Result;
        (string Key, string Unit, double Value)[] expected =
        [
            ("kinematicDrag", "1/s", Drag(870) / SlurryDensity),
            ("kinematicStress", "m^2/s^2", 10 * Slurry(870, 0.5) / SlurryDensity),
            ("solidFraction", "", 0.3),
            ("solidFractionSlope", "1/K", -0.01),
            ("kinematicLiquidViscosity", "m^2/s", 0.002 / SlurryDensity),
            ("kinematicDerivativeByTemperature", "(m^2/s)/K", -0.002 * 50 * 0.01 * 0.5 / SlurryDensity),
        ];
        Assert.Equal(
            expected.Select(output => (output.Key, output.Unit)),
            result["also"]!.AsArray().Select(output => ((string)output!["key"]!, (string)output["unit"]!)));
        Assert.All(expected, output => AssertClose(output.Value, (double)result["points"]![0]![output.Key]!));
    }

    [Fact]
    public void Every_output_of_a_bad_point_is_null()
    {
        (int status, string output, string error) = Run($"{SlurryPoint} --structure 2 --time-step 1 --also drag --json");
        JsonObject point = JsonNode.Parse(output)!["points"]![0]!.AsObject();
        Assert.Equal(["viscosity", "drag", "advancedStructure"], point.Where(pair => pair.Value is null).Select(pair => pair.Key));
        Assert.Equal(1, status);
        Assert.Contains("point 1: its structure", error);
    }

    [Theory]
    [InlineData("eval resin.json --temperature 410 --set cure=0 int=1", "this model needs --pressure")]
    [InlineData(ResinPoint + " --set cure=0", "this model needs --set int=")]
    [InlineData(ResinPoint + " --set cur=0", "did you mean 'cure'")]
    [InlineData(ResinPoint + " --set cure 0", "takes NAME=VALUE")]
    [InlineData(ResinPoint + " --set cure=0,5 int=1", "neither a number nor a file")]
    [InlineData(ResinPoint + " --set cure=0 int=1 --kinematik", "did you mean '--kinematic'")]
    [InlineData(ResinPoint + " --set cure=0 int=1 --also stress", "the stress needs --shear-rate")]
    [InlineData("eval resin.json --set pressure=1", "goes by --pressure")]
    [InlineData("eval plain.json --pressure 1e5", "--pressure would have no effect")]
    [InlineData("eval plain.json --structure 1", "no thixotropy block")]
    [InlineData("eval plain.json --time-step 1", "no thixotropy block")]
    [InlineData("eval plain.json --set cure=1", "declares no inputs")]
    [InlineData("eval plain.json --also drag", "gives no drag")]
    [InlineData(SlurryPoint + " --also darg", "did you mean 'drag'")]
    [InlineData(SlurryPoint + " --also drag=d.npy", "is for .npy fields")]
    [InlineData(SlurryPoint + " --time-step 1", "--time-step needs --structure")]
    [InlineData(SlurryPoint + " --structure 1 --time-step -1", "--time-step must be finite and >= 0")]
    public void A_mistake_is_named(string line, string cause) => AssertRefused(line, cause);

    [Theory]
    [InlineData("T,p [bar],Cure,int [mol/m³]\n410,500,0.2,7\n", "")]
    [InlineData("T,pressure,cure,int\nK,MPa,-,mol/m^3\n410,50,0.2,7\n", "")]
    [InlineData("T,p,x\n410,5e4,0.2\n", "--unit kPa --column cure=x --set int=7")]
    [InlineData("T,cure,int [mM]\n410,0.2,7\n", "--pressure 5e7 --unit int=mol/m^3")]
    public void A_table_gives_pressure_and_own_inputs(string table, string flags) =>
        AssertClose(Resin(410, 5e7, 0.2, 7), LastRow(EvalTable("resin.json", table, flags).Output)[^1]);

    [Theory]
    [InlineData("T,rate,structure\nK,1/s\n870,10,0.9\n", "")]
    [InlineData("T,rate,lambda\nK,1/s\n870,10,90\n", "--column structure=lambda --unit structure=%")]
    public void A_table_gains_a_column_for_each_output(string table, string flags)
    {
        string output = EvalTable("slurry.json", table, $"--time-step 0.3 --also drag {flags}").Output;
        Assert.Contains(",viscosity [Pa s],drag [kg/(m^3 s)],advanced structure\nK,1/s,,,,\n", output);
        double structure = Advanced(0.9, 10, 0.3);
        Assert.All(LastRow(output)[3..].Zip([Slurry(870, structure), Drag(870), structure]), pair => AssertClose(pair.Second, pair.First));
    }

    [Fact]
    public void An_own_input_that_is_spelt_like_a_symbol_keeps_its_column()
    {
        Save("aged.json", """{"inputs": {"t": {"unit": "s"}}, "temperature": {"law": "formula", "eta": "T + t/100"}}""");
        AssertClose(400.05, LastRow(EvalTable("aged.json", "t [s],T\n5,400\n", "").Output)[^1]);
    }

    [Theory]
    [InlineData("slurry.json", "T,rate,p [bar]\n870,1,5\n", "", "column 3 'p [bar]' is not read: nothing in the model reads pressure")]
    [InlineData("slurry.json", "T,rate,lambda\n870,1,0.5\n", "", "equilibrium structure")]
    [InlineData("squeezed.json", "T,p\n870,5\n", "--pressure 0", "column 2 'p' is not read: --pressure stands for it")]
    [InlineData("squeezed.json", "T,p\n870,5\n", "", "pressure from column 2 'p' in Pa (the file gives no unit")]
    public void What_a_table_leaves_open_is_said(string model, string table, string flags, string message) =>
        Assert.Contains(message, EvalTable(model, table, flags).Error);

    [Theory]
    [InlineData("squeezed.json", "T,x\n870,5\n", "", "no column is known as the pressure")]
    [InlineData("squeezed.json", "T\n870\n", "--pressure 50 --unit bar", "--unit bar would have no effect")]
    [InlineData("slurry.json", "T,rate,structure\n870,1,1\n", "--unit %", "give --unit structure=%")]
    [InlineData("slurry.json", "T,rate\n870,1\n", "--time-step 1", "no column is known as the structure")]
    [InlineData("slurry.json", "T,rate,x\n870,1,1\n", "--column pressure=x", "--column pressure would have no effect")]
    [InlineData("resin.json", "T,p,cure [%],int\n410,0,20,7\n", "", "own inputs are not converted")]
    [InlineData("resin.json", "T,p,cure,int [mol/l]\n410,0,0.2,7\n", "", "own inputs are not converted")]
    public void A_mistake_in_a_table_is_named(string model, string table, string flags, string cause)
    {
        Save("cells.csv", table);
        AssertRefused($"eval {model} --input cells.csv {flags}", cause);
    }

    private static double[] LastRow(string table) =>
        [.. table.TrimEnd().Split('\n')[^1].Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    private (string Output, string Error) EvalTable(string model, string table, string flags)
    {
        Save("cells.csv", table);
        (int status, string output, string error) = Run($"eval {model} --input cells.csv {flags}");
        Assert.True(status == 0, error);
        return (output.ReplaceLineEndings("\n"), error);
    }
}
