using ViscosityKernel.Quantities;

namespace ViscosityKernel.Laws;

/// <summary>The laws of the <c>thixotropy</c> block. Each gives the rate at which the structure changes.</summary>
internal static class ThixotropyLaws
{
    public static readonly Law[] All =
    [
        new("moore", "A structure that builds up at rest and breaks down under shear.", "OpenFOAM's lambdaThixotropic has this form",
            [
                new("a", "rate of build-up", "1/s", Bounds.NonNegative),
                new("b", "order of build-up", "", new Bounds(Kinetics.LowestOrder, true, Kinetics.HighestOrder), 1),
                new("c", "coefficient of breakdown", "s^(d-1)", Bounds.NonNegative),
                new("d", "exponent of the shear rate", "", Bounds.NonNegative, 1),
            ],
            "a*(1 - structure)^b - c*gammaDot^d*structure")
        {
            Kinetics = new(BuildUp: "a", Order: "b", Breakdown: "c*gammaDot^d"),
        },
    ];
}
