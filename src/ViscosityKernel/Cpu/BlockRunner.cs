using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ViscosityKernel.Cpu.Regimes;

namespace ViscosityKernel.Cpu;

/// <summary>Runs a program over a range of cells, block by block, with all of its working memory on the stack.</summary>
internal static unsafe class BlockRunner
{
    public const int Alignment = 64;
    public const int MaxBlockBytes = 2048;

    public static EvaluationReport Run(BlockProgram program, in Request request, long first, long end) =>
        (request.Variant & Variant.Single) != 0 ? Run<float>(program, request, first, end) : Run<double>(program, request, first, end);

    /// <summary>The next address at the start of a cache line.</summary>
    [MethodImpl(Inline.Always)]
    public static byte* Aligned(byte* memory) => (byte*)RoundUp((long)memory, Alignment);

    /// <summary>Runs the passes after the final one.</summary>
    [MethodImpl(Inline.Always)]
    public static void StoreExtras(BlockProgram program, Instruction* final, byte** slots, nint bytes)
    {
        for (int i = 1; i < program.Instructions.Length - program.FinalIndex; i++)
        {
            final[i].Run(final + i, slots, 0, bytes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static EvaluationReport Run<T>(BlockProgram program, in Request request, long first, long end)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        int blockBytes = (int)Math.Min(program.BlockBytes, RoundUp((end - first) * sizeof(T), Alignment));
        int slotCount = Slots.FirstScratch + program.ScratchSlots;
        byte** slots = stackalloc byte*[slotCount];
        Lookahead* ahead = request.Packed;

        // Packed cells are never staged, and every page of stack that is taken costs a probe.
        int stagingSlots = ahead == null ? PerField<nint>.Length : 0;
        byte* memory = stackalloc byte[(stagingSlots + program.ScratchSlots) * blockBytes + 2 * Alignment];
        slots[Slots.Suspect] = Aligned(memory);
        memory = slots[Slots.Suspect] + Alignment;
        for (int scratch = 0; scratch < program.ScratchSlots; scratch++)
        {
            slots[Slots.FirstScratch + scratch] = memory + (stagingSlots + scratch) * blockBytes;
        }

        // Sets of fields, one bit each. The passes use an array of consecutive cells where it lies.
        byte* ones = slots[Slots.Ones] = slots[Slots.FirstAhead] = slots[Slots.SecondAhead] = Ones<T>.Block;
        uint given = 0, consecutive = 0;
        for (Field field = 0; (int)field < PerField<nint>.Length; field++)
        {
            slots[(int)field] = ones;
            if (request[field] != null)
            {
                given |= 1u << (int)field;
                consecutive |= request.Step(field) == sizeof(T) ? 1u << (int)field : 0;
            }
        }

        // A short first block puts the output, and so most often the inputs, on cache lines.
        int past = (int)((nint)(request[Field.Viscosity] + first * sizeof(T)) & (Alignment - 1));
        bool isLong = (end - first) * sizeof(T) > 4 * MaxBlockBytes;
        int limit = isLong && past % sizeof(T) == 0 && past > 0 ? Alignment - past : blockBytes;
        EvaluationReport report = default;
        fixed (Instruction* instructions = program.Instructions)
        {
            Instruction* final = instructions + program.FinalIndex;
            for (long cell = first, nextTouch = program.TouchesPages && ahead == null ? first : end; cell < end; limit = blockBytes)
            {
                // A ragged block is padded and goes through the same vector code, so a cell's bits depend on that cell alone.
                int count = (int)Math.Min((uint)limit / (uint)sizeof(T), end - cell);
                nint bytes = (nint)RoundUp(count * sizeof(T), program.VectorBytes);
                uint staged = bytes == count * sizeof(T) || ahead != null ? given & ~consecutive : given;
                for (uint left = given & ~staged; left != 0; left &= left - 1)
                {
                    slots[(int)Lowest(left)] = request[Lowest(left)] + cell * sizeof(T);
                }

                for (uint left = staged; left != 0; left &= left - 1)
                {
                    slots[(int)Lowest(left)] = Staging.Gather(request, Lowest(left), cell, count, (T*)(memory + (int)Lowest(left) * blockBytes), (int)bytes / sizeof(T));
                }

                if (cell >= nextTouch && end - cell > 2 * Prefetches.StretchBytes / sizeof(T))
                {
                    nextTouch += Prefetches.StretchBytes / sizeof(T);
                    for (uint left = given & ~staged; left != 0; left &= left - 1)
                    {
                        Prefetches.TouchPages(slots[(int)Lowest(left)]);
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
                    SuspectCells.FinishBlock<T>(program, request, final, slots, suspect, bytes, cell, count, ref report);
                }
                else
                {
                    StoreExtras(program, final, slots, bytes);
                }

                for (uint left = staged & (~0u << (int)Field.Viscosity); left != 0; left &= left - 1)
                {
                    Staging.Scatter(request, Lowest(left), cell, count, (T*)slots[(int)Lowest(left)]);
                }

                cell += count;
            }
        }

        GC.KeepAlive(program);
        return report;
    }

    [MethodImpl(Inline.Always)]
    private static Field Lowest(uint fields) => (Field)BitOperations.TrailingZeroCount(fields);

    [MethodImpl(Inline.Always)]
    private static long RoundUp(long value, int powerOfTwo) => (value + powerOfTwo - 1) & -powerOfTwo;

    private static class Ones<T>
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        public static readonly byte* Block = Fill();

        private static byte* Fill()
        {
            void* block = NativeMemory.AlignedAlloc(MaxBlockBytes, Alignment);
            new Span<T>(block, MaxBlockBytes / sizeof(T)).Fill(T.One);
            return (byte*)block;
        }
    }
}
