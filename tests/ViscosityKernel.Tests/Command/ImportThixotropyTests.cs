using System.Text.Json.Nodes;

namespace ViscosityKernel.Tests;

/// <summary>openfoam.org's lambdaThixotropic.</summary>
public sealed class ImportThixotropyTests : FileTests
{
    private const double Nu0 = 0.1, NuInf = 0.001, Density = 2000;
    private const string Coefficients = "a [0 0 -1 0 0 0 0] 0.5; b 1; c [0 0 0.5 0 0 0 0] 0.2; d 1.5; nu0 0.1; nuInf 0.001;";

    public ImportThixotropyTests() => Save("physicalProperties", $"viscosityModel constant; nu 7; rho {Density};");

    [Theory]
    [InlineData("lambdaThixotropicCoeffs { " + Coefficients + " }", null)]
    [InlineData(Coefficients, null)]
    [InlineData(Coefficients + " sigmay 0.03;", 0.03)]
    [InlineData(Coefficients + " sigmay 0;", 0.0)]
    public void The_model_follows_the_stock_equations(string entries, double? sigmay)
    {
        string model = PathOf("model.json");
        Assert.Equal(0, Visc.Run("import", SaveStress(entries), "--output", model).Status);
        string[] flags = "--shear-rate 0 1e-3 2 500 --structure 0 0.6 1 --time-step 0.1 --json".Split(' ');
        JsonArray points = JsonNode.Parse(Visc.Run(["eval", model, .. flags]).Output)!["points"]!.AsArray();
        Assert.Equal(12, points.Count);
        foreach (JsonNode? point in points)
        {
            double rate = (double)point!["shearRate"]!, decay = 0.5 + 0.2 * Math.Pow(rate, 1.5);
            double lambda = 0.5 / decay + ((double)point["structure"]! - 0.5 / decay) * Math.Exp(-0.1 * decay);
            double nu = NuInf / Math.Pow(1 - (1 - Math.Sqrt(NuInf / Nu0)) * lambda, 2);
            nu = sigmay is { } yield ? Math.Min(nu + yield / (rate + 1e-4 * (yield + 2.2e-16) / Nu0), 100 * Nu0) : nu;
            Accuracy.AssertClose(Density * nu, (double)point["viscosity"]!, 1e-12, () => point.ToJsonString());
        }
    }

    [Fact]
    public void The_fluids_own_file_points_to_the_model_that_replaces_it()
    {
        SaveStress(Coefficients);
        Assert.Contains("replaces this viscosity by lambdaThixotropic", Visc.Run("import", PathOf("physicalProperties")).Error);
    }

    [Theory]
    [InlineData("d 1.5;", "", "the entry d is missing")]
    [InlineData("nu0 0.1", "nu0 0", "nu0 must be above 0")]
    [InlineData("d 1.5", "d 1", "c has the dimensions")]
    [InlineData("b 1", "b 0", "thixotropy.b")]
    [InlineData("b 1", "b 1; sigmay -1", "sigmay must not be negative")]
    public void A_wrong_coefficient_is_named(string good, string wrong, string cause) =>
        Imports.AssertRefused(2, cause, SaveStress(Coefficients.Replace(good, wrong, StringComparison.Ordinal)));

    [Fact]
    public void It_takes_a_density_but_no_viscosity()
    {
        string path = SaveStress(Coefficients);
        Imports.AssertRefused(3, "has a viscosity of its own", path, "--nu", "1");
        File.Delete(PathOf("physicalProperties"));
        Imports.AssertRefused(3, "Give --density", path);
    }

    private string SaveStress(string entries) =>
        Save("momentumTransport", $"simulationType laminar; laminar {{ model lambdaThixotropic; {entries} }}");
}
