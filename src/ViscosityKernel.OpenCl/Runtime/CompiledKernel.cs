using System.Text;
using Silk.NET.OpenCL;
using ViscosityKernel.OpenCl.Driver;
using ViscosityKernel.OpenCl.Kernels;

namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>A kernel built for one device.</summary>
internal sealed unsafe class CompiledKernel : IDisposable
{
    private readonly ClObject kernel;
    private readonly nuint maxGroupSize;

    public CompiledKernel(nint context, OpenClDevice device, string source)
    {
        RequireLinker(device);

        // The kernel holds its own reference to the program.
        using ClObject program = Build(context, device, source);
        int status;
        nint made = Cl.Api.CreateKernel(program.Handle, KernelSource.Name, &status);
        kernel = ClObject.Own(made, status, "create the kernel", Cl.Api.ReleaseKernel);
        nuint size;
        status = Cl.Api.GetKernelWorkGroupInfo(made, device.Handle, KernelWorkGroupInfo.WorkGroupSize, (nuint)sizeof(nuint), &size, null);
        maxGroupSize = status == 0 ? size : 1;
    }

    /// <summary>Queues the kernel and returns its event.</summary>
    public ClObject Launch(
        nint queue, uint count, double timeStep, KernelShape shape, ReadOnlySpan<nint> buffers, ReadOnlySpan<nint> waitFor)
    {
        const uint CountArgument = 0, TimeStepArgument = 1, FirstBufferArgument = 2;
        float singleStep = (float)timeStep;
        void* step = shape.IsSingle ? &singleStep : &timeStep;
        nuint stepBytes = shape.IsSingle ? (nuint)sizeof(float) : sizeof(double);
        Cl.Check(Cl.Api.SetKernelArg(kernel.Handle, CountArgument, sizeof(uint), &count), "pass the cell count");
        Cl.Check(Cl.Api.SetKernelArg(kernel.Handle, TimeStepArgument, stepBytes, step), "pass the time step");
        for (int i = 0; i < buffers.Length; i++)
        {
            nint buffer = buffers[i];
            Cl.Check(Cl.Api.SetKernelArg(kernel.Handle, FirstBufferArgument + (uint)i, (nuint)sizeof(nint), &buffer), "pass a buffer");
        }

        // Left to choose, a driver takes a divisor of the item count, which may be 1, and PoCL compiles again for each choice.
        nuint group = Math.Min(maxGroupSize, shape.Width == 1 ? 256u : 64u);
        nuint cellsPerGroup = group * (nuint)shape.Width;
        nuint items = (count + cellsPerGroup - 1) / cellsPerGroup * group;
        fixed (nint* events = waitFor)
        {
            nint done;
            int status = Cl.Api.EnqueueNdrangeKernel(queue, kernel.Handle, 1, (nuint*)null, &items, &group, (uint)waitFor.Length, events, &done);
            return ClObject.Event(done, status, "start the kernel");
        }
    }

    public void Dispose() => kernel.Dispose();

    /// <summary>PoCL links a CPU kernel at its first launch, and aborts the process if that fails.</summary>
    private static void RequireLinker(OpenClDevice device)
    {
        if (OperatingSystem.IsLinux() && device is { Type: OpenClDeviceType.Cpu, Platform: "Portable Computing Language" }
            && !(Environment.GetEnvironmentVariable("PATH") ?? "").Split(':').Any(folder => File.Exists(Path.Combine(folder, "ld"))))
        {
            throw new BackendException("PoCL needs the linker ld, which is not on PATH; install binutils, or use the CPU back end");
        }
    }

    private static ClObject Build(nint context, OpenClDevice device, string source)
    {
        fixed (byte* text = Encoding.UTF8.GetBytes(source + '\0'), options = Encoding.UTF8.GetBytes(KernelSource.Options + '\0'))
        {
            int status;
            byte* lines = text;
            nint target = device.Handle;
            nint made = Cl.Api.CreateProgramWithSource(context, 1, &lines, (nuint*)null, &status);
            ClObject program = ClObject.Own(made, status, "create the program", Cl.Api.ReleaseProgram);
            status = Cl.Api.BuildProgram(made, 1, &target, options, null, null);
            if (status == 0)
            {
                return program;
            }

            using (program)
            {
                string log = Cl.Text((size, value, needed) => Cl.Api.GetProgramBuildInfo(made, device.Handle, ProgramBuildInfo.BuildLog, size, value, needed));
                throw new BackendException($"OpenCL could not build the kernel for {device.Name}: {Cl.Describe(status)}. Build log:\n{log}");
            }
        }
    }
}
