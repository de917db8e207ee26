using System.Globalization;
using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl.Runtime;

namespace ViscosityKernel.OpenCl;

/// <summary>Times the CPU and an OpenCL device on the first call of each size and precision, and keeps the faster.</summary>
/// <remarks>Sizes between the same powers of two share a choice. Back ends differ in the last bits, so name one where runs must repeat exactly.</remarks>
public sealed class AutoEngine : Engine
{
    private readonly Lock turn = new();
    private readonly Dictionary<(long SizeClass, int ElementSize, bool IsGradient), Choice> choices = [];
    private readonly Engine cpu;
    private readonly Engine? openCl;
    private readonly TimeProvider clock;
    private Choice latest;

    /// <summary>Opens both back ends. Where OpenCL has no device it uses the CPU, and <see cref="Description"/> says so.</summary>
    /// <param name="maxThreads">As for <see cref="CpuEngine"/>.</param>
    /// <param name="device">As for <see cref="OpenClEngine(string, long)"/>.</param>
    /// <exception cref="BackendException">There are devices, but <paramref name="device"/> matches none.</exception>
    public AutoEngine(int maxThreads = 1, string? device = null)
        : this(maxThreads, device, 0)
    {
    }

    internal AutoEngine(int maxThreads, string? device, long maxDeviceBytes)
        : this(() => new CpuEngine(maxThreads), Opener(device, maxDeviceBytes), TimeProvider.System)
    {
    }

    internal AutoEngine(Func<Engine> openCpu, Func<Engine> openDevice, TimeProvider clock)
    {
        this.clock = clock;
        cpu = openCpu();
        try
        {
            openCl = openDevice();
            latest = new Choice(cpu, $"auto: not timed yet; {cpu.Description}, or {openCl.Description}");
        }
        catch (BackendException absent)
        {
            latest = Choose(cpu, absent.Message);
        }
        catch
        {
            cpu.Dispose();
            throw;
        }
    }

    /// <summary>The back end of the latest call, and why it was chosen.</summary>
    public override string Description => latest.Description;

    internal override void Run(ViscosityModel model, in Request request, ref EvaluationReport report)
    {
        lock (turn)
        {
            if (openCl is not null)
            {
                var key = (long.Log2(request.Count), request.ElementSize, request.IsGradient);
                latest = choices.TryGetValue(key, out Choice? known) ? known : choices[key] = Race(openCl, model, request);
            }

            latest.Engine.Run(model, request, ref report);
        }
    }

    internal override void Release()
    {
        cpu.Dispose();
        openCl?.Dispose();
    }

    /// <summary>A misspelt device is the user's mistake, and is thrown here; a machine without any is not.</summary>
    private static Func<Engine> Opener(string? selector, long maxDeviceBytes)
    {
        bool hasDevices;
        try
        {
            hasDevices = OpenClDevice.List().Count > 0;
        }
        catch (BackendException)
        {
            hasDevices = false;
        }

        OpenClDevice? device = hasDevices ? OpenClDevice.Choose(selector) : null;
        return () => new OpenClEngine(device ?? OpenClDevice.Choose(selector), maxDeviceBytes, new Overrides());
    }

    private static Choice Choose(Engine engine, string reason) => new(engine, $"auto: {engine.Description} ({reason})");

    private Choice Race(Engine device, ViscosityModel model, in Request request)
    {
        try
        {
            using var trial = new Trial(request, clock);
            double onDevice = trial.NanosecondsPerCell(device, model), onCpu = trial.NanosecondsPerCell(cpu, model);
            return Choose(
                onDevice < onCpu ? device : cpu,
                string.Create(CultureInfo.InvariantCulture, $"on {request.Count} cells, cpu took {onCpu:F2} and opencl {onDevice:F2} ns per cell"));
        }
        catch (BackendException failure)
        {
            return Choose(cpu, failure.Message);
        }
        catch (OutOfMemoryException)
        {
            return Choose(cpu, $"there is no memory to time {request.Count} cells");
        }
    }

    private sealed record Choice(Engine Engine, string Description);
}
