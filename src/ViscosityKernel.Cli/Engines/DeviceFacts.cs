using System.Text.Json.Nodes;
using ViscosityKernel.OpenCl;

namespace ViscosityKernel.Cli.Engines;

/// <summary>What the commands say about an OpenCL device.</summary>
internal static class DeviceFacts
{
    public static JsonObject ToJson(OpenClDevice device) => new()
    {
        ["index"] = device.Index,
        ["name"] = device.Name,
        ["platform"] = device.Platform,
        ["type"] = TypeOf(device),
        ["hasDouble"] = device.HasDouble,
        ["sharesHostMemory"] = device.SharesHostMemory,
        ["memoryBytes"] = device.MemoryBytes,
    };

    public static string TypeOf(OpenClDevice device) => device.Type.ToString().ToLowerInvariant();
}
