using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>AVX2 with FMA.</summary>
[method: MethodImpl(Inline.Always)]
internal readonly unsafe struct Lanes256<T>(Vector256<T> value) : IBitLanes<Lanes256<T>>
    where T : unmanaged
{
    private readonly Vector256<T> v = value;

    public static int Bytes => 32;

    public static bool IsDouble
    {
        [MethodImpl(Inline.Always)]
        get => typeof(T) == typeof(double);
    }

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> operator +(Lanes256<T> x, Lanes256<T> y) => new(x.v + y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> operator -(Lanes256<T> x, Lanes256<T> y) => new(x.v - y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> operator *(Lanes256<T> x, Lanes256<T> y) => new(x.v * y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> operator /(Lanes256<T> x, Lanes256<T> y) => new(x.v / y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> Of(double constant) => new(IsDouble ? Vector256.Create(constant).As<double, T>() : Vector256.Create((float)constant).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> Splat(void* element) => new(Vector256.Create(*(T*)element));

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> Load(byte* source) => new(Vector256.Load((T*)source));

    [MethodImpl(Inline.Always)]
    public static void Store(byte* target, Lanes256<T> x) => x.v.Store((T*)target);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> MulAdd(Lanes256<T> x, Lanes256<T> y, Lanes256<T> z) => new(IsDouble
        ? Fma.MultiplyAdd(x.v.AsDouble(), y.v.AsDouble(), z.v.AsDouble()).As<double, T>()
        : Fma.MultiplyAdd(x.v.AsSingle(), y.v.AsSingle(), z.v.AsSingle()).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> Sqrt(Lanes256<T> x) => new(Vector256.Sqrt(x.v));

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> AtLeast(Lanes256<T> bound, Lanes256<T> x) => new(IsDouble
        ? Avx.Max(bound.v.AsDouble(), x.v.AsDouble()).As<double, T>()
        : Avx.Max(bound.v.AsSingle(), x.v.AsSingle()).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> AtMost(Lanes256<T> bound, Lanes256<T> x) => new(IsDouble
        ? Avx.Min(bound.v.AsDouble(), x.v.AsDouble()).As<double, T>()
        : Avx.Min(bound.v.AsSingle(), x.v.AsSingle()).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> IfGreater(Lanes256<T> x, Lanes256<T> y, Lanes256<T> then, Lanes256<T> otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.GreaterThan(x.v, y.v), then.v, otherwise.v));

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> Outside(Lanes256<T> x, Lanes256<T> low, Lanes256<T> high) =>
        new(~(Vector256.GreaterThanOrEqual(x.v, low.v) & Vector256.LessThanOrEqual(x.v, high.v)));

    [MethodImpl(Inline.Always)]
    public static bool AllGreater(Lanes256<T> x, Lanes256<T> y) =>
        Vector256.GreaterThan(x.v, y.v).ExtractMostSignificantBits() == (IsDouble ? 0xFu : 0xFFu);

    /// <summary>Adding 1 to an exponent field of all ones carries into the sign, and a saturating sum keeps a sign that is set.</summary>
    [MethodImpl(Inline.Always)]
    public static bool AllFiniteAndUnsigned(Lanes256<T> x, Lanes256<T> y, Lanes256<T> z)
    {
        Vector256<uint> largest = Vector256.Max(Vector256.Max(x.v.AsUInt32(), y.v.AsUInt32()), z.v.AsUInt32());
        Vector256<ushort> exponentStep = OfBits(1ul << 52, 1u << 23).v.AsUInt16();
        return Avx2.AddSaturate(largest.AsUInt16(), exponentStep).As<ushort, T>().ExtractMostSignificantBits() == 0;
    }

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> Exp2(Lanes256<T> x, bool fewDigits) => PortableMath.Exp2(x, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> SplitExp2(Lanes256<T> x, out Lanes256<T> power) => PortableMath.SplitExp2(x, out power);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> Log2(Lanes256<T> x, bool fewDigits) => PortableMath.Log2(x, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> Log2OfNormal(Lanes256<T> x, bool fewDigits) => PortableMath.Log2OfNormal(x, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> OfBits(ulong doubleBits, uint singleBits) =>
        new(IsDouble ? Vector256.Create(doubleBits).As<ulong, T>() : Vector256.Create(singleBits).As<uint, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> And(Lanes256<T> x, Lanes256<T> y) => new(x.v & y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> Or(Lanes256<T> x, Lanes256<T> y) => new(x.v | y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> AddBits(Lanes256<T> x, Lanes256<T> y) =>
        new(IsDouble ? (x.v.AsUInt64() + y.v.AsUInt64()).As<ulong, T>() : (x.v.AsUInt32() + y.v.AsUInt32()).As<uint, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> ToExponentField(Lanes256<T> x) => new(IsDouble ? (x.v.AsUInt64() << 52).As<ulong, T>() : (x.v.AsUInt32() << 23).As<uint, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> FromExponentField(Lanes256<T> x) => new(IsDouble ? (x.v.AsUInt64() >>> 52).As<ulong, T>() : (x.v.AsUInt32() >>> 23).As<uint, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> RowOffsets(Lanes256<T> x, int shift, Lanes256<T> firstRow, Lanes256<T> lastRow)
    {
        Vector256<uint> row = IsDouble ? (x.v.AsUInt64() >>> shift).AsUInt32() : x.v.AsUInt32() >>> shift;
        Vector256<uint> minusOneIfZero = IsDouble ? Vector256.Equals(x.v.AsUInt64(), default).AsUInt32() : Vector256.Equals(x.v.AsUInt32(), default);
        return new(((Vector256.Min(Vector256.Max(row, firstRow.v.AsUInt32()), lastRow.v.AsUInt32()) + minusOneIfZero) << (IsDouble ? 6 : 4)).As<uint, T>());
    }

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> EvaluateRows(byte* rows, byte* offsets, Lanes256<T> r, bool fewDigits) =>
        IsDouble
            ? new(Avx2Rows.Evaluate(rows, offsets, r.v.AsDouble(), fewDigits).As<double, T>())
            : PortableRows.Evaluate(rows, offsets, r, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> LoadPieces(byte* rows, byte* offsets) => FromPieces(rows + *(uint*)offsets, rows + *(uint*)(offsets + 16));

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> FromPieces(void* a, void* b, void* c = null, void* d = null) =>
        new(Avx.InsertVector128(Vector128.Load((float*)a).ToVector256Unsafe(), Vector128.Load((float*)b), 1).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> IfZero(Lanes256<T> x, Lanes256<T> then, Lanes256<T> otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.Equals(x.v, default), then.v, otherwise.v));

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> ZipLow(Lanes256<T> x, Lanes256<T> y) => new(IsDouble
        ? Avx.UnpackLow(x.v.AsDouble(), y.v.AsDouble()).As<double, T>()
        : Avx.UnpackLow(x.v.AsSingle(), y.v.AsSingle()).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes256<T> ZipHigh(Lanes256<T> x, Lanes256<T> y) => new(IsDouble
        ? Avx.UnpackHigh(x.v.AsDouble(), y.v.AsDouble()).As<double, T>()
        : Avx.UnpackHigh(x.v.AsSingle(), y.v.AsSingle()).As<float, T>());
}
