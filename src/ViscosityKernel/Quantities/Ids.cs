using System.Numerics;
using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Quantities;

/// <summary>The numbering of quantities: the inputs, then the outputs, and then the viscosity's derivative by each input.</summary>
internal static class Ids
{
    public const int MostInputs = 16, MostOutputs = 16;
    public const int FirstOutput = MostInputs, FirstDerivative = FirstOutput + MostOutputs, Count = FirstDerivative + MostInputs;

    /// <summary>Those that the innermost loops know.</summary>
    public const int Temperature = 0, ShearRate = 1, SolidFraction = 2, TimeStep = 3, Viscosity = FirstOutput, Stress = Viscosity + 1;

    public static bool IsOutput(int id) => id >= FirstOutput;

    public static int DerivativeBy(int input) => FirstDerivative + input;
}

/// <summary>One value for each quantity, by its id.</summary>
[InlineArray(Ids.Count)]
internal struct PerQuantity<T>
{
    private T first;
}

/// <summary>A set of quantities, with one bit for each id. It lists them in rising order.</summary>
internal readonly record struct IdSet(ulong Bits)
{
    private const ulong InputBits = (1UL << Ids.FirstOutput) - 1;

    public IdSet Inputs { [MethodImpl(Inline.Always)] get => new(Bits & InputBits); }

    public IdSet Outputs { [MethodImpl(Inline.Always)] get => new(Bits & ~InputBits); }

    public bool IsEmpty { [MethodImpl(Inline.Always)] get => Bits == 0; }

    public int Count { [MethodImpl(Inline.Always)] get => BitOperations.PopCount(Bits); }

    /// <summary>The lowest id of a set that is not empty.</summary>
    public int First { [MethodImpl(Inline.Always)] get => BitOperations.TrailingZeroCount(Bits); }

    [MethodImpl(Inline.Always)]
    public static IdSet operator |(IdSet x, IdSet y) => new(x.Bits | y.Bits);

    [MethodImpl(Inline.Always)]
    public static IdSet operator -(IdSet x, IdSet y) => new(x.Bits & ~y.Bits);

    public static IdSet Of(IEnumerable<Quantity> quantities) => quantities.Aggregate(default(IdSet), (set, next) => set.With(next.Id));

    [MethodImpl(Inline.Always)]
    public bool Contains(int id) => (Bits >> id & 1) != 0;

    [MethodImpl(Inline.Always)]
    public IdSet With(int id) => new(Bits | 1UL << id);

    [MethodImpl(Inline.Always)]
    public IdSet Without(int id) => new(Bits & ~(1UL << id));

    /// <summary>Its members with a lower id.</summary>
    [MethodImpl(Inline.Always)]
    public IdSet Before(int id) => new(Bits & ((1UL << id) - 1));

    [MethodImpl(Inline.Always)]
    public Enumerator GetEnumerator() => new(Bits);

    [method: MethodImpl(Inline.Always)]
    internal struct Enumerator(ulong bits)
    {
        private ulong left = bits;

        public int Current { get; private set; }

        [MethodImpl(Inline.Always)]
        public bool MoveNext()
        {
            if (left == 0)
            {
                return false;
            }

            Current = BitOperations.TrailingZeroCount(left);
            left &= left - 1;
            return true;
        }
    }
}
