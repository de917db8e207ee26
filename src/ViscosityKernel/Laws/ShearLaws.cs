using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Laws;

/// <summary>The laws of the <c>shear</c> block that are given in shear rate. Each gives eta.</summary>
internal static class ShearLaws
{
    public static readonly Parameter EtaInf = new("etaInf", "viscosity at infinite shear rate", "Pa s", Bounds.NonNegative, 0);

    private static readonly Parameter Lambda = new Parameter("lambda", "time constant", "s", Bounds.NonNegative)
        .Or(new("tauStar", "stress at which thinning starts", "Pa", Bounds.Positive), "eta0/tauStar", Variables.Eta0);

    private static readonly Parameter FlowIndex = new("n", "flow index", "", Bounds.NonNegative);
    private static readonly Parameter Transition = new("a", "sharpness of the bend", "", Bounds.Positive);
    private static readonly Parameter Beta = new("beta", "time constant", "s", Bounds.NonNegative);
    private static readonly Parameter Alpha = new("alpha", "exponent plus 1", "", Bounds.NonNegative);
    private static readonly Parameter Consistency = new("K", "consistency", "Pa s^n", Bounds.NonNegative);
    private static readonly Parameter YieldStress = new("tau0", "yield stress", "Pa", Bounds.NonNegative);
    private static readonly Parameter Smoothing = new("m", "Papanastasiou's smoothing time", "s", Bounds.Positive);

    private const string OuterExponent = "The source raises only the shear term to the outer exponent, which gives a Cross law. Here it applies to the whole sum.";
    private const string StrayPlateau = "The source has an extra factor eta0 inside the bracket, which is left out here.";

    private static readonly (string, string)[] Eyring = [("s", "if(beta*gammaDot, asinh(beta*gammaDot)/(beta*gammaDot), 1)")];
    private static readonly (string, string) PowerTerm = ("power", "K*finite(gammaDot^(n - 1))");
    private static readonly (string, string)[] YieldTerms = [("yield", "tau0*finite(1/gammaDot)"), ("smoothYield", "tau0*((1 - exp(-m*gammaDot))/gammaDot)")];

    public static readonly Law[] All =
    [
        new("newtonian", "No dependence on shear rate.", Sources.Slezak("4"),
            [],
            "eta0"),

        new("cross", "Plateaus at rest and at high rates, joined by a power law.", Sources.Slezak("18"),
            [EtaInf, Lambda, new("m", "thinning exponent", "", Bounds.Positive)],
            "etaInf + (eta0 - etaInf)/(1 + (lambda*gammaDot)^m)"),

        new("carreau", "A plateau at rest, and a power law beyond 1/lambda.", Sources.Slezak("19"),
            [EtaInf, Lambda, FlowIndex],
            "etaInf + (eta0 - etaInf)*(1 + (lambda*gammaDot)^2)^((n - 1)/2)") { Misprint = OuterExponent },

        new("carreau-yasuda", "Carreau's law with a bend of any sharpness.", Sources.Slezak("21"),
            [EtaInf, Lambda, FlowIndex, Transition],
            "etaInf + (eta0 - etaInf)*(1 + (lambda*gammaDot)^a)^((n - 1)/a)")
        {
            Aliases = ["yasuda"],
            Misprint = OuterExponent,
        },

        new("gahleitner", "Carreau-Yasuda with a free outer exponent.", Sources.Slezak("20"),
            [EtaInf, Lambda, Transition, new("p", "outer exponent", "", Bounds.NonNegative)],
            "etaInf + (eta0 - etaInf)*(1 + (lambda*gammaDot)^a)^(-p)") { Misprint = OuterExponent },

        new("vinogradov-malkin", "Two power terms in the denominator.", Sources.Slezak("23"),
            [EtaInf, new("c1", "first coefficient", "s^p", Bounds.NonNegative), new("c2", "second coefficient", "s^(2p)", Bounds.NonNegative), new("p", "exponent", "", Bounds.Positive)],
            "etaInf + (eta0 - etaInf)/(1 + c1*gammaDot^p + c2*gammaDot^(2*p))"),

        new("eyring", "Stress that grows as the logarithm of shear rate.", Sources.Slezak("9"),
            [Beta],
            "eta0*s") { Terms = Eyring },

        new("sutterby", "Eyring's law with an exponent.", Sources.Slezak("10"),
            [Beta, Alpha],
            "eta0*s^(alpha - 1)") { Terms = Eyring, Misprint = StrayPlateau },

        new("powell-eyring", "Eyring's law with a second plateau.", Sources.Slezak("12"),
            [EtaInf, Beta],
            "etaInf + (eta0 - etaInf)*s") { Terms = Eyring, Misprint = StrayPlateau },

        new("powell-sutterby", "Sutterby's law with a second plateau.", Sources.Slezak("13"),
            [EtaInf, Beta, Alpha],
            "etaInf + (eta0 - etaInf)*s^(alpha - 1)") { Terms = Eyring, Misprint = StrayPlateau },

        new("phillips-deutsch", "A rational function between the plateaus eta0 and eta0 c2/c3.", Sources.Slezak("26"),
            [new("c2", "coefficient of the numerator", "s^2", Bounds.NonNegative), new("c3", "coefficient of the denominator", "s^2", Bounds.NonNegative)],
            "eta0*((1 + c2*(gammaDot*gammaDot))/(1 + c3*(gammaDot*gammaDot)))"),

        new("power-law", "Ostwald and de Waele's law.", Sources.Slezak("3"),
            [Consistency with { Bounds = Bounds.Positive }, FlowIndex],
            "K*gammaDot^(n - 1)"),

        new("ellis-sisko", "The plateau eta0 plus a power law.", Sources.Slezak("24"),
            [new("c", "consistency", "Pa s^p", Bounds.NonNegative), new("p", "flow index", "", Bounds.NonNegative)],
            "eta0 + c*finite(gammaDot^(p - 1))"),

        new("sisko", "A power law that levels off at etaInf.", Sources.Slezak("25"),
            [EtaInf, Consistency, FlowIndex],
            "etaInf + power") { Terms = [PowerTerm] },

        new("bingham", "A yield stress, then the plastic viscosity eta0.", Sources.SlezakByName,
            [YieldStress, Smoothing],
            "eta0 + yield",
            "eta0 + smoothYield") { Terms = YieldTerms },

        new("herschel-bulkley", "A yield stress, then a power law.", Sources.SlezakByName,
            [YieldStress, Consistency, FlowIndex, Smoothing],
            "power + yield",
            "power + smoothYield") { Terms = [PowerTerm, .. YieldTerms] },

        new("casson", "Bingham's law in square roots.", "",
            [YieldStress, Smoothing],
            "(sqrt(eta0) + sqrt(yield))^2",
            "(sqrt(eta0) + sqrt(smoothYield))^2") { Terms = YieldTerms },

        new("formula", "Your own expression, which may read gammaDot.", "",
            [new("eta", "viscosity", "Pa s", Bounds.Positive) { AlsoReads = [Variables.ShearRate] }],
            "eta"),
    ];
}
