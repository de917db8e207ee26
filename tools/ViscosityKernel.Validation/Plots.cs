using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using ViscosityKernel.Cli.Drawing;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Validation;

/// <summary>The plots of the validation page, as SVG.</summary>
internal static class Plots
{
    /// <summary>The axis runs from 1/Reach to Reach, and what lies beyond is drawn on its edge.</summary>
    private const double Reach = 5;

    private static readonly OxyColor Shade = OxyColor.FromRgb(205, 220, 235);
    private static readonly OxySize Size = new(1000, 430);
    private static readonly OxyColor[] Colours = Sheet.Colours[..5];
    private static readonly MarkerType[] Markers = [MarkerType.Triangle, MarkerType.Square, MarkerType.Diamond, MarkerType.Cross];

    /// <summary>Each method's estimate over the measurement, for each material, with the band of auto.</summary>
    public static string Ratios(string title, Score[] scores)
    {
        string[] names = [.. scores.Select(score => score.Material.Name).Distinct()];
        PlotModel plot = Frame();
        plot.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Minimum = -0.6,
            Maximum = names.Length - 0.4,
            MajorStep = 1,
            MinorStep = 1,
            LabelFormatter = x => names[(int)Math.Round(x)],
        });
        plot.Axes.Add(new LinearAxis
        {
            AxisTitleDistance = 16,
            Title = "estimate / measurement (clipped to 1/5 and 5)",
            Minimum = -Math.Log2(Reach) - 0.1,
            Maximum = Math.Log2(Reach) + 0.1,
            MajorStep = 1,
            MinorStep = 1,
            MajorGridlineStyle = LineStyle.Solid,
            LabelFormatter = y => $"{Math.Pow(2, y)}",
        });

        var bands = new RectangleBarSeries { Title = "band of auto", FillColor = Shade, StrokeThickness = 0 };
        plot.Series.Add(bands);
        IGrouping<string, Score>[] methods = [.. scores.Where(score => !score.IsGivenAPoint).GroupBy(score => score.Method).OrderBy(own => own.First().IsAuto)];
        foreach ((int index, IGrouping<string, Score> own) in methods.Index())
        {
            bool isAuto = own.First().IsAuto;
            OxyColor colour = isAuto ? OxyColors.Black : Colours[index % Colours.Length];
            var series = new ScatterSeries
            {
                Title = own.Key,
                MarkerType = isAuto ? MarkerType.Circle : Markers[index % Markers.Length],
                MarkerSize = isAuto ? 4.5 : 3,
                MarkerFill = colour,
                MarkerStroke = colour,
            };
            foreach (Score score in own)
            {
                int x = Array.IndexOf(names, score.Material.Name);
                series.Points.Add(new(x + (isAuto ? 0 : 0.7 * (((index + 1.0) / methods.Length) - 0.5)), Math.Log2(Math.Clamp(score.Ratios[0], 1 / Reach, Reach))));
                if (isAuto)
                {
                    double half = Math.Log2(1 + score.Estimate.Band!.Value);
                    bands.Items.Add(new(x - 0.42, -half, x + 0.42, half));
                }
            }

            plot.Series.Add(series);
        }

        return Sheet.Svg($"{title} at the liquidus, each left out of the data", Size, plot);
    }

    public static string AluminiumSilicon(Score[] alloys)
    {
        PlotModel plot = Frame();
        plot.Axes.Add(new LinearAxis { Position = AxisPosition.Bottom, Title = "temperature, K", AxisTitleDistance = 12 });
        plot.Axes.Add(new LinearAxis { Title = "viscosity, mPa s", AxisTitleDistance = 12, Minimum = 0, MajorGridlineStyle = LineStyle.Solid });
        void Draw(string title, Material material, Func<double, double> viscosity, LineStyle style) =>
            plot.Series.Add(new FunctionSeries(t => 1e3 * viscosity(t), material.Liquidus.Value, 1100, 25, title) { LineStyle = style, Color = Colours[plot.Series.Count % Colours.Length] });

        foreach (Material material in "Al A356 AlSi12".Split(' ').Select(name => Material.Find(name)!))
        {
            bool isMeasured = material.Viscosity().IsMeasured;
            Draw($"{material}, {(isMeasured ? "measured" : "auto")}", material, material.Viscosity().Viscosity, isMeasured ? LineStyle.Solid : LineStyle.Dash);
        }

        foreach (Score score in alloys.Where(score => score is { Material.Name: "AlSi12", Method: "auto" or "hirai" }))
        {
            Draw($"AlSi12 left out, {score.Method}", score.Material, score.Estimate.Viscosity, LineStyle.Dot);
        }

        return Sheet.Svg("Aluminium-silicon", Size, plot);
    }

    private static PlotModel Frame() =>
        new() { Legends = { new Legend { LegendLineSpacing = 4, LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop } } };
}
