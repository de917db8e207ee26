namespace ViscosityKernel.Tests;

/// <summary>The viscosity of one cell, with its slope by whichever argument is a <see cref="Dual.Variable"/>.</summary>
internal delegate Dual Oracle(Dual temperature, Dual shearRate, Dual solidFraction);

/// <summary>What a model should give in some cells, worked out once for all back ends.</summary>
internal sealed class Expectation
{
    private static readonly string[] Names = ["T", "g", "fs"];

    private readonly string json;
    private readonly ViscosityModel model;
    private readonly Cells cells;
    private readonly Precision precision;
    private readonly (double Input, Dual Eta)[][] expected;

    public Expectation(string json, Oracle oracle, Cells cells, Precision precision)
    {
        (this.json, model, this.cells, this.precision) = (json, ViscosityModel.Parse(json), cells.RoundedTo(precision), precision);
        expected = [.. Enumerable.Range(0, cells.Count).Select(i =>
        {
            double t = this.cells.T[i], g = this.cells.Shear[i], given = this.cells.Fraction?[i] ?? 0, fs = Math.Clamp(cells.IsLiquid ? 1 - given : given, 0, 1);
            return new[] { (t, oracle(Dual.Variable(t), g, fs)), (g, oracle(t, Dual.Variable(g), fs)), (fs, oracle(t, g, Dual.Variable(fs))) };
        })];
    }

    public double InDouble { get; init; } = Accuracy.InDouble;

    /// <summary>Beside a pole, the bound is what two roundings of each input would do, if that is more.</summary>
    public bool HasPole { get; init; }

    /// <summary>The variables that the oracle does not differentiate by.</summary>
    public string[] Skipped { get; init; } = [];

    private bool IsDouble => precision == Precision.Bits64;

    public void AssertViscosity(string backend)
    {
        (double[] eta, EvaluationReport report) = cells.Evaluate(model, backend, precision);
        for (int i = 0; i < cells.Count; i++)
        {
            Accuracy.AssertClose(expected[i][0].Eta.Value, eta[i], Tolerance(i), () => Where(i, backend));
        }

        Assert.Equal(0, report.BadCells);
    }

    public void AssertEveryOutput(string backend)
    {
        Outputs outputs = cells.EvaluateAll(model, backend, precision);
        for (int i = 0; i < cells.Count; i++)
        {
            double eta = expected[i][0].Eta.Value, stress = outputs.Eta[i] * cells.Shear[i];
            Accuracy.AssertClose(eta, outputs.Eta[i], Tolerance(i), () => Where(i, backend));
            Assert.Equal(IsDouble ? stress : (float)stress, outputs.Stress[i]);
            foreach (int by in Enumerable.Range(0, Names.Length).Where(by => !Skipped.Contains(Names[by])))
            {
                (double input, Dual exact) = expected[i][by];
                Accuracy.AssertSlope(exact, input, outputs.Slopes[by][i], Tolerance(i), precision, () => $"by {Names[by]} at {Where(i, backend)}");
            }
        }

        Assert.Equal(0, outputs.Report.BadCells);
    }

    public LawCase ToCase() => new(json, precision, cells, [.. expected.Select(cell => cell[0].Eta.Value)], [.. Enumerable.Range(0, cells.Count).Select(Tolerance)]);

    private double Tolerance(int cell)
    {
        double condition = expected[cell].Sum(by => Math.Abs(by.Input * by.Eta.Slope / by.Eta.Value));
        return Math.Max(IsDouble ? InDouble : Accuracy.InSingle, HasPole ? condition * Math.ScaleB(1, IsDouble ? -52 : -23) : 0);
    }

    private string Where(int i, string backend) => $"T = {cells.T[i]:R}, g = {cells.Shear[i]:R}, fraction = {cells.Fraction?[i]:R} on {backend} in {json}";
}
