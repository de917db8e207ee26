using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>Fetches the two arrays that <see cref="Prefetches.Spread"/> gave to a pass.</summary>
[method: MethodImpl(Inline.Always)]
internal unsafe struct Fetcher(Instruction* instruction, byte** slots)
{
    private byte* first = slots[instruction->FirstPrefetch.Slot] + instruction->FirstPrefetch.Distance;
    private byte* second = slots[instruction->SecondPrefetch.Slot] + instruction->SecondPrefetch.Distance;

    /// <summary>To be called once for each vector.</summary>
    [MethodImpl(Inline.Always)]
    public void Fetch<V>(nint at)
        where V : struct, ILanes<V>
    {
        if (!Sse.IsSupported)
        {
            return;
        }

        Sse.Prefetch1(first + at);
        if (V.Bytes == Hardware.LineBytes)
        {
            Sse.Prefetch1(second + at);
        }
        else
        {
            // A line holds several vectors, so the two arrays take turns.
            byte* fetched = first;
            first = second;
            second = fetched;
        }
    }
}
