using ViscosityKernel.Quantities;

namespace ViscosityKernel.Laws;

/// <summary>The laws of the <c>drag</c> block. Each gives the force on a unit volume of mush, divided by its velocity.</summary>
internal static class DragLaws
{
    public static readonly Law[] All =
    [
        new("carman-kozeny", "Darcy's drag through a bed of dendrites. It keeps its full value in frozen cells.",
            "OpenFOAM's solidificationMeltingSource has this form",
            [
                new("C", "mushy-zone constant", "kg/(m^3 s)", Bounds.Positive),
                new("spacing", "dendrite arm spacing", "m", Bounds.Positive),
                new("q", "what keeps the drag of the solid finite", "", Bounds.Positive, 1e-3),
            ],
            "C*fs^2/((1 - fs)^3 + q)",
            "180*etaT/spacing^2*fs^2/((1 - fs)^3 + q)"),
    ];
}
