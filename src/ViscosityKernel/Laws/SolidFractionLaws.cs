using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas;
using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Laws;

/// <summary>The laws of the <c>solidFraction</c> block. Each gives fs, which is then kept within 0..1.</summary>
internal static class SolidFractionLaws
{
    public static readonly Parameter Liquidus = new("liquidus", "temperature from which all is liquid", "K", Bounds.Positive);
    public static readonly Parameter Solidus = new("solidus", "temperature below which all is solid", "K", Bounds.Positive);

    private static readonly Parameter SolventMelting = new("solventMelting", "melting point of the pure solvent", "K", Bounds.Positive);
    private static readonly Parameter Partition = new("k", "partition coefficient", "", Bounds.NonNegative);
    private static readonly Parameter Fraction = new("fs", "solid fraction", "", new Bounds(0, true, 1)) { IsList = true };

    private static readonly (string, string)[] Undercooling = [("undercooling", "max(liquidus - T, 0)")];
    private static readonly Requirement FreezingRange = new("solidus", "liquidus - solidus", "must be below the liquidus");

    private static readonly Requirement[] Segregation =
    [
        FreezingRange,
        new("solventMelting", "min((1 - k)*(solventMelting - liquidus), (1 - k)*(solventMelting - solidus))",
            "must be above the liquidus where k < 1, and below the solidus where k > 1; k cannot be 1"),
    ];

    public static readonly Law[] All =
    [
        new("field", "Given for each cell by the caller, since T alone does not fix it at a eutectic.", "",
            [],
            Variables.GivenFraction),

        new("linear", "Linear in T between solidus and liquidus.", "",
            [Liquidus, Solidus],
            "(liquidus - T)/(liquidus - solidus)")
        {
            Requirements = [FreezingRange],
        },

        new("lever", "The lever rule: equilibrium in both phases.", "",
            [Liquidus, Solidus, SolventMelting, Partition],
            "if(T - solidus, undercooling/((1 - k)*(solventMelting - liquidus + undercooling)), 1)")
        {
            Terms = Undercooling,
            Requirements = Segregation,
        },

        new("scheil", "Scheil's equation: no diffusion in the solid.", "",
            [Liquidus, Solidus, SolventMelting, Partition],
            "if(T - solidus, 1 - (1 + undercooling/(solventMelting - liquidus))^(1/(k - 1)), 1)")
        {
            Terms = Undercooling,
            Requirements = Segregation,
        },

        new("table", "Linear between points, and level beyond them.", "",
            [Lists.Temperatures, Fraction])
        {
            FromLists = ReadTable,
        },
    ];

    private static Formula ReadTable(Section section)
    {
        (double[] t, double[] fs) = Lists.ReadPoints(section, Fraction);
        var line = Polyline.Held(t, fs);
        return Formula.Of([Variables.T], x => Functions.Interpolate(line, x[0]));
    }
}
