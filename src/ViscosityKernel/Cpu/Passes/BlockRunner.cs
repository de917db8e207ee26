using System.Numerics;
using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>Runs a program over a range of cells, block by block, with all of its working memory on the stack.</summary>
internal static unsafe class BlockRunner
{
    // The most stack that staged arrays take. Very many arrays make the blocks shorter.
    private const int StagingBudget = 8 * BlockProgram.MaxBlockBytes;

    // From this length on, aligning the blocks repays the short one that it takes.
    private const int LongRunBytes = 4 * BlockProgram.MaxBlockBytes;

    /// <param name="program">What to run.</param>
    /// <param name="request">What to run it on.</param>
    /// <param name="first">The first cell.</param>
    /// <param name="end">The cell after the last.</param>
    /// <param name="report">Gains the bad cells. A program without a rule only counts the blocks of which its last pass is in doubt.</param>
    /// <param name="packed">
    /// Set if these are one regime's cells, packed together. Every array then goes on for one vector after its last cell, and an input
    /// repeats that cell there.
    /// </param>
    public static void Run(BlockProgram program, in Request request, long first, long end, ref EvaluationReport report, Lookahead* packed = null)
    {
        if (request.IsSingle)
        {
            Run<float>(program, request, first, end, ref report, packed);
        }
        else
        {
            Run<double>(program, request, first, end, ref report, packed);
        }
    }

    /// <summary>Runs the passes after the final one.</summary>
    [MethodImpl(Inline.Always)]
    public static void StoreOtherOutputs(BlockProgram program, Instruction* final, byte** slots, nint bytes)
    {
        for (int i = 1; i < program.Instructions.Length - program.FinalIndex; i++)
        {
            final[i].Run(final + i, slots, 0, bytes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Run<T>(BlockProgram program, in Request request, long first, long end, ref EvaluationReport report, Lookahead* ahead)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        // Packed cells are never staged, and every page of stack that is taken costs a probe.
        IdSet given = request.Given;
        int stagingBlocks = ahead == null ? given.Count : 0, timeStepBlocks = request.TimeStep > 0 ? 1 : 0;
        int blockBytes = (int)Math.Min(program.BlockBytes, Hardware.RoundUp((end - first) * sizeof(T), Hardware.LineBytes));
        if (stagingBlocks * blockBytes > StagingBudget)
        {
            blockBytes = StagingBudget / stagingBlocks & -Hardware.LineBytes;
        }

        byte** slots = stackalloc byte*[Slots.FirstScratch + program.ScratchSlots];
        byte* room = stackalloc byte[(stagingBlocks + program.ScratchSlots + timeStepBlocks) * blockBytes + 2 * Hardware.LineBytes];
        slots[Slots.Suspect] = Hardware.Aligned(room);
        byte* staging = slots[Slots.Suspect] + Hardware.LineBytes, nextBlock = staging + stagingBlocks * blockBytes;
        for (int scratch = 0; scratch < program.ScratchSlots; scratch++, nextBlock += blockBytes)
        {
            slots[Slots.FirstScratch + scratch] = nextBlock;
        }

        if (timeStepBlocks > 0)
        {
            new Span<T>(nextBlock, blockBytes / sizeof(T)).Fill(T.CreateTruncating(request.TimeStep));
            slots[Ids.TimeStep] = nextBlock;
        }

        // The final pass tests T and the shear rate whether or not they are given.
        byte* ones = Ones<T>.Block;
        slots[Slots.Ones] = slots[Slots.FirstAhead] = slots[Slots.SecondAhead] = slots[Ids.Temperature] = slots[Ids.ShearRate] = ones;

        // The passes use an array of consecutive cells where it lies.
        IdSet scattered = request.Scattered;

        // A short first block puts the output, and so most often the inputs, on cache lines.
        int past = (int)((nint)(request.ArrayOf(Ids.Viscosity) + first * sizeof(T)) & (Hardware.LineBytes - 1));
        bool aligns = (end - first) * sizeof(T) > LongRunBytes && past % sizeof(T) == 0 && past > 0;
        int limit = aligns ? Hardware.LineBytes - past : blockBytes;
        fixed (Instruction* instructions = program.Instructions)
        {
            Instruction* final = instructions + program.FinalIndex;
            for (long cell = first, nextTouch = program.TouchesPages && ahead == null ? first : end; cell < end; limit = blockBytes)
            {
                // A ragged block is padded and goes through the same vector code, so a cell's bits depend on that cell alone.
                int count = (int)Math.Min((uint)limit / (uint)sizeof(T), end - cell);
                nint bytes = (nint)Hardware.RoundUp(count * sizeof(T), program.VectorBytes);
                IdSet staged = bytes == count * sizeof(T) || ahead != null ? scattered : given;
                foreach (int id in given - staged)
                {
                    slots[id] = request.ArrayOf(id) + cell * sizeof(T);
                }

                foreach (int id in staged)
                {
                    T* block = (T*)(staging + given.Before(id).Count * blockBytes);
                    slots[id] = Staging.Gather(request, id, cell, count, block, (int)bytes / sizeof(T));
                }

                if (cell >= nextTouch && end - cell > 2 * Prefetches.StretchBytes / sizeof(T))
                {
                    nextTouch += Prefetches.StretchBytes / sizeof(T);
                    foreach (int id in given - staged)
                    {
                        Prefetches.TouchPages(slots[id]);
                    }
                }

                nint suspect = 0;
                for (Instruction* instruction = instructions; instruction <= final; instruction++)
                {
                    if (ahead != null && instruction->Fetches)
                    {
                        slots[Slots.FirstAhead] = ahead->Take(bytes, idle: ones);
                        slots[Slots.SecondAhead] = ahead->TakeIfBehind(bytes, idle: ones);
                    }

                    suspect = instruction->Run(instruction, slots, 0, bytes);
                }

                if (suspect < bytes)
                {
                    new SuspectCells<T>(program, in request, slots, bytes).FinishBlock(final, suspect, cell, count, ref report);
                }
                else
                {
                    StoreOtherOutputs(program, final, slots, bytes);
                }

                foreach (int id in staged.Outputs)
                {
                    Staging.Scatter(request, id, cell, count, (T*)slots[id]);
                }

                cell += count;
            }
        }

        GC.KeepAlive(program);
    }
}
