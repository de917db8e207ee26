using System.Text.Json.Nodes;

namespace ViscosityKernel.Tests;

/// <summary><c>--semi-solid</c>, and what <c>visc materials</c> says of freezing.</summary>
public class SemiSolidCommandTests
{
    [Fact]
    public void Eval_thins_as_the_published_fit_does()
    {
        // A356 is 0.30397 solid at 870.97 K.
        (int status, string output, _) = Visc.Run("eval", "A356", "--semi-solid", "--temperature", "870.97", "--shear-rate", "100");
        Assert.Equal(0, status);
        double eta = double.Parse(output.TrimEnd().Split(' ')[^1], null);
        Accuracy.AssertClose(2.79 * Math.Exp(6.27 * 0.30397) * Math.Pow(100, -0.7), eta, 0.1, () => output);
    }

    [Fact]
    public void Export_spells_out_the_laws_and_says_that_they_are_generic()
    {
        (int status, string output, string error) = Visc.Run("export", "--semi-solid", "A380", "--format", "openfoam");
        Assert.Equal(0, status);
        Assert.Contains("slurry { law krieger-dougherty;", output);
        Assert.DoesNotContain("semiSolid", output);
        Assert.Contains("generic, not measured on A380", error);
    }

    [Fact]
    public void Check_still_shows_the_warning_about_the_liquid() =>
        Assert.Contains("no liquid viscosity for C", Visc.Run("check", "grey iron", "--semi-solid").Error);

    [Theory]
    [InlineData("Al", "Al freezes at one temperature")]
    [InlineData("Al-9Si-2Cu", "needs a named alloy")]
    [InlineData("Al-7Si-0.3Mg", "within A356, so name that")]
    [InlineData("melt.json", "write \"semiSolid\": true beside material")]
    public void A_wrong_use_is_named(string model, string words)
    {
        (int status, _, string error) = Visc.Run("check", model, "--semi-solid");
        Assert.Equal(3, status);
        Assert.Contains(words, error);
    }

    // The two fits to AZ91D are 14.5 times apart at fs = 0.2 and 10 1/s.
    [Theory]
    [InlineData("A356", "published", 3, "Zhang, Mao, Zhao, Liu")]
    [InlineData("AZ91", "published", 15, "a Couette study")]
    [InlineData("316L", "generic", 15, "generic, not measured on 316L")]
    [Trait("Needs", "Time")]
    public void Materials_says_which_model_it_is_and_how_uncertain(string name, string kind, double factor, string words)
    {
        JsonNode model = Entry(name)["semiSolid"]!;
        Assert.Equal((kind, factor), ((string?)model["kind"], (double?)model["uncertaintyFactor"]));
        string text = Visc.Run("materials", name).Output;
        Assert.Contains(words, text);
        Assert.Contains($"uncertain by a factor of {factor} or more", text);
        Assert.Matches($"{name}.* curve +{kind}", Visc.Run("materials").Output);
    }

    [Fact]
    public void Materials_gives_the_curve_where_there_is_one()
    {
        JsonNode curve = Entry("A356")["freezingCurve"]!;
        Assert.Equal((888.97, 0), ((double)curve["temperature"]![0]!, (double)curve["solidFraction"]![0]!));
        Assert.Equal(447870, (double)curve["latentHeat"]!);
        Assert.False((bool)curve["measured"]!);
        Assert.Null(Entry("WCB")["freezingCurve"]);
        Assert.Null(Entry("Al")["semiSolid"]);
    }

    private static JsonNode Entry(string name) => JsonNode.Parse(Visc.Run("materials", name, "--json").Output)!["materials"]![0]!;
}
