using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Expansion;
using ViscosityKernel.Materials.Library;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Tests;

/// <summary>The keys <c>material</c> and <c>estimate</c>. Models are written with single quotes.</summary>
public class ExpansionTests
{
    private const string Kozlov = "'law': 'estimate', 'method': 'kozlov'";

    [Fact]
    public void Every_material_gives_its_own_viscosity_and_no_bad_cell() => Assert.All(Material.All, material =>
    {
        ViscosityModel model = Parse($"'material': '{material.Name}'");
        double t = 1.05 * material.Liquidus.Value;
        Accuracy.AssertClose(material.Viscosity().Viscosity(t), At(model, t), 2e-7, () => material.Name);
        using var engine = new CpuEngine();
        Cells cells = Cells.AtRest(250, 300, 600, 1000, 2000, 5000) with { Kinematic = true };
        Assert.Equal(0, cells.Evaluate(model, engine, Precision.Bits64).Report.BadCells);
        Assert.Equal(0, cells.Evaluate(model, engine, Precision.Bits32).Report.BadCells);
    });

    [Theory]
    [InlineData("Al-30Cu")]
    [InlineData("Sn-37Pb")]
    [InlineData("Fe")]
    public void Every_method_that_applies_keeps_its_curve(string composition)
    {
        int answered = 0;
        foreach (Method method in Methods.All)
        {
            string block = $$"""{"law": "estimate", "method": "{{method.Name}}", "composition": "{{composition}}", "liquidus": 900}""";
            Estimate? estimate = null;
            if (Record.Exception(() => estimate = method.Answer(EstimateBlock.Ask(ModelText.Parse(block), null))) is ModelException)
            {
                continue;
            }

            ViscosityModel model = Parse($"'temperature': {block}");
            Assert.All([850.0, 901, 1100, 1500], t => Accuracy.AssertClose(estimate!.Viscosity(t), At(model, t), 2e-7, () => $"{method.Name} at {t} K"));
            answered++;
        }

        Assert.True(answered >= 8, $"{answered}");
    }

    [Fact]
    public void Hirai_gives_the_iron_of_his_table() =>
        Accuracy.AssertClose(4.63e-3, At(Parse("'temperature': {'law': 'estimate', 'method': 'hirai', 'composition': 'Fe'}"), 1811), 5e-3, () => "iron");

    [Theory]
    [InlineData("{'Al': 70, 'Cu': 30}")]
    [InlineData("{'Cu': 30, 'Al': 'bal'}")]
    [InlineData("{'Al': 0.7, 'Cu': 0.3}")]
    public void A_block_of_elements_equals_the_text(string composition) => Accuracy.AssertClose(
        At(Parse($"'temperature': {{{Kozlov}, 'composition': 'Al-30Cu', 'basis': 'mole'}}"), 1000),
        At(Parse($"'temperature': {{{Kozlov}, 'composition': {composition}, 'basis': 'mole'}}"), 1000), 1e-11, () => composition);

    [Fact]
    public void A_material_gives_the_shift_and_the_solid_fraction()
    {
        Material alloy = Material.Find("A357")!;
        (double liquidus, double solidus) = (alloy.Liquidus.Value, alloy.Solidus.Value);
        Accuracy.AssertClose(3, At(Parse("'material': 'a357', 'shear': {'law': 'formula', 'eta': '3*aT'}"), liquidus), 1e-12, () => "aT");
        double t = 0.25 * solidus + 0.75 * liquidus;
        ViscosityModel slurry = Parse("'material': 'A357', 'slurry': {'law': 'exponential', 'B': 8}");
        Accuracy.AssertClose(Math.Exp(2), At(slurry, t) / At(Parse("'material': 'A357'"), t), 1e-12, () => "fs");
    }

    [Theory]
    [InlineData("'temperature': {'law': 'constant', 'eta': 2}")]
    [InlineData("'shear': {'law': 'power-law', 'K': 2, 'n': 1}")]
    public void What_a_material_fills_in_asks_for_no_temperature(string own)
    {
        ViscosityModel model = Parse($"'material': 'Al', {own}");
        Assert.Equal((false, true), (model.NeedsTemperature, model.HasDensity));
        Accuracy.AssertClose(2, At(model, 1000), 1e-13, () => own);
        Assert.Empty(model.Check(300, 3000, 1));
    }

    [Fact]
    public void A_temperature_outside_the_range_is_a_finding()
    {
        ViscosityModel model = Parse("'material': 'Al'");
        Assert.Empty(model.Check());
        Assert.Empty(model.Check(950, 1050, 0));
        Assert.Matches("^material: .* Al .* extrapolated at 2345 K$", Assert.Single(model.Check(950, 2345, 0)).Message);
        Assert.Empty(Parse("'material': 'Al', 'limits': {'TMax': 1050}").Check(950, 2345, 0));
    }

    [Fact]
    public void A_warning_is_a_finding() => Assert.Contains(
        Parse("'temperature': {'law': 'estimate', 'method': 'takahira', 'composition': 'Si'}").Check(),
        finding => finding.Message.StartsWith("temperature: ", StringComparison.Ordinal) && finding.Message.Contains("Si"));

    [Theory]
    [InlineData("'material': 'A365'", "material: unknown material 'A365'; did you mean")]
    [InlineData("'material': 'steel'", "material: 'steel' may mean several materials")]
    [InlineData("'material': 356", "material: expected a name")]
    [InlineData("'materal': 'A356'", "did you mean 'material'")]
    [InlineData("'format': 2, 'material': 'unheard of'", "format: ")]
    [InlineData("'material': 'A356',\n\n'shear': {'law' 'cross'}", "line 3")]
    [InlineData("'material': 'A356', 'shear': {'law': 'cross', 'm': 1, 'm': 1}", "shear.m: the key is repeated")]
    [InlineData("'material': 'Al', 'slurry': {'law': 'einstein'}", "Al freezes at one temperature")]
    [InlineData("'material': 'Al', 'solidFraction': {'law': 'field'}", "solidFraction: the block has no effect")]
    [InlineData("'material': 'Al', 'temperature': {'law': 'estimate', 'basis': 'mole'}", "temperature.basis: has no effect")]
    [InlineData("'temperature': {'law': 'estimat'}", "did you mean 'estimate'")]
    [InlineData("'temperature': {'law': 'estimate'}", "temperature.composition: missing")]
    [InlineData("'temperature': {'law': 'estimate', 'method': 'kozlow'}", "temperature.method: unknown method 'kozlow'; did you mean 'kozlov'")]
    [InlineData("'temperature': {'law': 'estimate', 'composition': 'Fe', 'liqidus': 1}", "did you mean 'liquidus'")]
    [InlineData("'temperature': {'law': 'estimate', 'composition': {'Al': 70, 'Cu': 20}}", "temperature.composition: the amounts must add up")]
    [InlineData("'temperature': {'law': 'estimate', 'composition': {'Al': 70, 'Al': 30}}", "temperature.composition.Al: the key is repeated")]
    [InlineData("'temperature': {'law': 'estimate', 'method': 'hirai', 'composition': 'Al-41Ag'}", "temperature.liquidus: missing")]
    public void A_mistake_keeps_the_users_path(string keys, string words) => Assert.Contains(words, Assert.Throws<ModelException>(() => Parse(keys)).Message);

    [Theory]
    [InlineData("""{"material": "A356"}""")]
    [InlineData("""{"temperature": {"law": "estimate", "composition": "Fe"}}""")]
    public void The_core_alone_names_the_library(string json) =>
        Assert.Contains("MaterialLibrary.Parse", Assert.Throws<ModelException>(() => ViscosityModel.Parse(json)).Message);

    internal static double At(ViscosityModel model, double t)
    {
        double[] eta = [0];
        model.Evaluate([t], [1.0], eta);
        return eta[0];
    }

    internal static ViscosityModel Parse(string keys) => MaterialLibrary.Parse($"{{{keys.Replace('\'', '"')}}}");
}
