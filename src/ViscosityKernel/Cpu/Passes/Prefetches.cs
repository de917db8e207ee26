using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>Spreads the fetching of the caller's arrays over a block's passes, so that memory is busy for as long as the arithmetic is.</summary>
internal static class Prefetches
{
    /// <summary>How far an array advances between two calls of <see cref="TouchPages"/>.</summary>
    public const int StretchBytes = 4 * Hardware.PageBytes;

    public static void Spread(Instruction[] instructions, List<PlannedPass> passes, int[] arrays, int distance)
    {
        // A pass with nothing to fetch touches what it reads anyway.
        int[] taken = new int[passes.Count];
        foreach (ref Instruction instruction in instructions.AsSpan())
        {
            instruction.FirstPrefetch = instruction.SecondPrefetch = new Prefetch(instruction.A.Slot, 0);
        }

        int[] able = [.. Enumerable.Range(0, passes.Count).Where(i => i == passes.Count - 1 || IsLong(passes[i].First) || IsLong(passes[i].Second))];
        Array.ForEach(able, i => instructions[i].Fetches = true);
        foreach (int array in arrays.Take(2 * able.Length))
        {
            int longest = able.Where(i => taken[i] < 2).MaxBy(i => passes[i].Cost / (taken[i] + 1));
            ref Instruction carrier = ref instructions[longest];
            (taken[longest]++ == 0 ? ref carrier.FirstPrefetch : ref carrier.SecondPrefetch) = new Prefetch(array, distance);
        }
    }

    /// <summary>A copy in which the passes fetch what a <see cref="Lookahead"/> hands them.</summary>
    public static Instruction[] ForPackedCells(Instruction[] instructions) => [.. instructions.Select(instruction => instruction with
    {
        FirstPrefetch = new Prefetch(Slots.FirstAhead, 0),
        SecondPrefetch = new Prefetch(Slots.SecondAhead, 0),
    })];

    /// <summary>
    /// Touches the pages of the next stretch together, so that their address translations overlap. It pays only where the hardware
    /// cannot run ahead by itself: beside the scattered reads of a table, or with many arrays.
    /// </summary>
    [MethodImpl(Inline.Always)]
    public static unsafe void TouchPages(byte* reached)
    {
        for (int ahead = StretchBytes + Hardware.PageBytes; Sse.IsSupported && ahead <= 2 * StretchBytes; ahead += Hardware.PageBytes)
        {
            Sse.Prefetch1(reached + ahead);
        }
    }

    private static bool IsLong(Node? node) =>
        node?.Op is Op.Exp2 or Op.Log2 or Op.Softplus or Op.Table or Op.Power or Op.Polynomial
            or Op.Sqrt or Op.Interpolate or Op.Relax or Op.Step;
}
