using ViscosityKernel.Materials.Library;
using static ViscosityKernel.Tests.ExpansionTests;

namespace ViscosityKernel.Tests;

/// <summary>The key <c>semiSolid</c>. Models are written with single quotes.</summary>
public class SemiSolidTests
{
    private const string Field = ", 'solidFraction': {'law': 'field'}";
    private const double Frozen = 1e5;

    public static TheoryData<string> Alloys => [.. Material.All.Where(alloy => alloy.HasFreezingRange).Select(alloy => alloy.Name)];

    [Theory]
    [InlineData("A356", 2.79, 6.27, -0.7)]
    [InlineData("AZ91", 10.74, 6.95, -0.86)]
    public void An_alloy_lies_within_30_per_cent_of_its_published_fit(string name, double a, double b, double m)
    {
        ViscosityModel model = SemiSolidOf(name);
        double[] rates = [10, 20, 50, 100, 200, 500, 1000];
        for (int percent = 20; percent <= 45; percent++)
        {
            double fs = percent / 100.0, t = TemperatureAt(name, fs);
            Assert.All(rates, rate =>
                Accuracy.AssertClose(a * Math.Exp(b * fs) * Math.Pow(rate, m), Eta(model, t, rate), 0.3, () => $"fs {fs}, {rate} 1/s"));
        }
    }

    // Reported from Li et al., China Foundry 11 (2014) 79, as A exp(B fs) at each rate. The generic model is not made from these.
    [Theory]
    [InlineData(61.24, 0.66711, 4.78)]
    [InlineData(122.47, 0.59623, 3.52)]
    [InlineData(244.94, 0.33326, 3.45)]
    public void The_generic_model_comes_within_a_factor_of_3_of_another_alloy(double rate, double a, double b) =>
        Assert.All([0.2, 0.3, 0.4, 0.45], fs =>
            Assert.InRange(Eta(SemiSolidOf("7075"), TemperatureAt("7075", fs), rate) / (a * Math.Exp(b * fs)), 1 / 3.0, 3));

    [Theory]
    [MemberData(nameof(Alloys))]
    [Trait("Needs", "Time")]
    public void It_runs_from_the_Newtonian_melt_to_the_frozen_state_without_a_jump(string name)
    {
        ViscosityModel model = SemiSolidOf(name), byField = SemiSolidOf(name, Field);
        double hot = 1.05 * Material.Find(name)!.Liquidus.Value, liquid = At(Parse($"'material': '{name}'"), hot);
        foreach (double rate in new[] { 0, 1e-30, 1, 1e6 })
        {
            Accuracy.AssertClose(liquid, Eta(model, hot, rate), 1e-13, () => $"the melt at {rate} 1/s");
            Accuracy.AssertClose(liquid, Eta(byField, hot, rate, fs: 1e-7), 1e-5, () => $"the first solid at {rate} 1/s");
            Assert.Equal(Frozen, Eta(byField, hot, rate, fs: 0.64 - 1e-9));
            Assert.Equal(Frozen, Eta(model, 300, rate));
        }
    }

    [Theory]
    [MemberData(nameof(Alloys))]
    public void Stress_rises_with_rate_and_viscosity_with_solid_fraction(string name)
    {
        ViscosityModel model = SemiSolidOf(name, Field);
        double t = Material.Find(name)!.Liquidus.Value;
        double[] rates = [.. Enumerable.Range(-40, 81).Select(step => Math.Pow(10, step / 4.0))];
        double[] thinner = new double[rates.Length];
        foreach (double fs in new[] { 0, 0.001, 0.05, 0.2, 0.45, 0.6, 0.639, 0.64, 1 })
        {
            double[] eta = [.. rates.Select(rate => Eta(model, t, rate, fs))];
            Assert.All(Enumerable.Range(1, rates.Length - 1), i => Assert.True(eta[i] * rates[i] > eta[i - 1] * rates[i - 1], $"fs {fs}"));
            Assert.All(eta, (value, i) => Assert.True(value > thinner[i] || value == Frozen, $"fs {fs}, {rates[i]} 1/s"));
            thinner = eta;
        }
    }

    [Theory]
    [MemberData(nameof(Alloys))]
    [Trait("Needs", "Time")]
    public void Check_has_no_finding_from_cold_gas_to_the_melt(string name)
    {
        string hot = $"{1.1 * Material.Find(name)!.Liquidus.Value}";
        foreach (string[] range in new string[][] { [], ["--temperature", "300", hot] })
        {
            (int status, string output, string error) = Visc.Run(["check", name, "--semi-solid", .. range]);
            Assert.Matches("bad cells +none\nfindings +none", output.ReplaceLineEndings("\n"));
            Assert.Equal(0, status);
            Assert.Contains(name is "A356" or "AZ91D" ? "follows a published fit" : "generic", error);
        }

        Assert.Empty(SemiSolidOf(name, Field).Check());
    }

    [Fact]
    public void A_melt_that_is_too_hot_and_a_chosen_methods_warning_remain_findings()
    {
        Assert.Contains("extrapolated at 2000 K", Assert.Single(SemiSolidOf("A356").Check(300, 2000, 1)).Message);
        ViscosityModel chosen = SemiSolidOf("grey iron", ", 'temperature': {'law': 'estimate'}");
        Assert.Contains("no liquid viscosity for C", Assert.Single(chosen.Check()).Message);
    }

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void A_field_of_solid_fraction_gives_the_documented_formula(string backend, Precision precision)
    {
        // Beside the pole the problem's own conditioning sets the error.
        Cells cells = Cells.Draw(2000, coldest: 300, hottest: 1000).WithFractions();
        cells = (cells with { Fraction = [.. cells.Fraction!.Select(fs => fs is > 0.6 and < 0.65 ? fs / 1000 : fs)] }).RoundedTo(precision);
        ViscosityModel model = SemiSolidOf("A356", $"{Field}, 'temperature': {{'law': 'arrhenius', 'A': 2e-4, 'E': 13000}}");
        (double[] eta, EvaluationReport report) = cells.Evaluate(model, backend, precision);
        Assert.Equal(0, report.BadCells);
        Assert.All(eta, (value, i) =>
        {
            double fs = cells.Fraction![i], liquid = 2e-4 * Math.Exp(13000 / (8.314462618 * cells.T[i]));
            double bonds = 36175 * fs * fs / (fs * fs + 0.15 * 0.15) / (1 + Math.Pow(10 * cells.Shear[i], 0.7));
            double expected = fs >= 0.64 ? Frozen : Math.Min(Frozen, liquid * Math.Pow(1 - fs / 0.64, -1.6) * (1 + bonds));
            Accuracy.AssertClose(expected, value, Accuracy.Of(precision), () => $"T {cells.T[i]}, fs {fs}, {cells.Shear[i]} 1/s");
        });
    }

    [Theory]
    [MemberData(nameof(Alloys))]
    [Trait("Needs", "Time")]
    public void Single_precision_follows_double_from_cold_gas_to_the_melt(string name)
    {
        double liquidus = Material.Find(name)!.Liquidus.Value;
        Cells cells = Cells.Draw(1000, coldest: TemperatureAt(name, 0.6), hottest: liquidus + 20).RoundedTo(Precision.Bits32);
        Array.Fill(cells.T, 300, startIndex: 0, count: 20);
        using var engine = new CpuEngine();
        double[] exact = cells.Evaluate(SemiSolidOf(name), engine, Precision.Bits64).Eta;
        double[] single = cells.Evaluate(SemiSolidOf(name), engine, Precision.Bits32).Eta;
        Assert.All(single, (value, i) =>
            Accuracy.AssertClose(exact[i], value, Accuracy.InSingle, () => $"{cells.T[i]} K, {cells.Shear[i]} 1/s"));
    }

    [Fact]
    public void The_users_limits_stand_and_etaMax_is_added()
    {
        Assert.Equal(50, Eta(SemiSolidOf("A356", ", 'limits': {'etaMax': 50}"), 300, 1));
        ViscosityModel floored = SemiSolidOf("A356", ", 'limits': {'etaMin': 0.5}");
        Assert.Equal((0.5, Frozen), (Eta(floored, 950, 1), Eta(floored, 300, 1)));
    }

    [Fact]
    public void False_is_the_same_as_leaving_it_out() =>
        Assert.Equal(Parse("'material': 'Al'").Json, Parse("'material': 'Al', 'semiSolid': false").Json);

    [Theory]
    [InlineData("'semiSolid': true", "semiSolid: needs material")]
    [InlineData("'semiSolid': true, 'temperature': {'law': 'estimate', 'composition': 'Al-9Si'}", "semiSolid: needs material")]
    [InlineData("'material': 'Al', 'semiSolid': true", "semiSolid: Al freezes at one temperature")]
    [InlineData("'material': 'Pb-Bi', 'semiSolid': true" + Field, "semiSolid: Pb-Bi freezes at one temperature")]
    [InlineData("'material': 'A356', 'semiSolid': 'true'", "semiSolid: expected true or false, without quotes")]
    [InlineData("'material': 'A356', 'semisolid': true", "did you mean 'semiSolid'")]
    [InlineData("'material': 'A356', 'semiSolid': true, 'slurry': {'law': 'thomas'}", "slurry: cannot stand beside semiSolid")]
    [InlineData("'material': 'A356', 'semiSolid': true, 'shear': {'law': 'newtonian'}", "shear: cannot stand beside semiSolid")]
    [InlineData("'material': 'A356', 'semiSolid': true, 'limits': 5", "limits: expected a block")]
    [InlineData("'material': 'A356', 'semiSolid': true, 'limits': {'etaMx': 5}", "limits.etaMx: unknown key")]
    public void A_wrong_use_is_named(string keys, string words) =>
        Assert.Contains(words, Assert.Throws<ModelException>(() => Parse(keys)).Message);

    private static ViscosityModel SemiSolidOf(string name, string moreKeys = "") =>
        Parse($"'material': '{name}', 'semiSolid': true{moreKeys}");

    private static double Eta(ViscosityModel model, double t, double rate, double fs = 0)
    {
        model.EvaluateCell(t, rate, fs, out double eta);
        return eta;
    }

    /// <summary>By bisection on the solid fraction that a model of the material sees.</summary>
    private static double TemperatureAt(string name, double fs)
    {
        ViscosityModel onePlusFraction = Parse($"'material': '{name}', 'shear': {{'law': 'formula', 'eta': '1 + fs'}}");
        double cold = 200, hot = 3000;
        while (hot - cold > 1e-9)
        {
            double middle = (cold + hot) / 2;
            (cold, hot) = At(onePlusFraction, middle) > 1 + fs ? (middle, hot) : (cold, middle);
        }

        return hot;
    }
}
