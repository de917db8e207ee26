using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Library;
using static ViscosityKernel.Tests.ExpansionTests;

namespace ViscosityKernel.Tests;

/// <summary>The solid fraction that a material gives. Models are written with single quotes.</summary>
public class FreezingCurveTests
{
    // The viscosity of this model is 1 + fs.
    private const string ShowsFraction = "'shear': {'law': 'formula', 'eta': '1 + fs'}";

    /// <summary>From the full Scheil computations: the latent heat in kJ/kg, and T and fs at points that the library leaves out.</summary>
    public static TheoryData<string, double, double[], double[]> Computed => new()
    {
        { "A356", 447.87, [881.47, 855.97, 844.532], [0.15394, 0.44426, 0.8409] },
        { "A380", 465.67, [858.673, 839.673, 812.423], [0.14948, 0.45795, 0.85074] },
        { "AlSi12", 496.15, [853.956, 852.956, 851.956], [0.01279, 0.02524, 0.03737] },
        { "6061", 393.93, [923.479, 919.354, 894.104], [0.14593, 0.45721, 0.85421] },
        { "7075", 375.65, [904.612, 893.612, 823.112], [0.14587, 0.45758, 0.85017] },
        { "AZ91D", 293.74, [867.853, 844.353, 706.353], [0.14232, 0.45785, 0.83124] },
        { "Zamak 3", 117.65, [659.401, 657.401, 655.651], [0.09464, 0.17604, 0.23846] },
        { "316L", 173.67, [1702.183, 1695.933, 1679.183], [0.16296, 0.44706, 0.85135] },
        { "Grey iron", 230.12, [1448.409, 1437.503, 1435.784], [0.14919, 0.44845, 0.83807] },
        { "IN718", 232.44, [1616.179, 1592.679, 1465.679], [0.14624, 0.44617, 0.85099] },
        { "C26000", 166.61, [1217.771, 1205.271, 1174.271], [0.15002, 0.44898, 0.82996] },
        { "A319", 441.96, [878.899, 849.899, 812.899], [0.15224, 0.44945, 0.8489] },
        { "AlSi10Mg", 476.29, [857.54, 848.509, 844.446], [0.15029, 0.45277, 0.83733] },
        { "Al-7Si", 446.84, [883.22, 856.22, 850.876], [0.14663, 0.45338, 0.48927] },
        { "Al-4.5Cu", 397.65, [919.673, 912.798, 859.298], [0.14712, 0.44917, 0.85086] },
        { "AM60", 314.53, [888.628, 875.878, 795.378], [0.15002, 0.45508, 0.84994] },
        { "Cu-10Sn", 175.87, [1253.991, 1198.991, 1052.991], [0.15483, 0.44872, 0.85128] },
        { "SAC305", 64.63, [491.638, 490.2, 489.575], [0.10984, 0.21278, 0.34052] },
        { "Sn-15Pb", 52.76, [480.862, 470.112, 455.425], [0.14616, 0.45215, 0.64899] },
    };

    [Theory]
    [MemberData(nameof(Computed))]
    public void A_curve_follows_its_computation(string name, double latentHeat, double[] temperatures, double[] fractions)
    {
        ViscosityModel model = Parse($"'material': '{name}', {ShowsFraction}");
        Assert.All(temperatures, (t, i) => Assert.InRange(FractionAt(model, t) - fractions[i], -0.0011, 0.0011));
        FreezingCurve curve = Material.Find(name)!.FreezingCurve!;
        Accuracy.AssertClose(1000 * latentHeat, curve.LatentHeat, 1e-12, () => name);
        Assert.StartsWith("estimated (computed): Scheil's rule for ", curve.Provenance.ToString());
    }

    [Fact]
    public void Every_curve_is_tested_and_rises_from_exactly_0_to_exactly_1()
    {
        Material[] alloys = [.. Material.All.Where(material => material.FreezingCurve is not null)];
        Assert.Equal(Computed.Count, alloys.Length);
        Assert.All(alloys, alloy =>
        {
            FreezingCurve curve = alloy.FreezingCurve!;
            Assert.Equal(curve.Temperatures.OrderDescending(), curve.Temperatures);
            Assert.Equal(curve.Fractions.Order(), curve.Fractions);
            ViscosityModel model = Parse($"'material': '{alloy}', {ShowsFraction}");
            Assert.Equal((0, 1), (FractionAt(model, curve.Temperatures[0]), FractionAt(model, curve.Temperatures[^1])));
            Assert.InRange(curve.Temperatures[0] - alloy.Liquidus.Value, -14, 14);
        });
    }

    [Theory]
    [InlineData("AISI 1018", 1748.15, 1783.15)]
    [InlineData("WCB", 1735.15, 1775.15)]
    public void Carbon_steel_keeps_its_equilibrium_range(string name, double solidus, double liquidus)
    {
        ViscosityModel model = Parse($"'material': '{name}', {ShowsFraction}");
        Accuracy.AssertClose(1, FractionAt(model, solidus - 0.01), 1e-13, () => name);
        Accuracy.AssertClose(0.5, FractionAt(model, (solidus + liquidus) / 2), 1e-12, () => name);
    }

    // The viscosities, in Pa s, are those that the model without a solidFraction block gave while the library had no curves.
    [Theory]
    [InlineData(845, 831.1263924453698)]
    [InlineData(870, 0.2694938764553012)]
    [InlineData(888, 0.001089016837120066)]
    public void The_upgrade_step_restores_the_straight_line(double t, double released)
    {
        const string Step = "'solidFraction': {'law': 'linear', 'liquidus': 887.15, 'solidus': 840.15}";
        ViscosityModel model = Parse($"'material': 'A356', {Step}, 'slurry': {{'law': 'exponential', 'B': 15}}");
        Accuracy.AssertClose(released, At(model, t), 1e-12, () => $"{t} K");
    }

    [Fact]
    public void A_formulas_pole_is_found_within_a_eutectic_jump_too() =>
        Assert.All(Material.All.Where(material => material.FreezingCurve is not null), alloy =>
        {
            string keys = $"'material': '{alloy}', 'slurry': {{'law': 'formula', 'factor': '(1 - fs/0.6)^-2'}}";
            Assert.Contains("has a pole", Assert.Throws<ModelException>(() => Parse(keys)).Message);
            Assert.Equal(1e4, At(Parse($"{keys}, 'limits': {{'etaMax': 1e4}}"), 300));
        });

    [Theory]
    [InlineData("'law': 'constant', 'eta': 1.3", FindingKind.LooksLikeMillipascalSeconds)]
    [InlineData("'law': 'arrhenius', 'etaRef': 0.0013, 'TRef': 615, 'E': 13000", FindingKind.LooksLikeCelsius)]
    public void A_wrong_unit_is_doubted_beside_a_curve(string liquid, FindingKind kind)
    {
        ViscosityModel model = Parse($"'material': 'A356', 'temperature': {{{liquid}}}, 'slurry': {{'law': 'thomas'}}");
        Assert.Contains(model.Check(), finding => finding.Kind == kind);
    }

    [Theory]
    [InlineData("Al-7Si")]
    [InlineData("Al-4.5Cu")]
    [InlineData("Cu-10Sn")]
    [InlineData("Sn-15Pb")]
    public void A_name_that_is_a_composition_gives_the_same_liquid(string name)
    {
        ViscosityModel estimated = Parse($"'temperature': {{'law': 'estimate', 'composition': '{name}'}}");
        double t = 1.1 * Material.Find(name)!.Liquidus.Value;
        Accuracy.AssertClose(At(estimated, t), At(Parse($"'material': '{name}'"), t), 1e-12, () => name);
    }

    [Fact]
    public void A_computed_liquidus_is_not_lent_to_a_nearby_composition() => Assert.Null(Material.Matching(Melts.Of("Al", ("Si", 7.2))));

    private static double FractionAt(ViscosityModel model, double t) => At(model, t) - 1;
}
