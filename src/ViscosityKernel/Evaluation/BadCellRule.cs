using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Evaluation;

/// <summary>A cell that got NaN.</summary>
/// <param name="Index">Its place in the arrays.</param>
/// <param name="Cause">The first input that is out of range, or null if the inputs are good and a result is not.</param>
/// <param name="Inputs">Those that the caller gave.</param>
/// <param name="Rule">What judged it.</param>
internal readonly record struct BadCell(long Index, InputQuantity? Cause, Cell Inputs, BadCellRule? Rule);

/// <summary>
/// The bad-cell rule, which every back end follows: a cell is bad if an input is not accepted, or an output lies outside its range.
/// </summary>
internal sealed class BadCellRule
{
    private readonly Bounds temperatures;

    /// <param name="model">Its limits may widen the range of T.</param>
    /// <param name="inputs">Those that a call may give.</param>
    public BadCellRule(ModelDefinition model, IEnumerable<InputQuantity> inputs)
    {
        Table = model.Quantities;
        temperatures = model.Limits.AcceptedTemperatures;
        Inputs = [.. inputs.Select(input => (input, AcceptedFor(input)))];
        FurtherInputs = [.. Inputs.Where(judged => judged.Input.Kind != InputKind.Primary)];
    }

    public QuantityTable Table { get; }

    /// <summary>Outputs besides the viscosity are judged too.</summary>
    public bool JudgesOtherOutputs { get; init; }

    public bool AcceptsAnyTemperature => temperatures == Bounds.Any;

    /// <summary>In the order in which they are judged.</summary>
    public (InputQuantity Input, Bounds Accepted)[] Inputs { get; }

    /// <summary>Those besides T and the shear rate. Every call gives them all.</summary>
    public (InputQuantity Input, Bounds Accepted)[] FurtherInputs { get; }

    public Bounds AcceptedFor(InputQuantity input) => input == QuantityTable.Temperature ? temperatures : input.Accepted;

    /// <summary>The first of a cell's given inputs that is not accepted.</summary>
    public InputQuantity? FirstBadInput(in Cell cell)
    {
        foreach ((InputQuantity input, Bounds accepted) in Inputs)
        {
            if (cell.Given.Contains(input.Id) && !accepted.Contains(cell[input]))
            {
                return input;
            }
        }

        return null;
    }

    public BadCell Describe(long index, InputQuantity? cause, in Cell inputs) => new(index, cause, inputs, this);
}
