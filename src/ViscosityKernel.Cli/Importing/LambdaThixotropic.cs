using static ViscosityKernel.Cli.Importing.Dimensions;

namespace ViscosityKernel.Cli.Importing;

/// <summary>openfoam.org's thixotropic model, whose field lambda is the structure of the moore law.</summary>
internal static class LambdaThixotropic
{
    public const string Type = "lambdaThixotropic";

    // With a yield stress, the stock model keeps below this multiple of nu0, and adds this share of sigmay/nu0 to the shear rate.
    private const double MostByNu0 = 100, RateShare = 1e-4;

    /// <summary>nu = nuInf/(1 - K lambda)^2 with K = 1 - sqrt(nuInf/nu0), in Pa s and in terms of etaT, which stands for nuInf.</summary>
    /// <param name="coefficients">The stock model's.</param>
    /// <param name="density">In kg/m^3.</param>
    /// <param name="small">OpenFOAM's constant of that name.</param>
    public static (ModelValue EtaInf, string Formula) Shear(FoamDictionary coefficients, ModelValue density, double small)
    {
        double nu0 = Positive(coefficients.Require("nu0")), nuInf = Positive(coefficients.Require("nuInf"));
        string formula = $"etaT/(1 - (1 - sqrt({nuInf}/{nu0}))*structure)^2";
        if (coefficients.Find("sigmay") is { } entry)
        {
            double yield = Stress.Read(entry) is >= 0 and double stress ? stress : throw entry.Error("must not be negative");
            string rate = $"gammaDot + {RateShare * (yield + small) / nu0}";
            formula = $"min({density.Times(MostByNu0 * nu0)}, {formula} + {density.Times(yield)}/({rate}))";
        }

        return (density.Times(nuInf), formula);
    }

    /// <summary>The keys of the thixotropy block, which have the stock model's names.</summary>
    public static (string, ModelValue)[] Kinetics(FoamDictionary coefficients)
    {
        double d = None.Read(coefficients.Require("d"));
        return
        [
            ("law", "moore"),
            ("a", new Dimensions(Time: -1).Read(coefficients.Require("a"))),
            ("b", None.Read(coefficients.Require("b"))),
            ("c", new Dimensions(Time: d - 1).Read(coefficients.Require("c"))),
            ("d", d),
        ];
    }

    private static double Positive(FoamEntry entry) =>
        Viscosity.Read(entry) is > 0 and double nu ? nu : throw entry.Error("must be above 0");
}
