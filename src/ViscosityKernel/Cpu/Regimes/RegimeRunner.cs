using System.Numerics;
using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>
/// Runs a <see cref="ModelProgram"/> stretch by stretch. A stretch of one regime runs where it lies. In any other, each regime's cells
/// are packed together, run, and put back.
/// </summary>
internal readonly unsafe ref struct RegimeRunner<T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    // The most stack that the buffers take. Many arrays make the stretches shorter.
    private const int BufferBudget = 48 * 1024;

    private readonly ModelProgram program;
    private readonly ref readonly Request request;
    private readonly Lookahead* ahead;

    // The buffers of one regime's cells, as a request of their own.
    private readonly ref readonly Request packed;

    // The arrays whose cells are not consecutive. Each has a second buffer, after its packed one, which holds a stretch of it.
    private readonly IdSet staged;
    private readonly int bufferBytes;

    private RegimeRunner(
        ModelProgram program, ref readonly Request request, ref readonly Request packed, IdSet staged, int bufferBytes, Lookahead* ahead)
    {
        this.program = program;
        this.request = ref request;
        this.packed = ref packed;
        this.staged = staged;
        this.bufferBytes = bufferBytes;
        this.ahead = ahead;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static EvaluationReport Run(ModelProgram program, in Request request, long first, long end)
    {
        IdSet staged = request.Scattered;
        int buffers = request.Given.Count + staged.Count, stretchCells = StretchCells(buffers);

        // A buffer ends with one vector of padding.
        int mostBytes = (int)Math.Min(stretchCells, end - first) * sizeof(T);
        int bufferBytes = (mostBytes / Hardware.LineBytes + 2) * Hardware.LineBytes;
        byte* room = stackalloc byte[buffers * bufferBytes + Hardware.LineBytes];
        byte* buffer = Hardware.Aligned(room);
        Lookahead.Start(out Lookahead ahead);
        Request.Start(out Request packed, 0, request.Options, request.TimeStep);
        foreach (int id in request.Given)
        {
            packed.Set(id, buffer);
            buffer += staged.Contains(id) ? 2 * bufferBytes : bufferBytes;
            if (!staged.Contains(id))
            {
                ahead.Add(request[id]);
            }
        }

        var runner = new RegimeRunner<T>(program, in request, in packed, staged, bufferBytes, &ahead);
        Unsafe.SkipInit(out RegimeSorter sorter);

        // A shorter first stretch puts the later ones on cache lines.
        int past = (int)((nint)(request[Ids.Viscosity] + first * sizeof(T)) & (Hardware.LineBytes - 1)) / sizeof(T);
        EvaluationReport report = default;
        for (long cell = first, next = first + stretchCells - past; cell < end; cell = next, next += stretchCells)
        {
            ahead.MoveTo((nint)next * sizeof(T), stretchCells * sizeof(T), (nint)end * sizeof(T));
            runner.RunStretch(ref sorter, cell, (int)(Math.Min(next, end) - cell), ref report);
        }

        return report;
    }

    /// <summary>Whole batches of the sorter or, if the budget has no room for one, whole cache lines.</summary>
    [MethodImpl(Inline.Always)]
    private static int StretchCells(int buffers)
    {
        int cells = Math.Min(RegimeSorter.StretchBytes, BufferBudget / buffers) / sizeof(T);
        return cells & -(cells >= RegimeSorter.BatchCells ? RegimeSorter.BatchCells : Hardware.LineBytes / sizeof(T));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunStretch(ref RegimeSorter sorter, long first, int count, ref EvaluationReport report)
    {
        T* axis = Stretch(program.Axis, first, count);
        double[] bounds = program.Bounds;
        int leading = program.RegimeAt(double.CreateTruncating(axis[0]));
        T above = leading > 0 ? T.CreateTruncating(bounds[leading - 1]) : T.NegativeInfinity;
        T atMost = leading < bounds.Length ? T.CreateTruncating(bounds[leading]) : T.PositiveInfinity;
        if (RegimeSorter.AllWithin(axis, count, above, atMost))
        {
            report = report.Merge(BlockRunner.Run(program.Programs[leading], request, first, first + count));
            return;
        }

        sorter.Sort(axis, count, bounds);
        Unsafe.SkipInit(out PerQuantity<nint> stretches);
        foreach (int id in request.Given)
        {
            stretches[id] = (nint)(id == program.Axis ? axis : Stretch(id, first, count));
        }

        for (int regime = 0; regime < program.Programs.Length; regime++)
        {
            CellList cells = sorter.CellsOf(regime);
            if (cells.Count > 0 && !TryFill(program.Programs[regime], cells, stretches))
            {
                RunPacked(program.ForPackedCells[regime], cells, stretches, first, ref report);
            }
        }

        foreach (int output in staged.Outputs)
        {
            Staging.Scatter(request, output, first, count, (T*)stretches[output]);
        }
    }

    /// <summary>A stretch of an array as consecutive values.</summary>
    [MethodImpl(Inline.Always)]
    private T* Stretch(int id, long first, int count) => staged.Contains(id)
        ? (T*)Staging.Gather(request, id, first, count, (T*)(packed[id] + bufferBytes), count)
        : (T*)request[id] + first;

    /// <summary>Serves a regime of constant viscosity where its cells lie, unless one of them may be bad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFill(BlockProgram regime, in CellList cells, in PerQuantity<nint> stretches)
    {
        T viscosity = T.CreateTruncating(regime.FixedViscosity ?? double.NaN);
        if (!(T.IsNormal(viscosity) && viscosity > T.Zero))
        {
            return false;
        }

        foreach ((InputQuantity input, Bounds accepted) in regime.Rule!.Inputs)
        {
            (double least, double most) = accepted.Ends(request.IsSingle);
            if (request.Given.Contains(input.Id)
                && !cells.AllBetween((T*)stretches[input.Id], T.CreateTruncating(least), T.CreateTruncating(most)))
            {
                return false;
            }
        }

        foreach (int output in request.Given.Outputs)
        {
            cells.Fill((T*)stretches[output], output == Ids.Viscosity ? viscosity : T.Zero);
        }

        return true;
    }

    /// <summary>An output may be an input, but these cells are then the only ones that it overwrites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunPacked(
        BlockProgram regime, in CellList cells, in PerQuantity<nint> stretches, long first, ref EvaluationReport report)
    {
        foreach (int input in request.Given.Inputs)
        {
            cells.Pack((T*)stretches[input], (T*)packed[input]);
        }

        EvaluationReport own = BlockRunner.Run(regime, packed, 0, cells.Count, ahead);
        if (own.BadCells > 0)
        {
            report = report.Merge(new EvaluationReport(own.BadCells, FirstBadCell(regime, cells, own, first)));
        }

        foreach (int output in request.Given.Outputs)
        {
            cells.Unpack((T*)packed[output], (T*)stretches[output]);
        }
    }

    /// <summary>The groups are packed before the single cells, so the first bad cell of either part may be the stretch's first.</summary>
    private BadCell FirstBadCell(BlockProgram regime, in CellList cells, in EvaluationReport report, long first)
    {
        BadCell found = report.First with { Index = first + cells.PlaceOf((int)report.FirstBadCell) };
        if (report.FirstBadCell >= cells.Grouped || cells.Grouped == cells.Count)
        {
            return found;
        }

        EvaluationReport loose = BlockRunner.Run(regime, packed, cells.Grouped, cells.Count, ahead);
        long index = loose.BadCells > 0 ? first + cells.PlaceOf((int)loose.FirstBadCell) : long.MaxValue;
        return index < found.Index ? loose.First with { Index = index } : found;
    }
}
