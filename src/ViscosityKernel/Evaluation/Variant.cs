using ViscosityKernel.Quantities;

namespace ViscosityKernel.Evaluation;

/// <summary>How a call's arrays are to be understood.</summary>
[Flags]
internal enum Options
{
    None = 0,
    Single = 1,
    Kinematic = 2,

    /// <summary>The solid fraction's array holds 1 - fs.</summary>
    LiquidFraction = 4,
}

/// <summary>What a call asks for, as far as it changes the arithmetic. The default is the dynamic viscosity alone, in double precision.</summary>
/// <param name="Options">How the arrays are understood.</param>
/// <param name="Quantities">Those that are given or asked for, besides T, the shear rate, the solid fraction and the viscosity.</param>
internal readonly record struct Variant(Options Options, IdSet Quantities = default)
{
    public bool IsSingle => (Options & Options.Single) != 0;

    public bool IsKinematic => (Options & Options.Kinematic) != 0;

    public bool GivesLiquidFraction => (Options & Options.LiquidFraction) != 0;
}
