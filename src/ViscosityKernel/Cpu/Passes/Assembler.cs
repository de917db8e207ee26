using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;
using ViscosityKernel.Cpu.Tables;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>Turns a graph into a program of passes, and shares scratch slots between values that are not alive together.</summary>
internal sealed unsafe class Assembler(Arithmetic arithmetic, VectorPath path)
{
    // Scratch space and the caller's blocks should fit a 32 KB L1 cache together.
    private const int ScratchBudget = 16 * 1024;

    // The hardware prefetches up to this many arrays well by itself.
    private const int MostUntouchedArrays = 4;

    // 1 × slot + 0, for a slot that belongs to no node.
    private static readonly Expr Unscaled = new(null, 1, 0);

    private readonly Dictionary<Node, int> slotOf = [];
    private readonly Stack<int> freeSlots = [];
    private readonly Dictionary<Polyline, KnotTable> knotTables = [];
    private readonly List<byte[]> constants = [];
    private int scratchSlots;

    public List<FittedTable> Tables { get; init; } = [];

    public List<FittedPower> Powers { get; init; } = [];

    public List<double[]> Polynomials { get; init; } = [];

    /// <summary>How far ahead the passes fetch the caller's arrays. The default is one block.</summary>
    public int? PrefetchBytes { get; init; }

    /// <summary>An input of a cell has the slot of its id.</summary>
    public Func<Node, int> SlotOfInput { get; init; } = node => node.Quantity!.Id;

    private bool IsSingle => arithmetic == Arithmetic.Single;

    /// <summary>A program that stores any value in the viscosity's slot, with no limit and no bad-cell rule.</summary>
    public BlockProgram BuildUnchecked(Expr value)
    {
        // Only a checked pass scales its result, so a sum does that here.
        Expr result = value.IsConstant || value == value.Node!.Value ? value : Graph.Apply(Op.Add, value, 0);
        List<PlannedPass> passes = PassPlanner.Plan(result, [], path.IsNarrow);
        Instruction[] instructions = Translate(passes, kept: [], Role.Intermediate);
        Prefetches.Spread(instructions, passes, [.. InputSlots([result])], PrefetchBytes ?? BlockBytes());
        return Program(instructions, finalIndex: instructions.Length - 1, rule: null);
    }

    /// <summary>A program that computes the results, checks the cell, and stores the viscosity and then the other outputs.</summary>
    /// <param name="results">As <see cref="Computation.Results"/>, or a rewritten form of them.</param>
    /// <param name="computation">Gives the limits, the outputs and the bad-cell rule.</param>
    public BlockProgram Build(Expr[] results, Computation computation)
    {
        Assume.That(results.Length == 1 + computation.Outputs.Count, "each output has one result");
        Expr viscosity = results[0];
        Expr[] kept = [.. results.Skip(1).Select(Copied)];
        OutputQuantity[] outputs = [.. computation.Outputs.Select(output => output.Output)];

        List<PlannedPass> passes = PassPlanner.Plan(viscosity, kept, path.IsNarrow);
        Instruction[] computing = Translate(passes, kept, Role.Final);
        List<Instruction> checks = Checks(computation, kept);
        int witness = checks.Count == 0 ? Ids.ShearRate : Slots.Witness;
        computing[^1] = WithLimits(computing[^1], passes[^1].Result is null ? Unscaled : viscosity, computation, witness);

        IEnumerable<int> checkedInputs = computation.Rule.FurtherInputs.Select(judged => judged.Input.Id);
        IEnumerable<int> inputs = InputSlots([viscosity, .. kept]).Union(checkedInputs).Where(slot => slot != Ids.TimeStep);
        int[] arrays = [.. inputs, Ids.Viscosity, .. outputs.Select(output => output.Id).Order()];
        Prefetches.Spread(computing, passes, arrays, PrefetchBytes ?? BlockBytes());

        IEnumerable<Instruction> stores = outputs.Zip(kept, (output, value) => Store(output, value, computation));
        Instruction[] instructions = [.. computing[..^1], .. checks, computing[^1], .. stores];
        bool isFixed = viscosity.IsConstant && kept.All(value => value.Is(0));
        return Program(instructions, finalIndex: computing.Length + checks.Count - 1, computation.Rule) with
        {
            FixedViscosity = isFixed ? Math.Clamp(viscosity.Offset, computation.Low, computation.High) : null,
            InputChecks = checkedInputs.Count(),
            TouchesPages = Tables.Count > 0 || arrays.Length > MostUntouchedArrays,
        };
    }

    /// <summary>The outputs after the viscosity are stored last, when an input may already have been overwritten.</summary>
    private static Expr Copied(Expr value) => value.Node?.Op == Op.Input ? Graph.Apply(Op.Add, value, 0) : value;

    private static IEnumerable<Node> ScratchReadBy(PlannedPass pass) =>
        pass.Loads.Select(load => load.Node).OfType<Node>().Where(node => node.Op != Op.Input).Distinct();

    /// <summary>For each value that is not kept to the end, the last pass that reads it.</summary>
    private static Dictionary<Node, PlannedPass> FindLastReaders(List<PlannedPass> passes, Expr[] kept)
    {
        var lastReader = new Dictionary<Node, PlannedPass>();
        foreach (PlannedPass pass in passes)
        {
            foreach (Node node in ScratchReadBy(pass).Where(node => !kept.Any(value => value.Node == node)))
            {
                lastReader[node] = pass;
            }
        }

        return lastReader;
    }

    private IEnumerable<int> InputSlots(Expr[] results) => Graph.Schedule(results).Where(node => node.Op == Op.Input).Select(SlotOfInput);

    private int BlockBytes()
    {
        int wholeLines = ScratchBudget / Math.Max(1, scratchSlots) / Hardware.LineBytes * Hardware.LineBytes;
        return Math.Clamp(wholeLines, Hardware.LineBytes, BlockProgram.MaxBlockBytes);
    }

    private BlockProgram Program(Instruction[] instructions, int finalIndex, BadCellRule? rule) =>
        new(instructions, finalIndex, scratchSlots, BlockBytes(), path.VectorBytes, rule)
        {
            Constants = [.. constants, .. Tables.Select(table => table.Memory), .. Powers.Select(power => power.Memory)],
        };

    /// <summary>One instruction for each pass. The last one writes the viscosity's slot, in the given role.</summary>
    private Instruction[] Translate(List<PlannedPass> passes, Expr[] kept, Role lastRole)
    {
        Dictionary<Node, PlannedPass> lastReader = FindLastReaders(passes, kept);
        var instructions = new Instruction[passes.Count];
        foreach ((int index, PlannedPass pass) in passes.Index())
        {
            bool isLast = index == passes.Count - 1;
            Role role = isLast ? lastRole : Role.Intermediate;
            ref Instruction instruction = ref instructions[index];
            instruction.Run = Find(new PassShape(pass.First?.Op, pass.Second?.Op, pass.FirstIsDivisor, role) { IsBare = pass.IsBare });
            instruction.A = Read(pass.Loads[0]);
            instruction.B = Read(pass.Loads[1]);
            instruction.C = Read(pass.Loads[2]);
            AttachData(ref instruction, pass.First);
            AttachData(ref instruction, pass.Second);

            // A pass loads a vector before it stores one, so its result may take the slot of an operand.
            foreach (Node node in ScratchReadBy(pass).Where(node => ReferenceEquals(lastReader.GetValueOrDefault(node), pass)))
            {
                freeSlots.Push(slotOf[node]);
            }

            instruction.Link = Encode(pass.Link, pass.KeepsFirst ? Allocate(pass.First!) : Slots.Ones);
            instruction.Result = isLast ? Ids.Viscosity : Allocate(pass.Result!);
        }

        return instructions;
    }

    /// <summary>A <see cref="RangePass{V}"/> for each part of the bad-cell rule that the final pass does not test itself. Inputs come last.</summary>
    private List<Instruction> Checks(Computation computation, Expr[] kept)
    {
        Assume.That(
            QuantityTable.Temperature.Range == Bounds.Positive && QuantityTable.ShearRate.Range == Bounds.NonNegative
                && QuantityTable.Viscosity.Range == Bounds.Positive,
            "the final pass tests the ranges of T, the shear rate and the viscosity");
        IEnumerable<(Operand, Bounds)> inputs = computation.Rule.FurtherInputs
            .Select(judged => (Encode(Unscaled, judged.Input.Id), judged.Accepted));
        IEnumerable<(Operand, Bounds)> outputs = computation.Outputs.Take(computation.CheckedResults - 1)
            .Zip(kept, (output, value) => (Read(value), output.Output.Range));

        List<Instruction> checks = [];
        foreach ((Operand value, Bounds range) in outputs.Concat(inputs))
        {
            // They share a slot. It is a new one, since the final pass may still need any of those that it has freed.
            bool isFirst = checks.Count == 0;
            (double least, double most) = range.Ends(IsSingle);
            checks.Add(new Instruction
            {
                Run = Find(new PassShape(null, null, false, Role.Range)),
                A = value,
                Witness = isFirst ? Ids.ShearRate : Slots.Witness,
                Low = Bits(least),
                High = Bits(most),
                Result = isFirst ? Slots.FirstScratch + scratchSlots++ : checks[0].Result,
            });
        }

        return checks;
    }

    private Instruction WithLimits(Instruction final, Expr result, Computation computation, int witness) => final with
    {
        Output = Encode(result, Slots.Ones),
        Low = Bits(computation.Low),
        High = Bits(computation.High),
        HasLimits = double.IsFinite(computation.Low) || double.IsFinite(computation.High) || computation.Rule.AcceptsAnyTemperature,
        AcceptsAnyTemperature = computation.Rule.AcceptsAnyTemperature,
        Witness = witness,
    };

    /// <summary>Each kind of store reads the final viscosity, and so passes the NaN of a bad cell on.</summary>
    private Instruction Store(OutputQuantity output, Expr value, Computation computation)
    {
        (Op? operation, Role role, Expr viscosity) = output switch
        {
            { IsZeroAtLimit: true } => ((Op?)null, Role.Slope, Unscaled),
            { Times: not null } => (Op.Mul, Role.Intermediate, Unscaled),
            _ => (Op.Add, Role.Intermediate, Unscaled with { Scale = 0 }),
        };
        return new Instruction
        {
            Run = Find(new PassShape(operation, null, false, role)),
            A = Read(value),
            B = Encode(viscosity, Ids.Viscosity),
            Link = Encode(0, Slots.Ones),
            Low = Bits(computation.Low),
            High = Bits(computation.High),
            Result = output.Id,
        };
    }

    private void AttachData(ref Instruction instruction, Node? node)
    {
        switch (node?.Op)
        {
            case Op.Row or Op.Table:
                instruction.Table = Tables[(int)node.Operands[^1].Offset].Rows;
                break;
            case Op.Power:
                instruction.Power = Powers[(int)node.B.Offset].Table;
                break;
            case Op.Polynomial:
                Assume.That(!IsSingle, "polynomials hold doubles");
                double[] coefficients = Polynomials[(int)node.B.Offset];
                double[] padded = [.. coefficients, .. new double[Estrin.AllTerms - coefficients.Length]];
                constants.Add(PinnedNumbers.Of(padded, single: false, out instruction.Coefficients));
                instruction.Terms = coefficients.Length;
                break;
            case Op.Step:
                (double least, double most) = QuantityTable.Structure.Accepted.Ends(IsSingle);
                (instruction.Low, instruction.High) = (Bits(least), Bits(most));
                break;
            case Op.Interpolate when !knotTables.TryGetValue(node.Polyline, out instruction.Knots):
                instruction.Knots = knotTables[node.Polyline] = KnotTable.Of(node.Polyline, IsSingle, constants);
                break;
        }
    }

    private delegate*<Instruction*, byte**, nint, nint, nint> Find(PassShape shape)
    {
        nint loop = shape.First == Op.Power && path.IsNarrow ? path.PowerPass : path.FindPass(arithmetic, shape);
        return (delegate*<Instruction*, byte**, nint, nint, nint>)loop;
    }

    private int Allocate(Node node) => slotOf[node] = freeSlots.TryPop(out int slot) ? slot : Slots.FirstScratch + scratchSlots++;

    private Operand Read(Expr value) => Encode(value, value.Node switch
    {
        null => Slots.Ones,
        { Op: Op.Input } input => SlotOfInput(input),
        Node node => slotOf[node],
    });

    private Operand Encode(Expr value, int slot) => new()
    {
        Scale = Bits(value.Scale),
        Offset = Bits(value.Offset),
        Slot = slot,
        IsAffine = (value.Scale, value.Offset) != (1, 0),
    };

    private long Bits(double constant) => PinnedNumbers.Bits(constant, IsSingle);
}
