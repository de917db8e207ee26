using System.CommandLine;
using System.Globalization;
using ViscosityKernel.Basics;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Commands;

/// <summary>The flag that gives a model's own inputs. In <c>--set cure=0.2 0.4</c>, each further word belongs to the last name.</summary>
/// <param name="values">What may follow a name, for the help.</param>
internal sealed class OwnInputOption(string values)
{
    public Option<string[]> Option { get; } = CommonOptions.Values<string>(
        QuantityForm.OwnFlag, $"An input that the model file declares, and {values}. Repeat for each.", "name=value");

    public Dictionary<InputQuantity, string[]> ReadWords(ParseResult parsed, ViscosityModel model)
    {
        Dictionary<InputQuantity, string[]> given = [];
        InputQuantity? input = null;
        foreach (string word in CommonOptions.Words(parsed, Option))
        {
            string[] parts = word.Split('=', 2);
            input = parts.Length > 1 ? Find(parts[0], model) : input;
            if (input is null || parts[^1].Length == 0)
            {
                throw new ArgumentException($"{Option.Name} takes NAME=VALUE, without spaces, not '{word}'");
            }

            given[input] = [.. given.GetValueOrDefault(input, []), parts[^1]];
        }

        return given;
    }

    public Dictionary<InputQuantity, double[]> ReadNumbers(ParseResult parsed, ViscosityModel model) =>
        ReadWords(parsed, model).ToDictionary(pair => pair.Key, pair => Array.ConvertAll(pair.Value, word => Number(pair.Key, word)));

    private static double Number(InputQuantity input, string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : throw new ArgumentException($"{input.Form().Flag} takes numbers, not '{word}'");

    private InputQuantity Find(string name, ViscosityModel model)
    {
        // A model's own input comes first, so that it keeps its flag if a later release has a quantity of that name.
        IReadOnlyList<InputQuantity> own = model.Signature.Table.OwnInputs;
        if (own.FirstOrDefault(input => input.IsCalled(name)) is { } declared)
        {
            return declared;
        }

        if (Array.Find(QuantityTable.Common.Inputs, input => input.IsCalled(name.Replace('-', '_'))) is { } common)
        {
            throw new ArgumentException($"{Option.Name} is for a model's own inputs; the {common.Words} goes by {common.Form().Flag}");
        }

        throw new ArgumentException(own.Count == 0
            ? $"{Option.Name} {name} would have no effect: the model declares no inputs of its own"
            : $"{Option.Name}: {Spelling.Unknown("input", name, [.. own.Select(input => input.Name)])}");
    }
}
