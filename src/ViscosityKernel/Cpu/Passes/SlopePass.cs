using System.Runtime.CompilerServices;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>Stores the derivative A, as <see cref="Computation.Outputs"/> prescribes. It runs after the viscosity is final.</summary>
internal static unsafe class SlopePass<V>
    where V : struct, ILanes<V>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static nint Run(Instruction* instruction, byte** slots, nint at, nint end)
    {
        byte* slopes = slots[instruction->A.Slot], viscosities = slots[Ids.Viscosity], result = slots[instruction->Result];
        V scale = V.Splat(&instruction->A.Scale), offset = V.Splat(&instruction->A.Offset);
        V low = V.Splat(&instruction->Low), high = V.Splat(&instruction->High);
        for (; at < end; at += V.Bytes)
        {
            // x - x is 0 if x is finite, and else NaN.
            V slope = V.MulAdd(V.Load(slopes + at), scale, offset), viscosity = V.Load(viscosities + at);
            V.Store(result + at, V.IfGreater(V.AtMost(viscosity - low, high - viscosity), slope - slope, slope, viscosity - viscosity));
        }

        return at;
    }
}
