using System.Numerics;
using System.Runtime.CompilerServices;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>
/// Runs a <see cref="ModelProgram"/> stretch by stretch. A stretch of one regime runs where it lies. In any other, each regime's cells
/// are packed together, run, and put back.
/// </summary>
internal unsafe ref struct RegimeRunner<T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    // The most stack that the buffers take. Many arrays make the stretches shorter.
    private const int BufferBudget = 48 * 1024;

    private readonly ModelProgram program;
    private readonly ref readonly Request request;

    // The buffers of one regime's cells, as a request of their own.
    private Request packed;

    // The buffers that hold a stretch of each array whose cells are not consecutive.
    private PerField<nint> staged;

    private RegimeRunner(ModelProgram program, ref readonly Request request, byte* memory, int bufferBytes, Lookahead* ahead)
    {
        this.program = program;
        this.request = ref request;
        packed = new Request { Variant = request.Variant, Packed = ahead };
        for (Field field = 0; (int)field < PerField<nint>.Length; field++)
        {
            int buffers = BuffersFor(request, field);
            packed.Set(field, buffers > 0 ? memory : null);
            staged[(int)field] = buffers > 1 ? (nint)(memory + bufferBytes) : 0;
            if (buffers == 1)
            {
                ahead->Add(request[field]);
            }

            memory += buffers * bufferBytes;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static EvaluationReport Run(ModelProgram program, in Request request, long first, long end)
    {
        int buffers = 0;
        for (Field field = 0; (int)field < PerField<nint>.Length; field++)
        {
            buffers += BuffersFor(request, field);
        }

        int stretchBytes = Math.Min(RegimeSorter.StretchBytes, BufferBudget / buffers);
        int stretchCells = stretchBytes / sizeof(T) / RegimeSorter.BatchCells * RegimeSorter.BatchCells;

        // A buffer ends with one vector of padding.
        int mostBytes = (int)Math.Min(stretchCells, end - first) * sizeof(T);
        int bufferBytes = (mostBytes / BlockRunner.Alignment + 2) * BlockRunner.Alignment;
        byte* memory = stackalloc byte[buffers * bufferBytes + BlockRunner.Alignment];
        Lookahead ahead = default;
        var runner = new RegimeRunner<T>(program, in request, BlockRunner.Aligned(memory), bufferBytes, &ahead);
        Unsafe.SkipInit(out RegimeSorter sorter);

        // A shorter first stretch puts the later ones on cache lines.
        int past = (int)((nint)(request[Field.Viscosity] + first * sizeof(T)) & (BlockRunner.Alignment - 1)) / sizeof(T);
        EvaluationReport report = default;
        for (long cell = first, next = first + stretchCells - past; cell < end; cell = next, next += stretchCells)
        {
            ahead.MoveTo((nint)next * sizeof(T), stretchCells * sizeof(T), (nint)end * sizeof(T));
            runner.RunStretch(ref sorter, cell, (int)(Math.Min(next, end) - cell), ref report);
        }

        return report;
    }

    [MethodImpl(Inline.Always)]
    private static int BuffersFor(in Request request, Field field) => request[field] == null ? 0 : request.Step(field) == sizeof(T) ? 1 : 2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void RunStretch(ref RegimeSorter sorter, long first, int count, ref EvaluationReport report)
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
        PerField<nint> stretches = default;
        for (Field field = 0; (int)field < PerField<nint>.Length; field++)
        {
            stretches[(int)field] = (nint)(field == program.Axis ? axis : request[field] == null ? null : Stretch(field, first, count));
        }

        for (int regime = 0; regime < program.Programs.Length; regime++)
        {
            CellList cells = sorter.CellsOf(regime);
            if (cells.Count > 0 && !TryFill(program.Programs[regime], cells, stretches))
            {
                RunPacked(program.ForPackedCells[regime], cells, stretches, first, ref report);
            }
        }

        for (Field output = Field.Viscosity; (int)output < PerField<nint>.Length; output++)
        {
            if (staged[(int)output] != 0)
            {
                Staging.Scatter(request, output, first, count, (T*)staged[(int)output]);
            }
        }
    }

    /// <summary>A stretch of an array as consecutive values.</summary>
    [MethodImpl(Inline.Always)]
    private readonly T* Stretch(Field field, long first, int count) => staged[(int)field] == 0
        ? (T*)request[field] + first
        : (T*)Staging.Gather(request, field, first, count, (T*)staged[(int)field], count);

    /// <summary>Serves a regime of constant viscosity where its cells lie, unless one of them may be bad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly bool TryFill(BlockProgram regime, in CellList cells, in PerField<nint> stretches)
    {
        T viscosity = T.CreateTruncating(regime.FixedViscosity ?? double.NaN), largest = T.BitDecrement(T.PositiveInfinity);
        bool isGood = T.IsNormal(viscosity) && viscosity > T.Zero;
        for (Field input = 0; isGood && !Request.IsOutput(input); input++)
        {
            T least = input != Field.Temperature ? T.Zero : regime.ColdestBadTemperature < 0 ? -largest : T.Epsilon;
            T most = input == Field.SolidFraction ? T.One : largest;
            isGood = packed[input] == null || cells.AllBetween((T*)stretches[(int)input], least, most);
        }

        for (Field output = Field.Viscosity; isGood && (int)output < PerField<nint>.Length; output++)
        {
            if (packed[output] != null)
            {
                cells.Fill((T*)stretches[(int)output], output == Field.Viscosity ? viscosity : T.Zero);
            }
        }

        return isGood;
    }

    /// <summary>An output may be an input, but these cells are then the only ones that it overwrites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void RunPacked(
        BlockProgram regime, in CellList cells, in PerField<nint> stretches, long first, ref EvaluationReport report)
    {
        for (Field input = 0; !Request.IsOutput(input); input++)
        {
            if (packed[input] != null)
            {
                cells.Pack((T*)stretches[(int)input], (T*)packed[input]);
            }
        }

        EvaluationReport own = BlockRunner.Run(regime, packed, 0, cells.Count);
        if (own.BadCells > 0)
        {
            report = report.Merge(new EvaluationReport(own.BadCells, FirstBadCell(regime, cells, own, first)));
        }

        for (Field output = Field.Viscosity; (int)output < PerField<nint>.Length; output++)
        {
            if (packed[output] != null)
            {
                cells.Unpack((T*)packed[output], (T*)stretches[(int)output]);
            }
        }
    }

    /// <summary>The groups are packed before the single cells, so the first bad cell of either part may be the stretch's first.</summary>
    private readonly BadCell FirstBadCell(BlockProgram regime, in CellList cells, in EvaluationReport report, long first)
    {
        BadCell found = report.First with { Index = first + cells.PlaceOf((int)report.FirstBadCell) };
        if (report.FirstBadCell >= cells.Grouped || cells.Grouped == cells.Count)
        {
            return found;
        }

        EvaluationReport loose = BlockRunner.Run(regime, packed, cells.Grouped, cells.Count);
        long index = loose.BadCells > 0 ? first + cells.PlaceOf((int)loose.FirstBadCell) : long.MaxValue;
        return index < found.Index ? loose.First with { Index = index } : found;
    }
}
