using System.CommandLine;
using System.Text.Json.Nodes;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Engines;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.OpenCl;

namespace ViscosityKernel.Cli.Devices;

/// <summary><c>visc devices</c>.</summary>
internal static class DevicesCommand
{
    public static Command Create() =>
        Reporter.Attach(Examples.Add(new Command("devices", "List the OpenCL devices."), "visc devices", "visc devices --json"), (_, reporter) => Run(reporter));

    private static ExitCode Run(Reporter reporter)
    {
        var devices = OpenClDevice.List();
        if (devices.Count == 0)
        {
            throw new BackendException("there is no OpenCL device; install the driver of your GPU, or pocl-opencl-icd for the CPU");
        }

        TextTable table = new TextTable().Numbers("index").Words("type", "name", "platform", "double", "shares host memory").Numbers("memory");
        foreach (OpenClDevice device in devices)
        {
            table.AddRow(
                $"{device.Index}", DeviceFacts.TypeOf(device), device.Name, device.Platform,
                YesOrNo(device.HasDouble), YesOrNo(device.SharesHostMemory), $"{device.MemoryBytes >> 20} MiB");
        }

        reporter.Result(new JsonObject { ["devices"] = new JsonArray([.. devices.Select(DeviceFacts.ToJson)]) }, table.ToString());
        return ExitCode.Ok;
    }

    private static string YesOrNo(bool value) => value ? "yes" : "no";
}
