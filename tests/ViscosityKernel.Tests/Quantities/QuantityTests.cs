using ViscosityKernel.Quantities;

namespace ViscosityKernel.Tests;

/// <summary>What holds for every row of <see cref="QuantityRows"/>.</summary>
public class QuantityTests
{
    public static TheoryData<string, string, Precision> Inputs => Backends.BriefTimes(Ids(inputs: true));

    public static TheoryData<string, string, Precision> Outputs => Backends.BriefTimes(Ids(inputs: false));

    [Fact]
    public void Every_quantity_has_a_row()
    {
        QuantityTable table = QuantityTable.Common;
        IEnumerable<string> Rows(bool inputs) => QuantityRows.All.Where(row => row.IsInput == inputs).Select(row => row.Name);
        Assert.Empty(table.Inputs.Where(input => input.Kind != InputKind.Uniform).Select(input => input.Name).Except(Rows(inputs: true)));
        Assert.Empty(table.Outputs.Where(output => output.Formula is not null).Select(output => output.Name).Except(Rows(inputs: false)));
    }

    [Theory]
    [MemberData(nameof(Inputs))]
    public void The_viscosity_and_its_derivative_by_each_input_agree_with_the_oracle(string id, string backend, Precision precision)
    {
        QuantityRow row = QuantityRows.Find(id);
        NamedCells cells = row.Draw(precision);
        NamedResults results = cells.Evaluate(ViscosityModel.Parse(row.Json), backend, precision, Derivatives(cells));

        Assert.Equal(0, results.Report.BadCells);
        for (int i = 0; i < cells.Count; i++)
        {
            double eta = row.Expected(cells, i).Value, tolerance = Tolerance(row, precision);
            Accuracy.AssertClose(eta, results["viscosity"][i], tolerance, () => cells.Describe(i));
            foreach ((string input, double[] values) in cells.Inputs)
            {
                double actual = results[$"derivative_by_{input}"][i];
                Accuracy.AssertSlope(row.Expected(cells, i, input), values[i], actual, tolerance, precision, () => $"by {input} at {cells.Describe(i)}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Inputs))]
    public void An_input_out_of_range_makes_its_own_cell_bad_and_is_named(string id, string backend, Precision precision)
    {
        const int Spoilt = 77;
        QuantityRow row = QuantityRows.Find(id);
        var model = ViscosityModel.Parse(row.Json);
        NamedCells cells = row.Draw(precision);
        NamedResults good = cells.Evaluate(model, backend, precision, Derivatives(cells));
        foreach (double value in row.BadValues)
        {
            NamedResults results = cells.With(row.Name, Spoilt, value).Evaluate(model, backend, precision, Derivatives(cells));

            Assert.Equal((1, Spoilt, row.Name), (results.Report.BadCells, results.Report.FirstBadCell, results.Report.First.Cause?.Name));
            Assert.Equal(precision == Precision.Bits64 ? value : (float)value, results.Report.First.Inputs[results.Report.First.Cause!]);
            AssertOnlyOneCellIsLost(good, results, Spoilt);
        }
    }

    [Theory]
    [MemberData(nameof(Outputs))]
    public void An_output_agrees_with_the_oracle_and_is_NaN_in_a_bad_cell(string id, string backend, Precision precision)
    {
        const int Spoilt = 130;
        QuantityRow row = QuantityRows.Find(id);
        var model = ViscosityModel.Parse(row.Json);
        foreach (bool kinematic in new[] { false, true })
        {
            NamedCells cells = row.Draw(precision) with { Kinematic = kinematic };
            NamedResults results = cells.Evaluate(model, backend, precision, row.Name);

            Assert.Equal(0, results.Report.BadCells);
            for (int i = 0; i < cells.Count; i++)
            {
                double expected = row.Expected(cells, i).Value / (kinematic && row.HasKinematicForm ? QuantityRow.Density : 1);
                Accuracy.AssertCloseOrZero(expected, results[row.Name][i], Tolerance(row, precision), () => cells.Describe(i));
            }

            AssertOnlyOneCellIsLost(results, cells.With("temperature", Spoilt, -1).Evaluate(model, backend, precision, row.Name), Spoilt);
        }
    }

    [Fact]
    public void A_model_lists_each_rows_quantity_in_its_role() => Assert.All(QuantityRows.All, row => Assert.Contains(
        ViscosityModel.Parse(row.Json).Quantities, listed => listed.Name == row.Name && (listed.Role != QuantityRole.Output) == row.IsInput));

    [Fact]
    public void The_manual_names_every_quantity()
    {
        string page = File.ReadAllText(Models.PathOf("model-file.md"));
        IEnumerable<Quantity> named = [.. QuantityTable.Common.Inputs, .. QuantityTable.Common.Outputs.Where(output => !output.IsZeroAtLimit)];
        Assert.All(named, quantity => Assert.Contains($"`{quantity.Name}`", page, StringComparison.Ordinal));
    }

    private static IEnumerable<string> Ids(bool inputs) => QuantityRows.All.Where(row => row.IsInput == inputs).Select(row => row.Id);

    private static string[] Derivatives(NamedCells cells) => [.. cells.Inputs.Keys.Select(input => $"derivative_by_{input}")];

    private static double Tolerance(QuantityRow row, Precision precision) => Math.Max(row.Tolerance, Accuracy.Of(precision));

    private static void AssertOnlyOneCellIsLost(NamedResults good, NamedResults spoilt, int cell) => Assert.All(good.Outputs, output =>
        Assert.Equal([.. output.Value[..cell], double.NaN, .. output.Value[(cell + 1)..]], spoilt[output.Key]));
}
