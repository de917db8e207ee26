using System.CommandLine;
using System.Globalization;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cli.Commands;

/// <summary>Options that several commands take.</summary>
internal static class CommonOptions
{
    public static Option<int> Cells() => AtLeast(1, new("--cells") { Description = "How many cells.", DefaultValueFactory = _ => 10_000_000 });

    public static Option<int> Threads() => AtLeast(0, new("--threads") { Description = "CPU threads; 0 takes all that are allowed.", DefaultValueFactory = _ => 1 });

    public static Option<string> Device() => new("--device") { Description = "An index, a type or part of a name, from visc devices." };

    public static Option<string> File(string flag, string description, bool isRequired = false) =>
        new(flag) { Description = description, HelpName = "file", Required = isRequired };

    /// <summary>A flag that one or more values follow.</summary>
    public static Option<T[]> Values<T>(string flag, string description, string helpName = "values") =>
        new(flag) { Description = description, HelpName = helpName, Arity = ArgumentArity.OneOrMore, AllowMultipleArgumentsPerToken = true };

    /// <summary>What followed a flag of <see cref="Values"/>, which would take in a misspelt flag after it too.</summary>
    public static string[] Words(ParseResult parsed, Option<string[]> option)
    {
        string[] words = parsed.GetValue(option) ?? [];
        string[] flags = [.. parsed.CommandResult.Command.Options.Select(known => known.Name)];
        return Array.Find(words, word => word.StartsWith("--", StringComparison.Ordinal)) is { } stray
            ? throw new ArgumentException(Spelling.Unknown("option", stray, flags))
            : words;
    }

    /// <summary>A count, which may be written as 1e6.</summary>
    private static Option<int> AtLeast(int least, Option<int> option)
    {
        option.CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || !double.IsInteger(value) || value > int.MaxValue)
            {
                result.AddError($"{option.Name} must be a whole number up to {int.MaxValue}, not '{text}'.");
            }
            else if (value < least)
            {
                result.AddError($"{option.Name} must be at least {least}.");
            }

            return (int)value;
        };
        return option;
    }
}
