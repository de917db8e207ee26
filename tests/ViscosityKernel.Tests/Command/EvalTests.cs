using System.Text;
using System.Text.Json.Nodes;

namespace ViscosityKernel.Tests;

/// <summary>Points, and .npy files that NumPy would not write. tests/command has those that it does.</summary>
public sealed class EvalTests : FileTests
{
    private const string TwoCells = "{'descr': '<f8', 'fortran_order': False, 'shape': (2,), }";

    public EvalTests()
    {
        Save("melt.json", """
            {"temperature": {"law": "arrhenius", "etaRef": 2, "TRef": 900, "E": 20786}, "density": 2400,
             "shear": {"law": "carreau-yasuda", "etaInf": 0, "lambda": 0.8, "a": 2, "n": 0.5}}
            """);
        Save("mush.json", """
            {"temperature": {"law": "arrhenius", "etaRef": 2, "TRef": 900, "E": 20786},
             "solidFraction": {"law": "field"}, "slurry": {"law": "formula", "factor": "1 + 10*fs"}}
            """);
    }

    [Theory]
    [InlineData("", "viscosity", 1, "cpu")]
    [InlineData("--kinematic --threads 2", "kinematicViscosity", 2400, "cpu")]
    [InlineData("--backend opencl", "viscosity", 1, "opencl")]
    [InlineData("--device 0", "viscosity", 1, "opencl")]
    public void Points_are_every_combination(string flags, string key, double density, string engine)
    {
        JsonNode result = JsonNode.Parse(Eval($"melt.json --temperature 850 900 --shear-rate 0 1 1e3 --json {flags}").Output)!;
        (double T, double Rate, double Eta)[] points = [.. result["points"]!.AsArray().Select(p => ((double)p!["temperature"]!, (double)p["shearRate"]!, (double)p[key]!))];
        Assert.Equal([(850, 0), (850, 1), (850, 1e3), (900, 0), (900, 1), (900, 1e3)], points.Select(point => (point.T, point.Rate)));
        Assert.All(points, point => Accuracy.AssertClose(Melt(point.T, point.Rate) / density, point.Eta, Accuracy.InDouble, () => $"{point}"));
        Assert.StartsWith(engine, (string)result["engine"]!);
    }

    [Theory]
    [InlineData("mush.json --temperature 900 --solid-fraction 0.25", 7)]
    [InlineData("mush.json --temperature 900 --liquid-fraction 0.25", 17)]
    [InlineData("melt.json --temperature 900 --velocity-gradient 0 -10 0 10 0 0 0 0 0", 2)]
    public void Fractions_and_gradients_are_inputs(string line, double expected) =>
        Accuracy.AssertClose(expected, (double)JsonNode.Parse(Eval($"{line} --json").Output)!["points"]![0]!["viscosity"]!, Accuracy.InDouble, () => line);

    [Fact]
    public void A_bad_point_gets_NaN_and_the_others_are_computed()
    {
        (int status, string output, string error) = Eval("melt.json --temperature 900 -5 --shear-rate 0");
        Assert.Equal(1, status);
        Assert.Matches(@"viscosity \[Pa s\]\s+900 +0 +2\s+-5 +0 +NaN", output);
        Assert.Contains("1 bad cell; the first is point 2: its temperature", error);
    }

    [Fact]
    public void A_material_outside_its_range_is_said_to_be() => Assert.Contains("extrapolated at 700 K", Eval("Al --temperature 700 1000").Error);

    [Theory]
    [InlineData("melt.json --temperature 900", 3, "needs --shear-rate or --velocity-gradient")]
    [InlineData("melt.json --temperature 900 --shear-rate 1 --solid-fraction 0", 3, "--solid-fraction would have no effect")]
    [InlineData("melt.json --temperature 900 --velocity-gradient 1 2", 3, "has 2 numbers")]
    [InlineData("melt.json --temperature 900 --shear-rat 1", 3, "did you mean '--shear-rate'")]
    [InlineData("mush.json --temperature 900 --solid-fraction 0 --liquid-fraction 1", 3, "not both")]
    [InlineData("mush.json --temperature 900 --solid-fraction 0 --kinematic", 2, "density")]
    [InlineData("Al --temperature 950,5", 3, "neither a number nor a file")]
    [InlineData("Al --temperature 950 --output eta.npy", 3, "--output needs")]
    [InlineData("Al --temperature melt.json --output eta.npy", 3, "not a .npy file")]
    [InlineData("Al --temperature 950 --backend cpu --device 0", 3, "--device needs")]
    [InlineData("Al --temperature 950 --backend opencl --threads 2", 3, "--threads needs")]
    public void A_mistake_is_named(string line, int expected, string words)
    {
        (int status, string output, string error) = Eval(line);
        Assert.Equal((expected, ""), (status, output));
        Assert.Contains(words, error);
    }

    [Fact]
    [Trait("Needs", "OpenCL")]
    public void A_device_that_is_not_there_is_named() => A_mistake_is_named("Al --temperature 950 --device abacus", 4, "abacus");

    [Theory]
    [InlineData(TwoCells)]
    [InlineData("""{"shape":(2L,),"descr":"<f8","fortran_order":True}""")]
    public void Headers_of_other_writers_are_read(string header)
    {
        File.WriteAllBytes(PathOf("T.npy"), Npy(header));
        Assert.Equal(0, EvalField().Status);
        Accuracy.AssertClose(Melt(950, 3), BitConverter.ToDouble(File.ReadAllBytes(PathOf("eta.npy")).AsSpan(^8)), Accuracy.InDouble, () => header);
    }

    [Theory]
    [InlineData("(2,)", "(3,)", "cut short")]
    [InlineData("(2,)", "(1,)", "more than one array")]
    [InlineData("(2,)", "(-2,)", "damaged header")]
    [InlineData("(2,)", "(4294967296, 4294967296)", "damaged header")]
    [InlineData("(2,)", "(99999999999999999999999,)", "damaged header")]
    [InlineData("False", "0", "damaged header")]
    [InlineData("<f8", "<c8", "dtype '<c8'")]
    public void A_wrong_header_is_named(string good, string wrong, string words)
    {
        File.WriteAllBytes(PathOf("T.npy"), Npy(TwoCells.Replace(good, wrong, StringComparison.Ordinal)));
        Assert.Contains(words, EvalField().Error);
    }

    [Fact]
    public void A_file_cut_at_any_byte_or_of_a_later_version_is_refused()
    {
        byte[] whole = Npy(TwoCells);
        foreach (byte[] damaged in Enumerable.Range(0, whole.Length).Select(length => whole[..length]).Append([.. whole[..6], 4, .. whole[7..]]))
        {
            File.WriteAllBytes(PathOf("T.npy"), damaged);
            (int status, _, string error) = EvalField();
            Assert.Equal((3, false), (status, File.Exists(PathOf("eta.npy"))));
            Assert.Matches(@"T\.npy (is cut short|is not a \.npy file|has \.npy version 4\.0)", error);
        }
    }

    private static double Melt(double t, double rate) => 2 * Math.Exp(20786 / 8.314462618 * (1 / t - 1 / 900.0)) * Math.Pow(1 + 0.64 * rate * rate, -0.25);

    private static byte[] Npy(string header) =>
        [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. Encoding.ASCII.GetBytes(header), .. BitConverter.GetBytes(900.0), .. BitConverter.GetBytes(950.0)];

    private (int Status, string Output, string Error) EvalField() => Eval("melt.json --temperature T.npy --shear-rate 3 --output eta.npy");

    private (int Status, string Output, string Error) Eval(string line) =>
        Visc.Run(["eval", .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => Path.GetExtension(word) is ".json" or ".npy" ? PathOf(word) : word)]);
}
