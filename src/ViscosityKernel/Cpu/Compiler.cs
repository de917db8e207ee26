using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Cpu.Regimes;
using ViscosityKernel.Cpu.Rewriting;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Expressions;
using ViscosityKernel.Laws;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu;

/// <summary>From a model to its programs: divides it into regimes, and gives each the tables that pay.</summary>
internal sealed class Compiler
{
    private readonly Computation plain, factored;
    private readonly Arithmetic arithmetic;
    private readonly VectorPath path;

    // The whole model without tables, which is right for any cell.
    private readonly BlockProgram direct;

    private Compiler(ModelDefinition model, Variant variant, VectorPath path)
    {
        this.path = path;
        plain = new Computation(model, variant);
        factored = new Computation(model, variant, keepsProducts: true);
        arithmetic = variant.IsSingle ? Arithmetic.Single
            : model.IsFast && plain.ComputedOutputs == 0 && !plain.HasPowerInFraction ? Arithmetic.Fast
            : Arithmetic.Exact;
        direct = new Assembler(arithmetic, path).Build(plain.Results, plain);
    }

    public static ModelProgram Compile(ModelDefinition model, Variant variant, VectorPath path) =>
        WithStepFirst(model, variant, path) ?? new Compiler(model, variant, path).Compile();

    /// <summary>Null unless the model has regimes, and the structure's time step is linear and the same in all of them.</summary>
    private static ModelProgram? WithStepFirst(ModelDefinition model, Variant variant, VectorPath path)
    {
        // A derivative goes through the step, and so needs it in its own graph.
        IdSet asked = variant.Quantities;
        if (!asked.Contains(Ids.TimeStep) || model.Quantities.Outputs.Any(output => output.IsZeroAtLimit && asked.Contains(output.Id)))
        {
            return null;
        }

        Expr? step = LinearStep(model, variant.IsSingle);
        InputQuantity[] axes = [QuantityTable.Temperature, QuantityTable.SolidFraction];
        if (step is null || Graph.FindInputs(step.Value).Intersect(axes).Any())
        {
            return null;
        }

        Assume.That(step.Value.Node?.Op == Op.Step, "the step's own pass comes last, and so finds any structure that is out of range");
        Variant afterStep = variant with { Quantities = asked.Without(Ids.TimeStep).Without(QuantityTable.AdvancedStructure.Id) };
        ModelProgram regimes = new Compiler(model, afterStep, path).Compile();
        Arithmetic lanes = variant.IsSingle ? Arithmetic.Single : Arithmetic.Exact;
        var assembler = new Assembler(lanes, path) { PrefetchBytes = RegimeSorter.StretchBytes };
        return regimes.Bounds.Length == 0 ? null : regimes with { Step = assembler.BuildUnchecked(step.Value) };
    }

    /// <summary>The advanced structure as an <see cref="Op.Step"/>, if its rate of change is linear in it.</summary>
    private static Expr? LinearStep(ModelDefinition model, bool isSingle)
    {
        var graph = new Graph { IsSingle = isSingle };
        var cell = new ModelExpressions(model, graph);
        BoundLaw law = model[Block.Thixotropy]!;
        return law.Law.Kinetics!.AsLinear(formula => law.Evaluate(formula, cell.Variable), graph) is var (buildUp, total)
            ? Graph.Apply(Op.Step, total, cell.Input(QuantityTable.Structure), buildUp)
            : (Expr?)null;
    }

    private ModelProgram Compile()
    {
        // The plain graph merges exponentials, and may then be too cheap to divide.
        List<Regime> regimes = RegimeFinder.CouldPay(plain) ? RegimeFinder.Find(factored) : [];
        if (regimes.Count == 0)
        {
            return new ModelProgram(Ids.Temperature, [], [WithTables(factored.Results, [], prefetchBytes: null) ?? direct]);
        }

        double[] bounds = [.. regimes.SkipLast(1).Select(regime => RoundedDown(regime.Span.High))];
        return new ModelProgram(regimes[0].Axis.Id, bounds, [.. regimes.Select(ProgramOf)]);
    }

    private BlockProgram ProgramOf(Regime regime)
    {
        if (regime.IsSliver)
        {
            return direct;
        }

        // The runner looks at a whole stretch before any pass does.
        const int Ahead = RegimeSorter.StretchBytes;
        var smooth = new PolynomialFinder(regime.Axis, regime.Span);
        Expr[] folded = CommonFactors.Rewrite(regime.Fold(factored));
        return WithTables(arithmetic == Arithmetic.Single ? folded : smooth.Rewrite(folded), smooth.Polynomials, Ahead)
            ?? new Assembler(arithmetic, path) { PrefetchBytes = Ahead }.Build(regime.Fold(plain), plain) with { Direct = direct };
    }

    /// <summary>Null if no table or polynomial pays.</summary>
    private BlockProgram? WithTables(Expr[] results, List<double[]> polynomials, int? prefetchBytes)
    {
        var tabulator = new Tabulator(path, arithmetic);
        var finder = new PowerFinder(path, arithmetic);
        Expr[] tabulated = finder.Rewrite(tabulator.Rewrite(results, factored.CheckedResults), factored.CheckedResults);
        var assembler = new Assembler(arithmetic, path)
        {
            Tables = tabulator.Tables,
            Powers = finder.Powers,
            Polynomials = polynomials,
            PrefetchBytes = prefetchBytes,
        };
        bool pays = tabulator.Tables.Count + finder.Powers.Count + polynomials.Count > 0;
        return pays ? assembler.Build(tabulated, factored) with { Direct = direct } : null;
    }

    /// <summary>A float exceeds the result just if it exceeds the bound.</summary>
    private double RoundedDown(double bound) =>
        arithmetic != Arithmetic.Single ? bound
        : (float)bound <= bound ? (float)bound
        : MathF.BitDecrement((float)bound);
}
