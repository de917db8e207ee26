using System.Globalization;
using System.Text.RegularExpressions;
using ViscosityKernel.Cli.Benchmark;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Tests;

public class DemoTests
{
    [Fact]
    public void The_demo_shows_the_field_the_path_and_its_agreement_with_a_scalar_loop()
    {
        (int status, string output, string error) = Visc.Run("demo", "--cells", "50000");
        Assert.Equal((0, ""), (status, error));
        Assert.StartsWith("50,000 cells of semi-solid A356", output);
        Assert.Matches(@"temperature +300 to 989 K", output);
        Assert.Matches(@"viscosity +0\.0009\d+ to 100000 Pa s", output);
        Assert.Matches("vector path +cpu, (avx512|avx2|sse|neon), 1 thread", output);
        Assert.InRange(double.Parse(Regex.Match(output, @"within (\S+)").Groups[1].Value, CultureInfo.InvariantCulture), 0, Accuracy.InDouble);
    }

    [Fact]
    public void The_field_is_half_gas_and_a_fifth_of_its_metal_is_mushy()
    {
        // One plane of 200 rows. A356 freezes from 888.97 K, and packs below 848 K.
        var field = new FillingField(40_000, Material.Find("A356")!.FreezingCurve!);
        double Share(double from, double to) => field.Temperature.Average(t => t >= from && t < to ? 1.0 : 0);
        Assert.InRange(Share(300, 500), 0.49, 0.51);
        Assert.InRange(Share(847.8, 888.97), 0.095, 0.105);
        Assert.InRange(Share(888.97, 988.97), 0.39, 0.41);
        Assert.InRange(field.ShearRate.Min(), 0.01, 0.011);
        Assert.InRange(field.ShearRate.Max(), 900, 1000);
    }

    [Theory]
    [InlineData("--cells", "0", "--cells must be at least 1")]
    [InlineData("--cells", "many", "'many'")]
    [InlineData("--cells", "1e10", "a whole number up to 2147483647, not '1e10'")]
    [InlineData("--cells", "2.5", "a whole number")]
    [InlineData("--cells", "-1e3", "--cells must be at least 1")]
    [InlineData("--threads", "-1", "--threads must be at least 0")]
    public void A_wrong_option_is_named(string option, string value, string message)
    {
        (int status, _, string error) = Visc.Run("demo", option, value);
        Assert.NotEqual(0, status);
        Assert.Contains(message, error);
    }
}
