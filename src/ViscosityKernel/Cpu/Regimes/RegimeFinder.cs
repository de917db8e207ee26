using ViscosityKernel.Evaluation;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>
/// Divides an input's range where the graph gets cheaper towards either end. It knows no law: a pole, a clamp, a table's level end or a
/// limit in any formula will do.
/// </summary>
internal sealed class RegimeFinder
{
    // Sorting pays if half of the cells save this much, in the unit of Node.Cost. Each further output must be put back in order too.
    private const double LeastSaving = 2.5, LeastSavingPerOutput = 1;

    // How far from a guard, relative to the axis, the lanes surely decide it as exact arithmetic does.
    private const double DoubleMargin = 1e-11, SingleMargin = 1e-6;

    private readonly Computation computation;
    private readonly InputQuantity axis;
    private readonly Interval valid, ordinary;

    private RegimeFinder(Computation computation, InputQuantity axis)
    {
        this.computation = computation;
        this.axis = axis;
        valid = Regime.Valid(axis, computation);
        ordinary = Interval.Of(axis.Ordinary ?? axis.Range);
    }

    public static bool CouldPay(Computation computation) => Graph.Schedule(computation.Results).Sum(node => node.Cost) >= LeastSaving;

    /// <summary>Regimes that cover one input's range in rising order, or none if sorting cells would not pay.</summary>
    public static List<Regime> Find(Computation computation)
    {
        HashSet<InputQuantity> inputs = [.. Graph.FindInputs(computation.Results)];
        InputQuantity[] axes = [QuantityTable.SolidFraction, QuantityTable.Temperature];
        return axes.Where(inputs.Contains).Select(axis => new RegimeFinder(computation, axis).Divide())
            .FirstOrDefault(regimes => regimes.Count > 1) ?? [];
    }

    /// <summary>The last number at which a test holds. It bisects the bits of two numbers that are not negative.</summary>
    private static double LastThatHolds(double holds, double fails, Func<double, bool> test)
    {
        long good = BitConverter.DoubleToInt64Bits(holds), bad = BitConverter.DoubleToInt64Bits(fails);
        while (Math.Abs(bad - good) > 1)
        {
            long middle = good + (bad - good) / 2;
            (good, bad) = test(BitConverter.Int64BitsToDouble(middle)) ? (middle, bad) : (good, middle);
        }

        return BitConverter.Int64BitsToDouble(good);
    }

    /// <summary>How far an end's regime reaches from its ordinary end towards the other, or null if it would save too little.</summary>
    /// <param name="end">The ordinary end.</param>
    /// <param name="farthest">The most that it could reach.</param>
    /// <param name="costUpTo">The cost of the regime, given its edge.</param>
    private double? FindEdge(double end, double farthest, Func<double, double> costUpTo)
    {
        double undivided = costUpTo(farthest), bestSaving = undivided - costUpTo(end);
        double neededSaving = Math.Max(LeastSaving + LeastSavingPerOutput * computation.ComputedOutputs, bestSaving / 2);
        return bestSaving < neededSaving ? null : LastThatHolds(end, farthest, edge => undivided - costUpTo(edge) >= neededSaving);
    }

    private List<Regime> Divide()
    {
        double? lowEdge = FindEdge(ordinary.Low, ordinary.High, edge => CostOver(valid.Low, edge));
        double? highEdge = FindEdge(ordinary.High, lowEdge ?? ordinary.Low, edge => CostOver(edge, valid.High));
        List<Regime> regimes = [];

        // Each regime begins where the one before it ends.
        void AddUpTo(double high, bool isSliver = false)
        {
            double low = regimes.Count == 0 ? valid.Low : Math.BitIncrement(regimes[^1].Span.High);
            if (low <= high)
            {
                regimes.Add(new Regime(axis, new Interval(low, high)) { IsSliver = isSliver });
            }
        }

        double middleEnd = highEdge is { } edge ? Math.BitDecrement(edge) : valid.High;
        if (lowEdge is { } low)
        {
            AddUpTo(low);
            AddUpTo(IsGuarded(low) ? Math.Min(low + Margin(low), middleEnd) : low, isSliver: true);
        }

        AddUpTo(highEdge is { } high && IsGuarded(high) ? high - Margin(high) : middleEnd);
        AddUpTo(middleEnd, isSliver: true);
        AddUpTo(valid.High);
        return regimes;
    }

    private double Margin(double edge) => Math.Max(1, edge) * (computation.Variant.IsSingle ? SingleMargin : DoubleMargin);

    /// <summary>Whether a condition changes at an edge. Rounding decides it just beside the edge, so those cells keep it.</summary>
    private bool IsGuarded(double edge)
    {
        double margin = Margin(edge);
        int Conditions(double low, double high) => NodesOver(low, high).Count(node => node.Op == Op.Select);
        int onEitherSide = Math.Min(Conditions(edge - 2 * margin, edge - margin), Conditions(edge + margin, edge + 2 * margin));
        return Conditions(edge - margin, edge + margin) > onEitherSide;
    }

    private double CostOver(double low, double high) => NodesOver(low, high).Sum(node => node.Cost);

    private List<Node> NodesOver(double low, double high) => Graph.Schedule(new Regime(axis, new Interval(low, high)).Fold(computation));
}
