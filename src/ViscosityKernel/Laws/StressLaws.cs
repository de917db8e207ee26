using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Laws;

/// <summary>The laws of the <c>shear</c> block that are given in stress. Each cell solves tau = eta(tau) gammaDot.</summary>
internal static class StressLaws
{
    private static readonly Parameter EtaInf = ShearLaws.EtaInf;
    private static readonly Parameter Exponent = new("alpha", "thinning exponent plus 1", "", new Bounds(1, true, 20));
    private static readonly Parameter Midpoint = new("tauM", "stress halfway between the plateaus", "Pa", Bounds.Positive);
    private static readonly Requirement[] Thinning = [new("etaInf", "(1 + 1e-12)*eta0 - etaInf", "must not exceed eta0, or a shear rate has several stresses")];

    private static readonly Parameter Steel = new("composition", "mass per cent of each element", "%", Bounds.Any)
    {
        Parts = [.. "C Mn Si P S Cr Ni Mo Cu V".Split(' ').Select(element => new Parameter(element, "mass fraction", "%", new Bounds(0, true, 100), 0))],
    };

    public static readonly Law[] All =
    [
        new("ellis", "A plateau at rest, halved at tauHalf.", Sources.Slezak("7"),
            [new("tauHalf", "stress at which viscosity has halved", "Pa", Bounds.Positive), Exponent])
        {
            InStress = "eta0/(1 + (tau/tauHalf)^(alpha - 1))",
            Solver = Sigmoid("tauHalf", "alpha"),
        },

        new("meter", "Ellis's law with a second plateau.", Sources.Slezak("17"),
            [EtaInf, Midpoint, Exponent])
        {
            InStress = "etaInf + (eta0 - etaInf)/(1 + (tau/tauM)^(alpha - 1))",
            Solver = Sigmoid("tauM", "alpha"),
            Misprint = "The source writes the stress at infinite rate where tauM belongs.",
            Requirements = Thinning,
        },

        Quadratic("peek-mclean", "Meter's law with alpha = 2.", "15", Midpoint),

        new("reiner-philippoff", "Meter's law with alpha = 3.", Sources.Slezak("16"),
            [EtaInf, Midpoint])
        {
            InStress = "etaInf + (eta0 - etaInf)/(1 + (tau/tauM)^2)",
            Solver = Sigmoid("tauM", "3"),
            Requirements = Thinning,
        },

        Quadratic("krieger-dougherty", "Two plateaus, from the pairing of particles.", "22", Midpoint with { Name = "tauC" }),

        new("seely", "An exponential fall with stress.", Sources.Slezak("14"),
            [EtaInf, new("sigma", "sensitivity to stress", "1/Pa", Bounds.NonNegative)])
        {
            InStress = "etaInf + (eta0 - etaInf)*exp(-sigma*tau)",

            // For etaInf = 0 the root is W(x)/x, with Lambert's W and x = sigma tau.
            Solver = new("exp(-sigma*tau)", "log(exp(1) + sigma*tau)/(1 + sigma*tau)", "8"),
            Requirements = Thinning,
        },

        // The cubic's one real root, written without a difference of large terms.
        new("steiger-ory", "Fluidity that grows with the square of stress.", Sources.Slezak("11"),
            [new("c1", "fluidity at rest", "1/(Pa s)", Bounds.Positive), new("c2", "growth of fluidity", "1/(Pa^3 s)", Bounds.NonNegative)],
            "3/c1/(3 + (exp(w) - 1)^2*exp(-w))")
        {
            InStress = "1/(c1 + c2*tau^2)",
            Misprint = "The source calls both coefficients c1; the second is c2.",
            Terms = [("w", "2/3*asinh(sqrt(6.75*c2/c1^3)*gammaDot)")],
        },

        Mkh("mkh1", "63", "0.0187",
            "-0.008626*Mn^3 + 0.1036*S^(1/3) - 0.00933*Mo + 0.007434*C + 0.3179*(log10((T - 273.15)/1550) + log10(1550)) - 1.029"),
        Mkh("mkh2", "64", "0.01767",
            "-0.008183*Mn^3 + 0.08477*Ni^(1/3) + 0.8355*S^(1/3) + 0.04064*Cu^(1/3) - 0.1273*Cr^(1/3) + 0.1644*Mo + 0.1738*C - 0.01759*Si + 0.0975*log10(T - 273.15)",
            "Not corrected: c0 is about a hundred times too high for a plain steel, as if the source had dropped a constant term."),
        Mkh("mkh3", "65", "0.01767",
            "-0.024*Mn + 0.0556*Si - 0.02697*Cr - 0.00183*Ni + 0.1062*Mo + 6.792*P - 0.2907*Cu + 0.7835*V - 0.04884",
            "Not corrected: c0 is negative for a plain steel, and such a composition is refused."),
    ];

    /// <summary>The guess is the root of the two asymptotes.</summary>
    private static StressSolver Sigmoid(string midpoint, string alpha) =>
        new($"1/(1 + (tau/{midpoint})^({alpha} - 1))", $"max(1, tau/{midpoint})^(1/{alpha} - 1)", $"3.2 + 1.15*log({alpha})");

    private static Law Quadratic(string name, string summary, string equation, Parameter midpoint) =>
        new(name, summary, Sources.Slezak(equation), [EtaInf, midpoint], "etaInf + 2*(eta0 - etaInf)/(b + sqrt(b^2 + 4*(eta0 - etaInf)*x))")
        {
            InStress = $"etaInf + (eta0 - etaInf)/(1 + tau/{midpoint.Name})",
            Terms = [("x", $"gammaDot/{midpoint.Name}"), ("b", "1 + etaInf*x")],
            Requirements = Thinning,
        };

    private static Law Mkh(string name, string equation, string k, string c0, string? misprint = null) =>
        new(name, "A regression for liquid steel on its composition, as printed.", Sources.Slezak(equation), [Steel], "c0/(1 - k*gammaDot)")
        {
            InStress = "c0 + k*tau",
            Terms = [("c0", c0), ("k", k)],
            Pole = "1 - k*gammaDot",
            Misprint = misprint,
            Ranges =
            [
                new(Variables.T, 1700, 2000, "K", "roughly where steel is poured"),
                new("c0", 0.001, 0.02, "Pa s", "a plausible viscosity of liquid steel", FindingKind.Implausible),
            ],
            Requirements = [new(Steel.Name, "c0", "gives no positive viscosity at rest (c0, in Pa s) at 1550 °C: it is outside what the regression covers", 1823.15)],
        };
}
