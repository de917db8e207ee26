using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>One vector register of doubles or floats: the thin layer over which the kernel is written once.</summary>
internal unsafe interface ILanes<V> : IMulAdd<V>
    where V : struct, ILanes<V>
{
    static abstract int Bytes { get; }

    static abstract bool IsDouble { get; }

    static abstract V operator +(V x, V y);

    static abstract V operator -(V x, V y);

    static abstract V operator /(V x, V y);

    /// <summary>Every lane gets the element at the address.</summary>
    static abstract V Splat(void* element);

    static abstract V Load(byte* source);

    static abstract void Store(byte* target, V x);

    static abstract V Sqrt(V x);

    /// <summary>Passes a NaN in <paramref name="x"/> on. One in the bound may be dropped.</summary>
    static abstract V AtLeast(V bound, V x);

    /// <inheritdoc cref="AtLeast"/>
    static abstract V AtMost(V bound, V x);

    /// <summary>x > y ? then : otherwise.</summary>
    static abstract V IfGreater(V x, V y, V then, V otherwise);

    /// <summary>No bit where low &lt;= x &lt;= high, and elsewhere every bit, which is a NaN.</summary>
    static abstract V Outside(V x, V low, V high);

    static abstract bool AllGreater(V x, V y);

    /// <summary>Whether no lane of the three is infinite, NaN or has its sign set.</summary>
    static abstract bool AllFiniteAndUnsigned(V x, V y, V z);

    /// <summary>With <paramref name="fewDigits"/>, which only doubles take, this and the logarithms are right to about 1e-8.</summary>
    static abstract V Exp2(V x, bool fewDigits);

    /// <summary>The r of 2^x = 2^n 2^r, with n = round(x), for an x that does not overflow. <paramref name="power"/> gets 2^n.</summary>
    static abstract V SplitExp2(V x, out V power);

    static abstract V Log2(V x, bool fewDigits);

    /// <summary>For positive normal numbers only: other lanes get any value.</summary>
    static abstract V Log2OfNormal(V x, bool fewDigits);

    static abstract V And(V x, V y);

    static abstract V Or(V x, V y);

    /// <summary>The bits of x, shifted right, kept between two row numbers, and multiplied by the bytes in a table's row. Zero gets the row before the first.</summary>
    static abstract V RowOffsets(V x, int shift, V firstRow, V lastRow);

    /// <summary>Each lane's own row of coefficients, as a polynomial in r.</summary>
    static abstract V EvaluateRows(byte* rows, byte* offsets, V r, bool fewDigits);

    /// <summary>Fills each 128 bits from the row whose offset stands at the same place.</summary>
    static abstract V LoadPieces(byte* rows, byte* offsets);

    /// <summary>128 bits from each address, as far as the vector reaches.</summary>
    static abstract V FromPieces(void* a, void* b, void* c = null, void* d = null);

    /// <summary>Interleaves the lower halves of each 128 bits.</summary>
    static abstract V ZipLow(V x, V y);

    static abstract V ZipHigh(V x, V y);
}

/// <summary>The operations with which <see cref="PortableMath"/> and the power pass take a number apart.</summary>
internal interface IBitLanes<V> : ILanes<V>
    where V : struct, IBitLanes<V>
{
    static abstract V OfBits(ulong doubleBits, uint singleBits);

    static abstract V AddBits(V x, V y);

    /// <summary>x == 0 ? then : otherwise.</summary>
    static abstract V IfZero(V x, V then, V otherwise);

    /// <summary>Shifts the lowest bits into the exponent field.</summary>
    static abstract V ToExponentField(V x);

    /// <summary>Shifts the exponent field into the lowest bits.</summary>
    static abstract V FromExponentField(V x);
}
