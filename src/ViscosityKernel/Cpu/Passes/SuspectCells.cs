using System.Numerics;
using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>The slow end of a block in which the final pass has met a cell that may be bad, or that a table has missed.</summary>
/// <param name="program">What runs.</param>
/// <param name="request">What it runs on.</param>
/// <param name="slots">The block's arrays.</param>
/// <param name="bytes">The block's length, with its padding.</param>
internal readonly unsafe ref struct SuspectCells<T>(BlockProgram program, ref readonly Request request, byte** slots, nint bytes)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private readonly ref readonly Request request = ref request;

    /// <summary>Goes on from the vector at which the final pass stopped, while the inputs there are still whole: an output may be one of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void FinishBlock(Instruction* final, nint at, long firstCell, int count, ref EvaluationReport report)
    {
        if (program.Rule is null)
        {
            // Such a program has stored every cell, and only counts the block.
            report = new EvaluationReport(report.BadCells + 1, default);
            return;
        }

        byte* spare = stackalloc byte[(request.Given.Outputs.Count + 1) * (int)bytes];
        short* missed = stackalloc short[count];
        int missedCount = 0, lanes = program.VectorBytes / sizeof(T);
        Request.Start(out Request direct, 0, request.Options, request.TimeStep);
        while (at < bytes)
        {
            int start = (int)at / sizeof(T);
            for (int i = start; i < Math.Min(count, start + lanes); i++)
            {
                // A NaN in the witness says that some other input or output is out of range.
                T result = T.IsNaN(Value(final->Witness, i)) ? T.NaN : Value(Slots.Suspect, i - start);
                T rate = Value(Ids.ShearRate, i);
                bool isNegativeZero = T.IsZero(rate) && T.IsNegative(rate);
                if (isNegativeZero || (program.Direct is not null && !IsViscosity(result)))
                {
                    if (missedCount == 0)
                    {
                        Recompute(ref direct, spare, i);
                    }

                    result = ((T*)direct[Ids.Viscosity])[i];
                    missed[missedCount++] = (short)i;
                }

                ((T*)slots[Ids.Viscosity])[i] = Judge(i, result, firstCell, ref report) ? result : T.NaN;
            }

            at += program.VectorBytes;
            at = at < bytes ? final->Run(final, slots, at, bytes) : at;
        }

        BlockRunner.StoreOtherOutputs(program, final, slots, bytes);
        foreach (int output in request.Given.Outputs.Without(Ids.Viscosity))
        {
            for (int i = 0; i < missedCount; i++)
            {
                ((T*)slots[output])[missed[i]] = ((T*)direct[output])[missed[i]];
            }
        }
    }

    [MethodImpl(Inline.Always)]
    private static bool IsViscosity(T result) => QuantityTable.Viscosity.Range.Contains(double.CreateTruncating(result));

    [MethodImpl(Inline.Always)]
    private T Value(int slot, int cell) => ((T*)slots[slot])[cell];

    /// <summary>A cell that the tables miss seldom comes alone, so this computes the whole rest of the block, into the spare blocks.</summary>
    private void Recompute(ref Request direct, byte* spare, int first)
    {
        // A shear rate of -0 becomes 0, whose reciprocal is positive.
        T* rates = (T*)spare;
        for (int i = first; i < bytes / sizeof(T); i++)
        {
            rates[i] = Value(Ids.ShearRate, i) + T.Zero;
        }

        foreach (int id in request.Given)
        {
            spare += Ids.IsOutput(id) ? bytes : 0;
            direct.Set(id, Ids.IsOutput(id) ? spare : id == Ids.ShearRate ? rates : slots[id]);
        }

        // Its bad cells get NaN, and are reported when they are judged here.
        EvaluationReport unused = default;
        BlockRunner.Run(program.Direct ?? program, direct, first, bytes / sizeof(T), ref unused);
    }

    /// <summary>Returns whether a cell is good, and adds it to the report if not.</summary>
    [MethodImpl(Inline.Always)]
    private bool Judge(int cell, T result, long firstCell, ref EvaluationReport report)
    {
        Cell inputs = default;
        foreach (int input in request.Given.Inputs)
        {
            inputs.Set(input, double.CreateTruncating(Value(input, cell)));
        }

        InputQuantity? cause = program.Rule!.FirstBadInput(inputs);
        if (cause is null && IsViscosity(result))
        {
            return true;
        }

        report = report.Merge(new EvaluationReport(1, program.Rule.Describe(firstCell + cell, cause, inputs)));
        return false;
    }
}
