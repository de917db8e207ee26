using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>
/// <see cref="Op.Step"/>, in two thirds of the time of the five passes that it stands for. The first of its two loops does all that can be
/// done while it waits for its division. One longer loop would be bound by latency.
/// </summary>
internal static unsafe class StepPass<V>
    where V : struct, ILanes<V>
{
    // Each part is a line longer than a block, so that the three do not share cache sets.
    private const int PartBytes = BlockProgram.MaxBlockBytes + Hardware.LineBytes;

    /// <summary>It stores every cell. If one of them is NaN it returns where it began, and otherwise the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static nint Run(Instruction* instruction, byte** slots, nint at, nint end)
    {
        byte* room = stackalloc byte[3 * PartBytes];
        byte* parts = Hardware.Aligned(room), result = slots[instruction->Result];
        Prepare(instruction, slots, parts, at, end);

        // The first loop fetches what the step reads, and this one the temperatures, which are read next.
        byte* temperatures = slots[Ids.Temperature] + instruction->FirstPrefetch.Distance;

        // Two vectors at a time share the loads of the polynomial's constants. An odd one out is done twice.
        V sum = V.Of(1);
        for (nint one = at; one < end; one += 2 * V.Bytes)
        {
            nint other = Math.Min(one + V.Bytes, end - V.Bytes);
            if (Sse.IsSupported)
            {
                Sse.Prefetch1(temperatures + one);
            }

            (V first, V second) = Relaxing<V>.Finish(Stored(parts + one), Stored(parts + other));
            V.Store(result + one, first);
            V.Store(result + other, second);
            sum += first + second;
        }

        return V.AllGreater(sum, V.Of(0)) ? end : at;
    }

    [MethodImpl(Inline.Always)]
    private static Relaxing<V> Stored(byte* parts) => new(V.Load(parts), V.Load(parts + PartBytes), V.Load(parts + 2 * PartBytes));

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Prepare(Instruction* instruction, byte** slots, byte* parts, nint at, nint end)
    {
        byte* rates = slots[instruction->A.Slot], structures = slots[instruction->B.Slot], buildUps = slots[instruction->C.Slot];
        V log2PerRate = V.Splat(slots[Ids.TimeStep]) * V.Of(-Functions.Log2E);
        V rateScale = V.Splat(&instruction->A.Scale), rateOffset = V.Splat(&instruction->A.Offset);
        V buildUpScale = V.Splat(&instruction->C.Scale), buildUpOffset = V.Splat(&instruction->C.Offset);
        V least = V.Splat(&instruction->Low), most = V.Splat(&instruction->High);
        var ahead = new Fetcher(instruction, slots);
        for (; at < end; at += V.Bytes)
        {
            ahead.Fetch<V>(at);
            V rate = V.MulAdd(V.Load(rates + at), rateScale, rateOffset);
            V equilibrium = V.MulAdd(V.Load(buildUps + at), buildUpScale, buildUpOffset) / rate;
            V given = V.Load(structures + at), start = V.AtMost(V.Of(1), V.AtLeast(V.Of(0), given));
            var relaxing = Relaxing<V>.Start(rate * log2PerRate, start, equilibrium);
            V.Store(parts + at, relaxing.Rest);
            V.Store(parts + PartBytes + at, relaxing.Weight);
            V.Store(parts + 2 * PartBytes + at, V.Or(relaxing.Whole, V.Outside(given, least, most)));
        }
    }
}
