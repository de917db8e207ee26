using System.Numerics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Passes;

namespace ViscosityKernel.Tests;

public class Exp2Log2Tests
{
    private const double Infinity = double.PositiveInfinity;

    private enum Function
    {
        Exp2,
        Log2,
    }

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void Exp2_is_accurate_over_the_normal_numbers(string path, Precision precision)
    {
        double reach = precision == Precision.Bits64 ? 1021 : 125;
        AssertAccurate(Function.Exp2, x => Math.Pow(2, x), [.. Uniform(-reach, reach), .. Uniform(-1, 1), 1e-30, -1e-30], path, precision);
    }

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void Log2_is_accurate_from_subnormals_up_and_beside_one(string path, Precision precision)
    {
        (double least, double most) = precision == Precision.Bits64 ? (-1074, 1023.99) : (-149, 127.99);
        double[] x = [.. Uniform(least, most).Concat(Uniform(-1, 1)).Concat(Uniform(1e-6, 1e-3)).Concat(Uniform(-1e-3, -1e-6)).Append(least).Select(e => Math.Pow(2, e))];
        AssertAccurate(Function.Log2, Math.Log2, x, path, precision);
    }

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void Exp2_of_special_values(string path, Precision precision) => Assert.Equal(
        [Infinity, 0, double.NaN, 1, 1, 1, 1, Infinity, 0, Infinity, 0, 8, 0.125],
        Apply(Function.Exp2, [Infinity, -Infinity, double.NaN, 0, -0.0, double.Epsilon, float.Epsilon, 1100, -1100, 1e30, -1e30, 3, -3], path, precision));

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void Log2_of_special_values(string path, Precision precision) => Assert.Equal(
        [Infinity, double.NaN, double.NaN, -Infinity, -Infinity, double.NaN, double.NaN, -149, 0, 3],
        Apply(Function.Log2, [Infinity, -Infinity, double.NaN, 0, -0.0, -1, -float.Epsilon, float.Epsilon, 1, 8], path, precision));

    private static double[] Uniform(double low, double high)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 20_000).Select(_ => low + (high - low) * random.NextDouble())];
    }

    // A tenth of what a whole model may lose.
    private static void AssertAccurate(Function function, Func<double, double> oracle, double[] arguments, string path, Precision precision)
    {
        double[] x = Cells.AtRest(arguments).RoundedTo(precision).T, y = Apply(function, x, path, precision);
        for (int i = 0; i < x.Length; i++)
        {
            Accuracy.AssertClose(oracle(x[i]), y[i], Accuracy.Of(precision) / 10, () => $"{function}({x[i]:R})");
        }
    }

    private static double[] Apply(Function function, double[] x, string path, Precision precision) =>
        precision == Precision.Bits64 ? Apply<double>(function, x, path) : Apply<float>(function, x, path);

    private static double[] Apply<T>(Function function, double[] x, string path)
        where T : unmanaged, IFloatingPointIeee754<T> => VectorPath.Choose(path).VectorBytes switch
        {
            64 => Apply<Lanes512<T>, T>(function, x),
            32 => Apply<Lanes256<T>, T>(function, x),
            _ => Apply<Lanes128<T>, T>(function, x),
        };

    private static unsafe double[] Apply<V, T>(Function function, double[] x)
        where V : struct, ILanes<V>
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[] values = [.. Cells.Convert<double, T>(x), .. new T[V.Bytes]];
        fixed (T* first = values)
        {
            for (byte* at = (byte*)first; at < first + x.Length; at += V.Bytes)
            {
                V.Store(at, function == Function.Exp2 ? V.Exp2(V.Load(at), fewDigits: false) : V.Log2(V.Load(at), fewDigits: false));
            }
        }

        return Cells.Convert<T, double>(values[..x.Length]);
    }
}
