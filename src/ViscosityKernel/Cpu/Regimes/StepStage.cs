using System.Numerics;
using System.Runtime.CompilerServices;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>
/// Advances the structure of a whole stretch before its cells are sorted. The regimes then take the result as a given structure, so that
/// frozen cells stay a mere fill. An output that is also an input is written only after the regimes have run, and waits in a buffer.
/// </summary>
internal readonly unsafe ref struct StepStage<T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private readonly BlockProgram step;
    private readonly ref readonly Request request;
    private readonly ref Request forRegimes;
    private readonly T* buffer, rates;

    // The caller's array for the advanced structure, if the step can write it at once.
    private readonly T* direct;

    /// <param name="step">Stores the advanced structure, or NaN where the given one is out of range.</param>
    /// <param name="request">The caller's.</param>
    /// <param name="forRegimes">What <see cref="RequestForRegimes"/> has made of it.</param>
    /// <param name="buffers">Room for as many stretches as <see cref="Buffered"/> has members.</param>
    /// <param name="bufferBytes">The length of each.</param>
    public StepStage(BlockProgram step, ref readonly Request request, ref Request forRegimes, byte* buffers, int bufferBytes)
    {
        this.step = step;
        this.request = ref request;
        this.forRegimes = ref forRegimes;
        buffer = (T*)buffers;
        direct = IsApart(request) ? (T*)request[Output] : null;
        rates = Buffered(request).Contains(Ids.ShearRate) ? (T*)(buffers + bufferBytes) : null;
    }

    private static int Structure => QuantityTable.Structure.Id;

    private static int Output => QuantityTable.AdvancedStructure.Id;

    /// <summary>The inputs that the regimes find in buffers: the structure, and shear rates that do not lie one after another.</summary>
    public static IdSet Buffered(in Request request)
    {
        IdSet structure = default(IdSet).With(Structure);
        return request.Scattered.Contains(Ids.ShearRate) ? structure.With(Ids.ShearRate) : structure;
    }

    /// <summary>The request without its time step, and with consecutive structures and shear rates, which <see cref="Advance"/> places.</summary>
    public static void RequestForRegimes(in Request request, out Request forRegimes)
    {
        forRegimes = request with { TimeStep = 0, IsGradient = false, Mesh = null };
        forRegimes.Remove(Output);
        forRegimes.Set(Structure, request[Structure]);
        forRegimes.Set(Ids.ShearRate, request[Ids.ShearRate]);
    }

    /// <summary>Advances a stretch. Returns whether every structure is then a number, and so in range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Advance(long first, int count)
    {
        // Each buffer is given as the array that would have it at the stretch's place.
        if (rates != null)
        {
            Staging.Gather(request, Ids.ShearRate, first, count, rates, count);
            forRegimes.Set(Ids.ShearRate, rates - first);
        }

        Request.Start(out Request own, request.Count, request.Options, request.TimeStep);
        foreach (int id in request.Given.Inputs.Without(Ids.SolidFraction))
        {
            own.Set(id, id == Ids.ShearRate ? forRegimes[id] : request[id], id == Ids.ShearRate ? 0 : request.Stride(id));
        }

        own.Set(Ids.Viscosity, Advanced(first) - first);
        EvaluationReport doubts = default;
        BlockRunner.Run(step, own, first, first + count, ref doubts);
        forRegimes.Set(Structure, Advanced(first) - first);
        return doubts.BadCells == 0;
    }

    /// <summary>Stores a stretch's structure, after its viscosity.</summary>
    /// <param name="first">The stretch's first cell.</param>
    /// <param name="count">Its length.</param>
    /// <param name="hasBadCells">The regimes have added some to the report.</param>
    /// <param name="report">That of all stretches so far.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Finish(long first, int count, bool hasBadCells, ref EvaluationReport report)
    {
        if (hasBadCells)
        {
            MarkBadCells(first, count, ref report);
        }

        if (direct != null || request[Output] == null)
        {
            return;
        }

        if (request.Step(Output) == sizeof(T))
        {
            new Span<T>(buffer, count).CopyTo(new Span<T>((T*)request[Output] + first, count));
        }
        else
        {
            Staging.Scatter(request, Output, first, count, buffer);
        }
    }

    /// <summary>Whether the advanced structure has an array of consecutive cells that is no input.</summary>
    private static bool IsApart(in Request request)
    {
        bool isApart = request[Output] != null && request.Step(Output) == sizeof(T);
        foreach (int input in request.Given.Inputs)
        {
            isApart &= request[input] != request[Output];
        }

        return isApart;
    }

    /// <summary>Where the advanced structure of a stretch lies.</summary>
    private T* Advanced(long first) => direct != null ? direct + first : buffer;

    private T ValueOf(int id, long cell) => *(T*)(request[id] + cell * request.Step(id));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MarkBadCells(long first, int count, ref EvaluationReport report)
    {
        T* advanced = Advanced(first);
        for (int i = 0; i < count; i++)
        {
            advanced[i] = T.IsNaN(ValueOf(Ids.Viscosity, first + i)) ? T.NaN : advanced[i];
        }

        // The regimes saw the structure after the step, but a report names the one that the caller gave.
        if (report.First is { Rule: { } rule } bad && bad.Index >= first)
        {
            Cell inputs = bad.Inputs.With(QuantityTable.Structure, double.CreateTruncating(ValueOf(Structure, bad.Index)));
            report = new EvaluationReport(report.BadCells, rule.Describe(bad.Index, rule.FirstBadInput(inputs), inputs));
        }
    }
}
