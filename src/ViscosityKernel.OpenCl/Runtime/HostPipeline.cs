using ViscosityKernel.Evaluation;
using ViscosityKernel.OpenCl.Kernels;

namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>Evaluates host arrays of any length, in chunks that fit the device.</summary>
internal sealed unsafe class HostPipeline(nint context, OpenClDevice device, DeviceMemory memory, long maxBytes) : IDisposable
{
    /// <summary>One lane can upload while a second computes and a third downloads.</summary>
    private const int LaneCount = 3;

    /// <summary>Milliseconds on a bus, against microseconds to start a copy, yet small enough for a field of millions of cells to overlap.</summary>
    private const long ChunkBytes = 16 << 20;

    /// <summary>Chunks are whole multiples of this, which keeps the arrays' alignment.</summary>
    private const long Granule = 64;

    private readonly Lane[] lanes = [.. Enumerable.Range(0, LaneCount).Select(_ => new Lane(context, device, memory))];

    /// <summary>The part of the cap that is set aside for logs and coefficients.</summary>
    public static long ReservedBytes => (LaneCount * (long)BadCellLog.Bytes) + (256 << 10);

    /// <summary>The lowest cap, which leaves room for chunks of some hundred cells.</summary>
    public static long MinBytes => ReservedBytes + (256 << 10);

    public EvaluationReport Run(in ReadyKernel kernel, nint emptyLog, in Request request, bool sharesMemory)
    {
        try
        {
            return sharesMemory && !InputsPartlyOverlap(request) ? Share(kernel, emptyLog, request) : Copy(kernel, emptyLog, request);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public void Dispose() => Array.ForEach(lanes, lane => lane.Dispose());

    /// <summary>OpenCL leaves buffers over overlapping host memory undefined.</summary>
    private static bool InputsPartlyOverlap(in Request request)
    {
        foreach (int a in request.Given.Inputs)
        {
            foreach (int b in request.Given.Before(a))
            {
                bool apart = request[a] + request.Count * request.Step(a) <= request[b]
                    || request[b] + request.Count * request.Step(b) <= request[a];
                if (!apart && (request[a] != request[b] || request.Step(a) != request.Step(b)))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private EvaluationReport Share(in ReadyKernel kernel, nint emptyLog, in Request request)
    {
        // The cap holds here too, because a driver may copy an array whose alignment it dislikes.
        long chunk = CellsWithin(maxBytes - ReservedBytes, request);
        Array.ForEach(lanes, lane => lane.FreeBuffers());
        EvaluationReport report = default;
        for (long first = 0; first < request.Count; first += chunk)
        {
            lanes[0].StartSharing(kernel, emptyLog, request, first, Math.Min(chunk, request.Count - first));
            report = report.Merge(lanes[0].Collect());
        }

        lanes[0].FreeBuffers();
        return report;
    }

    private EvaluationReport Copy(in ReadyKernel kernel, nint emptyLog, in Request request)
    {
        long chunk = CellsWithin(Math.Min(ChunkBytes, (maxBytes - ReservedBytes) / LaneCount), request);
        Span<Lane> used = lanes.AsSpan(0, (int)Math.Min(LaneCount, (request.Count + chunk - 1) / chunk));
        Stage(used, request, chunk);
        EvaluationReport report = default;
        for (long first = 0; first < request.Count; first += chunk)
        {
            Lane lane = used[(int)(first / chunk % used.Length)];
            report = report.Merge(lane.Collect());
            lane.StartCopying(kernel, emptyLog, request, first, Math.Min(chunk, request.Count - first));
        }

        foreach (Lane lane in used)
        {
            report = report.Merge(lane.Collect());
        }

        return report;
    }

    /// <summary>Allocates before the first chunk starts, so that a refusal leaves the caller's arrays as they were.</summary>
    private static void Stage(Span<Lane> used, in Request request, long chunk)
    {
        foreach (Lane lane in used)
        {
            if (!lane.Holds(request, chunk))
            {
                lane.FreeBuffers();
                lane.Stage(request, chunk);
            }
        }
    }

    private long CellsWithin(long bytes, in Request request)
    {
        long cellBytes = 0, cells = BadCellLog.MaxCells;
        foreach (int id in request.Given)
        {
            cellBytes += request.Step(id);
            cells = Math.Min(cells, device.MaxBufferBytes / request.Step(id));
        }

        return Math.Min(request.Count, Math.Min(cells, bytes / cellBytes) / Granule * Granule);
    }
}
