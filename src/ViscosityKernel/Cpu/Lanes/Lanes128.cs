using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>SSE, which has no fused multiply-add, and NEON, which has.</summary>
[method: MethodImpl(Inline.Always)]
internal readonly unsafe struct Lanes128<T>(Vector128<T> value) : IBitLanes<Lanes128<T>>
    where T : unmanaged
{
    private readonly Vector128<T> v = value;

    public static int Bytes => 16;

    public static bool IsDouble
    {
        [MethodImpl(Inline.Always)]
        get => typeof(T) == typeof(double);
    }

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> operator +(Lanes128<T> x, Lanes128<T> y) => new(x.v + y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> operator -(Lanes128<T> x, Lanes128<T> y) => new(x.v - y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> operator *(Lanes128<T> x, Lanes128<T> y) => new(x.v * y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> operator /(Lanes128<T> x, Lanes128<T> y) => new(x.v / y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> Of(double constant) => new(IsDouble ? Vector128.Create(constant).As<double, T>() : Vector128.Create((float)constant).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> Splat(void* element) => new(Vector128.Create(*(T*)element));

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> Load(byte* source) => new(Vector128.Load((T*)source));

    [MethodImpl(Inline.Always)]
    public static void Store(byte* target, Lanes128<T> x) => x.v.Store((T*)target);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> MulAdd(Lanes128<T> x, Lanes128<T> y, Lanes128<T> z) => !AdvSimd.Arm64.IsSupported ? x * y + z : new(IsDouble
        ? Vector128.FusedMultiplyAdd(x.v.AsDouble(), y.v.AsDouble(), z.v.AsDouble()).As<double, T>()
        : Vector128.FusedMultiplyAdd(x.v.AsSingle(), y.v.AsSingle(), z.v.AsSingle()).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> Sqrt(Lanes128<T> x) => new(Vector128.Sqrt(x.v));

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> AtLeast(Lanes128<T> bound, Lanes128<T> x) => Sse2.IsSupported
        ? new(IsDouble ? Sse2.Max(bound.v.AsDouble(), x.v.AsDouble()).As<double, T>() : Sse.Max(bound.v.AsSingle(), x.v.AsSingle()).As<float, T>())
        : new(Vector128.Max(bound.v, x.v));

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> AtMost(Lanes128<T> bound, Lanes128<T> x) => Sse2.IsSupported
        ? new(IsDouble ? Sse2.Min(bound.v.AsDouble(), x.v.AsDouble()).As<double, T>() : Sse.Min(bound.v.AsSingle(), x.v.AsSingle()).As<float, T>())
        : new(Vector128.Min(bound.v, x.v));

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> IfGreater(Lanes128<T> x, Lanes128<T> y, Lanes128<T> then, Lanes128<T> otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.GreaterThan(x.v, y.v), then.v, otherwise.v));

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> Outside(Lanes128<T> x, Lanes128<T> low, Lanes128<T> high) =>
        new(~(Vector128.GreaterThanOrEqual(x.v, low.v) & Vector128.LessThanOrEqual(x.v, high.v)));

    [MethodImpl(Inline.Always)]
    public static bool AllGreater(Lanes128<T> x, Lanes128<T> y) => Vector128.GreaterThanAll(x.v, y.v);

    [MethodImpl(Inline.Always)]
    public static bool AllFiniteAndUnsigned(Lanes128<T> x, Lanes128<T> y, Lanes128<T> z) => Vector128.LessThanOrEqualAll(
        Vector128.Max(Vector128.Max(x.v.AsUInt32(), y.v.AsUInt32()), z.v.AsUInt32()),
        IsDouble ? Vector128.Create(double.MaxValue).AsUInt32() : Vector128.Create(float.MaxValue).AsUInt32());

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> Exp2(Lanes128<T> x, bool fewDigits) => PortableMath.Exp2(x, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> SplitExp2(Lanes128<T> x, out Lanes128<T> power) => PortableMath.SplitExp2(x, out power);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> Log2(Lanes128<T> x, bool fewDigits) => PortableMath.Log2(x, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> Log2OfNormal(Lanes128<T> x, bool fewDigits) => PortableMath.Log2OfNormal(x, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> OfBits(ulong doubleBits, uint singleBits) =>
        new(IsDouble ? Vector128.Create(doubleBits).As<ulong, T>() : Vector128.Create(singleBits).As<uint, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> And(Lanes128<T> x, Lanes128<T> y) => new(x.v & y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> Or(Lanes128<T> x, Lanes128<T> y) => new(x.v | y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> AddBits(Lanes128<T> x, Lanes128<T> y) =>
        new(IsDouble ? (x.v.AsUInt64() + y.v.AsUInt64()).As<ulong, T>() : (x.v.AsUInt32() + y.v.AsUInt32()).As<uint, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> ToExponentField(Lanes128<T> x) => new(IsDouble ? (x.v.AsUInt64() << 52).As<ulong, T>() : (x.v.AsUInt32() << 23).As<uint, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> FromExponentField(Lanes128<T> x) => new(IsDouble ? (x.v.AsUInt64() >>> 52).As<ulong, T>() : (x.v.AsUInt32() >>> 23).As<uint, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> RowOffsets(Lanes128<T> x, int shift, Lanes128<T> firstRow, Lanes128<T> lastRow)
    {
        Vector128<uint> row = IsDouble ? (x.v.AsUInt64() >>> shift).AsUInt32() : x.v.AsUInt32() >>> shift;
        Vector128<uint> minusOneIfZero = IsDouble ? Vector128.Equals(x.v.AsUInt64(), default).AsUInt32() : Vector128.Equals(x.v.AsUInt32(), default);
        return new(((Vector128.Min(Vector128.Max(row, firstRow.v.AsUInt32()), lastRow.v.AsUInt32()) + minusOneIfZero) << (IsDouble ? 6 : 4)).As<uint, T>());
    }

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> EvaluateRows(byte* rows, byte* offsets, Lanes128<T> r, bool fewDigits) =>
        PortableRows.Evaluate(rows, offsets, r, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> LoadPieces(byte* rows, byte* offsets) => Load(rows + *(uint*)offsets);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> FromPieces(void* a, void* b, void* c, void* d) => Load((byte*)a);

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> IfZero(Lanes128<T> x, Lanes128<T> then, Lanes128<T> otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.Equals(x.v, default), then.v, otherwise.v));

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> ZipLow(Lanes128<T> x, Lanes128<T> y) => new(IsDouble
        ? (Sse2.IsSupported ? Sse2.UnpackLow(x.v.AsDouble(), y.v.AsDouble()) : AdvSimd.Arm64.ZipLow(x.v.AsDouble(), y.v.AsDouble())).As<double, T>()
        : (Sse.IsSupported ? Sse.UnpackLow(x.v.AsSingle(), y.v.AsSingle()) : AdvSimd.Arm64.ZipLow(x.v.AsSingle(), y.v.AsSingle())).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes128<T> ZipHigh(Lanes128<T> x, Lanes128<T> y) => new(IsDouble
        ? (Sse2.IsSupported ? Sse2.UnpackHigh(x.v.AsDouble(), y.v.AsDouble()) : AdvSimd.Arm64.ZipHigh(x.v.AsDouble(), y.v.AsDouble())).As<double, T>()
        : (Sse.IsSupported ? Sse.UnpackHigh(x.v.AsSingle(), y.v.AsSingle()) : AdvSimd.Arm64.ZipHigh(x.v.AsSingle(), y.v.AsSingle())).As<float, T>());
}
