using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Lanes;

/// <summary>AVX-512.</summary>
[method: MethodImpl(Inline.Always)]
internal readonly unsafe struct Lanes512<T>(Vector512<T> value) : ILanes<Lanes512<T>>
    where T : unmanaged
{
    private readonly Vector512<T> v = value;

    public static int Bytes => 64;

    public static bool IsDouble
    {
        [MethodImpl(Inline.Always)]
        get => typeof(T) == typeof(double);
    }

    public Vector512<T> Vector => v;

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> operator +(Lanes512<T> x, Lanes512<T> y) => new(x.v + y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> operator -(Lanes512<T> x, Lanes512<T> y) => new(x.v - y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> operator *(Lanes512<T> x, Lanes512<T> y) => new(x.v * y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> operator /(Lanes512<T> x, Lanes512<T> y) => new(x.v / y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Of(double constant) => new(IsDouble ? Vector512.Create(constant).As<double, T>() : Vector512.Create((float)constant).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Splat(void* element) => new(Vector512.Create(*(T*)element));

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Load(byte* source) => new(Vector512.Load((T*)source));

    [MethodImpl(Inline.Always)]
    public static void Store(byte* target, Lanes512<T> x) => x.v.Store((T*)target);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> MulAdd(Lanes512<T> x, Lanes512<T> y, Lanes512<T> z) => new(IsDouble
        ? Avx512F.FusedMultiplyAdd(x.v.AsDouble(), y.v.AsDouble(), z.v.AsDouble()).As<double, T>()
        : Avx512F.FusedMultiplyAdd(x.v.AsSingle(), y.v.AsSingle(), z.v.AsSingle()).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Sqrt(Lanes512<T> x) => new(Vector512.Sqrt(x.v));

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> AtLeast(Lanes512<T> bound, Lanes512<T> x) => new(IsDouble
        ? Avx512F.Max(bound.v.AsDouble(), x.v.AsDouble()).As<double, T>()
        : Avx512F.Max(bound.v.AsSingle(), x.v.AsSingle()).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> AtMost(Lanes512<T> bound, Lanes512<T> x) => new(IsDouble
        ? Avx512F.Min(bound.v.AsDouble(), x.v.AsDouble()).As<double, T>()
        : Avx512F.Min(bound.v.AsSingle(), x.v.AsSingle()).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> IfGreater(Lanes512<T> x, Lanes512<T> y, Lanes512<T> then, Lanes512<T> otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.GreaterThan(x.v, y.v), then.v, otherwise.v));

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Outside(Lanes512<T> x, Lanes512<T> low, Lanes512<T> high) =>
        new(~(Vector512.GreaterThanOrEqual(x.v, low.v) & Vector512.LessThanOrEqual(x.v, high.v)));

    [MethodImpl(Inline.Always)]
    public static bool AllGreater(Lanes512<T> x, Lanes512<T> y) => Vector512.GreaterThanAll(x.v, y.v);

    [MethodImpl(Inline.Always)]
    public static bool AllFiniteAndUnsigned(Lanes512<T> x, Lanes512<T> y, Lanes512<T> z) => Vector512.LessThanOrEqualAll(
        Vector512.Max(Vector512.Max(x.v.AsUInt32(), y.v.AsUInt32()), z.v.AsUInt32()),
        IsDouble ? Vector512.Create(double.MaxValue).AsUInt32() : Vector512.Create(float.MaxValue).AsUInt32());

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Exp2(Lanes512<T> x, bool fewDigits) => Avx512Math.Exp2(x, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> SplitExp2(Lanes512<T> x, out Lanes512<T> power)
    {
        // 2^x is 0 here in either precision. An infinite x would have no finite r.
        const double Vanished = -1100;
        x = AtLeast(Of(Vanished), x);
        var whole = new Lanes512<T>(IsDouble ? Vector512.Round(x.v.AsDouble()).As<double, T>() : Vector512.Round(x.v.AsSingle()).As<float, T>());
        power = Exp2(whole, fewDigits: false);
        return x - whole;
    }

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Log2(Lanes512<T> x, bool fewDigits) => Avx512Math.Log2(x, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Log2OfNormal(Lanes512<T> x, bool fewDigits) => Avx512Math.Log2(x, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> And(Lanes512<T> x, Lanes512<T> y) => new(x.v & y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> Or(Lanes512<T> x, Lanes512<T> y) => new(x.v | y.v);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> RowOffsets(Lanes512<T> x, int shift, Lanes512<T> firstRow, Lanes512<T> lastRow)
    {
        Vector512<uint> row = IsDouble ? (x.v.AsUInt64() >>> shift).AsUInt32() : x.v.AsUInt32() >>> shift;
        Vector512<uint> minusOneIfZero = IsDouble ? Vector512.Equals(x.v.AsUInt64(), default).AsUInt32() : Vector512.Equals(x.v.AsUInt32(), default);
        return new(((Vector512.Min(Vector512.Max(row, firstRow.v.AsUInt32()), lastRow.v.AsUInt32()) + minusOneIfZero) << (IsDouble ? 6 : 4)).As<uint, T>());
    }

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> EvaluateRows(byte* rows, byte* offsets, Lanes512<T> r, bool fewDigits) =>
        IsDouble && !fewDigits
            ? new(Avx512Rows.Evaluate(rows, offsets, r.v.AsDouble()).As<double, T>())
            : PortableRows.Evaluate(rows, offsets, r, fewDigits);

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> LoadPieces(byte* rows, byte* offsets) =>
        FromPieces(rows + *(uint*)offsets, rows + *(uint*)(offsets + 16), rows + *(uint*)(offsets + 32), rows + *(uint*)(offsets + 48));

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> FromPieces(void* a, void* b, void* c, void* d)
    {
        Vector512<float> pieces = Vector128.Load((float*)a).ToVector256Unsafe().ToVector512Unsafe();
        pieces = Avx512F.InsertVector128(pieces, Vector128.Load((float*)b), 1);
        pieces = Avx512F.InsertVector128(pieces, Vector128.Load((float*)c), 2);
        pieces = Avx512F.InsertVector128(pieces, Vector128.Load((float*)d), 3);
        return new(pieces.As<float, T>());
    }

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> ZipLow(Lanes512<T> x, Lanes512<T> y) => new(IsDouble
        ? Avx512F.UnpackLow(x.v.AsDouble(), y.v.AsDouble()).As<double, T>()
        : Avx512F.UnpackLow(x.v.AsSingle(), y.v.AsSingle()).As<float, T>());

    [MethodImpl(Inline.Always)]
    public static Lanes512<T> ZipHigh(Lanes512<T> x, Lanes512<T> y) => new(IsDouble
        ? Avx512F.UnpackHigh(x.v.AsDouble(), y.v.AsDouble()).As<double, T>()
        : Avx512F.UnpackHigh(x.v.AsSingle(), y.v.AsSingle()).As<float, T>());
}
