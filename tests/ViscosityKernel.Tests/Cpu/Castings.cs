using static ViscosityKernel.Tests.Dual;

namespace ViscosityKernel.Tests;

/// <summary>A model that has regimes, what it should give, and the temperatures at which its form changes.</summary>
internal sealed record Casting(string Json, Oracle Oracle, params double[] Edges)
{
    public ViscosityModel Model { get; } = ViscosityModel.Parse(Json);

    /// <summary>The fraction that it reads is the liquid's.</summary>
    public bool IsLiquid { get; init; }

    /// <summary>Gas, solid, mush and melt in random order, at any shear rate, with many cells just beside the edges.</summary>
    public Cells Draw(int count)
    {
        var random = new Random(count);
        double[] offsets = [1e-10, 1e-8, 1e-7, 1e-6, 1e-5, 1e-3];
        double Beside(double edge) => edge * (1 + (2 * random.Next(2) - 1) * offsets[random.Next(offsets.Length)]);
        double Temperature() => random.Next(8) switch
        {
            0 => 300 + 500 * random.NextDouble(),
            1 when Edges.Length > 0 => Beside(Edges[random.Next(Edges.Length)]),
            2 or 3 => 888 + 300 * random.NextDouble(),
            _ => 825 + 63 * random.NextDouble(),
        };
        Cells cells = Cells.Draw(count) with { T = [.. Enumerable.Range(0, count).Select(_ => Temperature())] };
        return Model.NeedsSolidFraction ? cells.WithFractions() with { IsLiquid = IsLiquid } : cells;
    }
}

internal static class Castings
{
    private const double EtaMax = 1000;
    private const string Melt = """ "temperature": { "law": "arrhenius", "A": 1.85e-4, "E": 15380 } """;
    private const string Thinning = """
        "slurry": { "law": "krieger-dougherty", "fsMax": 0.625, "intrinsic": 3.7 },
        "shear": { "law": "cross", "etaInf": "etaT", "lambda": 0.4, "m": 0.8 }
        """;

    // The curve reaches packing at 845 K.
    private const string Curve = """
        "solidFraction": { "law": "table", "T": [828, 843, 847, 855.3, 863, 871.7, 880, 888],
                           "fs": [1, 0.75, 0.5, 0.44, 0.37, 0.28, 0.16, 0] }
        """;

    private static readonly double[] CurveTemperatures = [828, 843, 847, 855.3, 863, 871.7, 880, 888];
    private static readonly double[] CurveFractions = [1, 0.75, 0.5, 0.44, 0.37, 0.28, 0.16, 0];

    public static IReadOnlyDictionary<string, Casting> ByName { get; } = new Dictionary<string, Casting>
    {
        ["table"] = new(Limited(Curve, Thinning), (t, g, _) => Slurry(t, g, OnCurve(t)), 845, 888),
        ["table with TMin"] = new(
            $$"""{ {{Melt}}, {{Curve}}, {{Thinning}}, "limits": { "etaMax": 1000, "TMin": 600 } }""",
            (t, g, _) => Slurry(t, g, OnCurve(t)),
            600,
            845,
            888),
        ["linear"] = new(
            Limited(""" "solidFraction": { "law": "linear", "liquidus": 888, "solidus": 824 } """, Thinning),
            (t, g, _) => Slurry(t, g, Max(0, (888 - t) / 64)),
            848,
            888),
        ["solid fraction field"] = new(Limited(""" "solidFraction": { "law": "field" } """, Thinning), Slurry),
        ["liquid fraction field"] = new(Limited(""" "solidFraction": { "law": "field" } """, Thinning), Slurry) { IsLiquid = true },
        ["formula"] = new(
            Limited(""" "shear": { "law": "formula", "eta": "eta0*(1 + max(0, 880 - T)^2.5/(1 + gammaDot^0.6))" } """),
            (t, g, _) => Min(EtaMax, Liquid(t) * (t.Value >= 880 ? 1 : 1 + Pow(880 - t, 2.5) / (1 + Pow(g, 0.6)))),
            880),
    };

    public static TheoryData<string, string, Precision> OnEveryBackend => Backends.Times(ByName.Keys);

    public static TheoryData<string, string, Precision> OnTheCpu
    {
        get
        {
            TheoryData<string, string, Precision> data = [];
            foreach (object[] row in OnEveryBackend.Where(row => Backends.CpuNames.Contains((string)row[1])))
            {
                data.Add((string)row[0], (string)row[1], (Precision)row[2]);
            }

            return data;
        }
    }

    private static string Limited(params string[] blocks) =>
        $$"""{ {{Melt}}, {{string.Join(", ", blocks)}}, "limits": { "etaMax": 1000 } }""";

    private static Dual Liquid(Dual t) => 1.85e-4 * Exp(15380 / Models.R / t);

    private static Dual OnCurve(Dual t) => t.Value >= 888 ? 0 : Line(Max(t, 828), CurveTemperatures, CurveFractions);

    private static Dual Slurry(Dual t, Dual g, Dual fs) => fs.Value >= 0.625
        ? EtaMax
        : Min(EtaMax, Liquid(t) * (1 + (Pow(1 - fs / 0.625, -3.7 * 0.625) - 1) / (1 + Pow(0.4 * g, 0.8))));
}
