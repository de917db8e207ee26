using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>What <c>visc eval</c> is to compute for each cell, and so which inputs it needs.</summary>
internal sealed class Query
{
    public const string AlsoFlag = "--also";

    public static readonly string TimeStepFlag = QuantityTable.TimeStep.Form().Flag;

    private readonly List<QuantityForm> outputs = [];
    private readonly Dictionary<QuantityForm, string> files = [];

    /// <param name="model">What is evaluated.</param>
    /// <param name="also">The outputs beside the viscosity, each as NAME or NAME=FILE.</param>
    /// <param name="kinematic">The results are divided by the density.</param>
    /// <param name="timeStep">In s, if the structure is advanced.</param>
    public Query(ViscosityModel model, string[] also, bool kinematic, double? timeStep)
    {
        (Model, Kinematic, TimeStep) = (model, kinematic, timeStep);
        Add(QuantityTable.Viscosity, null);
        foreach (string[] parts in also.Select(word => word.Split('=', 2)))
        {
            Add(model.Signature.Output(parts[0].Replace('-', '_')), parts.ElementAtOrDefault(1));
        }

        if (timeStep is { } seconds)
        {
            CheckTimeStep(seconds);
            Add(QuantityTable.AdvancedStructure, null);
        }
    }

    public ViscosityModel Model { get; }

    public bool Kinematic { get; }

    public double? TimeStep { get; }

    /// <summary>The viscosity first.</summary>
    public IReadOnlyList<QuantityForm> Outputs => outputs;

    /// <summary>The files that the user named for some outputs.</summary>
    public IReadOnlyDictionary<QuantityForm, string> Files => files;

    public bool Needs(InputQuantity input) => NeedOf(input) is not null;

    /// <summary>Refuses inputs that do not suit the model or the outputs.</summary>
    public void Require(QuantityForm[] given)
    {
        foreach (InputQuantity input in Model.Inputs())
        {
            QuantityForm[] choices = QuantityForm.AllOf(input);
            string flags = string.Join(" or ", choices.Select(choice => choice.Flag));
            switch (choices.Intersect(given).ToArray())
            {
                case [] when NeedOf(input) is { } need:
                    throw new ArgumentException($"{need} needs {flags}");
                case [_, _]:
                    throw new ArgumentException($"give {flags}, not both");
                case [var unread] when input.Kind != InputKind.Primary && !Model.Reads(input):
                    throw new ArgumentException($"{unread.Flag} would have no effect: {input.WhyUnread()}");
            }
        }
    }

    /// <summary>What needs an input, or null if nothing does.</summary>
    private string? NeedOf(InputQuantity input) =>
        Model.Needs(input) ? "this model"
        : TimeStep is not null && input == QuantityTable.Structure ? TimeStepFlag
        : outputs.Find(form => ((OutputQuantity)form.Quantity).Times == input) is { } product ? $"the {product.Words}"
        : null;

    private void CheckTimeStep(double seconds)
    {
        if (!Bounds.NonNegative.Contains(seconds))
        {
            throw new ArgumentException($"{TimeStepFlag} must be finite and >= 0, not {seconds}");
        }

        if (!Model.Reads(QuantityTable.Structure))
        {
            throw new ArgumentException($"{TimeStepFlag} would have no effect: {QuantityTable.Structure.WhyUnread()}");
        }
    }

    private void Add(OutputQuantity output, string? file)
    {
        if (output != QuantityTable.Viscosity && !Model.Gives(output))
        {
            throw new ArgumentException($"this model gives no {output.Words}: {Model.Signature.Lack(output)}");
        }

        var form = QuantityForm.Of(output, Kinematic);
        if (!outputs.Contains(form))
        {
            outputs.Add(form);
        }

        if (file is not null && (output == QuantityTable.Viscosity || !files.TryAdd(form, file)))
        {
            throw new ArgumentException($"{AlsoFlag} gives the {form.Words} a second file, '{file}'");
        }
    }
}
