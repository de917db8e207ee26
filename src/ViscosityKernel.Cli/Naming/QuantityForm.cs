using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Naming;

/// <summary>
/// A form in which the command reads or shows a quantity of the core's table. Its flag, heading and JSON key follow from its words.
/// Most quantities have one form, but the solid fraction may be given as the liquid fraction, and an output may be kinematic.
/// </summary>
/// <param name="Quantity">The core's record.</param>
/// <param name="Words">What messages call it.</param>
/// <param name="Unit">Empty for a pure number.</param>
/// <param name="Width">Values in one cell.</param>
internal sealed record QuantityForm(Quantity Quantity, string Words, string Unit, int Width = 1)
{
    /// <summary>Gives the inputs that a model file declares, which can have no flag each.</summary>
    public const string OwnFlag = "--set";

    public static readonly QuantityForm Temperature = Of(QuantityTable.Temperature);
    public static readonly QuantityForm ShearRate = Of(QuantityTable.ShearRate);
    public static readonly QuantityForm SolidFraction = Of(QuantityTable.SolidFraction);
    public static readonly QuantityForm Pressure = Of(QuantityTable.Pressure);
    public static readonly QuantityForm Viscosity = Of(QuantityTable.Viscosity);
    public static readonly QuantityForm Stress = Of(QuantityTable.Stress);

    public static readonly QuantityForm LiquidFraction = SolidFraction with { Words = "liquid fraction" };
    public static readonly QuantityForm VelocityGradient = ShearRate with { Words = "velocity gradient", Width = Request.TensorSize };

    private static readonly QuantityForm[] StandIns = [VelocityGradient, LiquidFraction];

    public bool IsOwn => Quantity is InputQuantity input && !QuantityTable.Common.Inputs.Contains(input);

    public bool IsStandIn => StandIns.Contains(this);

    /// <summary>Such as "shear-rate".</summary>
    public string Word => Words.Replace(' ', '-');

    public string Flag => IsOwn ? $"{OwnFlag} {Word}=..." : $"--{Word}";

    /// <summary>Its key in JSON, such as "shearRate". A model's own input keeps its name.</summary>
    public string Key => string.Concat(Words.Split(' ').Select((word, at) => at == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..]));

    /// <summary>Such as "shear rate [1/s]".</summary>
    public string Heading => Unit.Length == 0 ? Words : $"{Words} [{Unit}]";

    /// <summary>Such as "shear rate in 1/s".</summary>
    public string InUnit => Unit.Length == 0 ? Words : $"{Words} in {Unit}";

    /// <summary>Such as "structure, from 0 to 1".</summary>
    public string InUnitAndRange => Quantity.Range.HasBothEnds ? $"{InUnit}, from {Quantity.Range.Low} to {Quantity.Range.High}" : InUnit;

    public static QuantityForm Of(Quantity quantity) => new(quantity, quantity.Words, quantity.Unit);

    public static QuantityForm Of(OutputQuantity output, bool kinematic) => kinematic && (output.Formula is null || output.HasKinematicForm)
        ? new(output, $"kinematic {output.Words}", PerDensity(output.Unit))
        : Of(output);

    /// <summary>The ways to give an input: as itself, and then as what may stand for it.</summary>
    public static QuantityForm[] AllOf(InputQuantity input) => [Of(input), .. StandIns.Where(form => form.Quantity == input)];

    private static string PerDensity(string unit) => unit switch
    {
        "Pa s" => "m^2/s",
        "Pa" => "m^2/s^2",
        "kg/(m^3 s)" => "1/s",
        _ when unit.Split('/', 2) is ["Pa s", var divisor] => $"(m^2/s)/{divisor}",
        _ => $"({unit})/(kg/m^3)",
    };
}
