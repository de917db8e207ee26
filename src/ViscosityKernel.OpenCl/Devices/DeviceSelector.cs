using System.Globalization;

namespace ViscosityKernel.OpenCl.Devices;

/// <summary>Reads the text by which users name a device.</summary>
internal static class DeviceSelector
{
    private const string LocalRank = "local-rank";

    /// <summary>An MPI launcher's own come before a scheduler's, which may describe only the launcher's daemon.</summary>
    private static readonly string[] RankVariables =
    [
        "OMPI_COMM_WORLD_LOCAL_RANK", "MV2_COMM_WORLD_LOCAL_RANK", "MPI_LOCALRANKID", "PALS_LOCAL_RANKID", "FLUX_TASK_LOCAL_ID", "SLURM_LOCALID",
    ];

    public static OpenClDevice Choose(string? selector, IReadOnlyList<OpenClDevice> devices, Func<string, string?> environment)
    {
        if (devices.Count == 0)
        {
            throw new BackendException("OpenCL finds no device. Install the device's OpenCL driver, or use the cpu back end");
        }

        string filter = selector?.Trim() ?? "";
        bool spreads = $":{filter}".EndsWith($":{LocalRank}", StringComparison.OrdinalIgnoreCase);
        OpenClDevice[] matches = Match(spreads ? filter[..^LocalRank.Length].TrimEnd(':').Trim() : filter, devices);
        return matches.Length > 0
            ? matches[spreads ? Rank(environment) % matches.Length : 0]
            : throw new BackendException($"no OpenCL device matches \"{selector}\". Give an index, a type or part of a name from: {string.Join("; ", devices)}");
    }

    private static OpenClDevice[] Match(string filter, IReadOnlyList<OpenClDevice> devices)
    {
        if (filter.Length == 0)
        {
            OpenClDeviceType best = devices.Min(device => device.Type);
            return [.. devices.Where(device => device.Type == best)];
        }

        // A number beyond the list is no part of a name: "1" must not find a "GTX 1080" at index 0. Model numbers are longer.
        if (filter.Length <= 2 && int.TryParse(filter, CultureInfo.InvariantCulture, out int index))
        {
            return [.. devices.Where(device => device.Index == index)];
        }

        return Enum.GetNames<OpenClDeviceType>().Contains(filter, StringComparer.OrdinalIgnoreCase)
            ? [.. devices.Where(device => device.Type == Enum.Parse<OpenClDeviceType>(filter, ignoreCase: true))]
            : [.. devices.Where(device => device.Name.Contains(filter, StringComparison.OrdinalIgnoreCase))];
    }

    /// <summary>A process that no launcher started is the only rank.</summary>
    private static int Rank(Func<string, string?> environment)
    {
        foreach (string name in RankVariables)
        {
            if (environment(name) is { Length: > 0 } text)
            {
                return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int rank)
                    ? rank
                    : throw new BackendException($"{name} is \"{text}\", but {LocalRank} needs a whole number from 0 up");
            }
        }

        return 0;
    }
}
