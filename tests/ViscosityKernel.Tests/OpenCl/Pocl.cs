using ViscosityKernel.OpenCl;
using ViscosityKernel.OpenCl.Driver;
using ViscosityKernel.OpenCl.Runtime;

namespace ViscosityKernel.Tests;

/// <summary>The device that the OpenCL tests run on, and the checks that they share.</summary>
internal static class Pocl
{
    public static OpenClDevice Device => OpenClDevice.List().First(device => device.Platform == "Portable Computing Language");

    public static OpenClEngine Open(Overrides? overrides = null, long maxDeviceBytes = 0) => new(Device, maxDeviceBytes, overrides ?? new Overrides());

    public static void AssertHeadline(Cells cells, double[] eta, double tolerance = Accuracy.InDouble)
    {
        Assert.Equal(cells.Count, eta.Length);
        for (int i = 0; i < cells.Count; i++)
        {
            Accuracy.AssertClose(Models.HeadlineEta(cells.T[i], cells.Shear[i]), eta[i], tolerance, () => $"cell {i}");
        }
    }

    public static void AssertWorks(Engine engine, int count = 100, Precision precision = Precision.Bits64)
    {
        Cells cells = Cells.Draw(count).RoundedTo(precision);
        AssertHeadline(cells, cells.Evaluate(Models.Headline, engine, precision).Eta, Accuracy.Of(precision));
    }

    public static EvaluationReport Headline(this Engine engine, ReadOnlySpan<double> temperature, ReadOnlySpan<double> shearRate, Span<double> viscosity) =>
        engine.Evaluate(Models.Headline, new Fields<double> { Temperature = temperature, ShearRate = shearRate, Viscosity = viscosity });
}

/// <summary>Fails any test that leaves an OpenCL object behind.</summary>
public abstract class LeakCheckedTests : IDisposable
{
    private readonly int liveBefore = ClObject.Live;

    public void Dispose()
    {
        Assert.Equal(liveBefore, ClObject.Live);
        GC.SuppressFinalize(this);
    }
}
