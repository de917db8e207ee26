namespace ViscosityKernel.Tests;

/// <summary>Which arrays a model takes by name, and how a wrong request is refused.</summary>
public class NamedArrayTests
{
    private const string Melt = """ "temperature": { "law": "arrhenius", "A": 2e-4, "E": 15000 } """;
    private const string Thixotropic = """
        "thixotropy": { "law": "moore", "a": 0.5, "c": 0.2 }, "shear": { "law": "formula", "eta": "0.01 + structure" }
        """;

    private const string Mush = $$"""{{Melt}}, "solidFraction": { "law": "field" }, "drag": { "law": "carman-kozeny", "C": 1e8 }""";

    [Theory]
    [InlineData(QuantityRows.Styron, "", "", 0, "the pressure array is missing")]
    [InlineData(QuantityRows.Styron, "presure", "", 0, "unknown input 'presure'; did you mean 'pressure'?")]
    [InlineData(QuantityRows.Styron, "pressure Pressure", "", 0, "the pressure array is given twice")]
    [InlineData(Melt, "pressure", "", 0, "would have no effect: nothing in the model reads pressure")]
    [InlineData(Melt, "structure", "", 0, "would have no effect: nothing in the model reads structure")]
    [InlineData(Melt, "", "", 1, "the time step would have no effect: the model has no thixotropy block")]
    [InlineData(Melt, "", "drag", 0, "this model gives no drag: it has no drag block")]
    [InlineData(Melt, "", "solid_fraction", 0, "this model gives no solid fraction: it has no solidFraction block")]
    [InlineData(Melt, "", "pressure", 0, "unknown output 'pressure'")]
    [InlineData(Mush, "", "", 0, "the solid fraction array is missing")]
    [InlineData(Mush, "solid_fraction", "solid_fraction_slope", 0, "its fs does not depend on T")]
    [InlineData(Thixotropic, "", "", 1, "the structure array is missing, and a time step advances it")]
    [InlineData(Thixotropic, "time_step", "", 0, "unknown input 'time_step'")]
    [InlineData(Thixotropic, "structure", "liquid_viscosity", 0, "it has no temperature block")]
    [InlineData(Thixotropic, "structure", "", -1, "the time step is -1 s")]
    [InlineData(Thixotropic, "structure", "", 1e39, "from 0 to 1E+30 s")]
    [InlineData(Thixotropic, "structure", "", double.NaN, "the time step is NaN s")]
    public void A_wrong_request_is_refused_with_its_cause(string blocks, string inputs, string output, double timeStep, string cause)
    {
        string[] names = ["temperature", "shear_rate", .. inputs.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        NamedCells cells = NamedCells.Of([.. names.Select(name => (name, new[] { 0.5 }))]) with { TimeStep = timeStep };
        var model = ViscosityModel.Parse($"{{ {blocks} }}");

        var refusal = Assert.Throws<ArgumentException>(() => cells.Evaluate(model, "threads", Precision.Bits64, output == "" ? [] : [output]));
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_lists_what_it_takes_and_gives() => Assert.Equal(
        [
            "NeededInput shear_rate [1/s]", "OptionalInput structure []", "Output viscosity [Pa s]", "Output stress [Pa]",
            "Output advanced_structure []", "Output derivative_by_shear_rate [Pa s/(1/s)]", "Output derivative_by_structure [Pa s]",
        ],
        ViscosityModel.Parse($"{{ {Thixotropic} }}").Quantities.Select(listed => $"{listed.Role} {listed.Name} [{listed.Unit}]"));

    [Theory]
    [InlineData(0, 1906.6, 83.3)]
    [InlineData(50e6, 71153, 216.2)]
    public void Cross_WLF_gives_the_check_values_of_a_polystyrene(double pressure, double atRest, double sheared)
    {
        NamedCells cells = NamedCells.Of(("temperature", [493.15, 493.15]), ("shear_rate", [0, 1000]), ("pressure", [pressure, pressure]));
        double[] eta = cells.Evaluate(ViscosityModel.Parse($"{{ {QuantityRows.Styron} }}"), "threads", Precision.Bits64)["viscosity"];

        Accuracy.AssertClose(atRest, eta[0], 3e-5, () => "rest");
        Accuracy.AssertClose(sheared, eta[1], 6e-4, () => "1000 1/s");
    }

    [Fact]
    public void A_pressure_whose_coefficient_is_zero_may_be_given_or_left_out()
    {
        var model = ViscosityModel.Parse($"{{ {QuantityRows.Styron.Replace("0.51e-6", "0", StringComparison.Ordinal)} }}");
        NamedCells without = NamedCells.Of(("temperature", [493.15]), ("shear_rate", [0]));
        NamedCells with = NamedCells.Of(("temperature", [493.15]), ("shear_rate", [0]), ("pressure", [50e6]));

        Assert.All([without, with], cells =>
            Accuracy.AssertClose(1906.6, cells.Evaluate(model, "threads", Precision.Bits64)["viscosity"][0], 3e-5, () => cells.Describe(0)));
    }

    [Fact]
    public void A_material_takes_a_pressure_coefficient_and_gives_its_freezing_curve_to_a_drag()
    {
        ViscosityModel model = Materials.MaterialLibrary.Parse("""
            { "material": "A356", "temperature": { "law": "estimate", "barus": 1e-9 }, "drag": { "law": "carman-kozeny", "C": 1e5 } }
            """);
        NamedResults results = NamedCells.Of(("temperature", [950, 950, 500]), ("pressure", [0, 1e8, 0]))
            .Evaluate(model, "threads", Precision.Bits64, "drag");

        Accuracy.AssertClose(Math.Exp(0.1), results["viscosity"][1] / results["viscosity"][0], Accuracy.InDouble, () => "barus");
        Assert.Equal(0, results["drag"][0]);
        Accuracy.AssertClose(1e5 / 1e-3, results["drag"][2], Accuracy.InDouble, () => "the solid");
    }

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void An_output_out_of_its_range_makes_the_cell_bad(string backend, Precision precision)
    {
        var model = ViscosityModel.Parse($"{{ {Mush.Replace("1e8", "\"1e6*(T - 800)\"", StringComparison.Ordinal)} }}");
        NamedResults results = NamedCells.Of(("temperature", [900, 700]), ("solid_fraction", [0.5, 0.5])).Evaluate(model, backend, precision, "drag");

        Assert.Equal((1, 1, double.NaN), (results.Report.BadCells, results.Report.FirstBadCell, results["drag"][1]));
        Assert.Contains("another output is out of its range; T = 700 K; fraction = 0.5", results.Report.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Reports_can_be_compared()
    {
        EvaluationReport Report(double t) => Models.Headline.Evaluate([t], [1.0], new double[1]);
        Assert.Equal([true, true, false], new[] { Report(900).Equals(Report(950)), Report(-1).Equals(Report(-1)), Report(-1).Equals(Report(-2)) });
    }
}
