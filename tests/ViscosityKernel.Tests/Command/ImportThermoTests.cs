using System.Text.Json.Nodes;

namespace ViscosityKernel.Tests;

/// <summary>A thermo's viscosity and density, alone and under a generalised Newtonian model.</summary>
public sealed class ImportThermoTests : FileTests
{
    private const string Com = "laminar { model generalizedNewtonian; viscosityModel";
    private const string Org = "laminar { model generalisedNewtonian; viscosityModel";
    private const string Boussinesq = "rho0 1000; beta 2e-4; T0 300;";

    private static readonly Cells Warm = Cells.Draw(100, coldest: 280, hottest: 450);

    // The name of a transport, and its entries.
    private static readonly Dictionary<string, Func<double, double>> Transports = new()
    {
        ["const; mu 0.3 [kg/m/s];"] = _ => 0.3,
        ["sutherland; As 1.5e-6; Ts 110;"] = t => 1.5e-6 * Math.Sqrt(t) / (1 + 110 / t),
        ["polynomial; muCoeffs<8> List<scalar> 8(3 -0.004 0 2e-9 0 0 0 0);"] = t => 3 - 0.004 * t + 2e-9 * t * t * t,
        ["logPolynomial; muLogCoeffs<8> (3 -2 0.1 0 0 0 0 0);"] = t => Math.Exp(3 - 2 * Math.Log(t) + 0.1 * Math.Pow(Math.Log(t), 2)),
        ["WLF; mu0 50; Tr 350; C1 8; C2 150;"] = t => 50 * Math.Exp(-8 * (t - 350) / (150 + t - 350)),
        ["Andrade; muCoeffs (-5 0.001 -1e-6 600 -40);"] = t => Math.Exp(-5 + 0.001 * t - 1e-6 * t * t + 600 / (t - 40)),
        ["tabulated; mu 3((300 5) (350 3) (400 2));"] = t => t < 350 ? 5 - (t - 300) / 25 : 3 - (t - 350) / 50,
        ["icoTabulated; mu { values ((300 5) (400 3)); }"] = t => 5 - (t - 300) / 50,
    };

    // Kinematic, in the fluid's own viscosity and the shear rate.
    private static readonly Dictionary<string, Func<double, double, double>> Laws = new()
    {
        [$"{Com} powerLaw; n 0.4; nuMin 1e-5; nuMax 1; }}"] = (nu, g) => Math.Clamp(nu * Math.Pow(g, -0.6), 1e-5, 1),
        [$"{Org} powerLaw; k 0.02; n 0.4; nuMin 0; nuMax 1; }}"] = (_, g) => Math.Min(0.02 * Math.Pow(g, -0.6), 1),
        [$"{Com} HerschelBulkley; n 0.5; tau0 0.001; }}"] = (nu, g) => Math.Min(nu, (0.001 + nu * Math.Sqrt(g)) / g),
        [$"{Org} HerschelBulkley; k 1e-4; n 0.5; tau0 0.001; }}"] = (nu, g) => Math.Min(nu, (0.001 + 1e-4 * Math.Sqrt(g)) / g),
        [$"{Org} Casson; m 0.04; tau0 0.1; nuMin 0.05; nuMax 9; }}"] =
            (_, g) => Math.Clamp(Math.Pow(Math.Sqrt(0.1 / g) + 0.2, 2), 0.05, 9),
        [$"{Org} CrossPowerLaw; nuInf 1e-5; tauStar 0.5; n 0.5; }}"] = (nu, g) => 1e-5 + (nu - 1e-5) / (1 + Math.Sqrt(nu * g / 0.5)),
        [$"{Com} BirdCarreau; nuInf 1e-5; k 3; n 0.4; }}"] = (nu, g) => 1e-5 + (nu - 1e-5) * Math.Pow(1 + 9 * g * g, -0.3),
    };

    public static TheoryData<string> TransportRows => [.. Transports.Keys];

    public static TheoryData<string> LawRows => [.. Laws.Keys];

    [Theory]
    [MemberData(nameof(TransportRows))]
    public void A_transport_needs_no_density(string row)
    {
        string[] parts = row.Split(';', 2);
        string notes = Imports.AssertMatch((t, _) => Transports[row](t), Warm, SaveThermo(parts[0], parts[1], "perfectGas", ""));
        Assert.Contains("Give --density if", notes, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(LawRows))]
    public void A_generalised_Newtonian_model_starts_from_mu_over_rho(string text)
    {
        (string Type, string Entries, Func<double, double> Rho)[] states =
        [
            ("rhoConst", "rho 900;", _ => 900),
            ("Boussinesq", Boussinesq, t => 1000 * (1 - 2e-4 * (t - 300))),
            ("icoPolynomial", "rhoCoeffs<8> (1100 -0.3 0 0 0 0 0 0);", t => 1100 - 0.3 * t),
            ("icoTabulated", "rho ((200 1000) (500 970));", t => 1000 - 0.1 * (t - 200)),
        ];
        string path = Save("turbulenceProperties", text);
        foreach ((string type, string entries, Func<double, double> rho) in states)
        {
            SaveThermo("polynomial", "muCoeffs<8> (3 -0.001 0 0 0 0 0 0);", type, entries);
            Imports.AssertMatch((t, g) => rho(t) * Laws[text]((3 - 0.001 * t) / rho(t), g), Warm, path);
            SaveThermo("const", "mu 2;", type, entries);
            Imports.AssertMatch((t, g) => rho(t) * Laws[text](2 / rho(t), g), Warm, path);
        }

        SaveThermo("const", "mu 2;", "perfectGas", "");
        Imports.AssertRefused(3, "equationOfState that cannot be imported. Give --density", path);
        Imports.AssertMatch((_, g) => 500 * Laws[text](2.0 / 500, g), Warm, path, "--density", "500");
    }

    [Fact]
    public void The_built_in_water_is_water()
    {
        // Handbook values at 20 °C, which the correlations meet to a few per cent.
        const double Viscosity = 1.002e-3, Density = 998.2, Tolerance = 0.04;
        string path = Save("physicalProperties", "thermoType { mixture pureMixture; properties liquid; } mixture { H2O; }");
        (int status, _, string error) = Visc.Run("import", path, "--output", PathOf("water.json"));
        Assert.True(status == 0, error);
        double At(string key, params string[] flags)
        {
            (_, string output, _) = Visc.Run(["eval", PathOf("water.json"), "--temperature", "293.15", "--json", .. flags]);
            return (double)JsonNode.Parse(output)!["points"]![0]![key]!;
        }

        Assert.Equal(1, At("viscosity") / Viscosity, Tolerance);
        Assert.Equal(1, At("viscosity") / At("kinematicViscosity", "--kinematic") / Density, Tolerance);
    }

    [Theory]
    [InlineData("const", "mu 0;", "inviscid")]
    [InlineData("viscous", "", "the transport viscous cannot be imported")]
    [InlineData("polynomial", "muCoeffs<8> (1 2);", "must have 8 numbers, not 2")]
    [InlineData("polynomial", "muCoeffs<8> 8(1 2);", "the length 8 before a list of 2")]
    [InlineData("polynomial", "muCoeffs<8> (1, 2);", "must be a list of numbers")]
    [InlineData("tabulated", "mu ((300 1) (400));", "must be a list of pairs")]
    [InlineData("tabulated", "mu ((400 1) (300 2));", "rising temperatures")]
    [InlineData("tabulated", "mu { low (1e5 300); high (2e5 400); }", "a table of pressure")]
    public void A_transport_that_cannot_be_imported_is_refused(string type, string entries, string cause) =>
        Imports.AssertRefused(2, cause, SaveThermo(type, entries, "Boussinesq", Boussinesq));

    [Theory]
    [InlineData("thermoType { type heSolidThermo; transport constIso; }", "a solid")]
    [InlineData("thermoType constSolidThermo;", "a solid")]
    [InlineData("thermoType { mixture reactingMixture; transport const; }", "reactingMixture depends on its composition")]
    [InlineData("thermoType { mixture pureMixture; properties liquid; } mixture { C7H16; }", "not this C7H16")]
    [InlineData("thermoType { mixture pureMixture; properties liquid; } mixture { H2O { mu { a 1; } } }", "its own coefficients")]
    public void A_substance_that_cannot_be_imported_is_refused(string text, string cause)
    {
        Imports.AssertRefused(2, cause, Save("physicalProperties", text));
        Imports.AssertRefused(2, cause, Save("momentumTransport", Laws.Keys.First()));
    }

    private string SaveThermo(string transport, string ofTransport, string state, string ofState) => Save("thermophysicalProperties", $$"""
        thermoType { type heRhoThermo; mixture pureMixture; transport {{transport}}; equationOfState {{state}}; }
        mixture { transport { {{ofTransport}} } equationOfState { {{ofState}} } }
        """);
}
