using System.Runtime.CompilerServices;
using ViscosityKernel.Cpu.Lanes;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>Passes the <see cref="Instruction.Witness"/> on where A lies from Low to High, and stores NaN elsewhere.</summary>
internal static unsafe class RangePass<V>
    where V : struct, ILanes<V>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static nint Run(Instruction* instruction, byte** slots, nint at, nint end)
    {
        byte* values = slots[instruction->A.Slot], witnesses = slots[instruction->Witness], result = slots[instruction->Result];
        V scale = V.Splat(&instruction->A.Scale), offset = V.Splat(&instruction->A.Offset);
        V low = V.Splat(&instruction->Low), high = V.Splat(&instruction->High);
        for (; at < end; at += V.Bytes)
        {
            V value = V.MulAdd(V.Load(values + at), scale, offset);
            V.Store(result + at, V.Or(V.Load(witnesses + at), V.Outside(value, low, high)));
        }

        return at;
    }
}
