using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ViscosityKernel.Basics;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>One cell through a program's passes, without the set-up for arrays. It gives the bits that the cell would get in an array.</summary>
internal static unsafe class SingleCell
{
    private const int MostScratchSlots = 20, MostSlots = Slots.FirstScratch + MostScratchSlots;

    // The three inputs, the viscosity, the ones and the suspect results.
    private const int FixedVectors = 6;

    /// <summary>
    /// False where the cell needs the closer look of <see cref="BlockRunner"/>. The program is in double precision, with one output and no
    /// other inputs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryRun(BlockProgram program, double temperature, double shearRate, double fraction, out double viscosity)
    {
        viscosity = 0;
        if (program.ScratchSlots > MostScratchSlots)
        {
            return false;
        }

        Unsafe.SkipInit(out Frame frame);
        byte** slots = (byte**)frame.Pointers;
        byte* memory = Hardware.Aligned(frame.Vectors);
        slots[Ids.Temperature] = Filled(memory, temperature);
        slots[Ids.ShearRate] = Filled(memory += Hardware.LineBytes, shearRate);
        slots[Ids.SolidFraction] = Filled(memory += Hardware.LineBytes, fraction);
        slots[Slots.Ones] = Filled(memory += Hardware.LineBytes, 1);
        slots[Slots.Suspect] = memory += Hardware.LineBytes;
        slots[Ids.Viscosity] = memory += Hardware.LineBytes;
        for (int scratch = 0; scratch < program.ScratchSlots; scratch++)
        {
            slots[Slots.FirstScratch + scratch] = memory += Hardware.LineBytes;
        }

        nint reached = 0, bytes = program.VectorBytes;
        fixed (Instruction* instructions = program.Instructions)
        {
            for (Instruction* instruction = instructions, final = instructions + program.FinalIndex; instruction <= final; instruction++)
            {
                reached = instruction->Run(instruction, slots, 0, bytes);
            }
        }

        GC.KeepAlive(program);
        viscosity = *(double*)slots[Ids.Viscosity];
        return reached == bytes;
    }

    /// <summary>In the widest stores there are, since a load that spans several recent stores must wait for them.</summary>
    [MethodImpl(Inline.Always)]
    private static byte* Filled(byte* slot, double value)
    {
        Vector512.Create(value).Store((double*)slot);
        return slot;
    }

    private struct Frame
    {
        public fixed long Pointers[MostSlots];
        public fixed byte Vectors[(FixedVectors + MostScratchSlots + 1) * Hardware.LineBytes];
    }
}
