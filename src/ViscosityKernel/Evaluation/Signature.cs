using ViscosityKernel.Basics;
using ViscosityKernel.Expressions;
using ViscosityKernel.Keys;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Evaluation;

/// <summary>What one model takes and gives.</summary>
internal sealed class Signature
{
    private readonly ModelDefinition model;
    private Offers? offers;

    /// <param name="model">What the file says.</param>
    /// <param name="cell">Its expressions, with nothing given that is optional.</param>
    public Signature(ModelDefinition model, ModelExpressions cell)
    {
        this.model = model;
        Table = model.Quantities;
        HasDensity = model.Density is not null;
        Read = IdSet.Of(Table.Inputs.Where(cell.Takes));
        Needed = IdSet.Of(Table.Inputs.Where(cell.Needs));
    }

    public QuantityTable Table { get; }

    public bool HasDensity { get; }

    /// <summary>The inputs that have an effect, or would have with other coefficients.</summary>
    public IdSet Read { get; }

    /// <summary>The inputs that every evaluation must give.</summary>
    public IdSet Needed { get; }

    /// <summary>The outputs that may be asked for.</summary>
    public IdSet Offered => Offer.Outputs;

    /// <summary>The inputs, and then the outputs. A derivative by an input that is not read is 0, and is left out.</summary>
    public IReadOnlyList<ModelQuantity> Listed => Offer.Listed;

    // Made at first use, since most calls ask for the viscosity alone.
    private Offers Offer => offers ??= FindOffers();

    public InputQuantity Input(ReadOnlySpan<char> name) => Find(Table.Inputs, name) is InputQuantity { Kind: not InputKind.Uniform } input
        ? input
        : throw new ArgumentException(Spelling.Unknown("input", name.ToString(), Names(outputs: false)));

    public OutputQuantity Output(ReadOnlySpan<char> name) => Find(Table.Outputs, name) as OutputQuantity
        ?? throw new ArgumentException(Spelling.Unknown("output", name.ToString(), Names(outputs: true)));

    /// <summary>Why an output that is not <see cref="Offered"/> is not.</summary>
    public string Lack(OutputQuantity output) => new ModelOutputs(new ModelExpressions(model, new Graph())).Lack(output)!;

    /// <summary>From the end, where a model's own inputs and their derivatives are.</summary>
    private static Quantity? Find(ReadOnlySpan<Quantity> quantities, ReadOnlySpan<char> name)
    {
        for (int i = quantities.Length - 1; i >= 0; i--)
        {
            if (quantities[i].IsCalled(name))
            {
                return quantities[i];
            }
        }

        return null;
    }

    private string[] Names(bool outputs) =>
        [.. Listed.Where(listed => listed.Role == QuantityRole.Output == outputs).Select(listed => listed.Name)];

    private Offers FindOffers()
    {
        var outputs = new ModelOutputs(new ModelExpressions(model, new Graph()));
        OutputQuantity[] offered = [.. Table.Outputs.Where(output => outputs.Lack(output) is null)];
        IEnumerable<ModelQuantity> listedInputs = Table.Inputs
            .Where(input => Read.Contains(input.Id) && input.Kind != InputKind.Uniform)
            .Select(input => new ModelQuantity(input, Needed.Contains(input.Id) ? QuantityRole.NeededInput : QuantityRole.OptionalInput));
        IEnumerable<ModelQuantity> listedOutputs = offered
            .Where(output => !output.IsZeroAtLimit || outputs.Varies(output.By!))
            .Select(output => new ModelQuantity(output, QuantityRole.Output));
        return new Offers(IdSet.Of(offered), [.. listedInputs, .. listedOutputs]);
    }

    private sealed record Offers(IdSet Outputs, IReadOnlyList<ModelQuantity> Listed);
}
