using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Evaluation;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>An input or the result of <c>visc eval</c>.</summary>
/// <param name="Name">As in messages and headings.</param>
/// <param name="Key">As in JSON.</param>
/// <param name="Unit">Empty for a fraction.</param>
/// <param name="Column">What a table's reader knows it as.</param>
/// <param name="Width">Values in one cell.</param>
internal sealed record Variable(string Name, string Key, string Unit, Quantity? Column = null, int Width = 1)
{
    public static readonly Variable Temperature = new("temperature", "temperature", "K", Quantity.Temperature);
    public static readonly Variable ShearRate = new("shear rate", "shearRate", "1/s", Quantity.ShearRate);
    public static readonly Variable VelocityGradient = new("velocity gradient", "velocityGradient", "1/s", Width: Request.TensorSize);
    public static readonly Variable SolidFraction = new("solid fraction", "solidFraction", "", Quantity.SolidFraction);
    public static readonly Variable LiquidFraction = new("liquid fraction", "liquidFraction", "", Quantity.LiquidFraction);
    public static readonly Variable Viscosity = new("viscosity", "viscosity", "Pa s");
    public static readonly Variable KinematicViscosity = new("kinematic viscosity", "kinematicViscosity", "m^2/s");

    public string Flag => $"--{Name.Replace(' ', '-')}";

    public string Heading => Unit.Length == 0 ? Name : $"{Name} [{Unit}]";
}
