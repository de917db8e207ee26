using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ViscosityKernel.Cpu;
using ViscosityKernel.Native;

namespace ViscosityKernel.Cli.Devices;

/// <summary>
/// The CPU back end of the C library that is installed beside the command. The installed command is compiled for the
/// oldest CPU, so its own copy of the kernel would never use wide vectors.
/// </summary>
internal sealed unsafe class InstalledEngine : Engine
{
    private readonly Dictionary<ViscosityModel, nint> models = [];
    private readonly nint library = NativeLibrary.Load(LibraryPath());
    private readonly nint engine;

    private InstalledEngine(int maxThreads)
    {
        var options = new ViscEngineOptions { Size = (uint)sizeof(ViscEngineOptions), MaxThreads = maxThreads };
        ViscError error;
        nint handle;
        byte* text = stackalloc byte[ViscError.Capacity];
        Check(((delegate* unmanaged<ViscEngineOptions*, nint*, ViscError*, Status>)Find("visc_engine_create"))(&options, &handle, &error), &error);
        Check(((delegate* unmanaged<nint, byte*, long, ViscError*, Status>)Find("visc_engine_describe"))(handle, text, ViscError.Capacity, &error), &error);
        (engine, Description) = (handle, Marshal.PtrToStringUTF8((nint)text)!);
    }

    public override string Description { get; }

    /// <summary>The fastest CPU engine that this command can reach.</summary>
    public static Engine ForCpu(int maxThreads) => RuntimeFeature.IsDynamicCodeSupported ? new CpuEngine(maxThreads) : new InstalledEngine(maxThreads);

    internal override EvaluationReport Run(ViscosityModel model, in Request request)
    {
        ViscFields fields = ViscFields.From(request);
        ViscError error;
        Status status = ((delegate* unmanaged<nint, nint, ViscFields*, ViscError*, Status>)Find("visc_evaluate_fields"))(engine, Handle(model), &fields, &error);
        if (status != Status.BadCells)
        {
            Check(status, &error);
            return default;
        }

        // The C interface gives the cause as text only, so the one cell is judged again here. The commands never evaluate in place.
        EvaluationReport again = model.ProgramFor(VectorPath.Available[0], request.Variant)
            .Run(request, error.FirstBadCell, error.FirstBadCell + 1);
        return new EvaluationReport(error.BadCells, again.First with { Index = error.FirstBadCell });
    }

    internal override void Release()
    {
        foreach (nint model in models.Values)
        {
            ((delegate* unmanaged<nint, void>)Find("visc_model_destroy"))(model);
        }

        ((delegate* unmanaged<nint, void>)Find("visc_engine_destroy"))(engine);
    }

    private static string LibraryPath()
    {
        string path = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "..", "lib", "libviscositykernel.so"));
        return File.Exists(path) ? path : throw new BackendException($"{path} is missing; bin/ and lib/ of an installation must stay side by side");
    }

    private static void Check(Status status, ViscError* error)
    {
        if (status != Status.Ok)
        {
            throw new BackendException(Marshal.PtrToStringUTF8((nint)error->Message)!);
        }
    }

    private nint Find(string name) => NativeLibrary.GetExport(library, name);

    private nint Handle(ViscosityModel model)
    {
        if (!models.TryGetValue(model, out nint handle))
        {
            ViscError error;
            fixed (byte* json = System.Text.Encoding.UTF8.GetBytes(model.Json + '\0'))
            {
                Check(((delegate* unmanaged<byte*, nint*, ViscError*, Status>)Find("visc_model_create"))(json, &handle, &error), &error);
            }

            models[model] = handle;
        }

        return handle;
    }
}
