using ViscosityKernel.Cpu.Passes;

namespace ViscosityKernel.Tests;

public class TableTests
{
    /// <summary>Seven points in every row, and rates beyond both ends of the table.</summary>
    private static readonly double[] Rates = [0, .. Enumerable.Range(-150 * 113, 190 * 113).Select(i => Math.Pow(2, i / 113.0))];

    public static TheoryData<string, double, double> Cases()
    {
        TheoryData<string, double, double> cases = [];
        foreach (VectorPath path in VectorPath.Available)
        {
            cases.Add(path.Name, 1.7, 0.35);
            cases.Add(path.Name, 0.2, 0.1);
            cases.Add(path.Name, 9.5, 0.2);
            cases.Add(path.Name, 1.3, 3.4);
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_tabulated_law_is_accurate_in_every_row_and_beyond_them(string path, double a, double n)
    {
        ViscosityModel model = ViscosityModel.Parse($$"""
            {"temperature": {"law": "constant", "eta": 3}, "shear": {"law": "carreau-yasuda", "lambda": 0.7, "a": {{a}}, "n": {{n}} } }
            """);
        double[] viscosity = new double[Rates.Length];
        Backends.Get(path).Evaluate(model, new Fields<double> { ShearRate = Rates, Viscosity = viscosity });

        Assert.NotNull(model.ProgramFor(VectorPath.Choose(path), default).Programs[0].Direct);
        double worst = Rates.Zip(viscosity, (rate, eta) => Math.Abs(eta / (3 * Math.Pow(1 + Math.Pow(0.7 * rate, a), (n - 1) / a)) - 1)).Aggregate(Math.Max);
        Assert.True(worst <= 1e-13, $"the worst relative error is {worst}");
    }

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void A_table_holds_the_plateau_that_is_added_to_its_function(string path, Precision precision) => Accuracy.AssertMatches(
        """{ "shear": { "law": "formula", "eta": "T*(0.5 + 3*sqrt(log(2 + gammaDot^0.3)/(1 + gammaDot^0.7)))" } }""",
        (t, g) => t * (0.5 + 3 * Math.Sqrt(Math.Log(2 + Math.Pow(g, 0.3)) / (1 + Math.Pow(g, 0.7)))),
        Cells.Draw(500),
        path,
        precision);

    /// <summary>A cell that a table misses is computed again without it, which is several times slower.</summary>
    [Theory]
    [InlineData(""" "carreau-yasuda", "etaInf": "0.002*aT", "lambda": "0.8*aT", "n": 0.35, "a": 0.3 """)]
    [InlineData(""" "cross", "etaInf": "0.002*aT", "lambda": 0.4, "m": 0.2 """)]
    [InlineData(""" "ellis", "tauHalf": 30, "alpha": 1.3 """)]
    [InlineData(""" "seely", "etaInf": "0.002*aT", "sigma": 0.01 """)]
    public void No_table_misses_a_cell_that_creeps_rests_or_holds_cold_gas(string shear)
    {
        ViscosityModel model = ViscosityModel.Parse($$"""
            { "temperature": { "law": "arrhenius", "etaRef": 3, "TRef": 920, "E": 45000 }, "shear": { "law": {{shear}} } }
            """);
        double[] rates = [0, .. Enumerable.Range(-300, 331).Select(tenths => Math.Pow(10, tenths / 10.0))];
        foreach (VectorPath path in VectorPath.Available)
        {
            BlockProgram program = model.ProgramFor(path, default).Programs.Single();
            Assert.NotNull(program.Direct);
            Assert.All([300, 400, 500, 920], t => Assert.All(rates, rate => Assert.True(SingleCell.TryRun(program, t, rate, 0, out _))));
        }
    }

    /// <summary>The exponents take each degree of polynomial that AVX-512 has for a constant power, and some are too large for any.</summary>
    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void A_constant_power_is_accurate_in_every_binade(string path, Precision precision)
    {
        double[] rates = [.. Rates, Math.BitDecrement(1), Math.BitIncrement(2), 1e-37, 1e36];
        var cells = new Cells([.. rates.Select(_ => 900.0)], rates);
        foreach (double p in new[] { -6.5, -2.3, -0.9, -0.38, 1e-3, 0.7, 1.7, 2.4, 6.5 })
        {
            string json = $$"""{"shear": {"law": "formula", "eta": "3*gammaDot^{{p}}"}, "limits": {"etaMin": 1e-30, "etaMax": 1e30} }""";
            Accuracy.AssertMatches(json, (_, g) => Math.Clamp(3 * Math.Pow(g, p), 1e-30, 1e30), cells, path, precision);
        }
    }
}
