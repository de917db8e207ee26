using System.Text;
using OxyPlot;

namespace ViscosityKernel.Cli.Drawing;

/// <summary>Draws plots as one SVG document.</summary>
internal static class Sheet
{
    private const string Font = "Arial";
    private const double TitleSize = 17, TitleHeight = 44;

    /// <summary>From Okabe and Ito's palette, which the colour-blind can tell apart.</summary>
    public static readonly OxyColor[] Colours = [.. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000".Split(' ').Select(OxyColor.Parse)];

    /// <summary>The plots in two columns, under a title that may hold any text. An odd one at the end fills its row.</summary>
    public static string Svg(string title, OxySize size, params PlotModel[] plots)
    {
        int columns = Math.Min(plots.Length, 2), rows = (plots.Length + 1) / 2;
        using var stream = new MemoryStream();
        using (var canvas = new Canvas(stream, columns * size.Width, TitleHeight + rows * size.Height))
        {
            // Not a plot's own title, in which ^{ and _{ are markup.
            canvas.DrawText(
                new(columns * size.Width / 2, TitleHeight / 2), Fitted(title, columns * size.Width), OxyColors.Black, Font, TitleSize, FontWeights.Bold, 0,
                HorizontalAlignment.Center, VerticalAlignment.Middle, null);
            foreach ((int index, PlotModel plot) in plots.Index())
            {
                plot.DefaultFont = Font;
                ((IPlotModel)plot).Update(true);
                int span = index == plots.Length - 1 ? columns - index % 2 : 1;
                ((IPlotModel)plot).Render(canvas, new(index % 2 * size.Width, TitleHeight + index / 2 * size.Height, span * size.Width, size.Height));

                // OxyPlot would otherwise draw the exception's text in place of the plot.
                if (plot.GetLastPlotException() is { } failure)
                {
                    throw new InvalidOperationException("a plot could not be drawn", failure);
                }
            }

            canvas.Complete();
            canvas.Flush();
        }

        return Encoding.UTF8.GetString(stream.ToArray()).TrimStart('\uFEFF').ReplaceLineEndings("\n");
    }

    /// <summary>One line that XML can hold, shortened in the middle if it is wider than the sheet.</summary>
    private static string Fitted(string title, double width)
    {
        Rune[] runes = [.. title.EnumerateRunes().Select(rune => Rune.IsControl(rune) || rune.Value is 0x2028 or 0x2029 or 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune)];
        int half = (int)(width / (0.7 * TitleSize)) / 2;
        return string.Concat(runes.Length <= 2 * half ? runes : [.. runes[..half], new Rune('…'), .. runes[^half..]]);
    }

    private sealed class Canvas(Stream stream, double width, double height)
        : SvgRenderContext(stream, width, height, true, new PdfRenderContext(width, height, OxyColors.White), OxyColors.White, useVerticalTextAlignmentWorkaround: true)
    {
        // The viewer chooses the font, so this leaves room for one as wide as DejaVu Sans.
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            string.IsNullOrEmpty(text) ? OxySize.Empty : new(0.64 * fontSize * text.Length, 1.15 * fontSize);
    }
}
