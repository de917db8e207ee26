namespace ViscosityKernel.Tests;

public class OwnInputTests
{
    // Castro and Macosko's law for a curing resin, whose gel point is a pole.
    private const string Curing = """ "temperature": { "law": "formula", "eta": "0.1*(0.6/(0.6 - cure))^2" } """;

    [Theory]
    [InlineData(""" "cure": {}, "spare": {} """, "inputs.spare: the input has no effect")]
    [InlineData(""" "Cure": {} """, "unknown variable 'cure'; did you mean 'Cure'?")]
    [InlineData(""" "cure": {}, "CURE": {} """, "inputs.CURE: callers could not tell it from cure")]
    [InlineData(""" "Temperature": {} """, "callers use this name for another array")]
    [InlineData(""" "liquid_fraction": {} """, "callers use this name for another array")]
    [InlineData(""" "cure": {}, "derivative_by_cure": {} """, "callers use this name for another array")]
    [InlineData(""" "T": {} """, "inputs.T: formulas already use this name")]
    [InlineData(""" "exp": {} """, "inputs.exp: formulas already use this name")]
    [InlineData(""" "degree of cure": {} """, "a name is a letter")]
    [InlineData(""" "": {} """, "a name is a letter")]
    [InlineData(""" "cure": "%" """, "inputs.cure: expected a block in braces")]
    [InlineData(""" "cure": { "units": "%" } """, "did you mean 'unit'?")]
    [InlineData(""" "cure": { "unit": "a\nb" } """, "inputs.cure.unit: a unit is a short text")]
    [InlineData(""" "cure": { "range": [1, 0] } """, "inputs.cure.range: give the lowest value and then a higher one")]
    [InlineData(""" "cure": { "range": [0] } """, "inputs.cure.range: give the lowest value and then a higher one")]
    [InlineData(""" "a": {}, "b": {}, "c": {}, "d": {}, "e": {}, "f": {}, "g": {}, "h": {}, "i": {} """, "8 inputs of its own, not 9")]
    public void A_wrong_declaration_is_refused_with_its_cause(string inputs, string cause) => Assert.Contains(
        cause,
        Assert.Throws<ModelException>(() => ViscosityModel.Parse($$"""{ "inputs": { {{inputs}} }, {{Curing}} }""")).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("cure", 0.3, 0.9, $$""" "inputs": { "cure": { "range": [0, 1] } }, {{Curing}} """)]
    [InlineData("cure", 0.3, 0.9, $$""" "inputs": { "cure": {} }, {{Curing}} """)]
    [InlineData("pressure", 1e8, 3e8, """ "temperature": { "law": "formula", "eta": "0.1*(1 - pressure/2e8)^-2" } """)]
    [InlineData("structure", 0.4, 1, """
        "thixotropy": { "law": "moore", "a": 1, "c": 1 }, "shear": { "law": "formula", "eta": "0.1/(1 - 1.25*structure)^2" }
        """)]
    public void A_pole_in_any_input_needs_etaMax_and_gives_it_beyond(string input, double halfway, double beyond, string blocks)
    {
        Assert.Contains("has a pole", Assert.Throws<ModelException>(() => ViscosityModel.Parse($"{{ {blocks} }}")).Message, StringComparison.Ordinal);

        var model = ViscosityModel.Parse($$"""{ {{blocks}}, "limits": { "etaMax": 1e4 } }""");
        double[] eta = NamedCells.Of((input, [halfway, beyond]), ("shear_rate", [1, 1])).Evaluate(model, "threads", Precision.Bits64)["viscosity"];
        Accuracy.AssertClose(0.4, eta[0], Accuracy.InDouble, () => "halfway to the pole");
        Assert.Equal(1e4, eta[1]);
    }

    [Theory]
    [InlineData(""" "liquidus": "933 - 6.5*c" """, 20)]
    [InlineData(""" "liquidus": "933 - 20*sqrt(c)" """, -1e-9)]
    public void A_field_that_leaves_a_law_without_a_value_makes_the_cell_bad_and_not_frozen(string liquidus, double wrong)
    {
        var model = ViscosityModel.Parse($$"""
            { "inputs": { "c": {} }, "temperature": { "law": "arrhenius", "A": 2e-4, "E": 15000 },
              "solidFraction": { "law": "linear", {{liquidus}}, "solidus": 850 }, "slurry": { "law": "krieger-dougherty", "fsMax": 0.6 },
              "shear": { "law": "cross", "lambda": 0.4, "m": 0.8 }, "limits": { "etaMax": 1e5 } }
            """);
        NamedCells cells = NamedCells.Of(("temperature", [300, 950, 950]), ("shear_rate", [0, 0, 0]), ("c", [4, wrong, 4]));
        double[] eta = cells.Evaluate(model, "threads", Precision.Bits64)["viscosity"];

        Assert.Equal([1e5, double.NaN], eta[..2]);
        Accuracy.AssertClose(2e-4 * Math.Exp(15000 / Models.R / 950), eta[2], Accuracy.InDouble, () => "the melt");
    }

    [Fact]
    public void A_formula_that_is_no_number_makes_the_cell_bad_in_spite_of_etaMax()
    {
        var model = ViscosityModel.Parse("""
            { "inputs": { "c": {} }, "temperature": { "law": "constant", "eta": 1 }, "slurry": { "law": "formula", "factor": "1 + sqrt(c)" },
              "shear": { "law": "cross", "lambda": 0.4, "m": 0.8 }, "limits": { "etaMax": 1e5 } }
            """);
        Assert.Equal([3, double.NaN], NamedCells.Of(("shear_rate", [0, 0]), ("c", [4, -1e-9])).Evaluate(model, "threads", Precision.Bits64)["viscosity"]);
    }

    [Fact]
    public void Findings_cover_the_ends_of_a_declared_range() => Assert.Contains(
        "shear.lambda: the formula gives -1 at c = 20 %",
        Assert.Single(ViscosityModel.Parse("""
            { "inputs": { "c": { "unit": "%", "range": [0, 20] } }, "temperature": { "law": "constant", "eta": 1 },
              "shear": { "law": "carreau", "lambda": "1 - c/10", "n": 0.5 } }
            """).Check()).Message,
        StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void A_liquidus_may_follow_a_concentration_in_every_regime(string backend, Precision precision)
    {
        var model = ViscosityModel.Parse("""
            { "inputs": { "c": { "unit": "%", "range": [0, 12] } },
              "temperature": { "law": "arrhenius", "A": 2e-4, "E": 15000 },
              "solidFraction": { "law": "linear", "liquidus": "933 - 6.5*c", "solidus": 850 },
              "slurry": { "law": "krieger-dougherty", "fsMax": 0.6 }, "limits": { "etaMax": 1e5 } }
            """);
        NamedResults results = NamedCells.Of(("temperature", [1000, 300, 300, 876, 876]), ("c", [4, 4, 13, 6, 12]))
            .Evaluate(model, backend, precision, "solid_fraction");

        double[] expected = [0, 1, double.NaN, 18 / 44.0, 0];
        Assert.Equal(expected, results["solid_fraction"], (x, y) => x.Equals(y) || Math.Abs(y / x - 1) <= Accuracy.Of(precision));
        Assert.Contains("cell 2: its c is not a number from 0 to 12 %", results.Report.ToString(), StringComparison.Ordinal);
    }
}
