namespace ViscosityKernel.Tests;

/// <summary>Which model a case runs on, when that takes more than one of its files to tell.</summary>
public sealed class ImportCaseTests : FileTests
{
    private const string Melt = "viscosityModel constant; nu 0.01; rho 2000;", Air = "viscosityModel constant; nu 1e-5; rho 1;";
    private const string Cross = "viscosityModel CrossPowerLaw; nuInf 0; m 2; n 0.5;";
    private const string Generalised = "simulationType laminar; laminar { model generalisedNewtonian; " + Cross + " }";

    [Theory]
    [InlineData("simulationType RAS; RAS { model kEpsilon; " + Cross + " }")]
    [InlineData("simulationType RAS; RAS { RASModel kOmegaSST; kOmegaSSTCoeffs { " + Cross + " } }")]
    [InlineData("simulationType LES; LES { model WALE; " + Cross + " } RAS { model kEpsilon; }")]
    public void A_turbulence_model_can_have_a_viscosity_model(string text)
    {
        string fluid = Save("physicalProperties", Melt);
        Assert.DoesNotContain("ignores", AssertThins(Save("momentumTransport", text)), StringComparison.Ordinal);
        Assert.Contains("openfoam.com ignores", AssertThins(Save("turbulenceProperties", text)), StringComparison.Ordinal);
        Assert.Contains("applies CrossPowerLaw", AssertConstant(20, fluid), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("simulationType laminar;", "nu = 0.01")]
    [InlineData("simulationType laminar; laminar { model Stokes; MaxwellCoeffs { nuM 1; } }", "nu = 0.01")]
    [InlineData("simulationType RAS; RAS { model kEpsilon; viscosityModel Newtonian; }", "nu = 0.01")]
    [InlineData("simulationType RAS; RAS { model kEpsilon; kEpsilonCoeffs { Cmu 0.09; } " + Cross + " }", "reads kEpsilonCoeffs alone")]
    [InlineData(Generalised + " simulationType RAS; RAS { model kEpsilon; }", "ignores viscosityModel CrossPowerLaw")]
    public void Without_an_active_model_the_fluids_own_viscosity_is_taken(string text, string note)
    {
        Save("physicalProperties", Melt);
        Assert.Contains(note, AssertConstant(20, Save("momentumTransport", text)), StringComparison.Ordinal);
    }

    [Fact]
    public void Where_the_versions_read_different_entries_a_note_says_which_was_followed()
    {
        const string Note = "Version 13 reads it beside kEpsilonCoeffs";
        string Under(string entries) => Save("momentumTransport", "simulationType RAS; RAS { model kEpsilon; " + entries + " }");
        Save("physicalProperties", Melt);

        Assert.Contains(Note, AssertThins(Under("kEpsilonCoeffs { " + Cross + " }")), StringComparison.Ordinal);
        Assert.Contains(Note, AssertConstant(20, Under("kEpsilonCoeffs { Cmu 0.09; } " + Cross)), StringComparison.Ordinal);
        Assert.DoesNotContain(Note, AssertThins(Under(Cross)), StringComparison.Ordinal);
        Assert.DoesNotContain(Note, AssertConstant(20, Under("kEpsilonCoeffs { Cmu 0.09; }")), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_phase_can_have_its_own_files()
    {
        Save("physicalProperties.316L", Melt);
        Save("physicalProperties.air.orig", Air);
        Save("momentumTransport.air", "simulationType laminar;");
        string melt = Save("momentumTransport.316L", Generalised);
        string shared = Save("momentumTransport", "simulationType twoPhaseTransport;");
        AssertThins(melt);
        Assert.DoesNotContain("mixture", AssertThins(shared, "--phase", "316L"), StringComparison.Ordinal);
        AssertConstant(1e-5, shared, "--phase", "air");
        AssertConstant(1e-5, Save("phaseProperties", "phases (316L air);"), "--phase", "air");
        Imports.AssertRefused(3, "--phase: 316L, air", shared);
        Imports.AssertRefused(3, "slag", shared, "--phase", "slag");
        Imports.AssertRefused(3, "belongs to the phase 316L", melt, "--phase", "air");
    }

    [Fact]
    public void A_model_of_the_mixture_is_imported_for_one_phase()
    {
        Save("transportProperties", "phases (melt air); melt { nu 0.01; rho 2000; } air { nu 1e-5; rho 1; }");
        string path = Save("turbulenceProperties", Generalised);
        Assert.Contains("cells that melt fills", AssertThins(path, "--phase", "melt"), StringComparison.Ordinal);
        Imports.AssertRefused(3, "--phase: melt, air", path);
    }

    [Theory]
    [InlineData("simulationType laminar; laminar { model Maxwell; }", "Maxwell is viscoelastic")]
    [InlineData("simulationType laminar; laminar { laminarModel Giesekus; }", "Giesekus is viscoelastic")]
    [InlineData("simulationType RAS; RAS { model kineticTheory; viscosityModel Gidaspow; }", "kineticTheory is granular")]
    public void A_stress_that_is_no_viscosity_is_refused_from_either_file(string text, string cause)
    {
        Imports.AssertRefused(2, cause, Save("momentumTransport.melt", text));
        Imports.AssertRefused(2, cause, Save("physicalProperties.melt", Melt));
        AssertConstant(1e-5, Save("physicalProperties.air", Air));

        Imports.AssertRefused(2, cause, Save("turbulenceProperties", text));
        Imports.AssertRefused(2, cause, Save("transportProperties", "nu 1; rho 1;"));
    }

    [Theory]
    [InlineData("BinghamPlastic")]
    [InlineData("Quemada")]
    [InlineData("HerschelBulkley")]
    public void A_suspension_is_refused_and_so_is_its_liquid(string type)
    {
        string cause = $"{type} models a suspension";
        Imports.AssertRefused(2, cause, Save("physicalProperties.sludge", $"viscosityModel {type}; rho 2000;"));
        Imports.AssertRefused(2, cause, Save("physicalProperties.water", Melt));
        Imports.AssertRefused(2, cause, Save("momentumTransport", Generalised), "--phase", "water");
    }

    [Fact]
    public void The_liquid_of_a_suspension_in_one_file_is_refused()
    {
        string path = Save("transportProperties", "sludge { transportModel slurry; } water { nu 1; rho 1; }");
        Imports.AssertRefused(2, "the viscosity of water is only a part", path, "--phase", "water");
    }

    [Fact]
    public void Two_rival_fluids_are_not_chosen_between()
    {
        Save("transportProperties", "nu 1; rho 1;");
        Save("thermophysicalProperties", "thermoType { transport const; }");
        string path = Save("turbulenceProperties", Generalised);
        Imports.AssertRefused(3, "both", path);
        AssertThins(path, "--nu", "0.01", "--density", "2000");
    }

    private static string AssertThins(string path, params string[] flags) =>
        Imports.AssertMatch((_, g) => 20 / (1 + Math.Sqrt(2 * g)), Cells.Draw(20), path, flags);

    private static string AssertConstant(double eta, string path, params string[] flags) =>
        Imports.AssertMatch((_, _) => eta, Cells.Draw(20), path, flags);
}
