using System.Text.Json.Nodes;
using OxyPlot;
using OxyPlot.Series;
using ViscosityKernel.Cli.Drawing;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Tests;

/// <summary>check, plot and bench on models with further inputs.</summary>
public sealed class ReviewQuantityTests : FurtherInputTests
{
    [Fact]
    public void Check_names_the_inputs_and_outputs()
    {
        Assert.Matches(
            @"inputs +temperature, shear rate\s+optional inputs structure\s+outputs +viscosity, .*drag, advanced_structure",
            Run("check slurry.json").Output);
        IEnumerable<(string, string, string)> listed = RunToJson("check resin.json").Result["quantities"]!.AsArray()
            .Select(quantity => ((string)quantity!["name"]!, (string)quantity["unit"]!, (string)quantity["role"]!));
        Assert.Contains(("int", "mol/m^3", "NeededInput"), listed);
        Assert.Contains(("derivative_by_pressure", "Pa s/Pa", "Output"), listed);
    }

    [Fact]
    public void Check_finds_the_extremes_over_every_input()
    {
        JsonNode result = RunToJson("check resin.json --temperature 380 420 --pressure -1e5 1e8 --set int=0 50").Result;
        AssertClose(Resin(420, -1e5, 0, 0), (double)result["lowest"]!["viscosity"]!);
        AssertClose(Resin(380, 1e8, 1, 50), (double)result["highest"]!["viscosity"]!);
        Assert.Equal(1, (double)result["highest"]!["at"]!["cure"]!);

        result = RunToJson("check slurry.json --temperature 850 --structure 0 0.5").Result;
        AssertClose(Slurry(850, 0.5), (double)result["highest"]!["viscosity"]!);
    }

    [Fact]
    public void Check_says_which_values_it_assumes()
    {
        Assert.Matches("(?s)pressure = 1e5 Pa alone.*--pressure.*--set int=", RunToJson("check resin.json").Messages);
        Assert.Matches("findings are for pressure = 1e5 Pa", RunToJson("check resin.json --pressure 0 1e8").Messages);
    }

    [Fact]
    public void Check_follows_a_freezing_range_that_moves()
    {
        JsonNode temperatures = RunToJson("check squeezed.json --pressure 0 2e8").Result["inputs"]!["temperature"]!;
        Assert.Equal(800, (double)temperatures["from"]!);
        Assert.InRange((double)temperatures["to"]!, 1100, 1300);
    }

    [Fact]
    public void Check_copes_with_the_most_inputs()
    {
        string[] names = [.. Enumerable.Range(1, QuantityTable.MostOwnInputs).Select(number => $"x{number}")];
        Save("many.json", $$$"""
            {"inputs": { {{{string.Join(", ", names.Select(name => $$"""  "{{name}}": {"unit": "", "range": [0, 1]}"""))}}} },
             "temperature": {"law": "formula", "eta": "1 + {{{string.Join(" + ", names)}}}"}}
            """);
        AssertClose(1 + names.Length, (double)RunToJson("check many.json").Result["highest"]!["viscosity"]!);
    }

    [Fact]
    public void A_plot_says_what_it_holds_and_shows_what_it_varies()
    {
        PlotModel[] plots = Plots("slurry.json", new() { [QuantityTable.Temperature] = [870] });
        Assert.Equal(
            [("Flow curves", "at the equilibrium structure"), ("Effect of structure", "at 870 K")],
            plots.Select(plot => (plot.Title, plot.Subtitle)));
        Assert.All(Curve(plots[0]), point => AssertClose(Slurry(870, Equilibrium(point.X)), point.Y));
        Assert.All(Curve(plots[1]), point => AssertClose(Slurry(870, point.X), point.Y));
    }

    [Fact]
    public void A_plot_draws_the_freezing_range_at_its_pressure()
    {
        PlotModel plot = Plots("squeezed.json", new() { [QuantityTable.Pressure] = [5e7] }).Single(plot => plot.Title == "Freezing range");
        Assert.Equal("at pressure = 5e7 Pa", plot.Subtitle);
        Assert.All(Curve(plot), point => AssertClose(0.002 * Math.Exp(5 * Solid(point.X - 50)), point.Y));
        Assert.All(plot.Series.OfType<LineSeries>().Last().Points, point => AssertClose(1 + Solid(point.X - 50), 1 + point.Y));
    }

    [Fact]
    public void Plot_says_which_values_it_assumes()
    {
        (JsonNode result, string messages) = RunToJson("plot resin.json --output resin.svg --set int=0 50");
        Assert.Equal(["Arrhenius plot", "Effect of cure", "Effect of int"], result["plots"]!.AsArray().Select(name => (string?)name));
        Assert.Matches("(?s)pressure = 1e5 Pa, unless --pressure.*cure = 0.01, unless", messages);
    }

    [Theory]
    [InlineData("check resin.json --set cure=2", "--set cure=... must be finite and >= 0 and <= 1")]
    [InlineData("check resin.json --set cure=half", "takes numbers")]
    [InlineData("check resin.json --pressure NaN", "--pressure must be finite, not NaN")]
    [InlineData("plot squeezed.json --output plot.svg --data flow.csv", "give its one value with --pressure")]
    public void A_mistake_is_named(string line, string cause)
    {
        Save("flow.csv", "T [K],viscosity [Pa s]\n850,0.02\n870,0.01\n");
        AssertRefused(line, cause);
    }

    [Fact]
    [Trait("Needs", "OpenCL")]
    public void Bench_gives_a_model_all_its_fields()
    {
        (JsonNode result, string messages) = RunToJson("bench --cells 100 --model resin.json");
        Assert.All(result["results"]!.AsArray(), one => Assert.Equal((true, 0), ((bool)one!["agrees"]!, (int)one["badCells"]!)));
        Assert.Contains("pressure = 1e5 Pa, cure = 0 to 1", messages);
    }

    private static List<DataPoint> Curve(PlotModel plot)
    {
        List<DataPoint> points = plot.Series.OfType<LineSeries>().First().Points;
        Assert.NotEmpty(points);
        return points;
    }

    private PlotModel[] Plots(string model, Dictionary<InputQuantity, double[]> asked) =>
        [.. new Panels(new Scene(ViscosityModel.Load(PathOf(model)), [], asked)).All()];
}
