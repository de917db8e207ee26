namespace ViscosityKernel.Tests;

public class ThixotropyTests
{
    private const string Advanced = "advanced_structure";

    // In 1/s. The coefficient of breakdown is 1, so a shear rate is also a rate of breakdown.
    private const double BuildUp = 0.5;

    public static TheoryData<string, Precision> Brief => Backends.Brief;

    [Theory]
    [MemberData(nameof(Brief))]
    public void A_step_of_any_length_ends_between_the_start_and_the_equilibrium(string backend, Precision precision)
    {
        NamedCells cells = Grid([0, 1e-30, 1e-9, 0.01, 0.5, 7, 1e4, 1e12, 1e30], [-0.01 + 1e-9, 0, 1e-30, 1e-9, 0.3, 1 - 1e-7, 1, 1.01 - 1e-7]);
        foreach (double order in new[] { 1, 0.1, 0.7, 2, 10 })
        {
            ViscosityModel model = Model(order);
            foreach (double step in new[] { 1e-300, 1e-30, 1e-9, 1e-3, 1, 30, 1e6, 1e30 })
            {
                NamedResults results = (cells with { TimeStep = step }).Evaluate(model, backend, precision, Advanced);
                for (int i = 0; i < cells.Count; i++)
                {
                    double start = Math.Clamp(cells.Inputs["structure"][i], 0, 1), end = Equilibrium(order, cells.Inputs["shear_rate"][i]);
                    double rounding = 1 + 10 * Accuracy.Of(precision), underflow = 1e-35;
                    double least = Math.Max(0, Math.Min(start, end) / rounding - underflow), most = Math.Min(1, Math.Max(start, end) * rounding);
                    double actual = results[Advanced][i];
                    Assert.True(actual >= least && actual <= most, $"{actual:R} for b = {order} and {step} s at {cells.Describe(i)}");
                }
            }
        }
    }

    /// <summary>The bounds are those that the manual states, for steps in units of 1/(a max(b, 1) + k).</summary>
    [Theory]
    [MemberData(nameof(Brief))]
    public void A_step_of_another_order_follows_a_fine_integration(string backend, Precision precision)
    {
        foreach (double order in new[] { 0.2, 0.7, 2, 5 })
        {
            ViscosityModel model = Model(order);
            foreach (double rate in new[] { 0, 0.005, 0.5, 50 })
            {
                foreach ((double length, double bound) in new[] { (0.1, 1e-4), (1, 0.005), (10, 0.01), (100, 0.01) })
                {
                    NamedCells cells = Grid([rate], [0, 0.1, 0.5, 0.99, 1]) with { TimeStep = length / (BuildUp * Math.Max(order, 1) + rate) };
                    double[] actual = cells.Evaluate(model, backend, precision, Advanced)[Advanced];
                    for (int i = 0; i < cells.Count; i++)
                    {
                        double expected = Integrate(order, rate, cells.Inputs["structure"][i], cells.TimeStep);
                        Assert.True(Math.Abs(actual[i] - expected) <= bound, $"{actual[i]}, not {expected}, for b = {order} at {cells.Describe(i)}");
                    }
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Brief))]
    public void The_equilibrium_is_right_at_every_order(string backend, Precision precision)
    {
        double[] rates = [0, .. Enumerable.Range(-120, 169).Select(quarters => Math.Pow(10, quarters / 4.0))];
        NamedCells cells = NamedCells.Of(("shear_rate", rates)).RoundedTo(precision);
        foreach (double order in new[] { 0.1, 0.37, 0.9, 1.3, 4.2, 10 })
        {
            double[] actual = cells.Evaluate(Model(order), backend, precision, Advanced)[Advanced];
            for (int i = 0; i < cells.Count; i++)
            {
                double expected = Equilibrium(order, cells.Inputs["shear_rate"][i]), tolerance = Math.Max(1e-12, Accuracy.Of(precision));
                Accuracy.AssertClose(expected, actual[i], tolerance, () => $"b = {order}, {cells.Describe(i)}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Backends.All), MemberType = typeof(Backends))]
    public void A_structure_advances_in_place_whatever_the_steps(string backend, Precision precision)
    {
        double[] steps = [0.25, 1e-3, 0.6, 0.149];
        double end = precision == Precision.Bits64 ? AdvanceInPlace<double>(backend, steps) : AdvanceInPlace<float>(backend, steps);

        // From 1, at 2 1/s, for 1 s in all.
        Accuracy.AssertClose(0.2 + 0.8 * Math.Exp(-2.5), end, Accuracy.Of(precision), () => backend);
    }

    [Theory]
    [MemberData(nameof(Brief))]
    public void A_structure_that_cannot_build_up_stays_as_it_is_at_rest(string backend, Precision precision)
    {
        var model = ViscosityModel.Parse("""
            { "solidFraction": { "law": "field" }, "thixotropy": { "law": "moore", "a": "1 - fs", "c": 1 },
              "shear": { "law": "formula", "eta": "1 + structure" } }
            """);
        NamedCells frozen = NamedCells.Of(("shear_rate", [0]), ("solid_fraction", [1]), ("structure", [0.25])) with { TimeStep = 100 };

        Assert.Equal([0.25], frozen.Evaluate(model, backend, precision, Advanced)[Advanced]);
    }

    [Fact]
    public void The_derivatives_of_a_step_of_another_order_are_those_of_its_result()
    {
        const double Change = 1e-5;
        ViscosityModel model = Model(2.5);
        NamedCells cells = Grid([0.01, 0.5, 7], [0.05, 0.4, 0.95]) with { TimeStep = 0.3 };
        foreach (string input in cells.Inputs.Keys)
        {
            double[] Eta(double factor) => cells.Map((name, values) => name == input ? [.. values.Select(x => x * factor)] : values)
                .Evaluate(model, "threads", Precision.Bits64)["viscosity"];
            double[] above = Eta(1 + Change), below = Eta(1 - Change);
            double[] slopes = cells.Evaluate(model, "threads", Precision.Bits64, $"derivative_by_{input}")[$"derivative_by_{input}"];
            for (int i = 0; i < cells.Count; i++)
            {
                Accuracy.AssertClose((above[i] - below[i]) / (2 * Change * cells.Inputs[input][i]), slopes[i], 1e-6, () => cells.Describe(i));
            }
        }
    }

    /// <summary>By bisection on ln(s/(1 - s)), which keeps the digits of a small s.</summary>
    internal static double Equilibrium(double order, double breakdown, double buildUp = BuildUp)
    {
        double low = -700, high = 700;
        for (int i = 0; i < 80; i++)
        {
            double x = (low + high) / 2;
            bool grows = buildUp * Math.Pow(1 + Math.Exp(x), -order) >= breakdown / (1 + Math.Exp(-x));
            (low, high) = grows ? (x, high) : (low, x);
        }

        return 1 / (1 + Math.Exp(-low));
    }

    private static ViscosityModel Model(double order) => ViscosityModel.Parse($$"""
        { "thixotropy": { "law": "moore", "a": {{BuildUp}}, "b": {{order}}, "c": 1 }, "shear": { "law": "formula", "eta": "0.01 + structure" } }
        """);

    private static NamedCells Grid(double[] rates, double[] structures) => NamedCells.Of(
        ("shear_rate", [.. rates.SelectMany(rate => structures.Select(_ => rate))]), ("structure", [.. rates.SelectMany(_ => structures)]));

    /// <summary>By the midpoint rule, in steps so short that its error is below 1e-5.</summary>
    private static double Integrate(double order, double breakdown, double structure, double time)
    {
        const int Steps = 4000;
        double Rate(double s) => BuildUp * Math.Pow(Math.Max(0, 1 - s), order) - breakdown * s;
        for (int i = 0; i < Steps; i++)
        {
            structure = Math.Min(1, structure + time / Steps * Rate(structure + time / Steps / 2 * Rate(structure)));
        }

        return structure;
    }

    private static double AdvanceInPlace<T>(string backend, double[] steps)
        where T : unmanaged, System.Numerics.INumberBase<T>
    {
        const int Count = 1003;
        T[] rates = [.. Enumerable.Repeat(T.One + T.One, Count)], structure = [.. Enumerable.Repeat(T.One, Count)];
        ViscosityModel model = Model(1);
        foreach (double step in steps)
        {
            Backends.Get(backend).Evaluate(model, new Fields<T>
            {
                ShearRate = rates,
                Viscosity = new T[Count],
                Inputs = [("structure", structure)],
                Outputs = [("advancedStructure", structure)],
                TimeStep = step,
            });
        }

        return double.CreateTruncating(Assert.Single(structure.Distinct()));
    }
}
