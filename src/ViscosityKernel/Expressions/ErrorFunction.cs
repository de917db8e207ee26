namespace ViscosityKernel.Expressions;

/// <summary>
/// erfc(z) = exp(-z^2) P(t)/(1 + 2z), with t = (z - 3.75)/(z + 3.75). The form is that of Shepherd and Laframboise, Math. Comp. 36 (1981)
/// 249. tools/fit_erfc.py gives P's coefficients, from the highest power down.
/// </summary>
internal static class ErrorFunction
{
    private const double Middle = 3.75;

    // From here on erfc is 0 in either precision. Stopping there keeps t a number where z overflows.
    private const double Vanished = 28;

    // The worst relative error is 1.3e-15.
    private static readonly double[] ForDouble =
    [
        -2.03292172142306e-09, 1.752560461090395e-08, 1.9199785285935027e-08, -2.1417377757617212e-07, -5.1766286258511114e-08,
        1.6957121903295755e-06, -9.78099927946729e-07, -1.139939149641738e-05, 2.2386666286993252e-05, 5.162577762063891e-05,
        -0.00029015491299394817, 0.0002937215349257143, 0.0017556260305671993, -0.009746581222643222, 0.028362277396913042,
        -0.05869339838338856, 0.09230432116176848, -0.10880393015489652, 0.08227673849011187, 0.0035854154857922218,
        -0.14024059858554686, 1.2375126308378261,
    ];

    // The worst relative error is 1.2e-06.
    private static readonly double[] ForSingle =
    [
        0.0011156203511207296, -0.008855103747133162, 0.02889921834220219, -0.059511000985016396, 0.09211618585330293,
        -0.10850641467694239, 0.08230005189037402, 0.0035479271480343927, -0.14024106407923106, 1.2375133817358788,
    ];

    /// <summary>1 - erf(z), for z >= 0, without cancellation.</summary>
    public static Expr Complement(Expr z)
    {
        z = Functions.Min(z, Vanished);
        Expr t = 1 - 2 * Middle / (z + Middle);
        double[] coefficients = z.Node?.Graph.IsSingle == true ? ForSingle : ForDouble;
        Expr polynomial = coefficients.Aggregate((Expr)0, (sum, coefficient) => Expr.Product(sum, t) + coefficient);
        return Expr.Product(Functions.Exp(-(z * z)), polynomial) / (1 + 2 * z);
    }
}
