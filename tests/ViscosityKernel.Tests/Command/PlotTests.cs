using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Series;
using ViscosityKernel.Cli.Drawing;
using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.Fitting;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Tests;

public sealed class PlotTests : FileTests
{
    private const string SemiSolid = """{ "material": "A356", "slurry": { "law": "exponential", "B": 15 }, "shear": { "law": "cross", "etaInf": "etaT", "lambda": 0.5, "m": 0.9 } }""";
    private const string Field = """{ "temperature": { "law": "constant", "eta": 0.001 }, "solidFraction": { "law": "field" }, "slurry": { "law": "einstein" } }""";
    private const string Yield = """{ "temperature": { "law": "constant", "eta": 0.05 }, "shear": { "law": "bingham", "tau0": 20 }, "limits": { "etaMax": 1e4 } }""";

    // A tenth above the model, at two set points that drift.
    private static readonly Reading[] Data =
    [
        .. from t in new[] { 850.0, 950 }
           from step in Enumerable.Range(-2, 5)
           select new Reading(t + 0.02 * step, Math.Pow(10, step), 1.1 * Models.HeadlineEta(t + 0.02 * step, Math.Pow(10, step))),
    ];

    private string Target => PathOf("plot.svg");

    [Theory]
    [InlineData("""{ "material": "A356" }""", "Arrhenius plot")]
    [InlineData("""{ "temperature": { "law": "constant", "eta": 0.001 } }""", "Flow curves")]
    [InlineData(Yield, "Flow curves")]
    [InlineData(SemiSolid, "Flow curves", "Arrhenius plot of the liquid", "Freezing range")]
    [InlineData(Field, "Freezing range")]
    public void A_model_gets_the_plots_that_apply(string json, params string[] expected)
    {
        (int status, string output, _) = Plot(json, "--json");
        Assert.Equal(0, status);
        Assert.Equal(expected, JsonNode.Parse(output)!["plots"]!.AsArray().Select(name => (string?)name));
        Assert.Empty(expected.Except(Texts(File.ReadAllText(Target))));
    }

    [Theory]
    [MemberData(nameof(CheckTests.Formats), MemberType = typeof(CheckTests))]
    public void Every_kind_of_model_is_drawn_without_gaps(string file)
    {
        Assert.Equal(0, Plot(File.ReadAllText(Models.PathOf($"Formats/1/{file}"))).Status);
        Assert.DoesNotMatch("NaN|Infinity", File.ReadAllText(Target));
    }

    [Fact]
    public void Curves_and_residuals_are_those_of_the_formula()
    {
        PlotModel[] plots = [.. new Panels(new Scene(Models.Headline, Data, new Dictionary<InputQuantity, double[]>())).All()];
        Assert.Equal(["850 K", "950 K"], plots[0].Series.OfType<LineSeries>().Select(curve => curve.Title));
        AssertCurves(plots[0], (t, rate) => Models.HeadlineEta(t, rate));
        AssertCurves(plots[1], (rate, reciprocal) => Models.HeadlineEta(1000 / reciprocal, rate));
        ScatterPoint[] residuals = [.. plots[2].Series.OfType<ScatterSeries>().SelectMany(markers => markers.Points)];
        Assert.Equal(Data.Length, residuals.Length);
        Assert.All(residuals, point => Accuracy.AssertClose(10, point.Y, 1e-9, () => $"{point.X} 1/s"));
    }

    [Fact]
    public void The_default_shear_rates_show_both_plateaus_of_a_yield_stress_law()
    {
        // The knees are at tau0/etaMax = 0.002 1/s and tau0/eta = 400 1/s.
        Extent rates = new Scene(ViscosityModel.Parse(Yield), [], new Dictionary<InputQuantity, double[]>())[QuantityTable.ShearRate];
        Assert.InRange(rates.From, 1e-5, 1e-3);
        Assert.InRange(rates.To, 4e3, 1e5);
    }

    [Fact]
    public void Data_without_a_temperature_has_the_colour_of_the_one_curve()
    {
        var scene = new Scene(ViscosityModel.Parse(Yield), [new(null, 1, 20), new(null, 10, 2)], new Dictionary<InputQuantity, double[]>());
        PlotModel plot = new Panels(scene).All().First();
        Assert.Equal(plot.Series.OfType<LineSeries>().Single().Color, plot.Series.OfType<ScatterSeries>().Single().MarkerFill);
    }

    [Fact]
    public void Three_values_choose_the_curves()
    {
        Plot(Models.HeadlineJson, "--temperature", "901", "855.5", "977");
        Assert.Equal(["855.5 K", "901 K", "977 K"], Texts(File.ReadAllText(Target)).Where(text => char.IsDigit(text[0]) && text.EndsWith(" K", StringComparison.Ordinal)));
    }

    [Fact]
    public void Points_outside_the_ranges_are_counted_aloud()
    {
        (int status, string output, string error) = Plot(Models.HeadlineJson, "--data", WriteData(), "--shear-rate", "1", "100", "--json");
        Assert.Equal((0, 6), (status, (int)JsonNode.Parse(output)!["points"]!));
        Assert.Contains("4 of the 10 points", error);
    }

    [Theory]
    [InlineData("</text><script>&amp;\"'", "</text><script>&amp;\"'")]
    [InlineData("a_{1}^{2} {0} γ̇ 粘度 🙂", "a_{1}^{2} {0} γ̇ 粘度 🙂")]
    [InlineData("a\u0001b\nc\uFFFF", "a\uFFFDb\uFFFDc\uFFFD")]
    public void A_title_stays_text(string title, string shown) => Assert.Contains(shown, Texts(ModelPlot.Svg(Models.Headline, Data, title)));

    [Fact]
    public void A_gap_exits_with_1()
    {
        (int status, _, string error) = Plot("""{ "temperature": { "law": "vft", "A": 0.001, "B": 5000, "T0": 600 } }""", "--temperature", "500", "900");
        Assert.Equal(1, status);
        Assert.Contains("gaps", error);
        Assert.Contains("Arrhenius plot", Texts(File.ReadAllText(Target)));
    }

    [Theory]
    [InlineData("logarithmic", "--shear-rate", "0", "10")]
    [InlineData("no --data", "--step", "2")]
    [InlineData("missing.csv", "--data", "missing.csv")]
    public void A_failed_run_leaves_the_old_picture(string message, params string[] flags)
    {
        File.WriteAllText(Target, "old");
        (int status, _, string error) = Plot(Models.HeadlineJson, flags);
        Assert.Equal((3, "old"), (status, File.ReadAllText(Target)));
        Assert.Contains(message, error);
    }

    [Fact]
    public void Data_that_lacks_an_input_needs_its_flag()
    {
        Assert.Contains("--solid-fraction", Plot(Field, "--data", WriteData()).Error);
        Assert.Equal(0, Plot(Field, "--data", WriteData(), "--solid-fraction", "0.2").Status);
    }

    [Fact]
    public void Only_an_svg_file_is_written()
    {
        string data = WriteData(), before = File.ReadAllText(data);
        Assert.Equal((3, before), (Visc.Run("plot", "A356", "--output", data).Status, File.ReadAllText(data)));
    }

    private static string[] Texts(string svg) => [.. XDocument.Parse(svg).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];

    /// <summary>The oracle takes the number in a curve's legend, and x.</summary>
    private static void AssertCurves(PlotModel plot, Func<double, double, double> oracle)
    {
        Assert.NotEmpty(plot.Series.OfType<LineSeries>());
        Assert.All(plot.Series.OfType<LineSeries>(), curve => Assert.All(curve.Points, point =>
            Accuracy.AssertClose(oracle(double.Parse(curve.Title.Split(' ')[0], CultureInfo.InvariantCulture), point.X), point.Y, 1e-12, () => $"{curve.Title}, {point.X}")));
    }

    private string WriteData()
    {
        string path = PathOf("flow.csv");
        File.WriteAllLines(path, ["Temperature (K),Shear rate (1/s),Viscosity (Pa s)", .. Data.Select(reading => $"{reading.Temperature},{reading.ShearRate},{reading.Viscosity}")]);
        return path;
    }

    private (int Status, string Output, string Error) Plot(string json, params string[] flags)
    {
        string path = Save("model.json", json);
        return Visc.Run(["plot", path, "--output", Target, .. flags]);
    }
}
