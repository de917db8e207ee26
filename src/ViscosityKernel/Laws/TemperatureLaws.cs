using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas;
using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Laws;

/// <summary>The laws of the <c>temperature</c> block. Each gives etaT.</summary>
internal static class TemperatureLaws
{
    /// <summary>Every law accepts it: it defines aT = etaT(T)/etaT(TRef).</summary>
    public static readonly Parameter TRef = new("TRef", "reference temperature", "K", Bounds.Positive) { IsNumber = true };

    /// <summary>Every law accepts it: it multiplies etaT by exp(barus pressure).</summary>
    public static readonly Parameter Barus = new("barus", "pressure coefficient", "1/Pa", Bounds.Any) { AlsoReads = [Variables.T] };

    private static readonly Parameter EtaRef = new("etaRef", "viscosity at TRef", "Pa s", Bounds.Positive);
    private static readonly Parameter Prefactor = new("A", "viscosity at infinite temperature", "Pa s", Bounds.Positive);
    public static readonly Parameter Energy = new("E", "activation energy", "J/mol", Bounds.NonNegative);
    private static readonly Parameter Eta = new("eta", "viscosity", "Pa s", Bounds.Positive);
    private static readonly Parameter Enthalpy = new("enthalpy", "table of molar enthalpy H; the formula reads H(T) - H(TRef)", "J/mol", Bounds.Any) { Read = ReadEnthalpy };

    public static readonly Law[] All =
    [
        new("constant", "The same viscosity at every temperature.", "",
            [Eta],
            "eta"),

        new("arrhenius", "Thermally activated flow, the usual law for liquid metals.", Sources.Slezak("31"),
            [Prefactor, EtaRef, TRef, Energy],
            "A*exp(E/(R*T))",
            "etaRef*exp(E/R*(1/T - 1/TRef))"),

        new("weymann-frenkel", "Arrhenius's law with a prefactor that grows with T.", Sources.Slezak("37"),
            [new("A", "prefactor", "Pa s/K", Bounds.Positive), Energy],
            "A*T*exp(E/(R*T))"),

        new("takahira", "A metal's whole curve from one measured point and its heat capacity or enthalpy.", Sources.Takahira("9"),
            [EtaRef, TRef, new("cp", "molar heat capacity", "J/(mol K)", Bounds.Positive), Enthalpy],
            "C*(etaRef/C)^(TRef/T)*exp(-cp*(1 - TRef/T)/(4*R))",
            "C*(etaRef/C)^(TRef/T)*exp(-enthalpy/(4*R*T))")
        {
            Terms = [("C", "0.984e-3")],
        },

        new("exponential", "A constant relative fall per kelvin.", "what OpenFOAM calls Arrhenius",
            [EtaRef, TRef, new("b", "temperature sensitivity", "1/K", Bounds.Any)],
            "etaRef*exp(-b*(T - TRef))"),

        new("vft", "Vogel, Fulcher and Tammann's law, for slags and fluxes.", "",
            [Prefactor, new("B", "activation temperature", "K", Bounds.NonNegative), new("T0", "temperature of the pole", "K", Bounds.NonNegative)],
            "A*exp(B/(T - T0))")
        {
            Pole = "T - T0",
        },

        new("wlf", "Williams, Landel and Ferry's law, in base 10. OpenFOAM's WLF uses base e.", "",
            [EtaRef, TRef, new("C1", "decades of fall at infinite temperature", "", Bounds.NonNegative), new("C2", "distance from TRef down to the pole", "K", Bounds.Positive)],
            "etaRef*10^(-C1*(T - TRef)/(T - (TRef - C2)))")
        {
            Pole = "T - (TRef - C2)",
        },

        new("wlf-pressure", "The temperature law of Cross-WLF, in base e, whose reference temperature rises with pressure.", "",
            [
                new("D1", "viscosity at D2, without pressure", "Pa s", Bounds.Positive),
                new("D2", "reference temperature, near the glass transition", "K", Bounds.Positive),
                new("D3", "rise of the reference temperature with pressure", "K/Pa", Bounds.NonNegative, 0),
                new("A1", "fall of ln eta at infinite temperature", "", Bounds.NonNegative),
                new("A2", "distance from D2 down to the pole", "K", Bounds.Positive),
            ],
            "D1*exp(-A1*(T - D2 - D3*pressure)/(T - (D2 - A2)))")
        {
            Pole = "T - (D2 - A2)",
        },

        new("table", "Measured points, with ln eta linear in 1/T between them and the end segments extended.", "",
            [Lists.Temperatures, Eta with { IsList = true }])
        {
            FromLists = ReadTable,
        },

        new("formula", "Your own expression in T.", "",
            [Eta with { AlsoReads = [Variables.T] }],
            "eta"),
    ];

    /// <summary>Where ln eta is linear in 1/T, T ln eta is linear in T. The mean viscosity is taken out, to keep the exponent small.</summary>
    private static Formula ReadTable(Section section)
    {
        (double[] t, double[] eta) = Lists.ReadPoints(section, Eta);
        double typical = Math.Pow(2, Math.Round(eta.Average(Math.Log2)));
        var line = Polyline.Through(t, [.. t.Zip(eta, (x, y) => x * Math.Log2(y / typical))]);
        return Formula.Of([Variables.T], x => typical * Functions.Exp2(Functions.Interpolate(line, x[0]) / x[0]));
    }

    /// <summary>H(T) - H(TRef).</summary>
    private static Formula ReadEnthalpy(Section section)
    {
        Section table = section.Child(Enthalpy.Name)!;
        (double[] t, double[] h) = Lists.ReadTable(table, Enthalpy);
        double reference = section.Number(TRef) is { } given ? Polyline.Through(t, h).At(given) : 0;
        var line = Polyline.Through(t, [.. h.Select(value => value - reference)]);
        return Formula.Of([Variables.T], x => Functions.Interpolate(line, x[0]));
    }
}
