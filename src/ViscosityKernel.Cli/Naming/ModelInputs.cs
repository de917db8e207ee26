using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Naming;

/// <summary>What the subcommands ask about a model's inputs.</summary>
internal static class ModelInputs
{
    /// <summary>Those that have a flag of their own.</summary>
    public static InputQuantity[] Common => PerCell(QuantityTable.Common);

    /// <summary>The common ones and the model's own, whether it reads them or not. The time step is not among them.</summary>
    public static InputQuantity[] Inputs(this ViscosityModel model) => PerCell(model.Signature.Table);

    public static bool Needs(this ViscosityModel model, InputQuantity input) => model.Signature.Needed.Contains(input.Id);

    public static bool Reads(this ViscosityModel model, InputQuantity input) => model.Signature.Read.Contains(input.Id);

    /// <summary>Whether the model has a value of its own for an input, which a caller's value would replace.</summary>
    public static bool Computes(this ViscosityModel model, InputQuantity input) => input.IsOptional && model.Reads(input);

    public static bool Gives(this ViscosityModel model, OutputQuantity output) => model.Signature.Offered.Contains(output.Id);

    /// <summary>Whether it is none of T, the shear rate and the solid fraction.</summary>
    public static bool IsFurther(this InputQuantity input) => input.Kind != InputKind.Primary && input != QuantityTable.SolidFraction;

    public static QuantityForm Form(this InputQuantity input) => QuantityForm.Of(input);

    /// <summary>What a model takes for an input that it <see cref="Computes"/>.</summary>
    public static string Substitute(this InputQuantity input) =>
        input == QuantityTable.Structure ? "the equilibrium structure" : $"the model's own {input.Words}";

    /// <summary>Why a value would have no effect on a model that does not read the input.</summary>
    public static string WhyUnread(this InputQuantity input) =>
        input == QuantityTable.SolidFraction ? "the model's solidFraction law is not \"field\""
        : input == QuantityTable.Structure ? "the model has no thixotropy block"
        : $"nothing in the model reads {input.Symbol}";

    /// <summary>Refuses a value of the input's flag that lies outside its range.</summary>
    public static void RequireInRange(this InputQuantity input, double value)
    {
        if (!input.Range.Contains(value))
        {
            string range = input.Range == Bounds.Any ? "" : $" and {input.Range}";
            throw new ArgumentException($"{input.Form().Flag} must be finite{range}, not {value}");
        }
    }

    private static InputQuantity[] PerCell(QuantityTable table) => [.. table.Inputs.Where(input => input.Kind != InputKind.Uniform)];
}
