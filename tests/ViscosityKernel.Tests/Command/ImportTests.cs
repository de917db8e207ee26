using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace ViscosityKernel.Tests;

/// <summary>The oracles are OpenFOAM's kinematic formulas. tests/openfoam/test_import.py holds the transport models to a running solver.</summary>
public sealed class ImportTests : FileTests
{
    private const string Cross = "transportModel CrossPowerLaw; nu0 0.01; nuInf 1e-4; m 0.4; n 0.7; rho 2000;";
    private const string Com = "laminarModel generalizedNewtonian;", Org = "model generalisedNewtonian;";

    private static readonly Dictionary<string, Func<double, double>> Laminar = new()
    {
        [$"{Com} viscosityModel BirdCarreau; nuInf 1e-4; k 3; n 0.4;"] = g => 1e-4 + 0.0099 * Math.Pow(1 + 9 * g * g, -0.3),
        [$"{Org} viscosityModel BirdCarreau; nuInf 1e-4; tauStar 0.5; n 0.4; a 1.5;"] = g => 1e-4 + 0.0099 * Math.Pow(1 + Math.Pow(0.02 * g, 1.5), -0.4),
        [$"{Com} viscosityModel CrossPowerLaw; nuInf 0; m 2; tauStar 0; n 0.5;"] = g => 0.01 / (1 + Math.Sqrt(2 * g)),
        [$"{Com} viscosityModel CrossPowerLaw; nuInf 0; m 2; tauStar 0.5; n 0.5;"] = g => 0.01 / (1 + Math.Sqrt(0.02 * g)),
        [$"{Org} generalisedNewtonianCoeffs {{ viscosityModel CrossPowerLaw; nuInf 0; m 2 [s]; n 0.5; }}"] = g => 0.01 / (1 + Math.Sqrt(2 * g)),
        [$"{Com} viscosityModel powerLaw; n 0.9; nuMin 0.005; nuMax 100;"] = g => Math.Clamp(0.01 * Math.Pow(Math.Max(g, 1e-15), -0.1), 0.005, 100),
        [$"{Org} viscosityModel powerLaw; k 3; n 1.2; nuMin 0; nuMax 100;"] = g => Math.Min(3 * Math.Pow(Math.Max(g, 2.220446049250313e-16), 0.2), 100),
        [$"{Com} viscosityModel HerschelBulkley; n 0.5; tau0 0.001;"] = g => Math.Min(0.01, (0.001 + 0.01 * Math.Sqrt(g)) / g),
        [$"{Org} viscosityModel HerschelBulkley; n 0.5; tau0 0.001; k [0 2 -1.5 0 0] 0.002;"] = g => Math.Min(0.01, (0.001 + 0.002 * Math.Sqrt(g)) / g),
        [$"{Com} viscosityModel Casson; m 0.04; tau0 0.1; nuMin 0.05; nuMax 9;"] = g => Math.Clamp(Math.Pow(Math.Sqrt(0.1 / g) + 0.2, 2), 0.05, 9),
        [$"{Org} viscosityModel Casson; CassonCoeffs {{ m 0.04; tau0 0.1; nuMin 0; nuMax 9; }}"] = g => Math.Min(Math.Pow(Math.Sqrt(0.1 / g) + 0.2, 2), 9),
        [$"{Org} viscosityModel HerschelBulkley; n 0.5; tau0 0.001; k [0 2 -1 0 0] 0.002;"] =
            g => Math.Min(0.01, (0.001 + 0.002 * Math.Sqrt(g)) / g),
        [$"{Com} viscosityModel BirdCarreau; nuInf 0; k 3; tauStar 0.5; n 0.4;"] = g => 0.01 * Math.Pow(1 + 9 * g * g, -0.3),
        [$"{Com} viscosityModel powerLaw; k 7; n 0.9; nuMin 0.005; nuMax 0.1;"] = g => Math.Clamp(0.01 * Math.Pow(g, -0.1), 0.005, 0.1),
        [$"{Org} viscosityModel Newtonian;"] = _ => 0.01,
    };

    public static TheoryData<string> LaminarModels => [.. Laminar.Keys];

    [Theory]
    [MemberData(nameof(LaminarModels))]
    public void A_generalised_Newtonian_model_has_its_forks_formula(string entries)
    {
        Save("physicalProperties", "viscosityModel constant; nu 0.01 [m^2/s]; rho [kg/m^3] 2000;");
        AssertImports(Save("momentumTransport", $"simulationType laminar; laminar {{ {entries} }}"), Laminar[entries]);
    }

    [Theory]
    [InlineData(Cross)]
    [InlineData("transportModel CrossPowerLaw; rho 2000; nu0 5; CrossPowerLawCoeffs { nu0 0.01; nuInf 1e-4; m 9; } CrossPowerLawCoeffs { m 0.4; n 0.7; };")]
    [InlineData(Cross + "nu0 nu0 [ 0 2 -1 0 0 0 0 ] 1e-2; m [0 0 1 0 0] .4; n [] 0.7;// n 3;\r/* n 4;\n */ note \"n 5; // {\";")]
    [InlineData(Cross + "base { m 0.4; inner { n 0.7; } } top 0.01; CrossPowerLawCoeffs { $base; nu0 $top; nuInf ${nuInf}; n $:base.inner.n; } top 5;")]
    [InlineData(Cross + "n 2;\n#include \"index\"\n#includeIfPresent \"absent\"\nunused #calc \"1 + 1\"; code #{ } ; #};")]
    [InlineData(Cross + "CrossPowerLawCoeffs {}\n#remove CrossPowerLawCoeffs\n")]
    [InlineData("phases (melt air); air { transportModel Newtonian; nu 1; rho 1; } melt { " + Cross + " }", "--phase", "melt")]
    [InlineData("phases ( air { transportModel Newtonian; nu 1; rho 1; } melt { " + Cross + " } );", "--phase", "melt")]
    [InlineData("\"(melt|slag)\" { " + Cross + " }", "--phase", "melt")]
    [InlineData(Cross + "rho 1;", "--density", "2000")]
    [InlineData(Cross + "heavy heavy [1 -3 0 0 0 0 0] 2000; rho $heavy; slow [0 0 1 0 0] 0.4; m $slow; nu0 316L [0 2 -1 0 0] 0.01;")]
    [InlineData("phases List<word> 2(316L air); air { nu 1; } 316L { " + Cross + " }", "--phase", "316L")]
    [InlineData(Cross + "CH2(S) {} pick base; base { nu0 0.01; nuInf 1e-4; n 0.7; } CrossPowerLawCoeffs { ${/$pick} m $..m; }")]
    [InlineData(Cross + "Re 100; less -3; nu0 #eval{ 1/$Re }; m #eval \"sqrt(0.16)*pi()/pi()\"; n #eval #{ (4 - ${less})/10 #};")]
    public void Every_spelling_gives_the_same_model(string text, params string[] flags)
    {
        Save("index", "n 0.7;");
        AssertImports(Save("transportProperties", text), g => 1e-4 + 0.0099 / (1 + Math.Pow(0.4 * g, 0.7)), flags);
    }

    [Fact]
    public void An_awkward_name_and_UTF16_change_nothing()
    {
        string path = PathOf("a\n\"η\" }\\");
        File.WriteAllText(path, "nu 0.5; rho 2000;", Encoding.Unicode);
        AssertImports(path, _ => 0.5);
    }

    [Theory]
    [InlineData("transportModel Newtonian; nu 1e-6;", 3, "Give --density")]
    [InlineData("a { nu 1; } b { nu 2; }", 3, "--phase: a, b")]
    [InlineData("rho 1; laminar { " + Org + " viscosityModel Newtonian; }", 3, "Give --density")]
    [InlineData("laminar { " + Org + " viscosityModel Newtonian; }", 3, "Give --nu", "--density", "1")]
    [InlineData("simulationType RAS; laminar { " + Org + " viscosityModel Newtonian; }", 2, "selects no viscosity model")]
    [InlineData("transportModel strainRateFunction;", 2, "strainRateFunction cannot be imported")]
    [InlineData("\".*\" { transport { As 0; Ts 0; } }", 2, "selects no viscosity model")]
    [InlineData(Cross + "CrossPowerLawCoeffs { nu0 1; }", 2, "CrossPowerLawCoeffs: the entry nuInf is missing")]
    [InlineData(Cross + "\n\nnu0 [1 -1 -1 0 0 0 0] 1;", 2, "line 3: nu0 has the dimensions")]
    [InlineData(Cross + "nu0 1 [cSt];", 2, "[cSt]")]
    [InlineData(Cross + "nu0 1 [mm^2/s];", 2, "[mm^2/s]")]
    [InlineData(Cross + "n 0,7;", 2, "must be one number")]
    [InlineData(Cross + "n 0.7 m 3;", 2, "semicolon")]
    [InlineData(Cross + "n #eval{ 2^3 };", 2, "#eval")]
    [InlineData(Cross + "n #eval{ $absent/2 };", 2, "#eval")]
    [InlineData(Cross + "n #eval{ 1/0 };", 2, "#eval")]
    [InlineData(Cross + "n #calc \"1/2\";", 2, "#calc")]
    [InlineData(Cross + "n 1e-1 0.7;", 2, "must be one number")]
    [InlineData(Cross + "#include \"$VISC_UNSET_FOLDER/index\"", 2, "is not known")]
    [InlineData("1e3 5;", 2, "expected a keyword")]
    [InlineData("nu 0; rho 1;", 2, "inviscid")]
    [InlineData(Cross + "n $absent;", 2, "$absent")]
    [InlineData(Cross + "#includeEtc \"other\"", 2, "foamDictionary -expand")]
    [InlineData(Cross + "#include \"dictionary\"", 2, "32 levels")]
    [InlineData(Cross + "/* n 3;", 2, "never closed")]
    [InlineData(Cross + "a { b 1;", 2, "ends too early")]
    [InlineData(Cross + "nu0 0;", 2, "no valid model")]
    public void What_cannot_be_imported_is_refused(string text, int code, string cause, params string[] flags) =>
        Imports.AssertRefused(code, cause, Save("dictionary", text), flags);

    [Fact]
    public void What_differs_from_the_stock_model_is_said()
    {
        Save("turbulenceProperties", $"laminar {{ {Com} viscosityModel Casson; }}");
        string path = Save("transportProperties", "transportModel ArrheniusNewtonian; nu 0.5; rho 2000; alpha 0.01; Talpha 20; field theta;");
        (int status, string output, string error) = Visc.Run("import", path);
        Assert.Equal(0, status);
        Assert.All(["rho = 2000", "drifts", "TName theta", "applies Casson", "°C"], note => Assert.Contains(note, error, StringComparison.Ordinal));
        Accuracy.AssertMatches(output, (t, _) => 1000 * Math.Exp(-0.01 * (t - 20)), Cells.AtRest(20, 300), Backends.CpuNames.First(), Precision.Bits64);
    }

    [Theory]
    [InlineData(Com + " viscosityModel powerLaw; n 0.5; nuMin 0.1; nuMax 9; k 2;", "k is ignored by openfoam.com's powerLaw")]
    [InlineData(Org + " viscosityModel CrossPowerLaw; nuInf 0; m 1; n 1; nu0 5;", "nu0 is ignored by openfoam.org's CrossPowerLaw")]
    public void An_ignored_coefficient_is_a_warning_in_both_outputs(string entries, string warning)
    {
        string path = Save("dictionary", $"laminar {{ {entries} }}");
        (int status, string output, string error) = Visc.Run("import", path, "--density", "1", "--nu", "1", "--json");
        Assert.Equal(0, status);
        Assert.Contains(warning, error, StringComparison.Ordinal);
        Assert.Contains(JsonNode.Parse(output)!["notes"]!.AsArray(), note => $"{note}".Contains(warning, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-20)]
    public void A_Talpha_that_is_not_above_0_scales_the_whole_model(double origin)
    {
        Dictionary<string, Func<double, double>> wrapped = new()
        {
            ["Newtonian; nu 0.01;"] = _ => 0.01,
            ["CrossPowerLaw; nu0 0.01; nuInf 1e-4; m 2; n 0.5;"] = g => 1e-4 + 0.0099 / (1 + Math.Sqrt(2 * g)),
            ["HerschelBulkley; nu0 0.01; k 0.002; n 0.5; tau0 0.001;"] = g => Math.Min(0.01, (0.001 + 0.002 * Math.Sqrt(g)) / g),
            ["Casson; m 0.04; tau0 0.1; nuMin 0.05; nuMax 9;"] = g => Math.Clamp(Math.Pow(Math.Sqrt(0.1 / g) + 0.2, 2), 0.05, 9),
        };
        foreach ((string entries, Func<double, double> kinematic) in wrapped)
        {
            string path = Save("transportProperties", $"transportModel Arrhenius{entries} rho 2000; alpha 0.02; Talpha {origin};");
            Cells cells = Cells.Draw(100, coldest: 1, hottest: 600);
            string notes = Imports.AssertMatch((t, g) => 2000 * kinematic(g) * Math.Exp(-0.02 * (t - origin)), cells, path);
            Assert.Contains("add 273.15", notes, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_compressed_file_and_an_include_from_the_case_are_read()
    {
        Folder.CreateSubdirectory("constant/melt");
        Save("rest", "m 0.4;");
        Save("constant/index", "n 0.7;");
        string path = PathOf("constant/melt/transportProperties");
        using (var packed = new StreamWriter(new GZipStream(File.Create($"{path}.gz"), CompressionMode.Compress)))
        {
            packed.Write($"{Cross} m 9; n 9; #include \"<constant>/index\" #include \"$FOAM_CASE/rest\"");
        }

        AssertImports(path, g => 1e-4 + 0.0099 / (1 + Math.Pow(0.4 * g, 0.7)));
        Imports.AssertRefused(2, "not a valid gzip file", Save("plain.gz", Cross));
    }

    private static void AssertImports(string path, Func<double, double> kinematic, params string[] flags) =>
        Imports.AssertMatch((_, g) => 2000 * kinematic(g), Cells.Draw(100), path, flags);
}
