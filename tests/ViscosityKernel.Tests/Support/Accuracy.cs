using ViscosityKernel.Cpu.Passes;

namespace ViscosityKernel.Tests;

/// <summary>Comparisons by relative error, which fail on NaN.</summary>
internal static class Accuracy
{
    public const double InDouble = 1e-13;
    public const double InSingle = 2e-5;

    public static double Of(Precision precision) => precision == Precision.Bits64 ? InDouble : InSingle;

    public static void AssertClose(double expected, double actual, double tolerance, Func<string> where)
    {
        double error = Math.Abs(actual / expected - 1);
        if (!(error <= tolerance))
        {
            Assert.Fail($"expected {expected:R}, got {actual:R}: relative error {error:0.0e0} > {tolerance:0.0e0} at {where()}");
        }
    }

    /// <summary>As <see cref="AssertClose"/>, for a value that may be exactly 0.</summary>
    public static void AssertCloseOrZero(double expected, double actual, double tolerance, Func<string> where)
    {
        if (expected != 0 || actual != 0)
        {
            AssertClose(expected, actual, tolerance, where);
        }
    }

    /// <summary>
    /// A slope that is a difference of larger terms is as good as those terms. One whose term in the viscosity underflows, or that
    /// underflows itself, may be lost.
    /// </summary>
    /// <param name="exact">The viscosity and its slope.</param>
    /// <param name="input">The value of the input that the slope is by.</param>
    /// <param name="actual">The slope under test.</param>
    /// <param name="tolerance">That of the viscosity.</param>
    public static void AssertSlope(Dual exact, double input, double actual, double tolerance, Precision precision, Func<string> where)
    {
        (double relative, double smallest) = precision == Precision.Bits64 ? (1e-9, 1e-300) : (1e-4, 1e-36);
        double allowed = relative * Math.Abs(exact.Slope) + 2 * tolerance * exact.Terms
            + smallest * (1 + (input > 0 ? Math.Max(1, exact.Value) / input : 0));
        if (!(Math.Abs(actual - exact.Slope) <= allowed && double.IsFinite(allowed)))
        {
            Assert.Fail($"expected the slope {exact.Slope:R} within {allowed:0.0e0}, got {actual:R} {where()}");
        }
    }

    /// <summary>No cell is bad, and each agrees with oracle(T, shear rate) on the same rounded inputs.</summary>
    public static void AssertMatches(
        string json, Func<double, double, double> oracle, Cells cells, string backend, Precision precision, double? tolerance = null)
    {
        cells = cells.RoundedTo(precision);
        (double[] eta, EvaluationReport report) = cells.Evaluate(ViscosityModel.Parse(json), backend, precision);
        for (int i = 0; i < cells.Count; i++)
        {
            AssertClose(oracle(cells.T[i], cells.Shear[i]), eta[i], tolerance ?? Of(precision), () => $"T = {cells.T[i]:R}, g = {cells.Shear[i]:R} in {json}");
        }

        Assert.Equal(0, report.BadCells);
    }

    /// <summary>Several threads give the bits and the bad-cell report of one.</summary>
    public static void AssertSameOnMoreThreads(ViscosityModel model, Cells cells, string path, Precision precision)
    {
        (double[] expected, EvaluationReport report) = cells.Evaluate(model, path, precision);
        foreach (int threads in new[] { 2, 5 })
        {
            using var engine = new CpuEngine(VectorPath.Choose(path), threads);
            (double[] eta, EvaluationReport threaded) = cells.Evaluate(model, engine, precision);
            AssertSameBits(expected, eta);
            Assert.Equal(report.ToString(), threaded.ToString());
        }
    }

    public static void AssertSameBits(double[] expected, double[] actual) =>
        Assert.Equal(Array.ConvertAll(expected, BitConverter.DoubleToInt64Bits), Array.ConvertAll(actual, BitConverter.DoubleToInt64Bits));
}
