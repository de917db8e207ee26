using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Tests;

/// <summary>A casting model whose structure is advanced before its cells are sorted into regimes.</summary>
public class StepStageTests
{
    private const string Advanced = "advanced_structure";
    private const int Count = 9001;
    private const double TimeStep = 0.4;

    private static readonly ViscosityModel Model = ViscosityModel.Parse("""
        { "temperature": { "law": "arrhenius", "A": 1.85e-4, "E": 15380 }, "solidFraction": { "law": "linear", "liquidus": 888, "solidus": 828 },
          "thixotropy": { "law": "moore", "a": 0.5, "c": 0.2, "d": 0.8 }, "slurry": { "law": "krieger-dougherty", "fsMax": 0.62 },
          "shear": { "law": "formula", "eta": "eta0*(1 + 20*fs*structure)" }, "limits": { "etaMax": 1000 } }
        """);

    [Fact]
    public void Frozen_cells_stay_a_fill()
    {
        var variant = new Variant(Options.None, IdSet.Of([QuantityTable.TimeStep, QuantityTable.Structure, QuantityTable.AdvancedStructure]));
        Assert.Equal(1000, Model.ProgramFor(VectorPath.Available[0], variant).ForCell(300, 0).FixedViscosity);
    }

    [Theory]
    [MemberData(nameof(Backends.Cpu), MemberType = typeof(Backends))]
    public void Every_regime_has_the_viscosity_after_the_step(string path, Precision precision)
    {
        NamedCells cells = Draw().RoundedTo(precision);
        NamedResults results = cells.Evaluate(Model, path, precision, Advanced);
        for (int i = 0; i < Count; i++)
        {
            double t = cells.Inputs["temperature"][i], total = 0.5 + 0.2 * Math.Pow(cells.Inputs["shear_rate"][i], 0.8);
            double left = Math.Exp(-total * cells.TimeStep), structure = cells.Inputs["structure"][i] * left + 0.5 / total * (1 - left);
            double fs = Math.Clamp((888 - t) / 60, 0, 1), melt = 1.85e-4 * Math.Exp(15380 / Models.R / t);
            double eta = fs < 0.62 ? melt * Math.Pow(1 - fs / 0.62, -1.55) * (1 + 20 * fs * structure) : 1000;

            Accuracy.AssertClose(structure, results[Advanced][i], Accuracy.Of(precision), () => cells.Describe(i));
            Accuracy.AssertClose(eta, results["viscosity"][i], Accuracy.Of(precision), () => cells.Describe(i));
        }
    }

    [Theory]
    [InlineData("structure", 1.5, "its structure is not a number from 0 to 1")]
    [InlineData("shear_rate", double.NaN, "its shear rate is negative")]
    [InlineData("temperature", -5, "its temperature is not")]
    public void A_bad_cell_in_any_regime_is_reported_with_the_structure_that_was_given(string input, double wrong, string cause)
    {
        double[] good = Draw().Evaluate(Model, "threads", Precision.Bits64, Advanced)[Advanced];
        foreach (int cell in new[] { 3000, 4600, 4680, 4790 })
        {
            NamedCells cells = Draw().With("structure", cell, 0.25).With(input, cell, wrong).With(input, Count - 1, wrong);
            var flow = new Fields<double> { Temperature = cells.Inputs["temperature"], ShearRate = cells.Inputs["shear_rate"] };
            double[] given = [.. cells.Inputs["structure"]];

            // An array of its own comes first, because advancing in place changes what was given.
            foreach (double[] advanced in new[] { new double[Count], given })
            {
                string report = Evaluate(flow, given, advanced).ToString();

                Assert.Contains($"2 bad cells; the first is cell {cell}: {cause}", report, StringComparison.Ordinal);
                Assert.EndsWith($"structure = {cells.Inputs["structure"][cell]}", report, StringComparison.Ordinal);
                Assert.Equal([.. good[..cell], double.NaN, .. good[(cell + 1)..^1], double.NaN], advanced);
            }
        }
    }

    [Fact]
    public void A_velocity_gradient_gives_what_its_shear_rate_gives()
    {
        NamedCells cells = Draw();
        double[] gradients = [.. cells.Inputs["shear_rate"].SelectMany(rate => new[] { 0, rate, 0, 0, 0, 0, 0, 0, 0 })];
        double[] structure = [.. cells.Inputs["structure"]];
        Evaluate(new() { Temperature = cells.Inputs["temperature"], VelocityGradient = gradients }, structure, structure);

        Accuracy.AssertSameBits(cells.Evaluate(Model, "threads", Precision.Bits64, Advanced)[Advanced], structure);
    }

    private static EvaluationReport Evaluate(in Fields<double> flow, double[] given, double[] advanced) => Backends.Get("threads").Evaluate(
        Model,
        flow with
        {
            Viscosity = new double[Count],
            Inputs = [("structure", given)],
            Outputs = [(Advanced, advanced)],
            TimeStep = TimeStep,
        });

    /// <summary>Gas in the first half, and then rows that run from frozen through mushy to liquid. None lies near the pole.</summary>
    private static NamedCells Draw()
    {
        var random = new Random(3);
        static double Temperature(int cell) => cell < Count / 2 ? 400 : (cell % 200) switch
        {
            < 50 and var place => 800 + place,
            var place => 858 + (place - 50) / 3.0,
        };
        double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, Count).Select(value)];
        NamedCells cells = NamedCells.Of(
            ("temperature", Each(Temperature)),
            ("shear_rate", Each(_ => Math.Pow(10, 8 * random.NextDouble() - 4))),
            ("structure", Each(_ => random.NextDouble())));
        return cells with { TimeStep = TimeStep };
    }
}
