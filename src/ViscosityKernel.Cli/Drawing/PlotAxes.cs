using OxyPlot;
using OxyPlot.Axes;
using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Drawing;

/// <summary>The axes of the plots.</summary>
internal static class PlotAxes
{
    /// <summary>The horizontal axis of an input, with a margin that keeps the outermost markers whole.</summary>
    public static Axis Of(InputQuantity input, Extent range) => input == QuantityTable.ShearRate
        ? Logarithmic(AxisPosition.Bottom, input.AxisTitle(), range, 0.02)
        : Linear(AxisPosition.Bottom, input.AxisTitle(), range);

    public static Axis Linear(AxisPosition position, string title, Extent range)
    {
        double margin = range.IsWide ? 0.02 * (range.To - range.From) : 1;
        return Styled(new LinearAxis { Minimum = range.From - margin, Maximum = range.To + margin }, position, title);
    }

    /// <summary>The range is in Pa s. Liquid metals are labelled in mPa s.</summary>
    public static Axis Viscosity(Extent range)
    {
        (double scale, string unit) = range.To < 0.02 ? (1000, "mPa s") : (1, "Pa s");
        Axis axis = Logarithmic(AxisPosition.Left, $"viscosity, {unit}", range, 0.05);
        axis.LabelFormatter = value => InputScales.Brief(scale * value, 6);
        return axis;
    }

    /// <summary>Round temperatures, on the scale of an axis of 1000/T.</summary>
    public static Axis KelvinAbove(Axis reciprocal, Extent kelvins)
    {
        var above = new ReciprocalAxis(kelvins) { Minimum = reciprocal.Minimum, Maximum = reciprocal.Maximum };
        Axis axis = Styled(above, AxisPosition.Top, QuantityTable.Temperature.AxisTitle());
        axis.LabelFormatter = value => InputScales.Brief(1000 / value, 6);
        return axis;
    }

    private static Axis Logarithmic(AxisPosition position, string title, Extent range, double margin)
    {
        // The bounds keep the arithmetic of the ticks finite.
        double low = Math.Clamp(Math.Log10(range.From), -150, 150), high = Math.Clamp(Math.Log10(range.To), -150, 150);
        double decades = high - low < 1e-3 ? 0.35 : margin * (high - low);
        return Styled(new DecadeAxis { Minimum = double.Exp10(low - decades), Maximum = double.Exp10(high + decades) }, position, title);
    }

    private static Axis Styled(Axis axis, AxisPosition position, string title)
    {
        (axis.Position, axis.Title, axis.AxisTitleDistance) = (position, title, 8);
        axis.LabelFormatter = value => InputScales.Brief(value, 6);
        if (position is AxisPosition.Left or AxisPosition.Bottom)
        {
            (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromRgb(228, 228, 228));
        }

        return axis;
    }

    /// <summary>Three to seven round values.</summary>
    private static IList<double> RoundTicks(double from, double to)
    {
        double unit = double.Exp10(Math.Floor(Math.Log10((to - from) / 7)));
        return AxisUtilities.CreateTickValues(from, to, unit * ((to - from) / unit) switch { <= 14 => 2, <= 35 => 5, _ => 10 });
    }

    private sealed class ReciprocalAxis(Extent kelvins) : LinearAxis
    {
        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            // The hot end is crowded, so a tick needs an eighth of the axis to itself.
            List<double> ticks = [];
            foreach (double tick in RoundTicks(kelvins.From, kelvins.To).Where(t => t > 0).Select(t => 1000 / t))
            {
                if (ticks.Count == 0 || ticks[^1] - tick > (ActualMaximum - ActualMinimum) / 8)
                {
                    ticks.Add(tick);
                }
            }

            (majorLabelValues, majorTickValues, minorTickValues) = (ticks, ticks, []);
        }
    }

    /// <summary>Has round labels over any span: a liquid metal covers a fraction of a decade, and a slurry ten.</summary>
    private sealed class DecadeAxis : LogarithmicAxis
    {
        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            double low = Math.Log10(ActualMinimum), high = Math.Log10(ActualMaximum);
            int stride = (int)Math.Ceiling((high - low) / (IsHorizontal() ? 8 : 11));
            double[] Multiples(int every, params int[] factors) =>
            [
                .. Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2).Where(decade => decade % every == 0)
                    .SelectMany(decade => factors.Select(factor => factor * double.Exp10(decade))).Where(tick => tick >= ActualMinimum && tick <= ActualMaximum),
            ];

            if (high - low < 1)
            {
                (majorTickValues, minorTickValues) = (RoundTicks(ActualMinimum, ActualMaximum), []);
            }
            else
            {
                majorTickValues = high - low < 2.5 ? Multiples(1, 1, 2, 5) : Multiples(stride, 1);
                minorTickValues = stride > 1 ? Multiples(stride > 5 ? stride : 1, 1) : Multiples(1, 2, 3, 4, 5, 6, 7, 8, 9);
            }

            majorLabelValues = majorTickValues;
        }
    }
}
