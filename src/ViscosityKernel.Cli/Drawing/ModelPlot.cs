using OxyPlot;
using ViscosityKernel.Fitting;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Drawing;

/// <summary>A model's picture.</summary>
internal static class ModelPlot
{
    /// <summary>Over the range of the data, or the model's own if there is none.</summary>
    public static string Svg(ViscosityModel model, IReadOnlyList<Reading> data, string title) =>
        Svg(title, [.. new Panels(new Scene(model, data, new Dictionary<InputQuantity, double[]>())).All()]);

    public static string Svg(string title, PlotModel[] panels) => Sheet.Svg(title, new OxySize(620, 420), panels);
}
