using System.Globalization;
using System.Runtime.InteropServices;

namespace ViscosityKernel.Tests;

/// <summary>visc export on models with further inputs and outputs.</summary>
public sealed unsafe class ExportQuantityTests : FurtherInputTests
{
    private static readonly double[] NotFinite = [double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    [Fact]
    public void C_takes_pressure_and_own_inputs_and_judges_them()
    {
        string source = Run("export resin.json --format c --kinematic").Output;
        Assert.Contains("viscosity(double T, double gammaDot, double pressure, double input_cure, double input_int);", source);
        nint library = CompiledC.Load(Folder, source);
        double Eta(double pressure, double cure, double solute) => Call(library, "viscosity", 410, 1, pressure, cure, solute);

        AssertClose(Resin(410, 5e7, 0.2, 7) / ResinDensity, Eta(5e7, 0.2, 7));
        AssertClose(Resin(410, -1e5, 1, -7) / ResinDensity, Eta(-1e5, 1.005, -7));
        Assert.All(NotFinite, wrong => Assert.All([Eta(wrong, 0, 0), Eta(0, wrong, 0), Eta(0, 0, wrong)], AssertNaN));
        Assert.All([Eta(0, 1.02, 0), Eta(0, -0.02, 0), Eta(0, 0, -200), Eta(1e12, 0, 0)], AssertNaN);
        NativeLibrary.Free(library);
    }

    [Fact]
    public void C_has_a_function_for_the_structure_its_step_and_the_drag()
    {
        nint library = CompiledC.Load(Folder, Run("export slurry.json --format c --name mush").Output);
        double Step(double rate, double structure, double seconds) =>
            Call(library, "mush_advanced_structure", 870, rate, structure, seconds);

        foreach (double rate in new[] { 0, 0.1, 300 })
        {
            AssertClose(Slurry(870, Equilibrium(rate)), Call(library, "mush", 870, rate));
            AssertClose(Slurry(870, 0.4), Call(library, "mush_at_structure", 870, rate, 0.4));
            AssertClose(Drag(870), Call(library, "mush_drag", 870, rate, 0.4));
            Assert.All([0, 1e-9, 0.3, 1e300], seconds => AssertClose(Advanced(0.4, rate, seconds), Step(rate, 0.4, seconds)));
        }

        // From 0, a short step builds a*dt, and keeps its digits.
        AssertClose(0.5e-15, Step(0, -0.005, 1e-15));
        Assert.All(NotFinite.Append(-1), wrong => Assert.All([Step(wrong, 1, 1), Step(1, wrong, 1), Step(1, 1, wrong)], AssertNaN));
        Assert.All([Call(library, "mush_at_structure", 870, 1, 1.02), Call(library, "mush_drag", -1, 1, 1)], AssertNaN);
        NativeLibrary.Free(library);
    }

    [Fact]
    public void C_follows_a_build_up_of_second_order()
    {
        Save("second.json", """
            {"thixotropy": {"law": "moore", "a": 0.5, "b": 2, "c": 0.2}, "shear": {"law": "formula", "eta": "1 + structure"}}
            """);
        nint library = CompiledC.Load(Folder, Run("export second.json --format c").Output);

        // The balance (1 - s)^2 = 4 s has the root 3 - sqrt(8). At rest, 1/(1 - s) grows by a*dt.
        AssertClose(4 - Math.Sqrt(8), Call(library, "viscosity", 300, 10));
        AssertClose(1 - 1 / (1 / 0.6 + 0.05), Call(library, "viscosity_advanced_structure", 300, 0, 0.4, 0.1), 1e-7);
        Assert.Equal(0.4, Call(library, "viscosity_advanced_structure", 300, 10, 0.4, 0));
        NativeLibrary.Free(library);
    }

    [Fact]
    public void A_table_has_a_column_for_each_value_that_it_was_made_at()
    {
        string[] lines = Run("export resin.json --format table --temperature 390 400 410 --pressure 5e7 --set cure=0.2 int=7")
            .Output.TrimEnd().Split('\n');
        Assert.Equal("temperature [K],pressure [Pa],cure,int [mol/m^3],viscosity [Pa s]", lines[0]);
        double[] row = [.. lines[^1].Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
        Assert.Equal([410, 5e7, 0.2, 7], row[..^1]);
        AssertClose(Resin(410, 5e7, 0.2, 7), row[^1], 1e-9);
    }

    [Theory]
    [InlineData("", 0.2, "(?s)for the equilibrium structure.*not the model's drag")]
    [InlineData("--structure 0.7", 0.7, "^visc: the table holds the viscosity alone")]
    public void A_table_says_what_it_leaves_out(string flag, double structure, string notes)
    {
        (_, string output, string error) = Run($"export slurry.json --format table --temperature 870 --shear-rate 10 {flag}");
        AssertClose(Slurry(870, structure), double.Parse(output.Split(',')[^1], CultureInfo.InvariantCulture), 1e-9);
        Assert.Matches(notes, error);
    }

    [Theory]
    [InlineData("resin.json", """inputs { cure { unit ""; range (0 1); } int { unit "mol/m^3"; } }""", "(?s)pName.*cureName.*intName")]
    [InlineData("slurry.json", "thixotropy { law moore; a 0.5; c 0.2; }", "field of the structure")]
    [InlineData("slurry.json", "drag { law carman-kozeny; C 100000000; }", "viscosityKernelDrag")]
    public void A_dictionary_carries_each_block_and_says_what_the_case_must_add(string model, string entry, string notes)
    {
        (_, string output, string error) = Run($"export {model} --format openfoam");
        Assert.Contains(entry, output);
        Assert.Matches(notes, error);
    }

    [Theory]
    [InlineData("resin.json --format table --set cure=0 int=0", "needs --pressure")]
    [InlineData("resin.json --format table --pressure 0 --set cure=0", "needs --set int=")]
    [InlineData("resin.json --format table --pressure 0 --set cure=0 1 int=0", "one value of --set cure=")]
    [InlineData("slurry.json --format table --structure 2", "--structure must be finite and >= 0 and <= 1")]
    [InlineData("slurry.json --format table --pressure 0", "--pressure has no effect")]
    [InlineData("resin.json --format c --pressure 0", "--pressure is for --format table")]
    public void A_mistake_is_named(string line, string cause) => AssertRefused($"export {line}", cause);

    private static void AssertNaN(double value) => Assert.Equal(double.NaN, value);

    private static double Call(nint library, string name, params double[] x)
    {
        nint function = NativeLibrary.GetExport(library, name);
        return x.Length switch
        {
            2 => ((delegate* unmanaged<double, double, double>)function)(x[0], x[1]),
            3 => ((delegate* unmanaged<double, double, double, double>)function)(x[0], x[1], x[2]),
            4 => ((delegate* unmanaged<double, double, double, double, double>)function)(x[0], x[1], x[2], x[3]),
            _ => ((delegate* unmanaged<double, double, double, double, double, double>)function)(x[0], x[1], x[2], x[3], x[4]),
        };
    }
}
