using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Benchmark;

/// <summary>The fields of visc bench besides T and the shear rate, for a model that needs more.</summary>
internal sealed class FurtherFields(ViscosityModel model)
{
    public InputQuantity[] Inputs { get; } = [.. model.Inputs().Where(input => input.Kind != InputKind.Primary && model.Needs(input))];

    /// <summary>What the test field holds, one phrase for each input.</summary>
    public string[] Phrases =>
    [
        .. Inputs.Select(input => input.Describe(input.DefaultExtent())),
        .. model.Inputs().Where(model.Computes).Select(ModelInputs.Substitute),
    ];

    /// <summary>Rising from the first cell to the last. They are the middles of even steps, since a formula may fail at an end.</summary>
    public static double[] Values(InputQuantity input, int cells)
    {
        (double from, double to) = input.DefaultExtent();
        return [.. Enumerable.Range(0, cells).Select(cell => from + (to - from) * (cell + 0.5) / cells)];
    }
}
