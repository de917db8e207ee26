using Silk.NET.OpenCL;
using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl.Driver;
using ViscosityKernel.OpenCl.Kernels;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>Refuses buffers that a kernel would overrun or may not use.</summary>
internal static unsafe class ResidentChecks
{
    /// <summary>No buffer has 2^52 bytes.</summary>
    private const int AddressBits = 52;

    /// <summary>The request's arrays are cl_mem handles.</summary>
    public static void Run(ViscosityModel model, in Request request, nint context)
    {
        if (request.Count < 0 || request.Count > BadCellLog.MaxCells)
        {
            throw new ArgumentException($"the cell count is {request.Count}, and one evaluation of device buffers takes 0 to {BadCellLog.MaxCells}");
        }

        // With each allocation at an imagined address of its own, the rules for host arrays apply, to sub-buffers too.
        RequestChecks.RefuseStrides(request, model.Signature, "device buffers hold consecutive cells");
        Request placed = request;
        PerQuantity<nint> allocations = default;
        foreach (int id in request.Given)
        {
            nint buffer = (nint)request[id];
            CheckBuffer(request, model.Signature.Table[id], context);
            nint parent = Cl.Get<nint>(buffer, MemInfo.AssociatedMemobject);
            allocations[id] = parent != 0 ? parent : buffer;
            nint place = ((ReadOnlySpan<nint>)allocations).IndexOf(allocations[id]) + 1;
            placed.Set(id, (void*)((place << AddressBits) + Cl.Get<nint>(buffer, MemInfo.Offset)));
        }

        RequestChecks.Run(placed, model.Signature);
    }

    private static void CheckBuffer(in Request request, Quantity quantity, nint context)
    {
        nint buffer = (nint)request[quantity.Id];
        long size = Cl.Get<nint>(buffer, MemInfo.Size), needed = request.Count * request.Step(quantity.Id);
        var flags = (MemFlags)Cl.Get<ulong>(buffer, MemInfo.Flags);
        string? fault = Cl.Get<nint>(buffer, MemInfo.Context) != context ? "belongs to another OpenCL context than the engine's"
            : size < needed ? $"has {size} bytes, but {request.Count} cells need {needed}"
            : quantity is OutputQuantity && flags.HasFlag(MemFlags.ReadOnly) ? "is read-only"
            : quantity is InputQuantity && flags.HasFlag(MemFlags.WriteOnly) ? "is write-only"
            : null;
        if (fault is not null)
        {
            throw new ArgumentException($"the {request.NameOf(quantity)} buffer {fault}");
        }
    }
}
