using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Drawing;

/// <summary>The plots that apply to a scene.</summary>
internal sealed class Panels(Scene scene)
{
    private const int Steps = 200, FlowCurveCount = 5, RateCount = 4;

    private static readonly InputQuantity Temperature = QuantityTable.Temperature, Rate = QuantityTable.ShearRate;
    private static readonly InputQuantity Fraction = QuantityTable.SolidFraction;

    /// <summary>Whether a curve has a gap, where the model has no value.</summary>
    public bool HasGaps { get; private set; }

    public IEnumerable<PlotModel> All()
    {
        bool byTemperature = scene.Varies(Temperature), byFraction = scene.Varies(Fraction);
        if (scene.Varies(Rate) || !(byTemperature || byFraction))
        {
            yield return Curves("Flow curves", Rate, scene[Rate], byFraction ? Fraction : Temperature);
        }

        Extent? freezing = scene.Own.Freezing?.Within(scene[Temperature]);
        if (byTemperature && (freezing is null ? scene[Temperature] : scene[Temperature].Within(new(freezing.Value.To, double.PositiveInfinity))) is { } liquid)
        {
            yield return Arrhenius(freezing is null ? "Arrhenius plot" : "Arrhenius plot of the liquid", liquid);
        }

        if (byTemperature && freezing is { } mushy)
        {
            yield return Freezing(mushy);
        }

        if (byFraction)
        {
            yield return Curves("Freezing range", Fraction, scene[Fraction], Rate);
        }

        // Measurements belong to one value of each further input.
        foreach (InputQuantity input in scene.Further.Where(input => scene.Varies(input) && scene.Data.Length == 0))
        {
            bool byRate = scene.Has(Rate) && !scene.Varies(Temperature);
            yield return Curves($"Effect of {input.Words}", input, scene[input], byRate ? Rate : Temperature);
        }

        if (scene.Data.Length > 0)
        {
            yield return Residuals();
        }
    }

    private static PlotModel Frame(string title, string subtitle, params Axis[] axes)
    {
        var plot = new PlotModel { Title = title, Subtitle = subtitle, TitleFontSize = 14, SubtitleFontSize = 12, Padding = new(12, 8, 12, 12) };
        plot.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop, LegendLineSpacing = 4 });
        Array.ForEach(axes, plot.Axes.Add);
        return plot;
    }

    private static OxyColor ColourOf(int level) => level < 0 ? OxyColor.FromRgb(175, 175, 175) : Sheet.Colours[level % Sheet.Colours.Length];

    /// <summary>Each set of markers has the colour of its level, and is grey if no level is its own.</summary>
    private static void AddMarkers(
        PlotModel plot, IEnumerable<Sample> data, InputQuantity family, double[] levels, Func<Sample, ScatterPoint> place)
    {
        int LevelOf(Sample sample)
        {
            double value = sample.At[family], nearest = levels.MinBy(level => Math.Abs(level - value));
            return Scene.AreAlike(family, nearest, value) ? Array.IndexOf(levels, nearest) : -1;
        }

        foreach (IGrouping<int, Sample> group in data.GroupBy(LevelOf).OrderBy(group => group.Key))
        {
            // Markers that would hide each other are drawn once, which keeps the file small.
            var markers = new ScatterSeries { MarkerType = MarkerType.Circle, MarkerSize = group.Key < 0 ? 1.5 : 2.8, MarkerFill = ColourOf(group.Key), BinSize = 2 };
            markers.Title = group.Key < 0 ? "other data" : null;
            markers.Points.AddRange(group.Select(place));
            plot.Series.Add(markers);
        }
    }

    private double[] LevelsOf(InputQuantity family) => scene.Levels(family, family == Rate ? RateCount : FlowCurveCount);

    /// <summary>Viscosity against <paramref name="x"/>, with a curve for each level of <paramref name="family"/>.</summary>
    private PlotModel Curves(
        string title, InputQuantity x, Extent range, InputQuantity family, Axis? axis = null, Func<double, double>? position = null)
    {
        position ??= value => value;
        double[] levels = LevelsOf(family);
        string[] held = [.. scene.Model.Inputs()
            .Where(input => input != x && input != family && (scene.Model.Needs(input) || scene.Model.Computes(input)))
            .Select(scene.Held)];
        PlotModel plot = Frame(title, held.Length > 0 ? $"at {string.Join(", ", held)}" : "", axis ?? PlotAxes.Of(x, range));

        Sample[] data = [.. scene.Data.Where(sample => range.Contains(sample.At[x]))];
        List<double> values = [.. data.Select(sample => sample.Viscosity)];
        AddMarkers(plot, data, family, levels, sample => new(position(sample.At[x]), sample.Viscosity));
        (LineSeries? last, double firstLevel) = (null, 0);
        foreach ((int index, double level) in levels.Index())
        {
            double ViscosityAt(double value) => scene.Base.With(family, level).With(x, value).ViscosityIn(scene.Model);
            DataPoint[] points = [.. x.Spread(range, Steps).Select(value => new DataPoint(position(value), ViscosityAt(value)))];
            HasGaps |= points.Any(point => double.IsNaN(point.Y));
            values.AddRange(points.Select(point => point.Y).Where(double.IsFinite));

            // Curves that would hide each other share a line, unless markers need their colours in the legend.
            if (data.Length == 0 && last is not null && last.Points.Zip(points).All(pair => Math.Abs(pair.First.Y / pair.Second.Y - 1) < 1e-6))
            {
                last.Title = family.Describe(new Extent(firstLevel, level));
                continue;
            }

            (last, firstLevel) = (new LineSeries { Title = scene.Has(family) ? family.Describe(level) : null, Color = ColourOf(index), StrokeThickness = 1.6 }, level);
            (last.MarkerType, last.MarkerStroke) = (range.IsWide ? MarkerType.None : MarkerType.Plus, last.Color);
            last.Points.AddRange(points);
            plot.Series.Add(last);
        }

        plot.Axes.Add(PlotAxes.Viscosity(Extent.Around(values) ?? new(1, 1)));
        return plot;
    }

    private PlotModel Arrhenius(string title, Extent range)
    {
        var reciprocal = new Extent(1000 / range.To, 1000 / range.From);
        PlotModel plot = Curves(title, Temperature, range, Rate, PlotAxes.Linear(AxisPosition.Bottom, "1000/T, 1/K", reciprocal), t => 1000 / t);
        plot.Axes.Add(PlotAxes.KelvinAbove(plot.Axes[0], range));
        return plot;
    }

    private PlotModel Freezing(Extent mushy)
    {
        double margin = 0.2 * (mushy.To - mushy.From);
        Extent range = scene[Temperature].Within(new(mushy.From - margin, mushy.To + margin))!.Value;
        PlotModel plot = Curves("Freezing range", Temperature, range, Rate);
        Axis fraction = PlotAxes.Linear(AxisPosition.Right, Fraction.AxisTitle(), new(0, 1));
        (fraction.Key, fraction.MajorStep, fraction.MinorStep) = (Fraction.Name, 0.2, 0.1);
        plot.Axes.Add(fraction);
        var curve = new LineSeries { Title = "fs", YAxisKey = fraction.Key, Color = OxyColors.DimGray, LineStyle = LineStyle.Dash, StrokeThickness = 1.2 };
        curve.Points.AddRange(Temperature.Spread(range, Steps).Select(t => new DataPoint(t, scene.Own.SolidFractionAt!(t))));
        plot.Series.Add(curve);
        return plot;
    }

    private PlotModel Residuals()
    {
        double Percent(Sample sample) => 100 * (sample.Viscosity / sample.At.ViscosityIn(scene.Model) - 1);
        (InputQuantity x, InputQuantity family) = scene.Varies(Rate) || !scene.Has(Temperature) ? (Rate, Temperature) : (Temperature, Rate);
        Sample[] data = [.. scene.Data.Where(sample => double.IsFinite(Percent(sample)))];
        double reach = 1.1 * Math.Min(1e100, data.Select(sample => Math.Abs(Percent(sample))).Append(0.1).Max());
        Axis deviation = PlotAxes.Linear(AxisPosition.Left, "data / model − 1, %", new(-reach, reach));
        deviation.ExtraGridlines = [0];
        PlotModel plot = Frame("Residuals", $"{data.Length} points", PlotAxes.Of(x, scene[x]), deviation);
        double[] levels = LevelsOf(family);
        AddMarkers(plot, data, family, levels, sample => new(sample.At[x], Percent(sample)));
        foreach ((int index, double level) in levels.Index().Where(_ => scene.Has(family)))
        {
            plot.Series.Add(new ScatterSeries { Title = family.Describe(level), MarkerType = MarkerType.Circle, MarkerSize = 2.8, MarkerFill = ColourOf(index) });
        }

        return plot;
    }
}
