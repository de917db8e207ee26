using System.Runtime.InteropServices;
using ViscosityKernel.Materials;

namespace ViscosityKernel.Tests;

public sealed class ExportedCTests : FileTests
{
    private static readonly string[] WholeModels =
    [
        """{"material": "A356"}""",
        """{"material": "A356", "semiSolid": true}""",
        """{"temperature": {"law": "constant", "eta": 2}, "density": 1000}""",
        """{"material": "A356", "slurry": {"law": "krieger-dougherty", "fsMax": 0.62}, "limits": {"etaMin": 1.2e-3, "etaMax": 1e3, "TMin": 300, "TMax": 1200}}""",
        """
        {"temperature": {"law": "table", "T": [800, 900, 1000, 1100], "eta": [4, 2, 1.5, 1]}, // a comment that ends in \
         "shear": {"law": "carreau", "lambda": 2, "n": {"T": [840, 860, 887], "values": [0.2, 0.5, 1]}}, "density": "2400 -\n 0.1*T"}
        """,
        """{"temperature": {"law": "arrhenius", "A": 1e-4, "E": 2e4}, "shear": {"law": "formula", "eta": "eta0*tanh(gammaDot)/gammaDot"}}""",
        """{"shear": {"law": "formula", "eta": "max(sqrt(T - 900), min(2, abs(gammaDot - 1)))"}}""",
        RestTests.ModelOf(RestTests.Mixture),
    ];

    [Fact]
    public void Every_law_compiles_without_warnings_and_agrees_with_the_kernel()
    {
        Subject[] subjects =
        [
            .. LawTable.Rows.SelectMany(row => Enumerable.Range(1, 2).Select(seed => new Subject(new DrawnModel(row, seed).Json, false, row.Temperatures))),
            .. WholeModels.Select(json => new Subject(json, false, (700, 1300))),
            .. WholeModels[..4].Select(json => new Subject(json, true, (700, 1300))),
        ];
        nint library = CompiledC.Load(Folder, string.Concat(subjects.Select((subject, i) => Export(subject, $"law{i}"))));
        foreach ((int i, Subject subject) in subjects.Index())
        {
            Compare(subject, NativeLibrary.GetExport(library, $"law{i}"));
        }

        NativeLibrary.Free(library);
    }

    [Theory]
    [InlineData("2fast")]
    [InlineData("f(void); int g")]
    [InlineData("η")]
    [InlineData("")]
    [InlineData("class")]
    [InlineData("gamma")]
    [InlineData("expf")]
    public void A_name_that_would_not_compile_is_refused(string name)
    {
        (int status, string output, string error) = Visc.Run("export", "A356", "--format", "c", "--name", name);
        Assert.Equal((3, ""), (status, output));
        Assert.Contains("--name", error, StringComparison.Ordinal);
    }

    private static unsafe void Compare(Subject subject, nint function)
    {
        ViscosityModel model = MaterialLibrary.Parse(subject.Json);
        Cells good = Cells.Draw(200, 1, subject.Temperatures.Coldest, subject.Temperatures.Hottest).WithFractions();
        double usual = subject.Temperatures.Hottest;
        double[] wrong = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, -1];
        (double T, double Rate, double Fs)[] inputs =
        [
            .. good.T.Zip(good.Shear, good.Fraction!),
            .. model.NeedsTemperature ? wrong.Append(0).Select(t => (t, 1.0, 0.1)) : [],
            .. model.NeedsShearRate ? wrong.Select(rate => (usual, rate, 0.1)) : [],
            .. wrong.Concat([-0.005, 1.005, 1.02]).Select(fs => (usual, 1.0, fs)),
        ];
        var cells = new Cells([.. inputs.Select(cell => cell.T)], [.. inputs.Select(cell => cell.Rate)])
        {
            Fraction = model.NeedsSolidFraction ? [.. inputs.Select(cell => cell.Fs)] : null,
            Kinematic = subject.Kinematic,
        };
        double[] expected = cells.Evaluate(model, CpuEngine.CallingThread, Precision.Bits64).Eta;
        Assert.True(expected.Count(double.IsFinite) > 100, subject.Json);
        foreach (((double t, double rate, double fs), double wanted) in inputs.Zip(expected))
        {
            double actual = model.NeedsSolidFraction
                ? ((delegate* unmanaged<double, double, double, double>)function)(t, rate, fs)
                : ((delegate* unmanaged<double, double, double>)function)(t, rate);
            if (!(double.IsNaN(wanted) && double.IsNaN(actual)))
            {
                Accuracy.AssertClose(wanted, actual, 1e-12, () => $"T = {t}, g = {rate}, fs = {fs} in {subject.Json}");
            }
        }
    }

    private string Export(Subject subject, string name)
    {
        // Its name tries every way out of a comment.
        string path = Save("m\n#error \"η\u202e\" *\r??\\", subject.Json);
        (int status, string output, string error) = Visc.Run(["export", path, "--format", "c", "--name", name, .. subject.Kinematic ? ["--kinematic"] : Array.Empty<string>()]);
        Assert.True(status == 0, error);
        return output;
    }

    private sealed record Subject(string Json, bool Kinematic, (double Coldest, double Hottest) Temperatures);
}
