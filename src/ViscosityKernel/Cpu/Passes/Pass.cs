using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Tables;
using P = ViscosityKernel.Cpu.Passes.Primitives;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>
/// The one loop of the CPU back end. The compiler makes a copy for each pair of primitives, and drops what that copy does not use. So
/// every test of a type below costs nothing, and nor does a constant that is loaded and never read.
/// </summary>
internal static unsafe class Pass<V, TFirst, TSecond, TForm>
    where V : struct, ILanes<V>
    where TFirst : struct, IPrimitive
    where TSecond : struct, IPrimitive
    where TForm : struct, IForm
{
    private static bool IsLong { [MethodImpl(Inline.Always)] get => TFirst.IsLong || TSecond.IsLong; }

    /// <summary>
    /// Runs over at least one vector. A final pass stops at a vector that may hold a bad cell, and leaves its results in
    /// <see cref="Slots.Suspect"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static nint Run(Instruction* instruction, byte** slots, nint at, nint end)
    {
        byte* a = slots[instruction->A.Slot], b = slots[instruction->B.Slot], c = slots[instruction->C.Slot];
        byte* result = slots[instruction->Result];
        byte* kept = TForm.IsBare || instruction->Link.Slot == Slots.Ones ? null : slots[instruction->Link.Slot];
        var ahead = new Fetcher(instruction, slots);
        Affine formA = new(&instruction->A), formB = new(&instruction->B), formC = new(&instruction->C), link = new(&instruction->Link);

        var rows = new RowReader<V>(&instruction->Table);
        bool hasPower = typeof(TFirst) == typeof(P.Power) || typeof(TSecond) == typeof(P.Power);
        Avx512Power<V> power = hasPower ? new(&instruction->Power) : default;
        Estrin<V> polynomial = typeof(TFirst) == typeof(P.Polynomial) ? new((double*)instruction->Coefficients, instruction->Terms) : default;
        var final = new FinalStep<V>(instruction, slots);
        do
        {
            if (IsLong || TForm.IsFinal)
            {
                ahead.Fetch<V>(at);
            }

            V x = formA.For<TFirst>(V.Load(a + at));
            V y = TFirst.Arity >= 2 ? formB.For<TFirst>(V.Load(b + at)) : default;
            V z = TFirst.Arity >= 3 || TSecond.Arity >= 2 ? formC.For<TSecond>(V.Load(c + at)) : default;
            V value = typeof(TFirst) == typeof(P.Table) ? rows.At(x, b + at, TForm.FewDigits)
                : typeof(TFirst) == typeof(P.Row) ? rows.Offsets(x)
                : typeof(TFirst) == typeof(P.Power) ? power.Of(x, TForm.FewDigits)
                : typeof(TFirst) == typeof(P.Polynomial) ? polynomial.At(x)
                : typeof(TFirst) == typeof(P.Clamp) ? TFirst.Apply(x, formB.Offset, formC.Offset, TForm.FewDigits)
                : TFirst.Apply(x, y, z, TForm.FewDigits);

            if (typeof(TSecond) != typeof(P.Copy))
            {
                if (kept != null)
                {
                    V.Store(kept + at, value);
                }

                value = link.For<TSecond>(value);
                value = typeof(TSecond) == typeof(P.Row) ? rows.Offsets(value)
                    : typeof(TSecond) == typeof(P.Power) ? power.Of(value, TForm.FewDigits)
                    : TSecond.Apply(value, z, default, TForm.FewDigits);
            }

            if (TForm.IsFinal && !final.LimitAndCheck(ref value, at))
            {
                V.Store(slots[Slots.Suspect], value);
                break;
            }

            V.Store(result + at, value);
            at += V.Bytes;
        }
        while (at < end);
        return at;
    }

    /// <summary>An operand's scale and offset, in registers.</summary>
    [method: MethodImpl(Inline.Always)]
    private readonly struct Affine(Operand* operand)
    {
        public readonly V Offset = V.Splat(&operand->Offset);

        private readonly V scale = V.Splat(&operand->Scale);
        private readonly bool isAffine = operand->IsAffine;

        /// <summary>The operand as the primitive reads it.</summary>
        [MethodImpl(Inline.Always)]
        public V For<TReader>(V x)
        {
            // The argument of an exponential or of a polynomial is scaled or shifted in nearly every law, even in a bare pass.
            if (typeof(TReader) == typeof(P.Exp2) || typeof(TReader) == typeof(P.Polynomial))
            {
                return V.MulAdd(x, scale, Offset);
            }

            // A table is fitted to its argument as that is stored.
            if (TForm.IsBare || typeof(TReader) == typeof(P.Table) || typeof(TReader) == typeof(P.Row))
            {
                return x;
            }

            // A long pass is bound by the vector units, so only there does a branch pay.
            return !IsLong || isAffine ? V.MulAdd(x, scale, Offset) : x;
        }
    }
}
