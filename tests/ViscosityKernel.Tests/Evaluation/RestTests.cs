using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas;
using ViscosityKernel.ModelFile;
using static ViscosityKernel.Tests.Precise;

namespace ViscosityKernel.Tests;

/// <summary>Users' shear formulas at rest and near it. In their text, x stands for gammaDot.</summary>
public partial class RestTests
{
    /// <summary>One of each kind of series, so that a device compiles one model for them all.</summary>
    public const string Mixture = "eta0*(log(1 + x)/x + (sqrt(1 + x) - 1)/x + (x - tanh(x))/x^3 + (2 - 2*exp(-x))/x + 1/(1 + abs(x)))";

    private const double HighestRate = 1e12;

    private static readonly ConcurrentDictionary<Precision, Expectation> MixtureExpectations = [];

    // Each oracle is the formula as it is written, in 300 digits.
    private static readonly Dictionary<string, Func<Variables, Precise>> Cancelling = new()
    {
        ["0.001 + eta0*log(1 + x)/x"] = v => 0.001 + v.Eta0 * Log(1 + v.X) / v.X,
        ["0.001 + 1000*log(1 + x)"] = v => 0.001 + 1000 * Log(1 + v.X),
        ["log(1 + eta0/100*x)/(eta0/100*x)"] = v => Log(1 + v.Eta0 / 100 * v.X) / (v.Eta0 / 100 * v.X),
        ["log(1 + fs*x)/(fs*x)"] = v => Log(1 + v.Fs * v.X) / (v.Fs * v.X),
        ["log10(100 + x)/x - 2/x"] = v => (Log(100 + v.X) / Log(10) - 2) / v.X,
        ["(sqrt(1 + x) - 1)/x"] = v => (Sqrt(1 + v.X) - 1) / v.X,
        ["(sqrt(eta0^2 + x) - eta0)/x"] = v => (Sqrt(v.Eta0 * v.Eta0 + v.X) - v.Eta0) / v.X,
        ["(sqrt(4 + x^2) - 2)/x^2"] = v => (Sqrt(4 + v.X * v.X) - 2) / v.X / v.X,
        ["((1 + x)^0.001 - 1)/x"] = v => (Pow(1 + v.X, 0.001) - 1) / v.X,
        ["((1 + x)^(T/2000) - 1)/x"] = v => (Pow(1 + v.X, v.T / 2000) - 1) / v.X,
        ["(1 - 1/(1 + x))/x"] = v => (1 - 1 / (1 + v.X)) / v.X,
        ["(1 - (1 + x)*(1 + 1.25*x)^-1)/x"] = v => (1 - (1 + v.X) / (1 + 1.25 * v.X)) / v.X,
        ["(-10^(-x) + 1)/x"] = v => (1 - Pow(10, -v.X)) / v.X,
        ["(exp(-x) - exp(-2*x))/x + 0.001"] = v => (Exp(-v.X) - Exp(-2 * v.X)) / v.X + 0.001,
        ["(1 - fs*exp(-x) - (1 - fs)*exp(-3*x))/x"] = v => (1 - v.Fs * Exp(-v.X) - (1 - v.Fs) * Exp(-3 * v.X)) / v.X,
        ["(1 - exp(-x^2))/x + 0.1"] = v => (1 - Exp(-v.X * v.X)) / v.X + 0.1,
        ["log(x + sqrt(1 + x^2))/x"] = v => Asinh(v.X) / v.X,
        ["(exp(-x) - 1 + x)/x^2"] = v => (Exp(-v.X) - 1 + v.X) / v.X / v.X,
        ["(x - log(1 + x))/x^2"] = v => (v.X - Log(1 + v.X)) / v.X / v.X,
        ["(x - tanh(x))/x^3"] = v => (v.X - Tanh(v.X)) / v.X / v.X / v.X,
        ["(x - asinh(x))/x^3"] = v => (v.X - Asinh(v.X)) / v.X / v.X / v.X,
        ["(tanh(1 + x) - tanh(1))/x"] = v => (Tanh(1 + v.X) - Tanh(1)) / v.X,
        ["(asinh(2 + x) - asinh(2))/x"] = v => (Asinh(2 + v.X) - Asinh(2)) / v.X,
        ["1/x - 1/(exp(x) - 1)"] = v => 1 / v.X - Exp(-v.X) / (1 - Exp(-v.X)),
        ["(1 + x)^(1/x)"] = v => Pow(1 + v.X, 1 / v.X),
        ["log(1 + min(x, 100))/x"] = v => Log(1 + Min(v.X, 100)) / v.X,
        ["abs(1 - (1 + x)^(fs - 1.5))/x"] = v => (1 - Pow(1 + v.X, v.Fs - 1.5)) / v.X,
        ["log(1 + max(x, 1e-12))/max(x, 1e-12)"] = v => Log(1 + Max(v.X, 1e-12)) / Max(v.X, 1e-12),
        ["log(1 + x + 1e-12)/(x + 1e-12)"] = v => Log(1 + v.X + 1e-12) / (v.X + 1e-12),
    };

    // Their slopes at rest are infinite.
    private static readonly Dictionary<string, Func<Variables, Precise>> Fractional = new()
    {
        ["log(1 + x^0.5)/x^0.5"] = v => Log(1 + Sqrt(v.X)) / Sqrt(v.X),
        ["log(1 + (eta0*x)^(T/1500))/x^(T/1500)"] = v => Log(1 + Pow(v.Eta0 * v.X, v.T / 1500)) / Pow(v.X, v.T / 1500),
    };

    public static TheoryData<string> CancellingCases => [.. Cancelling.Keys];

    public static TheoryData<string> FractionalCases => [.. Fractional.Keys];

    public static string ModelOf(string formula, string moreKeys = "")
    {
        string fraction = ReadsFraction(formula) ? """ "solidFraction": { "law": "field" }, """ : "";
        string melt = formula.Contains("eta0", StringComparison.Ordinal)
            ? """ "temperature": { "law": "exponential", "etaRef": 2, "TRef": 900, "b": 0.004 }, """
            : "";
        string eta = LoneX().Replace(formula, "gammaDot");
        return $$"""{ {{melt}} {{fraction}} "shear": { "law": "formula", "eta": "{{eta}}" }, {{moreKeys}} }""";
    }

    [Theory]
    [MemberData(nameof(CancellingCases))]
    public void A_formula_that_cancels_has_its_value_and_slopes_at_every_rate(string formula)
    {
        foreach (Precision precision in Enum.GetValues<Precision>())
        {
            Expectation expectation = new(ModelOf(formula), OracleOf(Cancelling[formula]), CellsFor(formula), precision);
            expectation.AssertViscosity("threads");
            expectation.AssertEveryOutput("threads");
        }
    }

    [Theory]
    [MemberData(nameof(FractionalCases))]
    public void A_formula_that_cancels_in_a_fractional_power_has_its_value_at_every_rate(string formula)
    {
        foreach (Precision precision in Enum.GetValues<Precision>())
        {
            new Expectation(ModelOf(formula), OracleOf(Fractional[formula]), CellsFor(formula), precision).AssertViscosity("threads");
        }
    }

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void Every_back_end_is_right_near_rest(string backend, Precision precision)
    {
        static Precise Eta(Variables v) => v.Eta0 * (
            (Log(1 + v.X) + Sqrt(1 + v.X) - 1 + (v.X - Tanh(v.X)) / v.X / v.X + 2 - 2 * Exp(-v.X)) / v.X + 1 / (1 + v.X));
        MixtureExpectations.GetOrAdd(precision, _ => new(ModelOf(Mixture), OracleOf(Eta), CellsFor(Mixture), precision))
            .AssertEveryOutput(backend);
    }

    [Fact]
    public void A_term_that_cancels_is_found_though_the_typical_value_of_an_input_switches_it_off()
    {
        var model = ViscosityModel.Parse(ModelOf("1 + log(1 + cure*x)/(x + 1e-25)", """ "inputs": { "cure": { "unit": "" } } """));
        double[] cure = [0.5], eta = [0];
        CpuEngine.CallingThread.Evaluate(model, new Fields<double> { ShearRate = [1e-25], Inputs = [("cure", cure)], Viscosity = eta });
        Accuracy.AssertClose(1.25, eta[0], Accuracy.InDouble, () => "a cure of 0.5");
    }

    /// <summary>The CPU's table for the branch near rest has no answer at these rates, nor has that for the slope beside it.</summary>
    [Fact]
    public void A_table_that_misses_in_a_branch_not_taken_leaves_the_slope()
    {
        var model = ViscosityModel.Parse(ModelOf("(1 - fs*exp(-x) - (1 - fs)*exp(-3*x))/x"));
        double[] rates = [34, 40, 100], eta = new double[rates.Length], slopes = new double[rates.Length];
        double[] fractions = [0.25, 0.25, 0.25];
        var fields = new Fields<double> { ShearRate = rates, SolidFraction = fractions, Viscosity = eta, DerivativeByShearRate = slopes };
        CpuEngine.CallingThread.Evaluate(model, fields);
        Assert.All(rates.Zip(slopes), cell => Accuracy.AssertClose(-1 / (cell.First * cell.First), cell.Second, 1e-9, () => $"{cell}"));
    }

    [Theory]
    [InlineData("eta0/(1 + abs(x))", -2)]
    [InlineData("eta0/(1 + abs(-eta0*x))", -4)]
    [InlineData("eta0/(1 + abs((T - 903)*x))", -6)]
    [InlineData("eta0/(1 + max(x, 0))", -2)]
    [InlineData("eta0/(1 + max(-x, 0))", 0)]
    [InlineData("eta0/(1 - min(0, -x))", -2)]
    [InlineData("eta0/(1 + max(-x, x))", -2)]
    [InlineData("eta0/(1 + min(3*x, 2*x))", -4)]
    [InlineData("eta0/(1 + max(x, fs))", -2)]
    [InlineData("eta0*min(1, 1/(1 + x))", -2)]
    [InlineData("eta0/(1 + sqrt(x^2))", -2)]
    public void At_a_kink_at_rest_the_slope_is_that_of_positive_rates(string formula, double slope)
    {
        Cells cells = Cells.AtRest(900) with { Fraction = ReadsFraction(formula) ? [0] : null };
        foreach (Precision precision in Enum.GetValues<Precision>())
        {
            double actual = cells.EvaluateAll(ViscosityModel.Parse(ModelOf(formula)), "threads", precision).Slopes[1][0];
            Assert.Equal(slope, actual, Math.Abs(slope) * Accuracy.Of(precision));
        }
    }

    [Theory]
    [InlineData("log(1 + x)/x^2")]
    [InlineData("0.001 + (sqrt(1 + x) - 1)/x^1.01")]
    [InlineData("1 + x^(T/2000)/x")]
    public void A_formula_that_cancels_and_is_unbounded_needs_etaMax(string formula)
    {
        Assert.Contains("unbounded at rest", Assert.Throws<ModelException>(() => ViscosityModel.Parse(ModelOf(formula))).Message);
        string limited = ModelOf(formula, """ "limits": { "etaMax": 1e30 } """);
        foreach (Precision precision in Enum.GetValues<Precision>())
        {
            Accuracy.AssertMatches(limited, (_, _) => 1e30, Cells.AtRest(900), "threads", precision);
        }
    }

    [Theory]
    [InlineData("1/(2*log(1 + x)/x - 1)")]
    [InlineData("tanh(x)/(x - x^2/2)")]
    public void The_pole_of_a_formula_that_cancels_does_not_reach_rest(string formula)
    {
        var cells = new Cells([900, 900, 900], [0, 1e-30, 3]);
        string limited = ModelOf(formula, """ "limits": { "etaMax": 1e4 } """);
        Accuracy.AssertMatches(limited, (_, g) => g > 2 ? 1e4 : 1, cells, "threads", Precision.Bits64);
    }

    [Fact]
    public void A_formula_that_cannot_be_mended_is_refused_with_a_remedy_that_works()
    {
        const string Formula = "1 + (log(1 + 1/x) + log(x))/x";
        string message = Assert.Throws<ModelException>(() => ViscosityModel.Parse(ModelOf(Formula))).Message;
        Assert.StartsWith("shear.eta: the formula subtracts nearly equal terms near rest", message);
        Assert.Contains("max(gammaDot, 0.01)", message);

        string remedied = ModelOf(LoneX().Replace(Formula, "max(x, 0.01)"));
        double expected = 1 + 100 * Math.Log(1.01);
        Accuracy.AssertMatches(remedied, (_, _) => expected, Cells.AtRest(900), "threads", Precision.Bits64, tolerance: 1e-12);
    }

    [Theory]
    [InlineData("1 + log(1 + x)")]
    [InlineData("eta0/(1 + (0.5*eta0*x)^0.7) + 0.01*log(2 + x)")]
    [InlineData("eta0*(1 + x^2)^-0.3")]
    [InlineData("eta0*asinh(x)/x")]
    [InlineData("eta0/(1 + min(x/fs, 1))")]
    [InlineData("eta0 + (1 - exp(-100*x))/x")]
    [InlineData("1 + (1 - tanh(1/x))/x")]
    public void A_formula_that_loses_no_digits_keeps_its_operations(string formula)
    {
        var cell = new ModelExpressions(ViscosityModel.Parse(ModelOf(formula)).Definition, new Graph());
        Formula written = FormulaParser.Parse(LoneX().Replace(formula, "gammaDot"), ["eta0", "fs", "gammaDot"]);
        Assert.Equal(written.Evaluate(name => cell.Variable(name, "")), cell.Smooth);
    }

    [GeneratedRegex(@"\bx\b")]
    private static partial Regex LoneX();

    private static bool ReadsFraction(string formula) => formula.Contains("fs", StringComparison.Ordinal);

    /// <summary>Rest, tiny rates, and many where a series gives way to the closed form, each with fractions of 0 and 1 too.</summary>
    private static Cells CellsFor(string formula)
    {
        double[] rates =
        [
            0, 0, 0, 1e-30, 1e-25, 1e-20, 1e-16, 1e-13, 1e-10, 1e-7, 1e-5, 1e-4, 1e-3,
            .. Enumerable.Range(0, 16).Select(i => 0.011 * Math.Pow(1.7, i)), 1e3, 1e6, HighestRate,
        ];
        double[] fractions = [0.25, 0, 1];
        return new Cells([.. rates.Select((_, i) => 750.0 + 13 * i)], rates)
        {
            Fraction = ReadsFraction(formula) ? [.. rates.Select((_, i) => fractions[i % fractions.Length])] : null,
        };
    }

    /// <summary>A limit is the value a tiny step away, and a slope is the quotient over a step that is far larger than that.</summary>
    private static Oracle OracleOf(Func<Variables, Precise> formula) => (t, g, fs) =>
    {
        const double AboveZero = 1e-50, Step = 1e-27;
        Precise At(double step) => formula(new(
            t.Value + (Precise)step * t.Slope,
            Math.Max(g.Value, AboveZero) + (Precise)step * g.Slope,
            Math.Max(fs.Value, AboveZero) + (Precise)step * fs.Slope));

        // A slope may be a difference of terms as large as the value, divided by the range over which its variable acts.
        Precise value = At(0);
        double range = t.Slope * t.Value + g.Slope * Math.Max(g.Value, 1) + fs.Slope;
        return new Dual((double)value, (double)((At(Step) - value) / Step), (double)value / range);
    };

    private readonly record struct Variables(Precise T, Precise X, Precise Fs)
    {
        public Precise Eta0 => 2 * Exp(-0.004 * (T - 900));
    }
}
