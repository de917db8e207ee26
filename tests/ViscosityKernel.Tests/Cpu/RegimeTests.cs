using System.Numerics;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Cpu.Regimes;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Materials;

namespace ViscosityKernel.Tests;

/// <summary>Cells are sorted by regime, and each regime has its own program. No result may show that.</summary>
public class RegimeTests
{
    private const int PoolSize = 1500;

    public static TheoryData<string> Names => [.. Castings.ByName.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_liquid_cell_costs_no_more_than_in_a_model_of_the_melt(string name)
    {
        Casting casting = Castings.ByName[name];
        var variant = new Variant(casting.IsLiquid ? Options.LiquidFraction : Options.None);
        ModelProgram program = casting.Model.ProgramFor(VectorPath.Available[0], variant);

        // A given fraction has its range checked in every regime.
        int passes = PassesOfTheMelt() + (casting.Model.NeedsSolidFraction ? 1 : 0);
        Assert.Equal(passes, program.ForCell(950, casting.IsLiquid ? 1 : 0).Instructions.Length);
        Assert.True(program.ForCell(860, 0.5).Instructions.Length > passes);
    }

    [Theory]
    [InlineData("A356")]
    [InlineData("AZ91")]
    [InlineData("316L")]
    public void A_semi_solid_alloy_has_a_constant_for_gas_and_solid_and_a_plain_melt(string alloy)
    {
        ViscosityModel model = MaterialLibrary.Parse($$"""{ "material": "{{alloy}}", "semiSolid": true }""");
        ModelProgram program = model.ProgramFor(VectorPath.Available[0], default);

        Assert.Equal([1e5, 1e5], new[] { program.ForCell(300, 0).FixedViscosity, program.ForCell(650, 0).FixedViscosity });
        Assert.InRange(program.ForCell(1900, 0).Instructions.Length, 1, PassesOfTheMelt());
    }

    [Theory]
    [MemberData(nameof(Castings.OnEveryBackend), MemberType = typeof(Castings))]
    public void Every_output_is_right_in_each_regime_and_beside_its_edges(string name, string backend, Precision precision)
    {
        Casting casting = Castings.ByName[name];
        Cells cells = casting.Draw(PoolSize).RoundedTo(precision);

        // At a kink the slope of either side will do. Just below the liquidus eta0 - etaInf cancels, in the oracle too.
        bool IsSmooth(int i) => !casting.Edges.Contains(cells.T[i]) && cells.Shear[i] > 0
            && cells.T[i] is not (> 887 and < 888) && cells.Fraction?[i] is not (< 0.02 or > 0.98);
        Cells smooth = Pick(cells, [.. Enumerable.Range(0, cells.Count).Where(IsSmooth)]);
        new Expectation(casting.Json, casting.Oracle, cells, precision) { HasPole = true }.AssertViscosity(backend);
        new Expectation(casting.Json, casting.Oracle, smooth, precision)
        {
            HasPole = true,
            Skipped = casting.Model.NeedsSolidFraction ? [] : ["fs"],
        }.AssertEveryOutput(backend);
    }

    [Theory]
    [MemberData(nameof(Castings.OnTheCpu), MemberType = typeof(Castings))]
    [Trait("Needs", "Time")]
    public void A_cell_has_the_bits_that_it_has_alone_whatever_its_neighbours_and_position(string name, string backend, Precision precision)
    {
        Casting casting = Castings.ByName[name];
        Cells pool = WithHardCells(casting);
        Cells[] singles = [.. Enumerable.Range(0, PoolSize).Select(i => pool.Slice(i, 1))];
        double[] alone = [.. singles.Select(cell => cell.Evaluate(casting.Model, backend, precision).Eta[0])];
        Outputs[] allAlone = [.. singles.Select(cell => cell.EvaluateAll(casting.Model, backend, precision))];
        foreach (int[] order in Arrangements(pool, alone))
        {
            Cells cells = Pick(pool, order);
            (double[] eta, EvaluationReport report) = cells.Evaluate(casting.Model, backend, precision);
            Accuracy.AssertSameBits([.. order.Select(i => alone[i])], eta);
            Assert.Equal((eta.Count(double.IsNaN), Array.FindIndex(eta, double.IsNaN)), (report.BadCells, report.FirstBadCell));
            Assert.Equal(report.BadCells == 0 ? default : allAlone[order[report.FirstBadCell]].Report.First.Cause, report.First.Cause);

            Outputs outputs = cells.EvaluateAll(casting.Model, backend, precision);
            for (int output = 0; output < outputs.Arrays.Length; output++)
            {
                Accuracy.AssertSameBits([.. order.Select(i => allAlone[i].Arrays[output][0])], outputs.Arrays[output]);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Castings.OnEveryBackend), MemberType = typeof(Castings))]
    public void A_bad_input_is_reported_in_a_regime_that_does_not_read_it(string name, string backend, Precision precision)
    {
        Casting casting = Castings.ByName[name];
        foreach (double rate in new[] { double.NaN, -1, double.PositiveInfinity })
        {
            Cells cells = casting.Draw(PoolSize);
            int[] spoilt = [.. Enumerable.Range(0, PoolSize).Where(i => i % 7 == 3)];
            Array.ForEach(spoilt, i => cells.Shear[i] = rate);
            (double[] eta, EvaluationReport report) = cells.Evaluate(casting.Model, backend, precision);

            Assert.Equal(spoilt, Enumerable.Range(0, PoolSize).Where(i => double.IsNaN(eta[i])));
            Assert.Equal((spoilt.Length, 3), (report.BadCells, report.FirstBadCell));
        }
    }

    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void A_term_that_vanishes_in_a_regime_has_a_positive_reciprocal(string backend, Precision precision) => Accuracy.AssertMatches(
        """
        { "temperature": { "law": "constant", "eta": 2 }, "limits": { "etaMin": 1e-4, "etaMax": 1e5 },
          "solidFraction": { "law": "linear", "liquidus": 887, "solidus": 840 }, "slurry": { "law": "krieger-dougherty", "fsMax": 0.62 },
          "shear": { "law": "formula", "eta": "eta0 + exp(-1/(fs*min(T, 1000))) + exp(-T/(fs*min(T, 1 + gammaDot)))" } }
        """,
        (_, _) => 2,
        Cells.Draw(50, coldest: 887, hottest: 1700),
        backend,
        precision);

    [Theory]
    [MemberData(nameof(Names))]
    public void One_cell_at_a_time_gets_the_bits_of_an_array(string name)
    {
        Casting casting = Castings.ByName[name];
        Cells cells = WithHardCells(casting) with { IsLiquid = false };
        double[] single = new double[PoolSize];
        for (int i = 0; i < PoolSize; i++)
        {
            casting.Model.EvaluateCell(cells.T[i], cells.Shear[i], cells.Fraction?[i] ?? 0, out single[i]);
        }

        Accuracy.AssertSameBits(cells.Evaluate(casting.Model, CpuEngine.CallingThread, Precision.Bits64).Eta, single);
    }

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void The_thread_count_does_not_matter(string path, Precision precision)
    {
        Casting casting = Castings.ByName["table"];
        Cells pool = WithHardCells(casting), cells = Pick(pool, Runs(SortedByRegime(pool), count: 200_003, longestRun: 90));
        Accuracy.AssertSameOnMoreThreads(casting.Model, cells, path, precision);
    }

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void Working_in_place_and_from_gradients_changes_no_bit_and_allocates_nothing(string path, Precision precision)
    {
        Action<Engine> check = precision == Precision.Bits64 ? CheckLayouts<double> : CheckLayouts<float>;
        check(Backends.Get(path));
    }

    private static void CheckLayouts<T>(Engine engine)
        where T : unmanaged, INumberBase<T>
    {
        Casting casting = Castings.ByName["table"];
        Cells pool = casting.Draw(PoolSize), cells = Pick(pool, Runs(SortedByRegime(pool), count: 9001, longestRun: 40));

        // Simple shear at a power of two has exactly that rate.
        T[] temperature = Cells.Convert<double, T>(cells.T), expected = new T[cells.Count], gradient = new T[9 * cells.Count];
        T[] rate = Cells.Convert<double, T>([.. cells.T.Select((_, i) => Math.ScaleB(1, i % 23 - 11))]);
        for (int i = 0; i < cells.Count; i++)
        {
            gradient[9 * i + 1] = rate[i];
        }

        engine.Evaluate(casting.Model, new Fields<T> { Temperature = temperature, ShearRate = rate, Viscosity = expected });
        T[] overTemperature = [.. temperature], overRate = [.. rate], fromGradient = new T[cells.Count];
        long before = GC.GetAllocatedBytesForCurrentThread();
        engine.Evaluate(casting.Model, new Fields<T> { Temperature = overTemperature, ShearRate = rate, Viscosity = overTemperature });
        engine.Evaluate(casting.Model, new Fields<T> { Temperature = temperature, ShearRate = overRate, Viscosity = overRate });
        engine.Evaluate(casting.Model, new Fields<T> { Temperature = temperature, VelocityGradient = gradient, Viscosity = fromGradient });

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.All([overTemperature, overRate, fromGradient], actual => Assert.Equal(expected, actual));
    }

    private static int PassesOfTheMelt() => ViscosityModel.Parse("""{ "temperature": { "law": "arrhenius", "A": 1.85e-4, "E": 15380 } }""")
        .ProgramFor(VectorPath.Available[0], default).Programs[0].Instructions.Length;

    /// <summary>With cells on the edges and one step from them, bad cells, and cells that no table holds.</summary>
    private static Cells WithHardCells(Casting casting)
    {
        Cells pool = casting.Draw(PoolSize);
        double[] temperatures =
        [
            .. casting.Edges.SelectMany(edge => new[] { edge, Math.BitDecrement(edge), Math.BitIncrement(edge), edge * (1 + 1e-12) }),
            double.NaN, double.PositiveInfinity, 0, -5, 1, 1e30,
        ];
        temperatures.CopyTo(pool.T, 0);
        double[] rates = [double.NaN, -1, double.PositiveInfinity, -0.0, 0, 1e-310, 1e-60, 1e300];
        for (int i = 0; i < 8 * rates.Length; i++)
        {
            pool.Shear[100 + i] = rates[i % rates.Length];
        }

        double[] fractions = [double.NaN, -0.5, 1.5, -0.005, 1.005, 0.625, 0.375, 1e-300];
        fractions.CopyTo(pool.Fraction ?? new double[PoolSize], 200);
        return pool;
    }

    /// <summary>Shuffled cells, short and long runs of one regime, and short arrays, each with and without the bad cells.</summary>
    private static IEnumerable<int[]> Arrangements(Cells pool, double[] viscosity)
    {
        int[] all = SortedByRegime(pool), good = [.. all.Where(i => !double.IsNaN(viscosity[i]))];
        (int Count, int LongestRun)[] shapes = [(9001, 1), (9002, 12), (9003, 90), (30_004, 9000), (7, 1), (33, 9), (129, 20)];
        return shapes.SelectMany(shape => new[] { all, good }, (shape, cells) => Runs(cells, shape.Count, shape.LongestRun));
    }

    private static int[] SortedByRegime(Cells pool) => [.. Enumerable.Range(0, pool.Count).OrderBy(i => (pool.Fraction ?? pool.T)[i])];

    /// <summary>Each run is drawn from a few neighbours in the sorted pool.</summary>
    private static int[] Runs(int[] sorted, int count, int longestRun)
    {
        const int Neighbours = 10;
        var random = new Random(count);
        List<int> order = [];
        while (order.Count < count)
        {
            int first = random.Next(sorted.Length - Neighbours + 1);
            order.AddRange(Enumerable.Range(0, random.Next(1, longestRun + 1)).Select(_ => sorted[first + random.Next(Neighbours)]));
        }

        return [.. order.Take(count)];
    }

    private static Cells Pick(Cells pool, int[] order) => pool with
    {
        T = [.. order.Select(i => pool.T[i])],
        Shear = [.. order.Select(i => pool.Shear[i])],
        Fraction = pool.Fraction is { } fractions ? [.. order.Select(i => fractions[i])] : null,
    };
}
