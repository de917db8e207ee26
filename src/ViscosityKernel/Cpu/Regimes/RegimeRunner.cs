using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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
    // The most stack that the buffers take, besides those of a step. Many arrays make the stretches shorter.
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

    /// <summary>Adds its bad cells to the report.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run(ModelProgram program, in Request callers, long first, long end, ref EvaluationReport report)
    {
        bool stepsFirst = program.Step is not null;
        Unsafe.SkipInit(out Request afterStep);
        if (stepsFirst)
        {
            StepStage<T>.RequestForRegimes(callers, out afterStep);
        }

        ref readonly Request request = ref stepsFirst ? ref afterStep : ref callers;
        IdSet staged = request.Scattered, buffered = stepsFirst ? StepStage<T>.Buffered(callers) : default;
        int buffers = buffered.Count + request.Given.Count + staged.Count, stretchCells = StretchCells(buffers - buffered.Count);

        // A buffer ends with one vector of padding.
        int mostBytes = (int)Math.Min(stretchCells, end - first) * sizeof(T);
        int bufferBytes = (mostBytes / Hardware.LineBytes + 2) * Hardware.LineBytes;
        byte* room = stackalloc byte[buffers * bufferBytes + Hardware.LineBytes];
        byte* buffer = Hardware.Aligned(room);
        StepStage<T> step = stepsFirst ? new(program.Step!, in callers, ref afterStep, buffer, bufferBytes) : default;
        buffer += buffered.Count * bufferBytes;

        Request.Start(out Request packed, 0, request.Options, request.TimeStep);
        foreach (int id in request.Given)
        {
            packed.Set(id, buffer);
            buffer += staged.Contains(id) ? 2 * bufferBytes : bufferBytes;
        }

        Lookahead.Start(out Lookahead ahead);
        foreach (int id in request.Given - staged - buffered)
        {
            ahead.Add(request[id]);
        }

        var runner = new RegimeRunner<T>(program, in request, in packed, staged, bufferBytes, &ahead);
        Unsafe.SkipInit(out RegimeSorter sorter);

        // A shorter first stretch puts the later ones on cache lines.
        int past = (int)((nint)(request[Ids.Viscosity] + first * sizeof(T)) & (Hardware.LineBytes - 1)) / sizeof(T);
        for (long cell = first, next = first + stretchCells - past; cell < end; cell = next, next += stretchCells)
        {
            int count = (int)(Math.Min(next, end) - cell);
            long badBefore = report.BadCells;
            ahead.MoveTo((nint)next * sizeof(T), stretchCells * sizeof(T), (nint)end * sizeof(T));

            // The step tests the structure, which is most often the only further input.
            bool isChecked = stepsFirst && step.Advance(cell, count) && program.Programs[0].InputChecks == 1;
            runner.RunStretch(ref sorter, cell, count, isChecked, ref report);
            if (stepsFirst)
            {
                step.Finish(cell, count, report.BadCells > badBefore, ref report);
            }
        }
    }

    [MethodImpl(Inline.Always)]
    private static (T Least, T Most) Ends(Bounds range)
    {
        (double least, double most) = range.Ends(single: typeof(T) == typeof(float));
        return (T.CreateTruncating(least), T.CreateTruncating(most));
    }

    [MethodImpl(Inline.Always)]
    private static bool AllBetween(T* values, int count, T least, T most) => RegimeSorter.AllWithin(values, count, T.BitDecrement(least), most);

    /// <summary>Whole batches of the sorter or, if the budget has no room for one, whole cache lines.</summary>
    [MethodImpl(Inline.Always)]
    private static int StretchCells(int buffers)
    {
        int cells = Math.Min(RegimeSorter.StretchBytes, BufferBudget / buffers) / sizeof(T);
        return cells & -(cells >= RegimeSorter.BatchCells ? RegimeSorter.BatchCells : Hardware.LineBytes / sizeof(T));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunStretch(ref RegimeSorter sorter, long first, int count, bool isChecked, ref EvaluationReport report)
    {
        T* axis = Stretch(program.Axis, first, count);
        double[] bounds = program.Bounds;
        int leading = program.RegimeAt(double.CreateTruncating(axis[0]));
        T above = leading > 0 ? T.CreateTruncating(bounds[leading - 1]) : T.NegativeInfinity;
        T atMost = leading < bounds.Length ? T.CreateTruncating(bounds[leading]) : T.PositiveInfinity;
        if (RegimeSorter.AllWithin(axis, count, above, atMost))
        {
            BlockRunner.Run((isChecked ? program.ForCheckedCells : program.Programs)[leading], request, first, first + count, ref report);
            return;
        }

        sorter.Sort(axis, count, bounds);
        Unsafe.SkipInit(out PerQuantity<nint> stretches);
        foreach (int id in request.Given)
        {
            stretches[id] = (nint)(id == program.Axis ? axis : Stretch(id, first, count));
        }

        // One look at a whole stretch is quicker than a pass in each regime.
        BlockProgram[] programs = isChecked || FurtherInputsAreGood(stretches, count) ? program.ForPackedCheckedCells : program.ForPackedCells;
        for (int regime = 0; regime < programs.Length; regime++)
        {
            CellList cells = sorter.CellsOf(regime);
            if (cells.Count > 0 && !TryFill(programs[regime], cells, stretches, count))
            {
                RunPacked(programs[regime], cells, stretches, first, ref report);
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

    [MethodImpl(Inline.Always)]
    private bool FurtherInputsAreGood(in PerQuantity<nint> stretches, int count)
    {
        foreach ((InputQuantity input, Bounds accepted) in program.Programs[0].Rule!.FurtherInputs)
        {
            (T least, T most) = Ends(accepted);
            if (!AllBetween((T*)stretches[input.Id], count, least, most))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Serves a regime of constant viscosity where its cells lie, unless one of them may be bad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFill(BlockProgram regime, in CellList cells, in PerQuantity<nint> stretches, int count)
    {
        T viscosity = T.CreateTruncating(regime.FixedViscosity ?? double.NaN);
        if (!(T.IsNormal(viscosity) && viscosity > T.Zero) || regime.InputChecks > 0)
        {
            return false;
        }

        // A single cell takes as long to test as a whole vector, so many of them are quicker to test with the rest of the stretch.
        bool testsStretch = cells.Count - cells.Grouped > count / Vector256<T>.Count;
        foreach ((InputQuantity input, Bounds accepted) in regime.Rule!.Inputs)
        {
            if (input.Kind != InputKind.Primary || !request.Given.Contains(input.Id))
            {
                continue;
            }

            T* values = (T*)stretches[input.Id];
            (T least, T most) = Ends(accepted);
            if (!(testsStretch ? AllBetween(values, count, least, most) : cells.AllBetween(values, least, most)))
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

        EvaluationReport own = default;
        BlockRunner.Run(regime, packed, 0, cells.Count, ref own, ahead);
        if (own.BadCells > 0)
        {
            AddBadCells(regime, cells, own, first, ref report);
        }

        foreach (int output in request.Given.Outputs)
        {
            cells.Unpack((T*)packed[output], (T*)stretches[output]);
        }
    }

    /// <summary>The groups are packed before the single cells, so the first bad cell of either part may be the stretch's first.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddBadCells(BlockProgram regime, in CellList cells, in EvaluationReport own, long first, ref EvaluationReport report)
    {
        BadCell found = own.First with { Index = first + cells.PlaceOf((int)own.FirstBadCell) };
        if (own.FirstBadCell < cells.Grouped && cells.Grouped < cells.Count)
        {
            EvaluationReport loose = default;
            BlockRunner.Run(regime, packed, cells.Grouped, cells.Count, ref loose, ahead);
            long index = loose.BadCells > 0 ? first + cells.PlaceOf((int)loose.FirstBadCell) : long.MaxValue;
            found = index < found.Index ? loose.First with { Index = index } : found;
        }

        report = report.Merge(new EvaluationReport(own.BadCells, found));
    }
}
