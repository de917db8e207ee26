namespace ViscosityKernel.Tests;

/// <summary>The two outcomes of <c>visc import</c>.</summary>
internal static class Imports
{
    /// <summary>Holds the imported model to a dynamic viscosity of T and shear rate, and returns the messages.</summary>
    public static string AssertMatch(Func<double, double, double> oracle, Cells cells, string path, params string[] flags)
    {
        (int status, string output, string error) = Visc.Run(["import", path, .. flags]);
        Assert.True(status == 0, error);
        Accuracy.AssertMatches(output, oracle, cells, Backends.CpuNames.First(), Precision.Bits64);
        return error;
    }

    public static void AssertRefused(int code, string cause, string path, params string[] flags)
    {
        (int status, string output, string error) = Visc.Run(["import", path, .. flags]);
        Assert.Equal((code, ""), (status, output));
        Assert.Contains(cause, error, StringComparison.Ordinal);
    }
}
