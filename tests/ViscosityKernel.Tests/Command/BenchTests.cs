using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Benchmark;

namespace ViscosityKernel.Tests;

[Trait("Needs", "OpenCL")]
public sealed class BenchTests : IDisposable
{
    private readonly string modelPath = Path.GetTempFileName();

    public void Dispose() => File.Delete(modelPath);

    [Fact]
    public void The_table_has_four_ways_in_two_precisions_and_ends_with_a_verdict()
    {
        (int status, string output, string error) = Visc.Run("bench", "--cells", "1001");
        Assert.Equal((0, ""), (status, error));
        string[] ways = ["CPU, one thread", "CPU, all threads", "device, host arrays", "device, resident fields"];
        Assert.All(ways, way => Assert.Matches($@"(?s)double +{way} +\d.*single +{way} +\d", output));
        Assert.StartsWith("Verdict: use the ", output.TrimEnd().Split('\n')[^1]);
    }

    [Fact]
    public void A_model_file_is_measured_and_its_bad_cells_are_a_message_beside_the_json()
    {
        // The four cells are at about 1000, 955, 910 and 866 K, so only the last has no square root.
        File.WriteAllText(modelPath, """
            { "temperature": { "law": "constant", "eta": 2 }, "shear": { "law": "carreau", "lambda": 1, "n": 0.5, "etaInf": "sqrt(T - 900)/100" } }
            """);
        (int status, string output, string error) = Visc.Run("bench", "--cells", "4", "--model", modelPath, "--json");
        Assert.Equal(0, status);
        Assert.Contains("no value in 1 of the 4 cells", error);
        JsonArray results = JsonNode.Parse(output)!["results"]!.AsArray();
        Assert.Equal(["double", "single"], results.Select(result => (string?)result!["precision"]));
        Assert.All(results, result => Assert.Equal((true, 1), ((bool)result!["agrees"]!, (int)result["badCells"]!)));
        Assert.InRange((double)results[0]!["deviceResident"]!["relativeDifference"]!, 0, 2 * Accuracy.InDouble);
    }

    [Theory]
    [InlineData("--cells", "0", 3, "--cells must be at least 1")]
    [InlineData("--model", "absent.json", 3, "absent.json")]
    [InlineData("--device", "no such device", 4, "no such device")]
    public void A_failure_has_its_exit_code_and_leaves_stdout_empty(string option, string value, int code, string message)
    {
        (int status, string output, string error) = Visc.Run("bench", option, value, "--json");
        Assert.Equal((code, ""), (status, output));
        Assert.Contains(message, error);
    }

    [Fact]
    public void A_wrong_model_has_its_own_exit_code()
    {
        File.WriteAllText(modelPath, """{ "temperatur": {} }""");
        (int status, _, string error) = Visc.Run("bench", "--model", modelPath);
        Assert.Equal(2, status);
        Assert.StartsWith("visc: temperatur", error);
    }

    [Theory]
    [InlineData(0.5, 0.1, 0, "use the device; in double precision the device has 2.00x")]
    [InlineData(1.5, 0.1, 0, "use the device only for fields that stay on it")]
    [InlineData(1.5, 1.2, 0, "use the CPU")]
    [InlineData(0.97, 0.95, 0, "use the CPU")]
    [InlineData(0.5, 0.1, 1e-9, "differ from the CPU's")]
    [InlineData(0.5, 0.1, double.NaN, "differ from the CPU's")]
    public void The_verdict_holds_the_device_to_the_fastest_cpu_time(double host, double resident, double difference, string verdict) =>
        Assert.Contains(verdict, new Comparison(false, 0, new(2, 0), new(1, 0), new(host, 0), new(resident, difference)).Verdict);

    [Theory]
    [InlineData(double.NaN, double.NaN, 0)]
    [InlineData(double.NaN, 2, double.NaN)]
    [InlineData(2, double.NaN, double.NaN)]
    [InlineData(3, 2, 0.5)]
    public void A_bad_cell_agrees_only_with_a_bad_cell(double actual, double expected, double difference) =>
        Assert.Equal(difference, Measurement.WorstDifference([actual, 1], [expected, 1]));
}
