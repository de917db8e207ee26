using System.Runtime.CompilerServices;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Tables;

namespace ViscosityKernel.Cpu;

/// <summary>The one loop of the CPU back end. The compiler makes a copy for each pair of primitives, and drops what that copy does not use.</summary>
internal static unsafe class Pass<V, TFirst, TSecond, TForm>
    where V : struct, ILanes<V>
    where TFirst : struct, IPrimitive
    where TSecond : struct, IPrimitive
    where TForm : struct, IForm
{
    private static bool IsLong { [MethodImpl(Inline.Always)] get => TFirst.IsLong || TSecond.IsLong; }

    /// <summary>A final pass stops at a vector that may hold a bad cell, and leaves its results in <see cref="Slots.Suspect"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static nint Run(Instruction* instruction, byte** slots, nint at, nint end)
    {
        byte* a = slots[instruction->A.Slot], b = slots[instruction->B.Slot], c = slots[instruction->C.Slot];
        byte* result = slots[instruction->Result];
        var ahead = new Fetcher(instruction, slots);
        byte* kept = TForm.IsBare || instruction->Link.Slot == Slots.Ones ? null : slots[instruction->Link.Slot];
        byte* temperatures = slots[(int)Field.Temperature], shearRates = slots[(int)Field.ShearRate];
        byte* fractions = !TForm.IsBare && instruction->ChecksSolidFraction ? slots[(int)Field.SolidFraction] : null;
        V aScale = V.Splat(&instruction->A.Scale), aOffset = V.Splat(&instruction->A.Offset);
        V bScale = V.Splat(&instruction->B.Scale), bOffset = V.Splat(&instruction->B.Offset);
        V cScale = V.Splat(&instruction->C.Scale), cOffset = V.Splat(&instruction->C.Offset);
        V linkScale = V.Splat(&instruction->Link.Scale), linkOffset = V.Splat(&instruction->Link.Offset);
        V outputScale = V.Splat(&instruction->Output.Scale), outputOffset = V.Splat(&instruction->Output.Offset);
        V low = V.Splat(&instruction->Low), high = V.Splat(&instruction->High);
        byte* origin = instruction->Table.Origin;
        int shift = instruction->Table.Shift;
        V firstRow = V.Splat(&instruction->Table.FirstRow), lastRow = V.Splat(&instruction->Table.LastRow);
        V argumentMask = V.Splat(&instruction->Table.ArgumentMask), middle = V.Splat(&instruction->Table.Middle);
        Avx512Power<V> power = typeof(TFirst) == typeof(Primitives.Power) || typeof(TSecond) == typeof(Primitives.Power) ? new(&instruction->Power) : default;
        Estrin<V> polynomial = typeof(TFirst) == typeof(Primitives.Polynomial)
            ? new((double*)instruction->Coefficients, instruction->Terms)
            : default;
        bool aAffine = instruction->A.IsAffine, bAffine = instruction->B.IsAffine, cAffine = instruction->C.IsAffine;
        bool linkAffine = instruction->Link.IsAffine, finishes = instruction->Output.IsAffine || instruction->HasLimits;

        // With TMin any finite T will do, such as the 0 of cells that hold no melt. So 0 T + 1 is checked in its place.
        V checkedScale = V.Of(instruction->LiftsTemperature ? 0 : 1), checkedOffset = V.Of(1) - checkedScale;
        do
        {
            if (IsLong || TForm.IsFinal)
            {
                ahead.Fetch<V>(at);
            }

            V x = Scaled<TFirst>(V.Load(a + at), aScale, aOffset, aAffine);
            V y = TFirst.Arity < 2 ? default : Scaled<TFirst>(V.Load(b + at), bScale, bOffset, bAffine);
            V z = TFirst.Arity < 3 && TSecond.Arity < 2 ? default : Scaled<TSecond>(V.Load(c + at), cScale, cOffset, cAffine);
            V value = typeof(TFirst) == typeof(Primitives.Table) ? RowTable.Read(x, origin, b + at, argumentMask, middle, TForm.FewDigits)
                : typeof(TFirst) == typeof(Primitives.Row) ? V.RowOffsets(x, shift, firstRow, lastRow)
                : typeof(TFirst) == typeof(Primitives.Power) ? power.Of(x, TForm.FewDigits)
                : typeof(TFirst) == typeof(Primitives.Polynomial) ? polynomial.At(x)
                : typeof(TFirst) == typeof(Primitives.Clamp) ? TFirst.Apply(x, bOffset, cOffset, TForm.FewDigits)
                : TFirst.Apply(x, y, z, TForm.FewDigits);
            if (typeof(TSecond) != typeof(Primitives.Copy))
            {
                if (kept != null)
                {
                    V.Store(kept + at, value);
                }

                value = Scaled<TSecond>(value, linkScale, linkOffset, linkAffine);
                value = typeof(TSecond) == typeof(Primitives.Row) ? V.RowOffsets(value, shift, firstRow, lastRow)
                    : typeof(TSecond) == typeof(Primitives.Power) ? power.Of(value, TForm.FewDigits)
                    : TSecond.Apply(value, z, default, TForm.FewDigits);
            }

            if (TForm.IsFinal)
            {
                V temperature = V.Load(temperatures + at);
                if (finishes)
                {
                    value = V.AtMost(high, V.AtLeast(low, V.MulAdd(value, outputScale, outputOffset)));
                    temperature = V.MulAdd(temperature, checkedScale, checkedOffset);
                }

                if (!SurelyGood(temperature, V.Load(shearRates + at), value) || (fractions != null && !SurelyFraction(V.Load(fractions + at))))
                {
                    V.Store(slots[Slots.Suspect], value);
                    break;
                }
            }

            V.Store(result + at, value);
            at += V.Bytes;
        }
        while (at < end);
        return at;
    }

    /// <summary>Applies an operand's scale and offset. A long pass is bound by the vector units, so there a branch pays.</summary>
    [MethodImpl(Inline.Always)]
    private static V Scaled<TReader>(V x, V scale, V offset, bool isAffine)
    {
        if (typeof(TReader) == typeof(Primitives.Exp2) || typeof(TReader) == typeof(Primitives.Polynomial))
        {
            return V.MulAdd(x, scale, offset);
        }

        if (TForm.IsBare || typeof(TReader) == typeof(Primitives.Table) || typeof(TReader) == typeof(Primitives.Row))
        {
            return x;
        }

        if (!IsLong)
        {
            return V.MulAdd(x, scale, offset);
        }

        return isAffine ? V.MulAdd(x, scale, offset) : x;
    }

    /// <summary>One comparison for the whole bad-cell rule: T eta - tiny is negative if either is zero.</summary>
    [MethodImpl(Inline.Always)]
    private static bool SurelyGood(V temperature, V shearRate, V viscosity) =>
        V.AllFiniteAndUnsigned(temperature, shearRate, V.MulAdd(temperature, viscosity, V.Of(V.IsDouble ? -1e-300 : -1e-37)));

    [MethodImpl(Inline.Always)]
    private static bool SurelyFraction(V x) => V.AllGreater(V.MulAdd(x, V.Of(1) - x, V.Of(BadCell.FractionSlack / 2)), V.Of(0));
}
