using ViscosityKernel.Expressions;
using ViscosityKernel.Laws;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Evaluation;

/// <summary>
/// What every back end computes for one cell. With the <see cref="Request"/>, it is all that a back end knows of a model. The viscosity
/// is <see cref="Value"/>, kept between <see cref="Low"/> and <see cref="High"/>.
/// </summary>
internal sealed class Computation
{
    public Computation(ModelDefinition model, Variant variant, bool keepsProducts = false)
    {
        OutputQuantity[] asked = [.. model.Quantities.Outputs.Where(output => variant.Quantities.Contains(output.Id))];
        var graph = new Graph
        {
            IsSingle = variant.IsSingle,
            KeepsProducts = keepsProducts,
            IsDifferentiated = asked.Any(output => output.By is not null),
        };
        var cell = new ModelExpressions(model, graph, variant.GivesLiquidFraction, variant.Quantities);
        Variant = variant;
        HasPowerInFraction = Graph.Schedule(cell.ResultOf(Block.SolidFraction) ?? 0).Any(node => node.Op == Op.Exp2);
        (Expr smooth, Value, Low, High) = (cell.Smooth, cell.Unlimited, model.Limits.EtaMin, model.Limits.EtaMax);
        if (!keepsProducts && double.IsFinite(High) && model[Block.Shear] is not null)
        {
            Value = SurviveOverflow(Value, cell.ResultOf(Block.Slurry) ?? cell.ResultOf(Block.Temperature) ?? 0);
        }

        Value = cell.CellRequirements.Aggregate(Value, (value, margin) => Functions.IfPositive(margin, value, double.NaN));

        // The limits are on dynamic viscosity.
        Expr density = variant.IsKinematic ? cell.Density!.Value : 1;
        if (!density.IsConstant)
        {
            smooth = Value = Functions.Clamp(Value, Low, High) / density;
            (Low, High) = (double.NegativeInfinity, double.PositiveInfinity);
        }
        else if (variant.IsKinematic)
        {
            (smooth, Value, Low, High) = (smooth / density, Value / density, Low / density.Offset, High / density.Offset);
        }

        var outputs = new ModelOutputs(cell);
        Expr ValueOf(OutputQuantity output) => output switch
        {
            { Formula: not null } => outputs.ValueOf(output) / (output.HasKinematicForm ? density : 1),
            { Times: { } factor } => cell.Input(factor),
            _ => outputs.Slope(smooth, output.By!),
        };
        Outputs = [.. asked.OrderBy(output => output.Formula is null).Select(output => (output, ValueOf(output)))];
        CheckedResults = 1 + asked.Count(output => output.Formula is not null);

        bool IsJudged(InputQuantity input) => input.Kind == InputKind.Primary
            || (input.Kind != InputKind.Uniform && (cell.Needs(input) || variant.Quantities.Contains(input.Id)));
        Rule = new BadCellRule(model, model.Quantities.Inputs.Where(IsJudged)) { JudgesOtherOutputs = CheckedResults > 1 };
    }

    public Variant Variant { get; }

    public BadCellRule Rule { get; }

    public Expr Value { get; }

    public double Low { get; }

    public double High { get; }

    /// <summary>
    /// The outputs besides the viscosity, those with a formula first. A back end stores a formula's value as it is, and the stress as
    /// this value times the final viscosity. It stores a slope of the viscosity as 0 at a limit, and where it is not finite.
    /// </summary>
    public IReadOnlyList<(OutputQuantity Output, Expr Value)> Outputs { get; }

    /// <summary><see cref="Value"/>, and then that of each of the <see cref="Outputs"/>.</summary>
    public Expr[] Results => [Value, .. Outputs.Select(output => output.Value)];

    /// <summary>How many of the first <see cref="Results"/> make a cell bad by leaving their range.</summary>
    public int CheckedResults { get; }

    /// <summary>How many of the <see cref="Outputs"/> need arithmetic of their own.</summary>
    public int ComputedOutputs => Outputs.Count(output => output.Output.Times is null);

    /// <summary>A slurry law would magnify the error of that power many times.</summary>
    public bool HasPowerInFraction { get; }

    /// <summary>In a very cold cell the plateau or its stress overflows, and a shear law may make NaN of that. etaMax is the answer there.</summary>
    private static Expr SurviveOverflow(Expr value, Expr plateau)
    {
        if (plateau.Node is not { } node)
        {
            return value;
        }

        double beyondAnyFluid = node.Graph.IsSingle ? 1e20 : 1e30;

        // A plateau that is NaN counts as overflowed, unless a caller's field may have made it so.
        Expr otherwise = ModelExpressions.FollowsFreeInput(plateau)
            ? Functions.IfPositive(plateau - beyondAnyFluid, double.PositiveInfinity, value)
            : Functions.IfPositive(beyondAnyFluid - plateau, value, double.PositiveInfinity);
        return Functions.IfPositive(value, value, otherwise);
    }
}
