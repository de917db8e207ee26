using System.Text;
using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Exporting;

/// <summary>A model on a grid of temperatures and shear rates, as CSV, with the error of interpolating in it.</summary>
internal sealed class ViscosityTable(
    ViscosityModel model, TableAxis temperatures, TableAxis rates, IReadOnlyDictionary<InputQuantity, double> held, bool kinematic)
{
    private const int TrialsPerStep = 8;

    public Document Write()
    {
        double[][] values = [.. temperatures.Knots.Select(t => FlowCurve(t, rates.Knots))];
        Worst linear = WorstError(values, x => x, x => x), logarithmic = WorstError(values, Math.Log, Math.Exp);
        string[] notes =
        [
            .. model.Check(temperatures.Knots[0], temperatures.Knots[^1], rates.Knots[^1]).Select(finding => finding.Message),
            .. model.Inputs().Where(model.Computes).Except(held.Keys).Select(
                input => $"the table is for {input.Substitute()}, unless {input.Form().Flag} gives another value"),
            .. model.Gives(QuantityTable.Drag) ? ["the table holds the viscosity alone, and not the model's drag"] : Array.Empty<string>(),
            $"the worst error of linear interpolation in this table is {linear}",
            $"with the logarithms of viscosity and shear rate it is {logarithmic}",
        ];
        return new Document(Csv(values), notes)
        {
            Facts = new JsonObject
            {
                ["rows"] = values.Length * rates.Knots.Length,
                ["linearError"] = Reporter.Number(linear.Error),
                ["logarithmicError"] = Reporter.Number(logarithmic.Error),
            },
        };
    }

    /// <summary>Points at and between the knots, evenly spaced on a scale. Each lies a share of the way from one knot to the next.</summary>
    private static List<(int From, int To, double Share, double Value)> Trials(double[] knots, Func<double, double> scale, Func<double, double> unscale) =>
    [
        .. from step in Enumerable.Range(0, knots.Length - 1)
           from trial in Enumerable.Range(0, TrialsPerStep)
           let share = (double)trial / TrialsPerStep
           select (step, step + 1, share, unscale(double.Lerp(scale(knots[step]), scale(knots[step + 1]), share))),
        (knots.Length - 1, knots.Length - 1, 0, knots[^1]),
    ];

    private string Csv(double[][] values)
    {
        var text = new StringBuilder();
        void Row(string? temperature, string? rate, string further, string viscosity) => text
            .Append(temperatures.Heading is null ? "" : $"{temperature},")
            .Append(rates.Heading is null ? "" : $"{rate},")
            .Append(further).Append(viscosity).Append('\n');

        // Each further input gets a column, so that the file itself says at which value it was made. A user's unit may hold a comma.
        InputQuantity[] inputs = [.. held.Keys.Where(ModelInputs.IsFurther)];
        IEnumerable<string> headings = inputs.Select(input => input.Form().Heading)
            .Select(name => name.Contains(',') ? $"\"{name}\"," : $"{name},");
        string heldValues = string.Concat(inputs.Select(input => $"{held[input]},"));
        Row(temperatures.Heading, rates.Heading, string.Concat(headings), QuantityForm.Of(QuantityTable.Viscosity, kinematic).Heading);
        foreach ((double temperature, double[] curve) in temperatures.Knots.Zip(values))
        {
            foreach ((double rate, double viscosity) in rates.Knots.Zip(curve))
            {
                Row($"{temperature}", $"{rate}", heldValues, $"{viscosity:G10}");
            }
        }

        return text.ToString().TrimEnd();
    }

    /// <summary>Of bilinear interpolation, with viscosity and shear rate on the given scale.</summary>
    private Worst WorstError(double[][] values, Func<double, double> scale, Func<double, double> unscale)
    {
        var columns = Trials(rates.Knots, scale, unscale);
        double[] trialRates = [.. columns.Select(column => column.Value)];
        var worst = new Worst(0, "");
        foreach (var row in Trials(temperatures.Knots, t => t, t => t))
        {
            double[] blend = [.. values[row.From].Zip(values[row.To], (cold, hot) => double.Lerp(scale(cold), scale(hot), row.Share))];
            foreach ((var column, double exact) in columns.Zip(FlowCurve(row.Value, trialRates)))
            {
                double error = Math.Abs(unscale(double.Lerp(blend[column.From], blend[column.To], column.Share)) / exact - 1);
                worst = error > worst.Error ? new Worst(error, Place(row.Value, column.Value)) : worst;
            }
        }

        return worst;
    }

    private double[] FlowCurve(double temperature, double[] shearRates)
    {
        double[] Everywhere(double value) => [.. Enumerable.Repeat(value, shearRates.Length)];
        double[] viscosity = new double[shearRates.Length];
        CpuEngine.CallingThread.Evaluate(model, new Fields<double>
        {
            Temperature = Everywhere(temperature),
            ShearRate = shearRates,
            Inputs = held.Select(pair => (pair.Key.Name, new ReadOnlyMemory<double>(Everywhere(pair.Value)))).ToArray(),
            Viscosity = viscosity,
            Kinematic = kinematic,
        });
        return Array.FindIndex(viscosity, double.IsNaN) is >= 0 and int bad
            ? throw new ArgumentException(
                $"the model has no finite positive viscosity{Place(temperature, shearRates[bad])}. Narrow --temperature or --shear-rate, or give the model limits")
            : viscosity;
    }

    private string Place(double temperature, double rate) =>
        (temperatures.Heading is null ? "" : $" at {temperature:G6} K") + (rates.Heading is null ? "" : $" at {rate:G3} 1/s");

    private sealed record Worst(double Error, string Place)
    {
        public override string ToString() => $"{100 * Error:G3} %{Place}";
    }
}
