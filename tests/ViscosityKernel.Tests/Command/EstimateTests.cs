using System.Text.Json.Nodes;
using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Tests;

public sealed class EstimateTests : FileTests
{
    private string Target => PathOf("melt.json");

    [Fact]
    public void Every_method_answers_or_says_why_not()
    {
        JsonNode result = JsonNode.Parse(Visc.Run("estimate", "Fe", "1811", "--json").Output)!;
        var named = result["methods"]!.AsArray().Concat(result["notApplicable"]!.AsArray()).ToDictionary(row => (string)row!["method"]!);
        Assert.All(Methods.All, method => Assert.Contains(method.Name, named));
        Accuracy.AssertClose(4.63e-3, (double)named["hirai"]!["viscosity"]![0]!, 5e-3, () => "Hirai's Table 1");
        Accuracy.AssertClose(3.97e-9, (double)result["selfDiffusivity"]![0]!["values"]![0]!, 0.01, () => "Okamoto's iron");
    }

    [Fact]
    public void The_table_shows_the_band() => Assert.Matches(@"\nauto +mPa s .*\n +band, low .*\n +band, high ", Visc.Run("estimate", "a356").Output.ReplaceLineEndings("\n"));

    [Fact]
    public void A_method_asks_for_the_liquidus_that_it_needs()
    {
        Assert.Matches("hirai.*--liquidus: missing", Visc.Run("estimate", "Al-41Ag").Output);
        Assert.Contains("--liquidus: missing", Visc.Run("estimate", "Al-41Ag", "--method", "hirai").Error);
        Assert.Equal(0, Visc.Run("estimate", "Al-41Ag", "--method", "hirai", "--liquidus", "870").Status);
    }

    [Fact]
    public void A_temperature_outside_the_range_is_named() => Assert.Contains("extrapolated at 700 K", Visc.Run("estimate", "Al", "700", "1000").Error);

    [Theory]
    [InlineData("estimate Al-7Xx", "unknown element 'Xx'")]
    [InlineData("estimate A365", "did you mean")]
    [InlineData("estimate Al=70,Cu=20", "= 90")]
    [InlineData("estimate Al --output missing/melt.json", "there is no folder")]
    [InlineData("estimate Al 0", "above 0 K")]
    [InlineData("estimate Al --liquidus NaN", "--liquidus")]
    [InlineData("estimate Al --method hiray", "did you mean 'hirai'")]
    [InlineData("materials A365", "unknown material 'A365'")]
    public void A_mistake_is_named(string line, string words)
    {
        (int status, string output, string error) = Visc.Run(line.Split(' '));
        Assert.Equal((3, ""), (status, output));
        Assert.Contains(words, error);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("kozlov")]
    public void The_written_file_needs_no_library_and_equals_the_material(string method)
    {
        Assert.Equal(0, Visc.Run("estimate", "A356", "--method", method, "--output", Target).Status);
        Assert.StartsWith("// A356", File.ReadAllText(Target));
        ViscosityModel written = ViscosityModel.Load(Target), named = MaterialLibrary.Parse($$"""{"material": "A356", "temperature": {"law": "estimate", "method": "{{method}}"} }""");
        Assert.All([300.0, 900, 2500], t => Accuracy.AssertClose(ExpansionTests.At(named, t), ExpansionTests.At(written, t), 1e-13, () => $"{t} K"));
        Assert.True(written.HasDensity);
    }

    [Fact]
    public void A_failure_leaves_the_old_file_and_no_draft()
    {
        File.WriteAllText(Target, "old");
        Assert.Equal(3, Visc.Run("estimate", "Al-41Ag", "--method", "hirai", "--output", Target).Status);
        Assert.Throws<IOException>(() => Cli.Reporting.AtomicFile.Write(Target, _ => throw new IOException("the disk is full")));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Folder.GetFiles()).FullName));
    }

    [Fact]
    [Trait("Needs", "Time")]
    public void Every_material_is_listed_and_described()
    {
        Assert.Equal(Material.All.Count, JsonNode.Parse(Visc.Run("materials", "--json").Output)!["materials"]!.AsArray().Count);
        Assert.Matches(@"viscosity .* measured +933 to 1270 K +13\.7 %[\s\S]*Assael", Visc.Run("materials", "al").Output);
    }
}
