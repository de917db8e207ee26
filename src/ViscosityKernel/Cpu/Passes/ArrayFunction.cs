using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>
/// Any expression over arrays of doubles, at the kernel's speed and without its limits and checks. It serves the fitting of tables and
/// of laws, and is all that the latter knows of the CPU back end.
/// </summary>
internal sealed unsafe class ArrayFunction
{
    /// <summary>The cells of the widest vector. Arrays whose length is a multiple of this are never copied.</summary>
    public const int WholeVector = Hardware.LineBytes / sizeof(double);

    private readonly BlockProgram program;
    private readonly int arrayCount, scalarCount;

    /// <param name="value">What it computes.</param>
    /// <param name="arrays">The graph's inputs that have a value for each cell.</param>
    /// <param name="scalars">Those that have one value for all cells.</param>
    public ArrayFunction(Expr value, Expr[] arrays, Expr[] scalars)
        : this(value, arrays, scalars, VectorPath.Available[0])
    {
    }

    public ArrayFunction(Expr value, Expr[] arrays, Expr[] scalars, VectorPath path)
    {
        (arrayCount, scalarCount) = (arrays.Length, scalars.Length);
        List<Node?> arguments = [.. arrays.Concat(scalars).Select(argument => argument.Node)];
        Assume.That(arguments.Count <= Ids.MostInputs, "each argument can take the slot of an input");
        program = new Assembler(Arithmetic.Exact, path) { SlotOfInput = arguments.IndexOf }.BuildUnchecked(value);
    }

    /// <summary>Fills <paramref name="results"/>, which is as long as the arrays, and may be one of them.</summary>
    public void Run(ReadOnlySpan<Memory<double>> arrays, ReadOnlySpan<double> scalars, Span<double> results)
    {
        Assume.That(arrays.Length == arrayCount && scalars.Length == scalarCount, "every argument has its values");
        int blockCells = (int)Math.Min(program.BlockBytes / sizeof(double), Hardware.RoundUp(results.Length, WholeVector));
        byte** slots = stackalloc byte*[Slots.FirstScratch + program.ScratchSlots];

        // One block for each scalar and scratch slot, and one vector for the tail of each array and of the results.
        int ownBlocks = scalarCount + program.ScratchSlots;
        byte* room = stackalloc byte[(ownBlocks * blockCells + (arrayCount + 2) * WholeVector) * sizeof(double)];
        double* tails = (double*)Hardware.Aligned(room), block = tails + (arrayCount + 1) * WholeVector;
        slots[Slots.Ones] = Ones<double>.Block;
        for (int i = 0; i < scalarCount; i++, block += blockCells)
        {
            new Span<double>(block, blockCells).Fill(scalars[i]);
            slots[arrayCount + i] = (byte*)block;
        }

        for (int i = 0; i < program.ScratchSlots; i++, block += blockCells)
        {
            slots[Slots.FirstScratch + i] = (byte*)block;
        }

        int whole = results.Length / WholeVector * WholeVector;
        RunWholeVectors(slots, arrays, results[..whole], blockCells);
        if (whole < results.Length)
        {
            RunTail(slots, arrays, whole, results[whole..], tails);
        }
    }

    private void RunWholeVectors(byte** slots, ReadOnlySpan<Memory<double>> arrays, Span<double> results, int blockCells)
    {
        using var pins = new Pins();
        for (int i = 0; i < arrayCount; i++)
        {
            slots[i] = (byte*)pins.Add<double>(arrays[i]);
        }

        fixed (double* first = results)
        {
            for (int cell = 0; cell < results.Length; cell += blockCells)
            {
                RunPasses(slots, first + cell, Math.Min(blockCells, results.Length - cell));
                for (int i = 0; i < arrayCount; i++)
                {
                    slots[i] += blockCells * sizeof(double);
                }
            }
        }
    }

    private void RunTail(byte** slots, ReadOnlySpan<Memory<double>> arrays, int first, Span<double> results, double* tails)
    {
        for (int i = 0; i < arrayCount; i++, tails += WholeVector)
        {
            var tail = new Span<double>(tails, WholeVector);
            tail.Fill(1);
            arrays[i].Span[first..].CopyTo(tail);
            slots[i] = (byte*)tails;
        }

        RunPasses(slots, tails, WholeVector);
        new Span<double>(tails, results.Length).CopyTo(results);
    }

    private void RunPasses(byte** slots, double* results, int cells)
    {
        slots[Ids.Viscosity] = (byte*)results;
        fixed (Instruction* instructions = program.Instructions)
        {
            for (int i = 0; i < program.Instructions.Length; i++)
            {
                instructions[i].Run(instructions + i, slots, 0, cells * sizeof(double));
            }
        }

        GC.KeepAlive(program);
    }
}
