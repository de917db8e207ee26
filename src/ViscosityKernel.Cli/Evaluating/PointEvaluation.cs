using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>A model at every combination of the numbers on the command line.</summary>
internal static class PointEvaluation
{
    private const int MostPoints = 100_000;

    public static ExitCode Run(Job job, GivenValues[] given)
    {
        job.Begin([.. given.Select(values => values.Form)]);
        GivenValues[] axes = [.. given.Where(values => values.Form.Width == 1)];
        double combinations = axes.Aggregate(1.0, (product, axis) => product * axis.Words.Length);
        int count = combinations <= MostPoints ? (int)combinations
            : throw new ArgumentException($"the numbers make {combinations:N0} points; give more than {MostPoints:N0} as .npy or CSV fields");

        var chunk = new Chunk<double>(count, job.Query.Outputs);
        foreach (GivenValues tensor in given.Except(axes))
        {
            chunk.AddUniform(tensor.Form, tensor.Uniform!);
        }

        // The last axis varies fastest.
        List<(QuantityForm Form, double[] Values)> columns = [];
        int run = count;
        foreach (GivenValues axis in axes)
        {
            double[] numbers = axis.Numbers!, values = chunk.Add(axis.Form);
            run /= numbers.Length;
            for (int i = 0; i < count; i++)
            {
                values[i] = numbers[i / run % numbers.Length];
            }

            columns.Add((axis.Form, values));
        }

        job.Evaluate(chunk, count, i => $"point {i + 1}");
        columns.AddRange(job.Query.Outputs.Zip(chunk.Results));
        TextTable table = new TextTable().Numbers([.. columns.Select(column => column.Form.Heading)]);
        List<JsonNode> points = [];
        for (int i = 0; i < count; i++)
        {
            table.AddRow([.. columns.Select(column => $"{column.Values[i]:G7}".Replace('E', 'e'))]);

            // The solid fraction is an input and an output. Where it is both, its key holds the output.
            var point = new JsonObject();
            columns.ForEach(column => point[column.Form.Key] = Reporter.Number(column.Values[i]));
            points.Add(point);
        }

        JsonObject json = job.ToJson();
        json["points"] = new JsonArray([.. points]);
        job.Reporter.Result(json, table.ToString());
        job.Reporter.Message(job.ToString());
        return job.Finish();
    }
}
