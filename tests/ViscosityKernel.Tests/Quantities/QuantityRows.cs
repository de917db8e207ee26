using static ViscosityKernel.Tests.Dual;

namespace ViscosityKernel.Tests;

/// <summary>One row here gives an input or an output all of its tests.</summary>
internal static class QuantityRows
{
    private const double Infinity = double.PositiveInfinity;

    private const string Melt = """ "temperature": { "law": "arrhenius", "etaRef": 0.0013, "TRef": 933, "E": 16500 } """;
    private const string Field = """ "solidFraction": { "law": "field" } """;
    private const string Curve = """ "solidFraction": { "law": "table", "T": [840, 848, 850, 888], "fs": [1, 0.875, 0.5, 0] } """;
    private const string Jamming = """ "slurry": { "law": "krieger-dougherty", "fsMax": 0.6 }, "limits": { "etaMax": 1e5 } """;
    private const string Thinning = """ "shear": { "law": "cross", "etaInf": "etaT", "lambda": 0.5, "m": 0.9 } """;
    private const string Bonds = """ "shear": { "law": "formula", "eta": "eta0*(1 + 1000*structure)" } """;
    private const string Moore = """ "thixotropy": { "law": "moore", "a": 0.5, "c": 0.2 } """;
    private const string Casting = $"{Melt}, {Curve}, {Jamming}, {Thinning}";

    // Polystyrene Styron 678E, as the openInjMoldSim project gives it.
    public const string Styron = """
        "temperature": { "law": "wlf-pressure", "D1": 4.76e10, "D2": 373.15, "D3": 0.51e-6, "A1": 25.7, "A2": 61.06 },
        "shear": { "law": "cross", "tauStar": 30800, "m": 0.748 }
        """;

    private static readonly double[] NotFinite = [double.NaN, Infinity, -Infinity], NoFraction = [.. NotFinite, -0.02, 1.02];
    private static readonly (string, double, double) Fractions = ("solid_fraction", 0, 1), Structures = ("structure", 0, 1);

    public static readonly QuantityRow[] All =
    [
        new("temperature", "a melt", Melt, Liquid) { BadValues = [.. NotFinite, 0, -1] },
        new("shear_rate", "a melt", $$"""{{Melt}}, "shear": { "law": "cross", "lambda": 0.5, "m": 0.9 }""",
            x => Liquid(x) / (1 + Pow(0.5 * x("shear_rate"), 0.9))) { BadValues = [.. NotFinite, -1e-9] },
        new("solid_fraction", "a field", $$"""{{Melt}}, {{Field}}, "slurry": { "law": "exponential", "B": 9 }""",
            x => Liquid(x) * Exp(9 * x("solid_fraction"))) { Drawn = [Fractions], BadValues = NoFraction },

        new("pressure", "Cross-WLF", Styron, CrossWlf) { Drawn = [("pressure", -1e6, 1e8)], Temperatures = (450, 560), BadValues = NotFinite },
        new("pressure", "barus, in aT too", """
            "temperature": { "law": "arrhenius", "etaRef": 0.0013, "TRef": 933, "E": 16500, "barus": 2e-8 },
            "shear": { "law": "carreau", "lambda": "0.8*aT", "n": 0.4 }
            """, x => Pressed(x) * Pow(1 + Pow(0.8 * Pressed(x) / 0.0013 * x("shear_rate"), 2), -0.3))
        {
            Drawn = [("pressure", -1e6, 2e8)], BadValues = NotFinite,
        },

        new("structure", "as given", $"{Melt}, {Moore}, {Bonds}", x => Liquid(x) * (1 + 1000 * x("structure")))
        {
            Drawn = [Structures], BadValues = NoFraction,
        },
        new("structure", "after a step", $"{Melt}, {Moore}, {Bonds}", x => Liquid(x) * (1 + 1000 * Stepped(x, 0.5, 0.2 * x("shear_rate"))))
        {
            Drawn = [Structures], BadValues = NoFraction, TimeStep = 0.05,
        },

        // The input has the name of one of the shear law's parameters.
        new("m", "an own input with a range", $$"""
            "inputs": { "m": { "unit": "mol/kg", "range": [0, 2] } }, {{Melt}}, "shear": { "law": "cross", "lambda": "1 + m^2", "m": 0.9 }
            """, x => Liquid(x) / (1 + Pow((1 + x("m") * x("m")) * x("shear_rate"), 0.9)))
        {
            Drawn = [("m", 0, 2)], BadValues = [.. NotFinite, -0.03, 2.03],
        },
        new("copper", "an own input in the temperature law", """
            "inputs": { "copper": { "unit": "%" } }, "temperature": { "law": "arrhenius", "A": 2e-4, "E": "15000 + 120*copper" }
            """, x => 2e-4 * Exp((15000 + 120 * x("copper")) / (Models.R * x("temperature"))))
        {
            Drawn = [("copper", -5, 33)], BadValues = NotFinite,
        },

        new("solid_fraction", "a freezing curve", Casting, Frozen),
        new("solid_fraction_slope", "a freezing curve", Casting, x => Frozen(_ => Variable(x("temperature").Value)).Slope),
        new("liquid_viscosity", "a casting", Casting, Liquid) { HasKinematicForm = true },
        new("liquid_viscosity", "past a pole", """
            "temperature": { "law": "vft", "A": 1e-3, "B": 2000, "T0": 750 }, "limits": { "etaMax": 1e6 }
            """, x => x("temperature").Value > 750 ? Min(1e-3 * Exp(2000 / (x("temperature") - 750)), 1e6) : 1e6) { HasKinematicForm = true },

        new("density", "a constant", Melt, _ => QuantityRow.Density),

        new("drag", "a constant", $$"""{{Casting}}, "drag": { "law": "carman-kozeny", "C": 1e8 }""",
            x => 1e8 * Kozeny(Frozen(x), 1e-3)) { HasKinematicForm = true },
        new("drag", "an arm spacing", $$"""{{Melt}}, {{Field}}, "drag": { "law": "carman-kozeny", "spacing": 4e-5, "q": 1e-6 }""",
            x => 180 * Liquid(x) / (4e-5 * 4e-5) * Kozeny(x("solid_fraction"), 1e-6)) { Drawn = [Fractions], HasKinematicForm = true },

        new("advanced_structure", "the equilibrium", $"{Melt}, {Moore}, {Bonds}", x => 0.5 / (0.5 + 0.2 * x("shear_rate"))),
        new("advanced_structure", "a short step", $"{Melt}, {Moore}, {Bonds}", x => Stepped(x, 0.5, 0.2 * x("shear_rate")))
        {
            Drawn = [Structures], TimeStep = 1e-7,
        },
        new("advanced_structure", "a step that all regimes share", $"{Melt}, {Curve}, {Jamming}, {Moore}, {Bonds}",
            x => Stepped(x, 0.5, 0.2 * x("shear_rate"))) { Drawn = [Structures], TimeStep = 0.4 },
        new("advanced_structure", "a long step in a casting", $$"""
            {{Melt}}, {{Curve}}, {{Jamming}}, "thixotropy": { "law": "moore", "a": "2e-4*T", "c": 0.03, "d": 0.7 },
            "shear": { "law": "cross", "etaInf": "etaT", "lambda": "5 - 4*structure", "m": 0.9 }
            """, x => Stepped(x, 2e-4 * x("temperature"), 0.03 * Pow(x("shear_rate"), 0.7))) { Drawn = [Structures], TimeStep = 3 },
    ];

    public static QuantityRow Find(string id) => All.Single(row => row.Id == id);

    private static Dual Liquid(InputOf x) => 0.0013 * Exp(16500 / Models.R * (1 / x("temperature") - 1 / 933.0));

    private static Dual Pressed(InputOf x) => Liquid(x) * Exp(2e-8 * x("pressure"));

    private static Dual Frozen(InputOf x) => Min(Max(Line(x("temperature"), [888, 850, 848, 840], [0, 0.5, 0.875, 1]), 0), 1);

    private static Dual Kozeny(Dual fs, double q) => fs * fs / ((1 - fs) * (1 - fs) * (1 - fs) + q);

    private static Dual CrossWlf(InputOf x)
    {
        Dual above = x("temperature") - 373.15;
        Dual plateau = 4.76e10 * Exp(-25.7 * (above - 0.51e-6 * x("pressure")) / (61.06 + above));
        return plateau / (1 + Pow(plateau * x("shear_rate") / 30800, 0.748));
    }

    /// <summary>The solution of ds/dt = a (1 - s) - k s, as s exp(-y) + a dt (1 - exp(-y))/y with y = (a + k) dt.</summary>
    private static Dual Stepped(InputOf x, Dual a, Dual k)
    {
        Dual y = (a + k) * x("dt");
        return x("structure") * Exp(-y) + a * x("dt") * SaturationOverX(y);
    }
}
