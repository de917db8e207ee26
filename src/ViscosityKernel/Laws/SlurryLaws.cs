using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Laws;

/// <summary>The laws of the <c>slurry</c> block. Each gives the factor of eta0 = etaT × factor.</summary>
internal static class SlurryLaws
{
    // The quotient may round either way at fs = fsMax. The difference is exact there.
    private const string Jam = "min(1 - fs/fsMax, fsMax - fs)";

    private static readonly Parameter Packing = new("fsMax", "solid fraction at which flow stops", "", new Bounds(0, false, 1));

    public static readonly Law[] All =
    [
        new("einstein", "Dilute spheres, meant for fs up to 0.05.", Sources.Slezak("27"),
            [],
            "1 + 2.5*fs")
        {
            Ranges = [new(Variables.SolidFraction, 0, 0.05, "", "a dilute suspension")],
        },

        new("roscoe", "Concentrated spheres: alpha is 1.35 for equal sizes and 1 for mixed ones.", Sources.Slezak("28, 29"),
            [new("alpha", "inverse of the packing fraction", "", Bounds.Positive, 1.35), new("n", "exponent", "", Bounds.Positive, 2.5)],
            "(1 - alpha*fs)^(-n)")
        {
            Pole = "1 - alpha*fs",
            Misprint = "The text under eq. 28 mixes up the constants: 1.35 and 1 are values of alpha, and 2.5 is n.",
        },

        new("krieger-dougherty", "Einstein's slope when dilute, and a pole at the packing fraction.", "",
            [Packing, new("intrinsic", "intrinsic viscosity", "", Bounds.Positive, 2.5)],
            "(1 - fs/fsMax)^(-intrinsic*fsMax)")
        {
            Pole = Jam,
        },

        new("quemada", "A pole of any order at the packing fraction. Metzner's law has this form.", "",
            [Packing, new("q", "exponent", "", Bounds.Positive, 2)],
            "(1 - fs/fsMax)^(-q)")
        {
            Pole = Jam,
        },

        new("costa", "From a dilute suspension through jamming to a plateau in the solid, without a pole.", Sources.Costa,
            [
                new("fsStar", "solid fraction at the transition", "", new Bounds(0, false, 1)),
                new("xi", "floor of the bracket, which sets the plateau", "", new Bounds(0, false, 1)),
                new("gamma", "steepness of the transition", "", Bounds.Positive),
                new("delta", "growth beyond the transition", "", Bounds.Positive),
                new("B", "intrinsic viscosity", "", Bounds.Positive, 2.5),
            ],
            "(1 + x^delta)*(xi + (1 - xi)*erfc(z))^(-B*fsStar)")
        {
            // The source's 1 - F is 1 - (1 - xi) erf(z). Written with erfc, none of its digits cancel.
            Terms = [("x", "fs/fsStar"), ("z", "sqrt(pi)/2*x*(1 + x^gamma)/(1 - xi)"), ("pi", "3.141592653589793")],
            Requirements = [new("xi", "1 - xi", "must be below 1")],
        },

        new("thomas", "A fit to many suspensions, without a pole. It is 1.00273, not 1, at fs = 0.", "",
            [],
            "1 + 2.5*fs + 10.05*fs^2 + 0.00273*exp(16.6*fs)"),

        new("exponential", "The usual fit for semi-solid alloys.", "",
            [new("B", "growth of ln eta with solid fraction", "", Bounds.NonNegative)],
            "exp(B*fs)"),

        new("formula", "Your own expression.", "",
            [new("factor", "eta0/etaT", "", Bounds.Positive)],
            "factor"),
    ];
}
