using System.CommandLine;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Exporting;

/// <summary>The flags of the inputs that a table does not vary.</summary>
internal sealed class HeldInputs
{
    private readonly Dictionary<InputQuantity, Option<double?>> common = ModelInputs.Common
        .Where(input => input.Kind != InputKind.Primary)
        .ToDictionary(input => input, input => new Option<double?>(input.Form().Flag)
        {
            Description = $"For a table of a model that reads it: the one {input.Form().InUnit}.",
        });

    private readonly OwnInputOption own = new("its one value in a table");

    public Option[] Options => [.. common.Values, own.Option];

    public Dictionary<InputQuantity, double> Read(ParseResult parsed, ViscosityModel model)
    {
        Dictionary<InputQuantity, double[]> given = own.ReadNumbers(parsed, model);
        Dictionary<InputQuantity, double> held = [];
        foreach (InputQuantity input in model.Inputs().Where(input => input.Kind != InputKind.Primary))
        {
            string flag = input.Form().Flag;
            double[] values = common.TryGetValue(input, out Option<double?>? option) && parsed.GetValue(option) is { } one
                ? [one]
                : given.GetValueOrDefault(input, []);
            switch (values)
            {
                case [] when model.Needs(input):
                    throw new ArgumentException($"the model reads the {input.Words} from a field, so the table needs {flag}");
                case [_, ..] when !model.Reads(input):
                    throw new ArgumentException($"{flag} has no effect: {input.WhyUnread()}");
                case [_, _, ..]:
                    throw new ArgumentException($"a table is made at one value of {flag}, not {values.Length}");
                case [double value]:
                    input.RequireInRange(value);
                    held[input] = value;
                    break;
            }
        }

        return held;
    }
}
