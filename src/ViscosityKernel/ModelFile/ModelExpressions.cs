using ViscosityKernel.Expressions;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>A model's blocks joined into expressions of one cell's inputs.</summary>
internal sealed class ModelExpressions
{
    private readonly ModelDefinition model;
    private readonly Expr[] inputs;
    private readonly Expr temperature, shearRate, givenFraction;
    private readonly Dictionary<Block, Expr> results = [];
    private readonly HashSet<string> read = [];
    private readonly HashSet<InputQuantity> used;

    /// <param name="model">What the file says.</param>
    /// <param name="graph">An empty graph.</param>
    /// <param name="givesLiquidFraction">The caller's field is 1 - fs.</param>
    /// <param name="given">The optional inputs that the caller gives.</param>
    public ModelExpressions(ModelDefinition model, Graph graph, bool givesLiquidFraction = false, IdSet given = default)
    {
        (this.model, Given) = (model, given);
        inputs = [.. model.Quantities.Inputs.Select(graph.Input)];
        temperature = Functions.Clamp(Input(QuantityTable.Temperature), model.Limits.TMin, model.Limits.TMax);
        shearRate = Input(QuantityTable.ShearRate);
        shearRate = model.AvoidsRest ? Functions.Max(shearRate, graph.IsSingle ? 1e-35 : 1e-100) : shearRate;
        givenFraction = givesLiquidFraction ? 1 - Input(QuantityTable.SolidFraction) : Input(QuantityTable.SolidFraction);
        Smooth = model[Block.Shear] is null ? Variable(Variables.Eta0, "") : Result(Block.Shear, "", "");
        Density = model.Density?.Evaluate(name => Variable(name, ModelDefinition.DensityKey.Name));
        Unlimited = BeforePoles(Smooth, [.. results.Keys]);

        // No other block reads the drag. It comes last, so that a pole of a block which it alone reads leaves the viscosity alone.
        if (model[Block.Drag] is not null)
        {
            Result(Block.Drag, "", "");
        }

        used = [.. Graph.FindInputs([Unlimited, Density ?? 0, .. results.Values])];
    }

    /// <summary>The optional inputs that the caller gives.</summary>
    public IdSet Given { get; }

    /// <summary>Dynamic viscosity by the formulas alone, which mean nothing past a pole.</summary>
    public Expr Smooth { get; }

    /// <summary>Dynamic viscosity before etaMin and etaMax. It is infinite at and past a pole.</summary>
    public Expr Unlimited { get; }

    public Expr? Density { get; }

    /// <summary>The inputs that these expressions read, besides T, the shear rate and the solid fraction.</summary>
    public IEnumerable<InputQuantity> FurtherInputs =>
        model.Quantities.Inputs.Where(input => Takes(input) && (input.Kind == InputKind.Free || Given.Contains(input.Id)));

    /// <summary>
    /// What must be positive for the laws' parameters to fit together, where the pressure or an own input decides that. No check can
    /// try all their values beforehand, so each cell is tested.
    /// </summary>
    public IEnumerable<Expr> CellRequirements =>
        from law in model.Laws
        from requirement in law.Law.Requirements
        where requirement.AtTemperature is null
        let margin = law.Evaluate(requirement.Margin, Variable)
        where FollowsFreeInput(margin)
        select margin;

    public static bool FollowsFreeInput(Expr value) => Graph.FindInputs(value).Any(input => input.Kind == InputKind.Free);

    /// <summary>As the caller gives it.</summary>
    public Expr Input(InputQuantity input) => inputs[input.Id];

    /// <summary>What a block gives, if anything reads it.</summary>
    public Expr? ResultOf(Block block) => results.TryGetValue(block, out Expr result) ? result : (Expr?)null;

    public bool Reads(string variable) => read.Contains(variable);

    /// <summary>Whether a caller's value of this input would be read.</summary>
    public bool Takes(InputQuantity input) => model.Quantities.InputOf(input.Symbol) == input && Reads(input.Id switch
    {
        Ids.SolidFraction => Variables.GivenFraction,
        Ids.TimeStep => Variables.Structure,
        _ => input.Symbol,
    });

    /// <summary>Whether a caller must give it. A free input whose coefficient is 0 may be left out.</summary>
    public bool Needs(InputQuantity input) => Takes(input) && !input.IsOptional && (input.Kind != InputKind.Free || used.Contains(input));

    /// <summary>Why the model has no value of a variable, or null if it has one.</summary>
    public string? Lack(string variable) => variable switch
    {
        Variables.R or Variables.Eta => null,
        Variables.Density => Density is null ? $"its file has no key {ModelDefinition.DensityKey.Name}" : null,
        _ when BlockOf(variable) is { } block => results.ContainsKey(block) ? null : $"it has no {block.Key} block",
        _ => Reads(variable) ? null : $"nothing in it reads {variable}",
    };

    /// <summary>What a derivative by an input varies. It is taken after any clamp that only removes a solver's overshoot.</summary>
    public Node? Independent(InputQuantity input) => input.Kind switch
    {
        InputKind.Primary => Input(input).Node,
        InputKind.ThroughBlock when !Given.Contains(input.Id) => ResultOf(BlockOf(input.Symbol)!)?.Node,
        _ => Clamped(input).Node,
    };

    public Expr ValueOf(Block block, Parameter parameter) => model[block]!.ValueOf(parameter, Variable);

    public Expr Variable(string name, string reader)
    {
        read.Add(name);
        return name switch
        {
            Variables.T => temperature,
            Variables.ShearRate => shearRate,
            Variables.GivenFraction => givenFraction,
            Variables.R => Variables.GasConstant,
            Variables.Shift => Result(Block.Temperature, name, reader) / AtReference(reader),
            _ when BlockOf(name) is { } block => Result(block, name, reader),
            _ => Clamped(model.Quantities.InputOf(name)),
        };
    }

    /// <summary>A variable for readers besides the viscosity. They have no guard at a pole, so each viscosity is etaMax there.</summary>
    public Expr Guarded(string name, string reader) => name switch
    {
        Variables.Density => Density!.Value,
        Variables.Eta => Functions.Clamp(Unlimited, model.Limits.EtaMin, model.Limits.EtaMax),
        Variables.EtaT => Functions.Min(BeforePoles(Variable(name, reader), [Block.Temperature]), model.Limits.EtaMax),
        Variables.Eta0 => Functions.Min(BeforePoles(Variable(name, reader), [Block.Temperature, Block.Slurry]), model.Limits.EtaMax),
        _ => Variable(name, reader),
    };

    /// <summary>The block whose result a variable is.</summary>
    private Block? BlockOf(string variable) => variable switch
    {
        Variables.Shift => Block.Temperature,
        Variables.Eta0 when model[Block.Slurry] is null => Block.Temperature,
        Variables.Eta => null,
        _ => Array.Find(Block.All, block => block.Result == variable),
    };

    private Expr Clamped(InputQuantity input) =>
        input.Range.HasBothEnds ? Functions.Clamp(Input(input), input.Range.Low, input.Range.High) : Input(input);

    /// <summary>The value before every pole of these blocks, and infinity at and past one.</summary>
    private Expr BeforePoles(Expr value, Block[] blocks)
    {
        IEnumerable<Expr> ofLaws = blocks.Select(block => model[block]).OfType<BoundLaw>()
            .Where(law => law.Law.Pole is not null)
            .Select(law => law.Evaluate(law.Law.Pole!, Variable));
        IEnumerable<Expr> ofFormulas = model.Poles
            .Where(pole => blocks.Contains(pole.Block))
            .Select(pole => pole.Sign * pole.Part.Evaluate(name => Variable(name, pole.Key)));

        // A margin that a caller's field has made NaN is not past the pole.
        static Expr Past(Expr margin) =>
            FollowsFreeInput(margin) ? Functions.IfPositive(1 - margin, double.PositiveInfinity, double.NaN) : double.PositiveInfinity;
        return ofLaws.Concat(ofFormulas).Aggregate(value, (before, margin) => Functions.IfPositive(margin, before, Past(margin)));
    }

    private Expr Result(Block block, string name, string reader)
    {
        if (!results.TryGetValue(block, out Expr result))
        {
            BoundLaw law = model[block] ?? throw new ModelException(block.Key, reader.Length == 0
                ? $"missing; a model needs a law, such as {block.Example}"
                : $"missing, but {reader} needs {name} from it; the simplest is {block.Example}");
            results[block] = result = block switch
            {
                _ when block == Block.Temperature => WithPrefactorInside(Liquid(law, Variable)),
                _ when block == Block.SolidFraction => Functions.Clamp(law.Evaluate(Variable), 0, 1),
                _ when block == Block.Thixotropy => Structure(law),
                _ when block == Block.Slurry => Slurry(law),
                _ when block == Block.Drag => law.Evaluate(Guarded),
                _ => law.Evaluate(Variable),
            };
        }

        return result;
    }

    private static Expr Liquid(BoundLaw law, VariableSource variable) => law.Has(TemperatureLaws.Barus)
        ? law.Evaluate(variable) * Functions.Exp(law.ValueOf(TemperatureLaws.Barus, variable) * variable(Variables.Pressure, law.Block.Key))
        : law.Evaluate(variable);

    private Expr Slurry(BoundLaw law)
    {
        Expr factor = law.Evaluate(Variable);
        return Variable(Variables.EtaT, law.Block.Key) * factor;
    }

    /// <summary>The caller's structure, advanced if there is a time step. Without one from the caller, it is the equilibrium.</summary>
    private Expr Structure(BoundLaw law)
    {
        Kinetics kinetics = law.Law.Kinetics!;
        Expr Part(string formula) => law.Evaluate(formula, Variable);
        Expr timeStep = Input(QuantityTable.TimeStep);

        // Made in any case, so that the model reads the same variables whatever the caller gives.
        Expr equilibrium = kinetics.Equilibrium(Part, timeStep.Node!.Graph);
        return Given.Contains(Ids.TimeStep) ? kinetics.Advance(Part, Clamped(QuantityTable.Structure), timeStep)
            : Given.Contains(QuantityTable.Structure.Id) ? Clamped(QuantityTable.Structure)
            : equilibrium;
    }

    /// <summary>In A exp(x) with a tiny or a huge A, the exponential alone would leave the range of a float, and of the CPU's tables.</summary>
    private static Expr WithPrefactorInside(Expr eta)
    {
        const int MostBinadesOutside = 16;
        int binades = eta.IsMultipleOf(Op.Exp2) && eta.Scale > 0 ? Math.ILogB(eta.Scale) : 0;
        return binades is < -MostBinadesOutside or > MostBinadesOutside
            ? Math.ScaleB(eta.Scale, -binades) * Functions.Exp2(eta.Node!.A + binades)
            : eta;
    }

    /// <summary>etaT at TRef and without pressure, so that aT holds the shift with both.</summary>
    private Expr AtReference(string reader)
    {
        BoundLaw law = model[Block.Temperature]!;
        Parameter key = TemperatureLaws.TRef;
        string path = $"{Block.Temperature.Key}.{key.Name}";
        if (!law.Has(key))
        {
            throw new ModelException(path, $"missing{key.Hint}, but {reader} needs it for aT = etaT(T)/etaT(TRef)");
        }

        Expr reference = law.ValueOf(key, Variable);
        Expr AtTRef(string name, string inner) => name switch
        {
            Variables.T => reference,
            Variables.Pressure => 0,
            _ => Variable(name, inner),
        };
        Expr eta = Liquid(law, AtTRef);
        eta = law.Law.Pole is { } pole ? Functions.IfPositive(law.Evaluate(pole, AtTRef), eta, double.PositiveInfinity) : eta;
        return !eta.IsConstant || Bounds.Positive.Contains(eta.Offset)
            ? eta
            : throw new ModelException(path, $"the law gives {eta.Offset} Pa s at {reference.Offset} K, so aT is not defined");
    }
}
