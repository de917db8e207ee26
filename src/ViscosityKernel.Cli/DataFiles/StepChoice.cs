using System.Text.RegularExpressions;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>Which steps of an export are read.</summary>
internal static partial class StepChoice
{
    private const int MostListed = 8;

    public static FileStep[] ByFlag(List<FileStep> steps, string[] choices) => [.. choices.SelectMany(choice => Matching(steps, choice)).Distinct()];

    /// <summary>All steps of steady flow. The others are named through <paramref name="say"/>.</summary>
    public static FileStep[] ByDefault(List<FileStep> steps, Hints hints, Action<string> say)
    {
        if (steps.Count > 1 && !steps.Any(step => step.Header.IsNamed))
        {
            throw new ArgumentException(
                $"there are {steps.Count} tables without column names: {List(steps)}. Choose with --step NUMBER, --step TITLE or --step all"
                + (hints.Columns.Count == 0 ? ", and name the columns and units, as in --column shear-rate=1 --column stress=2 --unit Pa" : ""));
        }

        FileStep[] oscillating = [.. steps.Where(step => step.IsOscillation)], steady = [.. steps.Except(oscillating)];
        if (steady.Length == 0)
        {
            throw new ArgumentException($"there is only oscillation, and no steady flow: {List(steps)}. To read it all the same, give --step and --column");
        }

        // If no step has the columns, the longest is read, so that the error says what it lacks.
        FileStep[] flow = [.. steady.Where(step => StepReader.CanRead(step.Header, hints)).DefaultIfEmpty(steady.MaxBy(step => step.Rows.Count)!)];
        foreach ((FileStep[] left, string reason) in new[] { (oscillating, "oscillation"), ([.. steady.Except(flow)], "no known columns of a flow curve") })
        {
            if (left.Length > 0)
            {
                say($"left out {FileRow.Counted(left.Sum(step => step.Rows.Count))} in {List(left)} ({reason}); --step chooses steps");
            }
        }

        return flow;
    }

    /// <summary>Whether the titles tell of several temperatures, as "Run at 20 °C" and "Run at 50 °C" do.</summary>
    public static bool DifferInTemperature(FileStep[] steps) =>
        steps.Select(step => Temperature().Match(step.Title)).Where(match => match.Success).DistinctBy(match => match.Value).Count() > 1;

    public static string List(IReadOnlyCollection<FileStep> steps) =>
        string.Join(", ", steps.Take(MostListed)) + (steps.Count > MostListed ? $" and {steps.Count - MostListed} more" : "");

    private static List<FileStep> Matching(List<FileStep> steps, string choice)
    {
        List<FileStep> found = choice == "all" ? steps
            : int.TryParse(choice, out int number) ? steps.FindAll(step => step.Number == number)
            : steps.FindAll(step => step.Title.Contains(choice, StringComparison.OrdinalIgnoreCase));
        return found.Count > 0 ? found : throw new ArgumentException($"--step {choice} matches none of {List(steps)}");
    }

    [GeneratedRegex(@"-?[0-9][0-9.,]*\s*(°|deg)?\s*[CFK]\b")]
    private static partial Regex Temperature();
}
