using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Native;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Engines;

/// <summary>
/// The CPU back end of the C library that is installed beside the command. The installed command is compiled for the
/// oldest CPU, so its own copy of the kernel would never use wide vectors.
/// </summary>
internal sealed unsafe class InstalledEngine : Engine
{
    private readonly Dictionary<ViscosityModel, nint> models = [];
    private readonly Dictionary<string, nint> names = [];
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

    internal override void Run(ViscosityModel model, in Request request, ref EvaluationReport report)
    {
        ViscInput* inputs = stackalloc ViscInput[Ids.Count];
        ViscOutput* outputs = stackalloc ViscOutput[Ids.Count];
        ViscFields fields = FieldsOf(request, model.Signature.Table, inputs, outputs);
        ViscError error;
        Status status = ((delegate* unmanaged<nint, nint, ViscFields*, ViscError*, Status>)Find("visc_evaluate_fields"))(engine, Handle(model), &fields, &error);
        if (status != Status.BadCells)
        {
            Check(status, &error);
            return;
        }

        // The C interface gives the cause as text only, so the one cell is judged again here. The commands never evaluate in place.
        EvaluationReport again = default;
        model.ProgramFor(VectorPath.Available[0], request.Variant).Run(request, error.FirstBadCell, error.FirstBadCell + 1, ref again);
        report = new EvaluationReport(error.BadCells, again.First with { Index = error.FirstBadCell });
    }

    internal override void Release()
    {
        foreach (nint model in models.Values)
        {
            ((delegate* unmanaged<nint, void>)Find("visc_model_destroy"))(model);
        }

        foreach (nint name in names.Values)
        {
            Marshal.FreeCoTaskMem(name);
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

    /// <summary>Every array goes by name, but for the two that stand in for a quantity.</summary>
    private ViscFields FieldsOf(in Request request, QuantityTable table, ViscInput* inputs, ViscOutput* outputs)
    {
        var fields = new ViscFields
        {
            Size = (uint)sizeof(ViscFields),
            Flags = (FieldFlags)request.Options & FieldFlags.All,
            Count = request.Count,
            TimeStep = request.TimeStep,
            Inputs = inputs,
            Outputs = outputs,
        };
        foreach (int id in request.Given)
        {
            if (id == Ids.ShearRate && request.IsGradient)
            {
                fields.VelocityGradient = request[id];
                fields.ShearStride = request.Stride(id);
            }
            else if (id == Ids.SolidFraction && request.Variant.GivesLiquidFraction)
            {
                fields.LiquidFraction = request[id];
                fields.FractionStride = request.Stride(id);
            }
            else if (Ids.IsOutput(id))
            {
                outputs[fields.OutputCount++] = new() { Name = NameOf(table[id]), Values = request[id], Stride = request.Stride(id) };
            }
            else
            {
                inputs[fields.InputCount++] = new() { Name = NameOf(table[id]), Values = request[id], Stride = request.Stride(id) };
            }
        }

        return fields;
    }

    private byte* NameOf(Quantity quantity)
    {
        if (!names.TryGetValue(quantity.Name, out nint text))
        {
            names[quantity.Name] = text = Marshal.StringToCoTaskMemUTF8(quantity.Name);
        }

        return (byte*)text;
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
