using ViscosityKernel.Cpu.Tables;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu;

/// <summary>Turns planned passes into instructions, and shares scratch slots between values that are not alive together.</summary>
internal sealed unsafe class Assembler(Arithmetic arithmetic, VectorPath path)
{
    // Scratch space and the caller's blocks should fit a 32 KB L1 cache together.
    private const int ScratchBudget = 16 * 1024;

    private readonly Dictionary<Node, int> slotOf = [];
    private readonly Stack<int> freeSlots = [];
    private readonly Dictionary<Polyline, KnotTable> polylines = [];
    private readonly List<byte[]> constants = [];
    private int scratchSlots;

    public List<FittedTable> Tables { get; init; } = [];

    public List<FittedPower> Powers { get; init; } = [];

    public List<double[]> Polynomials { get; init; } = [];

    /// <summary>How far ahead the passes fetch the caller's arrays. The default is one block.</summary>
    public int? PrefetchBytes { get; init; }

    private bool IsSingle => arithmetic == Arithmetic.Single;

    /// <summary>Stores any value, in double precision. Only a checked pass scales its result, so a sum does that here.</summary>
    public static BlockProgram Unchecked(Expr value, VectorPath path) =>
        new Assembler(Arithmetic.Exact, path).Build([value == value.Node!.Value ? value : Graph.Apply(Op.Add, value, 0)], null);

    /// <summary>The outputs after the viscosity are stored last, when an input may already have been overwritten.</summary>
    private static Expr Copied(Expr value) => value.Node?.Op == Op.Input ? Graph.Apply(Op.Add, value, 0) : value;

    /// <param name="results">The viscosity, then its derivatives.</param>
    /// <param name="checks">Gives the limits and the outputs.</param>
    public BlockProgram Build(Expr[] results, Computation? checks)
    {
        List<(Field Output, Expr Source)> extras = [.. (checks?.Derivatives ?? []).Select((derivative, i) => (derivative.Output, Copied(results[i + 1])))];
        if (checks?.Gives(Field.Stress) == true)
        {
            extras.Add((Field.Stress, Copied(checks.ShearRate)));
        }

        Expr[] kept = [.. extras.Select(extra => extra.Source)];
        List<PlannedPass> passes = PassPlanner.Plan(results[0], kept, path.IsNarrow);
        Instruction[] instructions = [.. Translate(passes, results[0], kept, checks), .. extras.Select(extra => Store(extra.Output, extra.Source, checks!))];
        int perSlot = ScratchBudget / Math.Max(1, scratchSlots) / BlockRunner.Alignment * BlockRunner.Alignment;
        int blockBytes = Math.Clamp(perSlot, BlockRunner.Alignment, BlockRunner.MaxBlockBytes);
        IEnumerable<Field> inputs = Graph.Schedule([results[0], .. kept]).Where(node => node.Op == Op.Input).Select(node => node.Field);
        Field[] arrays = [.. inputs, .. Enum.GetValues<Field>().Where(field => checks?.Gives(field) == true)];
        Prefetches.Spread(instructions, passes, arrays, PrefetchBytes ?? blockBytes);
        return new BlockProgram(instructions, passes.Count - 1, scratchSlots, blockBytes, path.VectorBytes, checks?.ColdestBadTemperature ?? 0)
        {
            FixedViscosity = checks is not null && results[0].IsConstant && kept.All(extra => extra.Is(0))
                ? Math.Clamp(results[0].Offset, checks.Low, checks.High)
                : null,
            TouchesPages = Tables.Count > 0 || arrays.Length > 4,
            Constants = [.. constants, .. Tables.Select(table => table.Memory), .. Powers.Select(power => power.Memory)],
        };
    }

    private Instruction[] Translate(List<PlannedPass> passes, Expr value, Expr[] kept, Computation? checks)
    {
        var lastRead = new Dictionary<Node, int>();
        for (int i = 0; i < passes.Count; i++)
        {
            foreach (Node node in ScratchReadBy(passes[i]))
            {
                lastRead[node] = kept.Any(extra => extra.Node == node) ? passes.Count : i;
            }
        }

        var instructions = new Instruction[passes.Count];
        for (int i = 0; i < passes.Count; i++)
        {
            PlannedPass pass = passes[i];
            bool isFinal = i == passes.Count - 1;
            ref Instruction instruction = ref instructions[i];
            Role role = isFinal && checks is not null ? Role.Final : Role.Intermediate;
            bool isBare = pass.IsBare && !(role == Role.Final && checks!.ReadsSolidFraction);
            instruction.Run = Find(new PassShape(pass.First?.Op, pass.Second?.Op, pass.FirstIsDivisor, role) { IsBare = isBare });
            (instruction.A, instruction.B, instruction.C) = (Read(pass.Loads[0]), Read(pass.Loads[1]), Read(pass.Loads[2]));
            AttachData(ref instruction, pass.First);
            AttachData(ref instruction, pass.Second);

            // A pass loads a vector before it stores one, so its result may take the slot of an operand.
            foreach (Node node in ScratchReadBy(pass).Where(node => lastRead[node] == i))
            {
                freeSlots.Push(slotOf[node]);
            }

            instruction.Link = Encode(pass.Link, pass.KeepsFirst ? Allocate(pass.First!) : Slots.Ones);
            instruction.Result = isFinal ? (int)Field.Viscosity : Allocate(pass.Result!);
            if (isFinal && checks is not null)
            {
                instruction.Output = Encode(pass.Result is null ? new Expr(null, 1, 0) : value, Slots.Ones);
                (instruction.Low, instruction.High) = (Bits(checks.Low), Bits(checks.High));
                instruction.LiftsTemperature = checks.ColdestBadTemperature < 0;
                instruction.HasLimits = double.IsFinite(checks.Low) || double.IsFinite(checks.High) || instruction.LiftsTemperature;
                instruction.ChecksSolidFraction = checks.ReadsSolidFraction;
            }
        }

        return instructions;
    }

    private Instruction Store(Field output, Expr source, Computation checks) => new()
    {
        Run = Find(output == Field.Stress ? new PassShape(Op.Mul, null, false, Role.Intermediate) : new PassShape(null, null, false, Role.Slope)),
        A = Read(source),
        B = Encode(new Expr(null, 1, 0), (int)Field.Viscosity),
        Low = Bits(checks.Low),
        High = Bits(checks.High),
        Result = (int)output,
    };

    private void AttachData(ref Instruction instruction, Node? node)
    {
        if (node?.Op is Op.Row or Op.Table)
        {
            instruction.Table = Tables[(int)node.Operands[^1].Offset].Rows;
        }
        else if (node?.Op == Op.Power)
        {
            instruction.Power = Powers[(int)node.B.Offset].Table;
        }
        else if (node?.Op == Op.Polynomial)
        {
            double[] coefficients = Polynomials[(int)node.B.Offset];
            double[] padded = [.. coefficients, .. new double[PolynomialFinder.AllTerms - coefficients.Length]];
            constants.Add(PinnedNumbers.Of(padded, single: false, out instruction.Coefficients));
            instruction.Terms = coefficients.Length;
        }
        else if (node?.Op == Op.Interpolate)
        {
            if (!polylines.TryGetValue(node.Polyline, out instruction.Knots))
            {
                instruction.Knots = polylines[node.Polyline] = KnotTable.Of(node.Polyline, IsSingle, constants);
            }
        }
    }

    private static IEnumerable<Node> ScratchReadBy(PlannedPass pass) =>
        pass.Loads.Select(load => load.Node).OfType<Node>().Where(node => node.Op != Op.Input).Distinct();

    private delegate*<Instruction*, byte**, nint, nint, nint> Find(PassShape shape) =>
        (delegate*<Instruction*, byte**, nint, nint, nint>)(
            shape.First == Op.Power && path.IsNarrow ? path.PowerPass : path.FindPass(arithmetic, shape));

    private int Allocate(Node node) => slotOf[node] = freeSlots.TryPop(out int slot) ? slot : Slots.FirstScratch + scratchSlots++;

    private Operand Read(Expr value) => Encode(value, value.Node switch
    {
        null => Slots.Ones,
        { Op: Op.Input } input => (int)input.Field,
        Node node => slotOf[node],
    });

    private Operand Encode(Expr value, int slot) => new() { Scale = Bits(value.Scale), Offset = Bits(value.Offset), Slot = slot, IsAffine = (value.Scale, value.Offset) != (1, 0) };

    private long Bits(double constant) => Operand.Bits(constant, IsSingle);
}
