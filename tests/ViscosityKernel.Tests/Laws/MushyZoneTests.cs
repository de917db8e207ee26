using static ViscosityKernel.Tests.Dual;

namespace ViscosityKernel.Tests;

public class MushyZoneTests
{
    private const string Melt = """ "temperature": { "law": "arrhenius", "A": 1.85e-4, "E": 15380 } """;
    private const string Linear = """ "linear", "liquidus": 887, "solidus": 840 """;

    private static readonly string[] Fractions =
    [
        Linear,
        """ "lever", "liquidus": 887, "solidus": 840, "solventMelting": 933.5, "k": 0.13 """,
        """ "scheil", "liquidus": 887, "solidus": 840, "solventMelting": 933.5, "k": 0.13 """,
        """ "table", "T": [840, 850.3, 887], "fs": [1, 0.47, 0] """,
        """ "field" """,
    ];

    private static readonly string[] Slurries =
    [
        """ "einstein" """, """ "roscoe" """, """ "krieger-dougherty", "fsMax": 0.62 """, """ "quemada", "fsMax": 0.57 """,
        """ "exponential", "B": 7.3 """, """ "formula", "factor": "1 + 30*fs^1.5" """,
    ];

    private static readonly string FieldModel = SemiSolid(""" "field" """, Slurries[4]);

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void From_the_liquidus_up_a_semi_solid_is_exactly_the_melt(string backend, Precision precision)
    {
        Cells cells = Cells.Draw(300, coldest: 887, hottest: 1100);
        Array.Fill(cells.T, 887, 0, 20);
        double[] melt = cells.Evaluate(ViscosityModel.Parse($"{{ {Melt} }}"), backend, precision).Eta;
        for (int slurry = 0; slurry < Slurries.Length; slurry++)
        {
            // A device gets each law once, not each pair.
            foreach (string fraction in Backends.CpuNames.Contains(backend) ? Fractions : [Fractions[slurry % Fractions.Length]])
            {
                var model = ViscosityModel.Parse(SemiSolid(fraction, Slurries[slurry]));
                double[] eta = (cells with { Fraction = model.NeedsSolidFraction ? new double[cells.Count] : null }).Evaluate(model, backend, precision).Eta;
                Assert.True(melt.SequenceEqual(eta), $"{fraction} with {Slurries[slurry]}");
            }
        }
    }

    /// <summary>A yield stress magnifies any solid fraction that rounding leaves there.</summary>
    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void Limits_on_the_temperature_leave_no_solid_at_the_liquidus(string backend, Precision precision)
    {
        string json = $$"""
            { {{Melt}}, "solidFraction": { "law": {{Linear}} }, "limits": { "TMin": 500, "TMax": 1100, "etaMax": 1000 },
              "shear": { "law": "herschel-bulkley", "tau0": "100*fs", "K": "eta0", "n": 1 } }
            """;
        Accuracy.AssertMatches(json, (t, _) => EtaT(t).Value, Cells.Draw(50, coldest: 887, hottest: 887), backend, precision);
    }

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void A_solid_or_liquid_fraction_field_gives_the_slope_by_solid_fraction(string backend, Precision precision)
    {
        foreach (bool isLiquid in new[] { false, true })
        {
            Cells cells = Cells.Draw(300).WithFractions() with { IsLiquid = isLiquid };
            new Expectation(FieldModel, (t, g, fs) => EtaT(t) * (1 + (Exp(7.3 * fs) - 1) / (1 + Pow(0.4 * g, 0.8))), cells, precision).AssertEveryOutput(backend);
        }
    }

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void A_fraction_may_stray_by_a_hundredth_and_no_more(string backend, Precision precision)
    {
        double[] fractions = [0, 1, -0.009, 1.009, -0.011, 1.011, double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        foreach (bool isLiquid in new[] { false, true })
        {
            Cells cells = Cells.AtRest([.. fractions.Select(_ => 860.0)]) with { Fraction = fractions, IsLiquid = isLiquid };
            Outputs outputs = cells.EvaluateAll(ViscosityModel.Parse(FieldModel), backend, precision);
            Assert.All(outputs.Eta[..2], eta => Assert.True(eta > 0));
            Assert.Equal(outputs.Eta[..2], outputs.Eta[2..4]);
            Assert.All(outputs.Arrays.SelectMany(array => array[4..]), value => Assert.Equal(double.NaN, value));
            Assert.Equal((5, 4), (outputs.Report.BadCells, outputs.Report.FirstBadCell));
            Assert.Contains("fraction is not a number from 0 to 1", outputs.Report.ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Backends.All), MemberType = typeof(Backends))]
    public void A_fraction_field_that_is_missing_or_not_needed_is_refused(string backend, Precision precision)
    {
        Cells cells = Cells.Draw(3);
        string Refusal(Cells given, string json) => Assert.Throws<ArgumentException>(() => given.Evaluate(ViscosityModel.Parse(json), backend, precision)).Message;
        Assert.Contains("solid fraction array is missing", Refusal(cells, FieldModel));
        Assert.Contains("liquid fraction array would have no effect", Refusal(cells.WithFractions() with { IsLiquid = true }, SemiSolid(Linear, Slurries[0])));
    }

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void A_yield_stress_or_consistency_of_zero_leaves_the_melt_even_at_rest(string backend, Precision precision)
    {
        Cells cells = Cells.Draw(200, coldest: 850, hottest: 950);
        Array.Fill(cells.Shear, 0, 0, 40);
        static Dual Term(Dual coefficient, Dual factor) => coefficient.Value == 0 ? 0 : coefficient * factor;
        (string Law, Oracle Eta)[] laws =
        [
            (""" "bingham", "tau0": "100*fs" """, (melt, g, fs) => melt + Term(100 * fs, 1 / g)),
            (""" "casson", "tau0": "100*fs" """, (melt, g, fs) => Pow(Sqrt(melt) + Sqrt(Term(100 * fs, 1 / g)), 2)),
            (""" "casson", "tau0": "100*fs", "m": 50 """, (melt, g, fs) => Pow(Sqrt(melt) + Sqrt(5000 * fs * SaturationOverX(50 * g)), 2)),
            (""" "sisko", "etaInf": "etaT", "K": "30*fs", "n": 0.3 """, (melt, g, fs) => melt + Term(30 * fs, Pow(g, -0.7))),
            (""" "cross", "lambda": "3*fs", "m": 0.7 """, (melt, g, fs) => melt / (1 + Pow(3 * fs * g, 0.7))),
        ];
        foreach ((string law, Oracle eta) in laws)
        {
            string json = $$"""{ {{Melt}}, "solidFraction": { "law": {{Linear}} }, "shear": { "law": {{law}} }, "limits": { "etaMax": 1e5 } }""";
            var expectation = new Expectation(json, (t, g, _) => Min(eta(EtaT(t), g, Max((887 - t) / 47, 0)), 1e5), cells, precision) { Skipped = ["fs"] };
            expectation.AssertEveryOutput(backend);
            if (Backends.CpuNames.Contains(backend))
            {
                expectation.AssertViscosity(backend);
            }
        }
    }

    private static Dual EtaT(Dual t) => 1.85e-4 * Exp(15380 / (Models.R * t));

    private static string SemiSolid(string fraction, string slurry) => $$"""
        { {{Melt}}, "solidFraction": { "law": {{fraction}} }, "slurry": { "law": {{slurry}} },
          "shear": { "law": "cross", "etaInf": "etaT", "lambda": 0.4, "m": 0.8 }, "limits": { "etaMax": 1e5 } }
        """;
}
