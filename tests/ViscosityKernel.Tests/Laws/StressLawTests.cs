using static ViscosityKernel.Tests.Dual;

namespace ViscosityKernel.Tests;

public class StressLawTests
{
    /// <summary>The corners of the accepted range, which random parameters seldom meet, through the whole bend of the curve.</summary>
    [Theory]
    [InlineData(Precision.Bits64)]
    [InlineData(Precision.Bits32)]
    [Trait("Needs", "Time")]
    public void The_iteration_converges_for_every_accepted_parameter_set(Precision precision)
    {
        foreach (double share in new[] { 0, 1e-12, 1e-6, 1e-3, 0.1, 0.9, 1 })
        {
            foreach (double alpha in new[] { 1, 1.01, 1.5, 2, 3, 4.7, 8, 17, 20 })
            {
                Check($""" "meter", "tauM": 5, "alpha": {alpha} """, share, tau => tau.Value > 5 ? Pow(tau / 5, 1 - alpha) / (1 + Pow(tau / 5, 1 - alpha)) : 1 / (1 + Pow(tau / 5, alpha - 1)), precision);
            }

            Check(""" "seely", "sigma": 0.2 """, share, tau => Exp(-0.2 * tau), precision);
            Check(""" "peek-mclean", "tauM": 5 """, share, tau => 5 / (5 + tau), precision);
        }
    }

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void A_solved_cell_does_not_depend_on_its_neighbours(string backend, Precision precision)
    {
        var model = ViscosityModel.Parse(Model(""" "meter", "tauM": 5, "alpha": 7.5 """, "1e-3"));
        Cells cells = Cells.Draw(700), mixed = cells.Slice(0, cells.Count);
        double[] odd = [double.NaN, 0, -1, 1e30, 1e-35];
        for (int i = 0; i < cells.Count; i += 3)
        {
            mixed.Shear[i] = odd[i % odd.Length];
        }

        double[][] Others(Cells given, int start) => [.. given.EvaluateAll(model, backend, precision).Arrays.Select(array => array.Where((_, i) => (i + start) % 3 != 0).ToArray())];
        Assert.All(Others(cells, 0).Zip(Others(mixed, 0)), pair => Accuracy.AssertSameBits(pair.First, pair.Second));
        Assert.All(Others(cells, 0).Zip(Others(cells.Slice(4, 2), 4)), pair => Accuracy.AssertSameBits(pair.First[2..4], pair.Second));
    }

    private static string Model(string law, string floor) => $$"""
        { "temperature": { "law": "exponential", "etaRef": 2, "TRef": 900, "b": 0.002 }, "shear": { "law": {{law}}, "etaInf": "{{floor}}" } }
        """;

    /// <summary>An etaInf that follows eta0 is read from tables on the CPU, and a constant one is not.</summary>
    private static void Check(string law, double share, Func<Dual, Dual> remaining, Precision precision)
    {
        Cells cells = Cells.Draw(240, hottest: 900);
        foreach (bool follows in new[] { false, true })
        {
            Dual Floor(Scope p) => share * (follows ? p.Eta0 : 2);
            Dual Eta(Dual t, Dual g, Dual fs) => Bisection.Solve(
                new Scope(t, g, fs) { Eta0 = 2 * Exp(-0.002 * (t - 900)) }, (p, tau) => Floor(p) + (p.Eta0 - Floor(p)) * remaining(tau));
            var expectation = new Expectation(Model(law, $"{share}*{(follows ? "eta0" : "2")}"), Eta, cells, precision) { InDouble = 1e-12 };
            foreach (string backend in Backends.CpuNames)
            {
                expectation.AssertViscosity(backend);
                expectation.AssertEveryOutput(backend);
            }
        }
    }
}
