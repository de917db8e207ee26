using System.Runtime.CompilerServices;
using ViscosityKernel.Cpu.Lanes;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>
/// Points <see cref="Slots.Witness"/> at its own <see cref="Instruction.Witness"/> if A lies from Low to High throughout the block, as it
/// nearly always does. Otherwise it points it at a copy in its result, which has NaN in the other cells.
/// </summary>
internal static unsafe class RangePass<V>
    where V : struct, ILanes<V>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static nint Run(Instruction* instruction, byte** slots, nint first, nint end)
    {
        byte* values = slots[instruction->A.Slot], witnesses = slots[instruction->Witness];
        V scale = V.Splat(&instruction->A.Scale), offset = V.Splat(&instruction->A.Offset);
        V low = V.Splat(&instruction->Low), high = V.Splat(&instruction->High);

        // Two vectors at a time, from both ends. The middle one may be read twice.
        V marks = V.Of(1);
        for (nint front = first, back = end - V.Bytes; front <= back; front += V.Bytes, back -= V.Bytes)
        {
            V one = V.MulAdd(V.Load(values + front), scale, offset), other = V.MulAdd(V.Load(values + back), scale, offset);
            marks = V.Or(marks, V.Or(V.Outside(one, low, high), V.Outside(other, low, high)));
        }

        if (V.AllGreater(marks, V.Of(0)))
        {
            slots[Slots.Witness] = witnesses;
            return end;
        }

        byte* marked = slots[Slots.Witness] = slots[instruction->Result];
        for (nint at = first; at < end; at += V.Bytes)
        {
            V value = V.MulAdd(V.Load(values + at), scale, offset);
            V.Store(marked + at, V.Or(V.Load(witnesses + at), V.Outside(value, low, high)));
        }

        return end;
    }
}
