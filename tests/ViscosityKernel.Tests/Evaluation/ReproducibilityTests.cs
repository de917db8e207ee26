using System.Numerics;

namespace ViscosityKernel.Tests;

/// <summary>A cell's bits depend on nothing but that cell, so a run gives the same field however it is split.</summary>
public class ReproducibilityTests
{
    [Theory]
    [MemberData(nameof(Backends.All), MemberType = typeof(Backends))]
    public void Length_and_position_do_not_matter(string backend, Precision precision)
    {
        Cells cells = Cells.Draw(4300);
        double[] whole = cells.Evaluate(Models.Headline, backend, precision).Eta;
        foreach (int length in Enumerable.Range(1, 70).Concat([127, 128, 129, 255, 256, 257, 511, 512, 513, 1023, 1025, 4097]))
        {
            int start = length % 37;
            Accuracy.AssertSameBits(whole[start..(start + length)], cells.Slice(start, length).Evaluate(Models.Headline, backend, precision).Eta);
        }
    }

    [Theory]
    [MemberData(nameof(Backends.All), MemberType = typeof(Backends))]
    public void Neighbours_do_not_matter(string backend, Precision precision)
    {
        Cells cells = Cells.Draw(2003);
        double[] alone = cells.Evaluate(Models.Headline, backend, precision).Eta;
        (double, double)[] neighbours = [(double.NaN, 1), (900, -1), (900, 0), (900, 1e-310), (900, 1e-40), (900, 1e38), (900, 1e300), (1, 1), (0, double.PositiveInfinity)];
        foreach ((double, double) neighbour in neighbours)
        {
            Cells mixed = cells.Slice(0, cells.Count);
            for (int i = 0; i < cells.Count; i += 3)
            {
                (mixed.T[i], mixed.Shear[i]) = neighbour;
            }

            double[] eta = mixed.Evaluate(Models.Headline, backend, precision).Eta;
            Accuracy.AssertSameBits([.. alone.Where((_, i) => i % 3 != 0)], [.. eta.Where((_, i) => i % 3 != 0)]);
        }
    }

    [Theory]
    [MemberData(nameof(Backends.All), MemberType = typeof(Backends))]
    public void Alignment_and_working_in_place_do_not_matter(string backend, Precision precision)
    {
        Action<Engine> check = precision == Precision.Bits64 ? CheckLayouts<double> : CheckLayouts<float>;
        check(Backends.Get(backend));
    }

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void The_thread_count_does_not_matter(string path, Precision precision)
    {
        Cells cells = Cells.Draw(200_003);
        cells.T[70_000] = cells.T[199_999] = double.NaN;
        Accuracy.AssertSameOnMoreThreads(Models.Headline, cells, path, precision);
    }

    [Theory]
    [MemberData(nameof(Backends.All), MemberType = typeof(Backends))]
    public void Callers_may_share_an_engine_and_a_new_model(string backend, Precision precision)
    {
        Cells cells = Cells.Draw(70_000);
        double[] expected = cells.Evaluate(Models.Headline, backend, precision).Eta;
        var model = ViscosityModel.Parse(Models.HeadlineJson);
        Parallel.For(0, 6, start => Accuracy.AssertSameBits(expected[start..], cells.Slice(start, cells.Count - start).Evaluate(model, backend, precision).Eta));
    }

    private static void CheckLayouts<T>(Engine engine)
        where T : unmanaged, INumberBase<T>
    {
        const int Count = 1100, Margin = 17;
        Cells cells = Cells.Draw(Count);
        T[] temperature = Cells.Convert<double, T>(cells.T), shearRate = Cells.Convert<double, T>(cells.Shear), expected = new T[Count];
        engine.Evaluate(Models.Headline, new Fields<T> { Temperature = temperature, ShearRate = shearRate, Viscosity = expected });
        static T[] Shifted(T[] values, int offset) => [.. Enumerable.Repeat(-T.One, offset), .. values, .. Enumerable.Repeat(-T.One, Margin)];
        for (int offset = 0; offset < Margin; offset++)
        {
            for (int output = 0; output < 3; output++)
            {
                int[] offsets = [offset, 3 * offset % Margin, 5 * offset % Margin];
                T[][] arrays = [Shifted(temperature, offsets[0]), Shifted(shearRate, offsets[1]), Shifted(new T[Count], offsets[2])];
                Span<T> Part(int field) => arrays[field].AsSpan(offsets[field], Count);
                engine.Evaluate(Models.Headline, new Fields<T> { Temperature = Part(0), ShearRate = Part(1), Viscosity = Part(output) });

                // The margins and the other input must be untouched.
                T[][] wanted = [temperature, shearRate, new T[Count]];
                wanted[output] = expected;
                Assert.All([0, 1, 2], field => Assert.Equal(Shifted(wanted[field], offsets[field]), arrays[field]));
            }
        }
    }
}
