using ViscosityKernel.Keys;
using ViscosityKernel.Laws;

namespace ViscosityKernel.Tests;

public class LawTests
{
    private const int Draws = 12;

    public static TheoryData<string, Precision> Rows
    {
        get
        {
            TheoryData<string, Precision> data = [];
            foreach (LawRow row in LawTable.Rows)
            {
                data.Add(row.Id, Precision.Bits64);
                data.Add(row.Id, Precision.Bits32);
            }

            return data;
        }
    }

    /// <summary>A law that reads a further input, or gives a further output, has its row among those of the quantities.</summary>
    [Fact]
    public void Every_law_has_a_row()
    {
        IEnumerable<(string, string)> ofQuantities = QuantityRows.All.SelectMany(row => ViscosityModel.Parse(row.Json).Definition.Laws)
            .Select(law => (law.Block.Key, law.Law.Name));
        IEnumerable<(string, string)> laws = Block.All.SelectMany(block => block.Laws.Select(law => (block.Key, law.Name)));
        Assert.Empty(laws.Except(LawTable.Rows.Select(row => (row.Block, row.Name))).Except(ofQuantities));
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_law_and_its_derivatives_agree_with_the_oracle_on_the_CPU(string law, Precision precision)
    {
        foreach (Expectation expectation in LawTable.Find(law).Draw(precision, Draws))
        {
            foreach (string backend in Backends.CpuNames)
            {
                expectation.AssertViscosity(backend);
                expectation.AssertEveryOutput(backend);
            }
        }
    }

    [Fact]
    [Trait("Needs", "Time")]
    public void With_fast_accuracy_every_law_is_within_a_millionth()
    {
        foreach (Expectation expectation in LawTable.Rows.SelectMany(row => row.Draw(Precision.Bits64, Draws / 2, fast: true)))
        {
            foreach (string backend in Backends.CpuNames)
            {
                expectation.AssertViscosity(backend);
            }
        }
    }

    /// <summary>Three kernels a row, since each takes half a second to compile.</summary>
    [Theory]
    [MemberData(nameof(Rows))]
    public void A_law_and_its_derivatives_agree_with_the_oracle_on_opencl(string law, Precision precision)
    {
        foreach (Expectation expectation in LawTable.Find(law).Draw(precision, 3))
        {
            expectation.AssertEveryOutput("opencl-cells");
            if (precision == Precision.Bits64)
            {
                expectation.AssertViscosity("opencl-vectors");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    [InlineData("opencl-vectors", Precision.Bits64)]
    [InlineData("opencl-cells", Precision.Bits64)]
    [InlineData("opencl-vectors", Precision.Bits32)]
    public void Laws_give_the_reference_values(string backend, Precision precision)
    {
        Assert.NotEmpty(LawCase.References(precision));
        foreach (LawCase reference in LawCase.References(precision))
        {
            double[] eta = reference.Cells.Evaluate(ViscosityModel.Parse(reference.Json), backend, precision).Eta;
            for (int i = 0; i < eta.Length; i++)
            {
                Accuracy.AssertClose(reference.Eta[i], eta[i], reference.Tolerances[i], () => $"cell {i} of {reference.Json}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Backends.All), MemberType = typeof(Backends))]
    public void The_headline_model_agrees_with_its_oracle(string backend, Precision precision) =>
        Accuracy.AssertMatches(Models.HeadlineJson, Models.HeadlineEta, Cells.Draw(100_003, coldest: 300, hottest: 2000), backend, precision);

    /// <summary>Whole exponents take shortcuts that random ones never meet, and (lambda g)^a passes the largest float.</summary>
    [Theory]
    [MemberData(nameof(Backends.All), MemberType = typeof(Backends))]
    public void Whole_exponents_hold_at_the_highest_shear_rates(string backend, Precision precision)
    {
        foreach ((double lambda, double a, double n) in new[] { (1e8, 2, 0.4), (1e8, 2, 0), (1, 4, 0.5), (10, 3, 0.3), (1e-3, 5, 0.6), (1, 1, 0) })
        {
            string json = $$"""
                { "temperature": { "law": "exponential", "etaRef": 3, "TRef": 900, "b": 0.004 },
                  "shear": { "law": "carreau-yasuda", "lambda": "{{lambda}}*aT", "a": {{a}}, "n": {{n}} } }
                """;
            double Eta(double shift, double g) => 3 * shift * Math.Pow(1 + Math.Pow(lambda * shift * g, a), (n - 1) / a);
            Accuracy.AssertMatches(json, (t, g) => Eta(Math.Exp(-0.004 * (t - 900)), g), Cells.Draw(500), backend, precision);
        }
    }

    [Theory]
    [MemberData(nameof(Backends.All), MemberType = typeof(Backends))]
    public void A_zero_time_constant_or_a_flow_index_of_one_is_Newtonian(string backend, Precision precision)
    {
        foreach (string shear in new[] { """ "lambda": 0, "n": 0.4 """, """ "lambda": 2, "n": 1 """ })
        {
            string json = $$"""{ "temperature": { "law": "constant", "eta": 3 }, "shear": { "law": "yasuda", "a": 1.7, {{shear}} } }""";
            Accuracy.AssertMatches(json, (_, _) => 3, Cells.Draw(50), backend, precision);
        }
    }

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void A_tiny_prefactor_does_not_let_its_exponential_overflow(string backend, Precision precision) => Accuracy.AssertMatches(
        """{ "temperature": { "law": "arrhenius", "A": 1e-35, "E": 8e5 } }""",
        (t, _) => 1e-35 * Math.Exp(8e5 / Models.R / t), Cells.AtRest(1000, 1050, 1200), backend, precision);

    /// <summary>A parameter that may be zero makes a part of its formula constant, which must not fold to 0/0.</summary>
    [Fact]
    public void A_parameter_of_zero_gives_every_cell_a_value_wherever_its_range_allows_it()
    {
        List<string> broken = [];
        foreach ((LawRow row, ParameterRange zeroed) in LawTable.Rows.SelectMany(row => row.Parameters, (row, range) => (row, range)))
        {
            var drawn = new DrawnModel(row with { Parameters = [.. row.Parameters.Select(range => range == zeroed ? range.At(0) : range)] }, 1);
            string? refusal = Record.Exception(() => ViscosityModel.Parse(drawn.Json))?.Message;
            if (!AllowsZero(row, zeroed.Name))
            {
                Assert.StartsWith($"{row.Block}.{zeroed.Name}: ", refusal, StringComparison.Ordinal);
            }
            else if ((refusal ?? BadCells(row, drawn)) is { } fault)
            {
                broken.Add($"{drawn.Json}: {fault}");
            }
        }

        Assert.True(broken.Count == 0, string.Join('\n', broken));
    }

    /// <summary>By the range that the reference states for the key.</summary>
    private static bool AllowsZero(LawRow row, string key)
    {
        IReadOnlyList<Parameter> own = Block.All.Single(block => block.Key == row.Block).Find(row.Name)!.Parameters;
        IEnumerable<Parameter> standIns = own.Select(parameter => parameter.Alternative?.Key).OfType<Parameter>();
        return own.Concat(standIns).Single(parameter => parameter.Name == key).Bounds.Contains(0);
    }

    private static string? BadCells(LawRow row, DrawnModel drawn)
    {
        Cells cells = Cells.Draw(41, 1, row.Temperatures.Coldest, row.Temperatures.Hottest);
        cells = drawn.ReadsFraction ? cells.WithFractions() : cells;
        EvaluationReport report = cells.Evaluate(ViscosityModel.Parse(drawn.Json), Backends.CpuNames.First(), Precision.Bits64).Report;
        return report.BadCells > 0 ? report.ToString() : null;
    }
}
