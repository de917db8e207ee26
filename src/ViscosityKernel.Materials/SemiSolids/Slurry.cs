namespace ViscosityKernel.Materials.SemiSolids;

/// <summary>
/// An alloy's semi-solid rheology: a suspension of hard spheres, stiffened by bonds between the grains, which shear breaks.
/// <code>
/// eta0 = etaT (1 - fs/Packing)^(-Intrinsic Packing)
/// eta  = eta0 (1 + Strength fs^2/(fs^2 + Onset^2) / (1 + (Lambda gammaDot)^Thinning))
/// </code>
/// A published fit has no liquid limit, no plateau at rest and no pole. This form adds them, and meets the fit in between.
/// </summary>
/// <param name="Strength">What the bonds add at rest, as a multiple of the suspension's viscosity.</param>
/// <param name="Thinning">Below 1, so that stress rises with shear rate.</param>
internal sealed record Slurry(double Strength, double Thinning)
{
    /// <summary>The random close packing of equal spheres.</summary>
    public const double Packing = 0.64;

    /// <summary>Einstein's intrinsic viscosity of spheres.</summary>
    public const double Intrinsic = 2.5;

    /// <summary>The solid fraction at which half of the bonds exist. It is chosen so that eta grows with fs as the fits do.</summary>
    public const double Onset = 0.15;

    /// <summary>In s. No source gives a plateau, so it is put two decades below the slowest of the fitted rates.</summary>
    public const double Lambda = 10;

    /// <summary>In Pa s. It is not a property of the solid: it holds frozen cells still, far above any plateau at fs = 0.5.</summary>
    public const double Frozen = 1e5;

    /// <summary>The slurry whose bonds thin as a fit does, and have its size in the geometric mean over the fitted range.</summary>
    public static Slurry Following(SlurryFit fit)
    {
        var unit = new Slurry(Strength: 1, Thinning: -fit.M);
        IEnumerable<double> logarithms =
            from fraction in SlurryFit.Fractions
            let suspension = fit.LiquidAt(fraction) * Suspension(fraction)
            from rate in SlurryFit.Rates
            select Math.Log((fit.At(fraction, rate) / suspension - 1) / unit.Bonds(fraction, rate));
        return unit with { Strength = Math.Round(Math.Exp(logarithms.Average())) };
    }

    /// <summary>The geometric mean of their strengths, and the mean of their exponents.</summary>
    public static Slurry Between(IReadOnlyList<Slurry> slurries) => new(
        Math.Round(Math.Exp(slurries.Average(slurry => Math.Log(slurry.Strength)))),
        Math.Round(slurries.Average(slurry => slurry.Thinning), digits: 3));

    /// <summary>eta/etaT, at a solid fraction below packing and a shear rate in 1/s.</summary>
    public double Relative(double fraction, double rate) => Suspension(fraction) * (1 + Bonds(fraction, rate));

    /// <summary>The largest factor between a fit and this slurry in that fit's liquid, over the fitted range.</summary>
    public double FactorFrom(SlurryFit fit)
    {
        IEnumerable<double> ratios =
            from fraction in SlurryFit.Fractions
            let liquid = fit.LiquidAt(fraction)
            from rate in SlurryFit.Rates
            select liquid * Relative(fraction, rate) / fit.At(fraction, rate);
        return ratios.Max(ratio => Math.Max(ratio, 1 / ratio));
    }

    private static double Suspension(double fraction) => Math.Pow(1 - fraction / Packing, -Intrinsic * Packing);

    private double Bonds(double fraction, double rate)
    {
        double formed = fraction * fraction / (fraction * fraction + Onset * Onset);
        return Strength * formed / (1 + Math.Pow(Lambda * rate, Thinning));
    }
}
