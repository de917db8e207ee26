using ViscosityKernel.Expressions;
using ViscosityKernel.Laws;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel;

/// <summary>What a call asks for, as far as it changes the arithmetic. Each output after the viscosity has one more bit.</summary>
[Flags]
internal enum Variant
{
    None = 0,
    Single = 1,
    Kinematic = 2,
    LiquidFraction = 4,
    Stress = 8,
    DerivativeByShearRate = 16,
    DerivativeByTemperature = 32,
    DerivativeBySolidFraction = 64,
}

/// <summary>What every back end computes for one cell: <see cref="Value"/>, kept between <see cref="Low"/> and <see cref="High"/>.</summary>
internal sealed class Computation
{
    public const int VariantCount = 2 * (int)Variant.DerivativeBySolidFraction;

    public Computation(ModelDefinition model, Variant variant, bool keepsProducts = false)
    {
        var graph = new Graph { IsSingle = variant.HasFlag(Variant.Single), KeepsProducts = keepsProducts, IsDifferentiated = variant >= Variant.DerivativeByShearRate };
        var cell = new ModelExpressions(model, graph, variant.HasFlag(Variant.LiquidFraction));
        Variant = variant;
        ColdestBadTemperature = model.Limits.ColdestBadTemperature;
        ReadsSolidFraction = cell.Reads(Variables.GivenFraction);
        HasPowerInFraction = Graph.Schedule(cell.ResultOf(Block.SolidFraction) ?? 0).Any(node => node.Op == Op.Exp2);
        ShearRate = cell.Input(Field.ShearRate);
        (Expr smooth, Value, Low, High) = (cell.Smooth, cell.Unlimited, model.Limits.EtaMin, model.Limits.EtaMax);
        if (!keepsProducts && double.IsFinite(High) && model[Block.Shear] is not null)
        {
            Value = SurviveOverflow(Value, cell.ResultOf(Block.Slurry) ?? cell.ResultOf(Block.Temperature) ?? 0);
        }

        if (variant.HasFlag(Variant.Kinematic))
        {
            // The limits are on dynamic viscosity.
            Expr density = cell.Density!.Value;
            (smooth, Value, Low, High) = density.IsConstant
                ? (smooth / density, Value / density, Low / density.Offset, High / density.Offset)
                : (Functions.Clamp(Value, Low, High) / density, Functions.Clamp(Value, Low, High) / density, double.NegativeInfinity, double.PositiveInfinity);
        }

        (Field Output, Node? Variable)[] variables =
        [
            (Field.DerivativeByShearRate, ShearRate.Node),
            (Field.DerivativeByTemperature, cell.Input(Field.Temperature).Node),
            (Field.DerivativeBySolidFraction, cell.ResultOf(Block.SolidFraction)?.Node),
        ];
        Derivatives = [.. variables.Where(pair => Gives(pair.Output)).Select(pair => (pair.Output, Derivative.Of(smooth, pair.Variable)))];
    }

    public Variant Variant { get; }

    public Expr Value { get; }

    public double Low { get; }

    public double High { get; }

    /// <summary>A back end stores 0 where the value is at a limit or the slope is not finite, and NaN in a bad cell.</summary>
    public IReadOnlyList<(Field Output, Expr Slope)> Derivatives { get; }

    /// <summary><see cref="Value"/>, and then the slopes.</summary>
    public Expr[] Results => [Value, .. Derivatives.Select(derivative => derivative.Slope)];

    /// <summary>Stress is this input times the final viscosity.</summary>
    public Expr ShearRate { get; }

    /// <inheritdoc cref="Limits.ColdestBadTemperature"/>
    public double ColdestBadTemperature { get; }

    public bool ReadsSolidFraction { get; }

    /// <summary>A slurry law would magnify the error of that power many times.</summary>
    public bool HasPowerInFraction { get; }

    /// <summary>The bit that asks for an output after the viscosity.</summary>
    public static Variant BitOf(Field output) => (Variant)((int)Variant.Stress << (output - Field.Stress));

    public bool Gives(Field output) => output == Field.Viscosity || (output > Field.Viscosity && Variant.HasFlag(BitOf(output)));

    /// <summary>In a very cold cell the plateau or its stress overflows, and a shear law may make NaN of that. etaMax is the answer there.</summary>
    private static Expr SurviveOverflow(Expr value, Expr plateau) => plateau.IsConstant
        ? value
        : Functions.IfPositive(value, value, Functions.IfPositive((plateau.Node!.Graph.IsSingle ? 1e20 : 1e30) - plateau, value, double.PositiveInfinity));
}
