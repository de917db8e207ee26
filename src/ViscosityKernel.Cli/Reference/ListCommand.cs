using System.CommandLine;
using System.Text.Json.Nodes;
using ViscosityKernel.Basics;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Reporting;

namespace ViscosityKernel.Cli.Reference;

/// <summary><c>visc list</c>.</summary>
internal static class ListCommand
{
    public static Command Create()
    {
        var law = new Argument<string?>("law") { Description = "The law to describe.", Arity = ArgumentArity.ZeroOrOne };
        var markdown = new Option<bool>("--markdown") { Description = "Print the manual's page of laws.", Hidden = true };
        var command = new Command("list", "List the laws, or describe one: formula, parameters and source.") { law, markdown };
        Examples.Add(command, "visc list", "visc list carreau-yasuda");
        return Reporter.Attach(
            command,
            (parsed, reporter) => Run(parsed.GetValue(law), parsed.GetValue(markdown), reporter));
    }

    private static ExitCode Run(string? name, bool asPage, Reporter reporter)
    {
        // Several blocks may have a law of one name.
        LawEntry[] entries = [.. LawEntry.All.Where(entry => name is null || entry.Law.Name == name || entry.Law.Aliases.Contains(name))];
        if (entries.Length == 0)
        {
            throw new ArgumentException(Spelling.Unknown("law", name!, [.. LawEntry.All.Select(entry => entry.Law.Name)]));
        }

        string text = asPage ? LawPage.Write() : name is null ? Overview(entries) : string.Join("\n\n", entries.SelectMany(Paragraphs).Append(LawPage.Notation));
        reporter.Result(new JsonObject { ["laws"] = new JsonArray([.. entries.Select(entry => entry.ToJson())]) }, text);
        return ExitCode.Ok;
    }

    private static string Overview(LawEntry[] entries) =>
        Tabulate(["block", "law", "summary"], entries.Select(entry => new[] { entry.Block.Key, entry.Law.Name, entry.Law.Summary }));

    private static IEnumerable<string> Paragraphs(LawEntry entry) => new[]
    {
        $"{entry.Law.Name} ({entry.Block.Key}): {entry.Law.Summary}",
        string.Join('\n', entry.Equations.Select(equation => $"    {equation}")),
        entry.Rows.Any() ? Tabulate(LawEntry.Headings, entry.Rows) : "",
        string.Join('\n', entry.Notes.Select(note => $"{note.Label}: {note.Text}")),
    }.Where(paragraph => paragraph.Length > 0);

    private static string Tabulate(string[] headings, IEnumerable<string[]> rows)
    {
        TextTable table = new TextTable().Words(headings);
        foreach (string[] row in rows)
        {
            table.AddRow(row);
        }

        return table.ToString();
    }
}
