using System.Text.Json.Nodes;
using ViscosityKernel.OpenCl;

namespace ViscosityKernel.Tests;

[Trait("Needs", "OpenCL")]
public class DevicesTests
{
    [Fact]
    public void Each_device_is_one_plain_line_under_a_heading()
    {
        (int status, string output, string error) = Visc.Run("devices");
        Assert.Equal((0, ""), (status, error));
        string[] lines = output.TrimEnd().Split('\n');
        Assert.Matches("^index +type +name", lines[0]);
        Assert.Equal(OpenClDevice.List().Count, lines.Length - 1);
        Assert.All(OpenClDevice.List(), device => Assert.Contains(device.Name, lines[device.Index + 1]));
        Assert.DoesNotContain('\e', output);
    }

    [Fact]
    public void The_listed_index_and_name_choose_the_device()
    {
        JsonNode listed = JsonNode.Parse(Visc.Run("devices", "--json").Output)!["devices"]![0]!;
        Assert.Equal((string?)listed["name"], OpenClDevice.Choose($"{listed["index"]}").Name);
        Assert.Equal((string?)listed["name"], OpenClDevice.Choose((string?)listed["name"]).Name);
        Assert.True((long)listed["memoryBytes"]! > 0);
    }
}
