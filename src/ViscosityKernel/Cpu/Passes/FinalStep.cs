using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>What a final pass does before it stores a vector: it applies the limits, and tests that no cell can be bad.</summary>
[method: MethodImpl(Inline.Always)]
internal readonly unsafe struct FinalStep<V>(Instruction* instruction, byte** slots)
    where V : struct, ILanes<V>
{
    // Near the least normal number. A smaller T × eta counts as zero, which only sends the cell to the exact test.
    private const double TinyDouble = 1e-300, TinySingle = 1e-37;

    private readonly byte* temperatures = slots[Ids.Temperature], witnesses = slots[instruction->Witness];
    private readonly bool changesValue = instruction->Output.IsAffine || instruction->HasLimits;
    private readonly V scale = V.Splat(&instruction->Output.Scale), offset = V.Splat(&instruction->Output.Offset);
    private readonly V low = V.Splat(&instruction->Low), high = V.Splat(&instruction->High);

    // Where any finite T will do, 0 T + 1 is tested in its place.
    private readonly V temperatureScale = V.Of(instruction->AcceptsAnyTemperature ? 0 : 1);
    private readonly V temperatureOffset = V.Of(instruction->AcceptsAnyTemperature ? 1 : 0);

    /// <summary>Makes a pass's value the viscosity. Returns whether all of its cells are surely good.</summary>
    [MethodImpl(Inline.Always)]
    public bool LimitAndCheck(ref V value, nint at)
    {
        V temperature = V.Load(temperatures + at);
        if (changesValue)
        {
            value = V.AtMost(high, V.AtLeast(low, V.MulAdd(value, scale, offset)));
            temperature = V.MulAdd(temperature, temperatureScale, temperatureOffset);
        }

        // One comparison serves for all three ranges, since T eta - tiny is negative if either factor is zero.
        V product = V.MulAdd(temperature, value, V.Of(V.IsDouble ? -TinyDouble : -TinySingle));
        return V.AllFiniteAndUnsigned(temperature, V.Load(witnesses + at), product);
    }
}
