using System.CommandLine;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Ranges;

/// <summary>The flags that say over which inputs a model is looked at.</summary>
internal sealed class RangeOptions
{
    private readonly Dictionary<InputQuantity, Option<double[]>> common = ModelInputs.Common.ToDictionary(
        input => input,
        input => CommonOptions.Values<double>(
            input.Form().Flag, $"The lowest and highest {input.Form().InUnit}, or one value.", "from to"));

    private readonly OwnInputOption own = new("its lowest and highest value, or one value");

    public void AddTo(Command command) => Array.ForEach<Option>([.. common.Values, own.Option], command.Options.Add);

    /// <summary>The values of each flag that was given, in rising order.</summary>
    public Dictionary<InputQuantity, double[]> Read(ParseResult parsed, ViscosityModel model, Reporter reporter)
    {
        Dictionary<InputQuantity, double[]> given = own.ReadNumbers(parsed, model), asked = [];
        foreach (InputQuantity input in model.Inputs())
        {
            double[]? values = common.TryGetValue(input, out Option<double[]>? option)
                ? parsed.GetValue(option)
                : given.GetValueOrDefault(input);
            if (values is not [_, ..])
            {
                continue;
            }

            foreach (double value in values)
            {
                input.RequireInRange(value);
            }

            if (!model.Needs(input) && !model.Computes(input))
            {
                reporter.Message($"the model takes no {input.Words} as input, so {input.Form().Flag} does not change its values");
            }

            asked[input] = [.. values.Distinct().Order()];
        }

        return asked;
    }
}
