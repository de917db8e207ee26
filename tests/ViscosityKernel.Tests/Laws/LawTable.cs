using static ViscosityKernel.Tests.Dual;
using static ViscosityKernel.Tests.Models;

namespace ViscosityKernel.Tests;

/// <summary>One row here gives a law all of its tests.</summary>
internal static class LawTable
{
    private const double Solved = 1e-12;

    private static readonly ParameterRange EtaRef = new("etaRef", 0.5, 20), TRef = new("TRef", 850, 1000), Energy = new("E", 5e3, 7e4);
    private static readonly ParameterRange EtaInf = new("etaInf", 1e-6, 1e-2), Lambda = new("lambda", 1e-3, 1e2), FlowIndex = new("n", 0.05, 1.5);
    private static readonly ParameterRange Beta = new("beta", 1e-3, 1e2), Consistency = new("K", 0.1, 50), Yield = new("tau0", 0.1, 200), Smoothing = new("m", 1, 1e3);
    private static readonly ParameterRange Liquidus = new("liquidus", 980, 1020), Solidus = new("solidus", 800, 850), Packing = new("fsMax", 0.4, 0.75);
    private static readonly ParameterRange Solvent = new("solventMelting", 1040, 1100), Partition = new("k", 0.1, 0.6);
    private static readonly ParameterRange Midpoint = new("tauM", 0.1, 1e3), Exponent = new("alpha", 1, 20);

    private static readonly ParameterRange BuildUp = new("a", 0.01, 10), Breakdown = new("c", 1e-3, 10);

    // As a multiple of aT it stays below eta0, and as a multiple of sqrt(aT) too.
    private static readonly ParameterRange Floor = new("etaInf", 1e-9, 1e-2);

    private static readonly double[] Points = [750, 820.5, 900, 1010.25, 1200];

    private static readonly LawRow Arrhenius = new("temperature", "arrhenius", [EtaRef, TRef, Energy],
        p => p["etaRef"] * Exp(p["E"] / R * (1 / p.T - 1 / p["TRef"])));

    private static readonly LawRow Given = new("solidFraction", "field", [], p => p.Fs);

    private static readonly LawRow Growth = new("slurry", "exponential", [new("B", 1, 12)], p => Exp(p["B"] * p.Fs));

    private static readonly LawRow Linear = Freezing("linear", [], p => (p["liquidus"] - p.T) / (p["liquidus"] - p["solidus"]));

    public static readonly LawRow[] Rows =
    [
        new("temperature", "constant", [new("eta", 1e-4, 1e4)], p => p["eta"]),
        Arrhenius,
        new("temperature", "arrhenius", [new("A", 1e-5, 1e-2), Energy], p => p["A"] * Exp(p["E"] / (R * p.T))),
        new("temperature", "weymann-frenkel", [new("A", 1e-9, 1e-5), Energy], p => p["A"] * p.T * Exp(p["E"] / (R * p.T))),
        new("temperature", "takahira", [new("etaRef", 5e-4, 8e-3), TRef, new("cp", 20, 50)], p => Takahira(p, p["cp"] * (p.T - p["TRef"]))),
        new("temperature", "takahira", [new("etaRef", 5e-4, 8e-3), TRef], p => Takahira(p, Enthalpy(p.T) - Enthalpy(p["TRef"])))
        {
            FixedKeys = """ "enthalpy": { "T": [750, 820.5, 900, 1010.25, 1200], "values": [21000, 23300, 25800, 29500, 35400] } """,
        },
        new("temperature", "exponential", [EtaRef, TRef, new("b", -0.01, 0.04)], p => p["etaRef"] * Exp(-p["b"] * (p.T - p["TRef"]))),
        new("temperature", "vft", [new("A", 1e-4, 1e-2), new("B", 500, 5000), new("T0", 400, 800)],
            p => Before(p.T - p["T0"], gap => p["A"] * Exp(p["B"] / gap))) { EtaMax = 1e6, HasPole = true },
        new("temperature", "wlf", [EtaRef, TRef, new("C1", 4, 17), new("C2", 50, 200)],
            p => Before(p["C2"] + (p.T - p["TRef"]), gap => p["etaRef"] * Pow(10, -p["C1"] * (p.T - p["TRef"]) / gap))) { EtaMax = 1e6, HasPole = true },
        new("temperature", "table", [], p => Exp(Line(1 / p.T, [.. Points.Select(t => 1 / t)], Array.ConvertAll([0.9, 0.05, 4e-3, 3e-3, 1e-3], Math.Log))))
        {
            FixedKeys = """ "T": [750, 820.5, 900, 1010.25, 1200], "eta": [0.9, 0.05, 4e-3, 3e-3, 1e-3] """,
        },
        new("temperature", "formula", [new ParameterRange("eta", 1e-4, 1).Times("(T/900)^-2.5 + exp(900/T)", p => Pow(p.T / 900, -2.5) + Exp(900 / p.T))], p => p["eta"]),

        Given with { Beside = [Arrhenius, Growth] },
        Linear,
        Freezing("lever", [Solvent, Partition], p => (p["liquidus"] - p.T) / ((1 - p["k"]) * (p["solventMelting"] - p.T))),
        Freezing("scheil", [Solvent, Partition], p => 1 - Pow((p["solventMelting"] - p.T) / (p["solventMelting"] - p["liquidus"]), 1 / (p["k"] - 1))),
        new("solidFraction", "table", [], p => Min(Max(Line(p.T, Points, [1, 0.55, 0.4, 0.1, 0]), 0), 1))
        {
            FixedKeys = """ "T": [1200, 1010.25, 900, 820.5, 750], "fs": [0, 0.1, 0.4, 0.55, 1] """,
            Beside = [Arrhenius, Growth],
        },

        Slurry("einstein", [], p => 1 + 2.5 * p.Fs),
        Jamming("roscoe", [new("alpha", 1, 1.6), new("n", 1.5, 3)], p => Before(1 - p["alpha"] * p.Fs, gap => Pow(gap, -p["n"]))),
        Jamming("roscoe", [], p => Before(1 - 1.35 * p.Fs, gap => Pow(gap, -2.5))) with { Beside = [Arrhenius, Linear] },
        Jamming("krieger-dougherty", [Packing, new("intrinsic", 2, 6)], p => Before(1 - p.Fs / p["fsMax"], gap => Pow(gap, -p["intrinsic"] * p["fsMax"]))),
        Jamming("quemada", [Packing], p => Before(1 - p.Fs / p["fsMax"], gap => Pow(gap, -2))),
        Slurry("costa", [new("fsStar", 0.4, 0.75), new("xi", 1e-4, 0.05), new("gamma", 1, 6), new("delta", 6, 12), new("B", 2, 3)], Costa),
        Slurry("thomas", [], p => 1 + 2.5 * p.Fs + 10.05 * p.Fs * p.Fs + 0.00273 * Exp(16.6 * p.Fs)),
        Growth with { Parameters = [new ParameterRange("B", 1, 8).Times("900/T", p => 900 / p.T)], Beside = [Arrhenius, Linear] },
        Slurry("formula", [new ParameterRange("factor", 1, 2).Times("1 + 40*fs^1.5*aT", p => 1 + 40 * Pow(p.Fs, 1.5) * p.Shift)], p => p["factor"]),

        Thixotropy([BuildUp, Breakdown], p => p["a"] / (p["a"] + p["c"] * p.G)),
        Thixotropy([BuildUp.Times("1/aT", p => 1 / p.Shift), Breakdown, new("d", 0.3, 2)], p => 1 / (1 + p["c"] * Pow(p.G, p["d"]) / p["a"])),
        Thixotropy([BuildUp, new("b", 0.3, 4), Breakdown], Balance) with { Tolerance = Solved },

        Shear("newtonian", [], p => p.Eta0),
        Shear("cross", [EtaInf, Lambda, new("m", 0.2, 1.6)], Cross),
        Shear("cross", [EtaInf.Shifted(), Lambda.Shifted(), new("m", 1, 1)], Cross),
        Shear("cross", [new("tauStar", 1, 1e4), new("m", 0.2, 1.6)], p => p.Eta0 / (1 + Pow(p.Eta0 * p.G / p["tauStar"], p["m"]))),
        Shear("carreau", [EtaInf, Lambda, FlowIndex], p => Yasuda(p, 2, p["n"])),
        Shear("carreau", [EtaInf, Lambda], p => Yasuda(p, 2, Line(Min(Max(p.T, 750), 1200), Points, [0.2, 0.35, 0.3, 0.8, 0.95]))) with
        {
            FixedKeys = """ "n": { "T": [750, 820.5, 900, 1010.25, 1200], "values": [0.2, 0.35, 0.3, 0.8, 0.95] } """,
        },
        Shear("carreau-yasuda", [EtaInf, Lambda, FlowIndex, new("a", 0.3, 6)], p => Yasuda(p, p["a"], p["n"])),
        Shear("carreau-yasuda", [EtaInf.Shifted(), Lambda.Shifted(), FlowIndex, new("a", 1, 1)], p => Yasuda(p, 1, p["n"])),
        Shear("gahleitner", [EtaInf.Shifted(), Lambda, new("a", 0.3, 4), new("p", 0.05, 1)], p => Blend(p, Pow(1 + Pow(p["lambda"] * p.G, p["a"]), -p["p"]))),
        Shear("vinogradov-malkin", [EtaInf, new("c1", 0.01, 10), new("c2", 0.01, 10), new("p", 0.1, 1.2)],
            p => Blend(p, 1 / (1 + p["c1"] * Pow(p.G, p["p"]) + p["c2"] * Pow(p.G, 2 * p["p"])))),
        Shear("eyring", [Beta.Shifted()], p => p.Eta0 * Eyring(p)),
        Shear("sutterby", [Beta, new("alpha", 0.5, 3)], p => p.Eta0 * Pow(Eyring(p), p["alpha"] - 1)),
        Shear("powell-eyring", [EtaInf, Beta], p => Blend(p, Eyring(p))),
        Shear("powell-sutterby", [EtaInf.Shifted(), Beta.Shifted(), new("alpha", 1.1, 3)], p => Blend(p, Pow(Eyring(p), p["alpha"] - 1))),
        Shear("phillips-deutsch", [new("c2", 1e-5, 1e-2), new("c3", 0.1, 10)], p => p.Eta0 * (p["c2"] / p["c3"] + (1 - p["c2"] / p["c3"]) / (1 + p["c3"] * p.G * p.G))),
        Unbounded("power-law", [Consistency.Shifted(), new("n", 0.05, 0.99)], Power),
        Unbounded("ellis-sisko", [new("c", 0.1, 50), new("p", 0.05, 1.5)], p => p.Eta0 + p["c"] * Pow(p.G, p["p"] - 1)),
        Unbounded("sisko", [EtaInf, Consistency.Shifted(), FlowIndex], p => p["etaInf"] + Power(p)),
        Unbounded("bingham", [Yield], p => p.Eta0 + p["tau0"] / p.G),
        Shear("bingham", [Yield, Smoothing], p => p.Eta0 + SmoothYield(p)),
        Unbounded("herschel-bulkley", [Yield, Consistency.Shifted(), FlowIndex], p => Power(p) + p["tau0"] / p.G),
        Unbounded("herschel-bulkley", [Yield, Consistency.Shifted(), FlowIndex, Smoothing], p => Power(p) + SmoothYield(p)),
        Unbounded("casson", [Yield], p => Pow(Sqrt(p.Eta0) + Sqrt(p["tau0"] / p.G), 2)),
        Shear("casson", [Yield, Smoothing], p => Pow(Sqrt(p.Eta0) + Sqrt(SmoothYield(p)), 2)),
        Shear("formula", [new ParameterRange("eta", 0.5, 2).Times("eta0/max(1, 0.37*gammaDot)^0.6 + 0.01*min(aT, 1.5)",
            p => p.Eta0 / Pow(Max(1, 0.37 * p.G), 0.6) + 0.01 * Min(p.Shift, 1.5))], p => p["eta"]),

        InStress("ellis", [new("tauHalf", 0.1, 1e3), Exponent], Ellis),
        InStress("ellis", [new("tauHalf", 0.1, 1e3), Exponent.At(2)], Ellis),
        InStress("meter", [new ParameterRange("etaInf", 0, 1).Times("eta0", p => p.Eta0), Midpoint, Exponent], Meter),
        InStress("meter", [Floor.Times("sqrt(aT)", p => Sqrt(p.Shift)), Midpoint, Exponent], Meter),
        InStress("meter", [Floor.Shifted(), Midpoint, new ParameterRange("alpha", 2, 15).Times("T/1000", p => p.T / 1000)], Meter),
        InStress("peek-mclean", [Floor, Midpoint], (p, tau) => Blend(p, 1 / (1 + tau / p["tauM"]))),
        InStress("reiner-philippoff", [Floor, Midpoint], (p, tau) => Blend(p, 1 / (1 + Pow(tau / p["tauM"], 2)))),
        InStress("krieger-dougherty", [Floor.Shifted(), new("tauC", 0.1, 1e3)], (p, tau) => Blend(p, p["tauC"] / (p["tauC"] + tau))),
        InStress("seely", [Floor.Shifted(), new("sigma", 1e-3, 10)], Seely),
        InStress("seely", [Floor, new("sigma", 1e-3, 10)], Seely),

        // The closed form is 1/c1 times a function that cancels c1 at high rates. c1/c1 declares those terms of the slope by T.
        Shear("steiger-ory", [new ParameterRange("c1", 0.1, 10).Times("1/aT", p => 1 / p.Shift), new("c2", 1e-6, 1)],
            p => Bisection.Solve(p, (q, tau) => 1 / (q["c1"] + q["c2"] * tau * tau)) * (p["c1"] / p["c1"])),
        Steel("mkh1", 0.0187, """ "C": 0.2, "Mn": 1, "S": 0.02, "Mo": 0.02 """,
            decades => -0.008626 + 0.1036 * Math.Cbrt(0.02) - 0.00933 * 0.02 + 0.007434 * 0.2 - 1.029 + 0.3179 * decades),
        Steel("mkh2", 0.01767, """ "C": 0.2, "Mn": 1.1, "Si": 0.25, "S": 0.02, "Cr": 0.1, "Ni": 0.15, "Mo": 0.03, "Cu": 0.3 """,
            decades => -0.008183 * 1.331 + 0.08477 * Math.Cbrt(0.15) + 0.8355 * Math.Cbrt(0.02) + 0.04064 * Math.Cbrt(0.3) - 0.1273 * Math.Cbrt(0.1)
                + 0.1644 * 0.03 + 0.1738 * 0.2 - 0.01759 * 0.25 + 0.0975 * decades),
        Steel("mkh3", 0.01767, """ "Mn": 0.5, "Si": 0.25, "P": 0.02, "Cr": 0.1, "Ni": 0.15, "Mo": 0.03, "Cu": 0.05, "V": 0.005 """,
            _ => -0.024 * 0.5 + 0.0556 * 0.25 - 0.02697 * 0.1 - 0.00183 * 0.15 + 0.1062 * 0.03 + 6.792 * 0.02 - 0.2907 * 0.05 + 0.7835 * 0.005 - 0.04884),
    ];

    public static LawRow Find(string id) => Rows.Single(row => row.Id == id);

    private static LawRow Freezing(string name, ParameterRange[] parameters, Func<Scope, Dual> between) =>
        new("solidFraction", name, [Liquidus, Solidus, .. parameters], p => p.T.Value >= p["liquidus"].Value ? 0 : p.T.Value <= p["solidus"].Value ? 1 : Min(between(p), 1))
        {
            Beside = [Arrhenius, Growth],
        };

    private static LawRow Slurry(string name, ParameterRange[] parameters, Func<Scope, Dual> oracle) =>
        new("slurry", name, parameters, oracle) { Beside = [Arrhenius, Given] };

    private static LawRow Jamming(string name, ParameterRange[] parameters, Func<Scope, Dual> oracle) =>
        Slurry(name, parameters, oracle) with { EtaMax = 1e6, HasPole = true };

    private static LawRow Shear(string name, ParameterRange[] parameters, Func<Scope, Dual> oracle) =>
        new("shear", name, parameters, oracle) { Beside = [Arrhenius] };

    private static LawRow Thixotropy(ParameterRange[] parameters, Func<Scope, Dual> equilibrium)
    {
        ParameterRange bonded = new ParameterRange("eta", 0.5, 2).Times("eta0*(1e-6 + structure)", p => p.Eta0 * (1e-6 + p.Structure));
        return new("thixotropy", "moore", parameters, equilibrium) { Beside = [Arrhenius, new("shear", "formula", [bonded], p => p["eta"])] };
    }

    private static LawRow Unbounded(string name, ParameterRange[] parameters, Func<Scope, Dual> oracle) => Shear(name, parameters, oracle) with { EtaMax = 1e9 };

    private static LawRow InStress(string name, ParameterRange[] parameters, Func<Scope, Dual, Dual> law) =>
        Shear(name, parameters, p => Bisection.Solve(p, law)) with { Tolerance = Solved };

    /// <summary>c0 is given in log10 of the temperature in Celsius.</summary>
    private static LawRow Steel(string name, double k, string composition, Func<Dual, Dual> c0) =>
        new("shear", name, [], p => Before(1 - k * p.G, gap => c0(Log(p.T - 273.15) / Math.Log(10)) / gap))
        {
            FixedKeys = $"\"composition\": {{{composition}}}",
            Temperatures = (1820, 1950),
            EtaMax = 100,
            HasPole = true,
        };

    /// <summary>A law that has its pole where the gap closes.</summary>
    private static Dual Before(Dual gap, Func<Dual, Dual> law) => gap.Value > 0 ? law(gap) : double.PositiveInfinity;

    private static Dual Costa(Scope p)
    {
        Dual x = p.Fs / p["fsStar"], z = Math.Sqrt(Math.PI) * x * (1 + Pow(x, p["gamma"])) / (2 * (1 - p["xi"]));
        return (1 + Pow(x, p["delta"])) / Pow(p["xi"] + (1 - p["xi"]) * Erfc(z), p["B"] * p["fsStar"]);
    }

    /// <summary>The root of a (1 - s)^b = k s, whose slope by k is -s (1 - s)/(k (1 - s + b s)).</summary>
    private static Dual Balance(Scope p)
    {
        Dual k = p["c"] * p.G;
        double a = p["a"].Value, b = p["b"].Value, s = ThixotropyTests.Equilibrium(b, k.Value, a), broken = Math.Pow(k.Value * s / a, 1 / b);
        return k.Value == 0 ? 1 : k.Map(s, -s * broken / (k.Value * (broken + b * s)));
    }

    private static Dual Enthalpy(Dual t) => Line(t, Points, [21000, 23300, 25800, 29500, 35400]);

    private static Dual Takahira(Scope p, Dual heat) =>
        Pow(0.984e-3, 1 - p["TRef"] / p.T) * Pow(p["etaRef"], p["TRef"] / p.T) * Exp(-heat / (4 * R * p.T));

    /// <summary>etaInf + (eta0 - etaInf) weight.</summary>
    private static Dual Blend(Scope p, Dual weight) => p["etaInf"] + (p.Eta0 - p["etaInf"]) * weight;

    private static Dual Cross(Scope p) => Blend(p, 1 / (1 + Pow(p["lambda"] * p.G, p["m"])));

    private static Dual Yasuda(Scope p, Dual a, Dual n) => Blend(p, Pow(1 + Pow(p["lambda"] * p.G, a), (n - 1) / a));

    private static Dual Eyring(Scope p) => AsinhOverX(p["beta"] * p.G);

    private static Dual Power(Scope p) => p["K"] * Pow(p.G, p["n"] - 1);

    private static Dual SmoothYield(Scope p) => p["tau0"] * p["m"] * SaturationOverX(p["m"] * p.G);

    private static Dual Ellis(Scope p, Dual tau) => p.Eta0 / (1 + Pow(tau / p["tauHalf"], p["alpha"] - 1));

    private static Dual Meter(Scope p, Dual tau)
    {
        // Past the midpoint the inverse power is the one that cannot overflow.
        Dual x = tau / p["tauM"], power = Pow(x, x.Value > 1 ? 1 - p["alpha"] : p["alpha"] - 1);
        return Blend(p, (x.Value > 1 ? power : 1) / (1 + power));
    }

    private static Dual Seely(Scope p, Dual tau) => Blend(p, Exp(-p["sigma"] * tau));
}
