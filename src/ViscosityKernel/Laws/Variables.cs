using ViscosityKernel.Quantities;

namespace ViscosityKernel.Laws;

/// <summary>The names that formulas can read, besides a law's own parameters.</summary>
internal static class Variables
{
    public const string T = "T";
    public const string EtaT = "etaT";
    public const string Shift = "aT";
    public const string SolidFraction = "fs";
    public const string Eta0 = "eta0";
    public const string ShearRate = "gammaDot";
    public const string Pressure = "pressure";
    public const string Structure = "structure";
    public const string Drag = "drag";

    /// <summary>The caller's solid fraction field, and the stress. Only built-in laws read them.</summary>
    public const string GivenFraction = "fsField", Stress = "tau";

    /// <summary>The final viscosity, and the density. Only outputs read them.</summary>
    public const string Eta = "eta", Density = "density";

    /// <summary>The gas constant, which only built-in laws read by name.</summary>
    public const string R = "R";

    /// <summary>J/(mol K).</summary>
    public const double GasConstant = 8.314462618;

    public static readonly string[] All =
        [.. QuantityTable.Common.Inputs.Select(input => input.Symbol), EtaT, Shift, Eta0, Eta, Density, Drag, GivenFraction, Stress, R];
}
