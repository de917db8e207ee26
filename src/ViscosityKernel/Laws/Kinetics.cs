using ViscosityKernel.Expressions;
using static ViscosityKernel.Expressions.Functions;

namespace ViscosityKernel.Laws;

/// <summary>
/// Solves ds/dt = a (1 - s)^b - k s for a structure s, at a shear rate that stays constant over a step. The distance from the equilibrium
/// then only decays, and a step is written as that decay, so it never leaves 0..1. For b = 1 it is exact.
/// </summary>
/// <param name="BuildUp">The formula of a, in 1/s.</param>
/// <param name="Order">The formula of b.</param>
/// <param name="Breakdown">The formula of k, in 1/s.</param>
internal sealed record Kinetics(string BuildUp, string Order, string Breakdown)
{
    /// <summary>The orders for which the Newton steps are enough.</summary>
    public const double LowestOrder = 0.1, HighestOrder = 10;

    private static readonly Precision InDouble = new(NewtonSteps: 7, LeastBuildUp: 1e-200, LargestLog2: 1000, Near: 1e-6);
    private static readonly Precision InSingle = new(NewtonSteps: 6, LeastBuildUp: 1e-30, LargestLog2: 125, Near: 3e-3);

    // Shares of a time step. They grow, since the rate of decay changes most at the start.
    private static readonly double[] Substeps = [1.0 / 16, 3.0 / 16, 12.0 / 16];

    /// <summary>The structure that a cell reaches at its present shear rate.</summary>
    /// <param name="evaluate">Gives one of the formulas.</param>
    /// <param name="graph">The graph that they belong to.</param>
    public Expr Equilibrium(Func<string, Expr> evaluate, Graph graph) => Trim(Balance(RatesOf(evaluate, graph)).Structure, 0, 1);

    /// <summary>The structure after a time step in s.</summary>
    public Expr Advance(Func<string, Expr> evaluate, Expr structure, Expr timeStep)
    {
        Rates rates = RatesOf(evaluate, timeStep.Node!.Graph);
        (Expr equilibrium, Expr broken) = Balance(rates);
        Expr log2Left = rates.Order.Is(1)
            ? -Log2E * Expr.Product(rates.BuildUp + rates.Breakdown, timeStep)
            : IntegrateDecay(rates, 1 - structure, broken, timeStep);
        return Relaxation.Of(log2Left, structure, equilibrium);
    }

    /// <summary>For b = 1, the two rates of ds/dt = a - (a + k) s.</summary>
    public (Expr BuildUp, Expr Total)? AsLinear(Func<string, Expr> evaluate, Graph graph) =>
        RatesOf(evaluate, graph) is var rates && rates.Order.Is(1) ? (rates.BuildUp, rates.BuildUp + rates.Breakdown) : null;

    /// <summary>The equilibrium s, and 1 - s with its own digits.</summary>
    private static (Expr Structure, Expr Broken) Balance(Rates rates)
    {
        (Expr a, Expr b, Expr k, Precision precision) = rates;
        if (b.Is(1))
        {
            return (a / (a + k), k / (a + k));
        }

        // With x = log2(s/(1 - s)) the balance is F(x) = x + (b - 1) log2(1 + 2^x) = log2(a/k). F's slope lies between 1 and b, and its
        // curvature has one sign, so Newton's method converges from the root of F's asymptotes.
        double largest = precision.LargestLog2;
        Expr target = Clamp(Log2(a) - Log2(k), -largest, HighestOrder * largest);
        Expr x = IfPositive(target, target / b, target);
        for (int step = 1; step <= precision.NewtonSteps; step++)
        {
            // With the root and F' held fixed, the last step's derivative is that of the implicit function.
            Expr Held(Expr value) => step == precision.NewtonSteps && value.Node?.Graph.IsDifferentiated == true ? Graph.Frozen(value) : value;
            x = Held(Min(x, largest));
            Expr slope = Held(1 + (b - 1) / (1 + Exp2(-x)));
            x -= (x + (b - 1) * Log2(1 + Exp2(x)) - target) / slope;
        }

        x = Min(x, largest);
        return (1 / (1 + Exp2(-x)), 1 / (1 + Exp2(x)));
    }

    /// <summary>
    /// log2 of the share of the distance from equilibrium that a step leaves, by the classical Runge-Kutta method. With u = 1 - s, that
    /// distance decays at the rate k + a (u^b - ue^b)/(u - ue), which is never negative.
    /// </summary>
    private static Expr IntegrateDecay(Rates rates, Expr broken, Expr brokenAtEquilibrium, Expr timeStep)
    {
        (Expr a, Expr b, Expr k, Precision precision) = rates;
        Expr ue = brokenAtEquilibrium, power = Pow(ue, b), tangent = Expr.Product(b, power) / ue;

        // The change of log2 of the distance over the whole time step, at the rate that holds where the share 2^log2Left is left.
        Expr Change(Expr log2Left)
        {
            Expr u = log2Left.Is(0) ? broken : Relaxation.Of(log2Left, broken, ue);
            Expr secant = IfPositive(Abs(u - ue) - precision.Near * ue, (Pow(u, b) - power) / (u - ue), tangent);
            return -Log2E * Expr.Product(k + Expr.Product(a, secant), timeStep);
        }

        Expr reached = 0;
        foreach (double share in Substeps)
        {
            Expr first = share * Change(reached);
            Expr second = share * Change(reached + first / 2);
            Expr third = share * Change(reached + second / 2);
            Expr fourth = share * Change(reached + third);
            reached += (first + fourth) / 6 + (second + third) / 3;
        }

        return reached;
    }

    /// <summary>Without any build-up, a cell at rest would have the equilibrium 0/0.</summary>
    private Rates RatesOf(Func<string, Expr> evaluate, Graph graph)
    {
        Precision precision = graph.IsSingle ? InSingle : InDouble;
        return new Rates(Max(evaluate(BuildUp), precision.LeastBuildUp), evaluate(Order), evaluate(Breakdown), precision);
    }

    private sealed record Rates(Expr BuildUp, Expr Order, Expr Breakdown, Precision Precision);

    /// <param name="NewtonSteps">Enough for the last bit, at any order.</param>
    /// <param name="LeastBuildUp">In 1/s.</param>
    /// <param name="LargestLog2">Of a power of 2 whose reciprocal is still a normal number.</param>
    /// <param name="Near">Within this relative distance of the equilibrium the tangent stands for the secant, whose digits cancel.</param>
    private sealed record Precision(int NewtonSteps, double LeastBuildUp, double LargestLog2, double Near);
}
