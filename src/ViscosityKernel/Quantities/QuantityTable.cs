using ViscosityKernel.Basics;

namespace ViscosityKernel.Quantities;

/// <summary>
/// Every value that goes into or comes out of a cell. Requests, the bad-cell rule of each back end, the names that callers use and the
/// variables of formulas all follow from these records. A model's table adds the inputs that its file declares.
/// </summary>
internal sealed class QuantityTable
{
    public const int MostOwnInputs = 8;

    private const string ViscosityUnit = "Pa s";

    // Each record below enters one of these lists as it is made, and so takes the next id.
    private static readonly List<InputQuantity> CommonInputs = [];
    private static readonly List<OutputQuantity> CommonOutputs = [];

    public static readonly InputQuantity Temperature = Add(new InputQuantity("temperature", "T", "K", Bounds.Positive)
    {
        Kind = InputKind.Primary,
        Label = "T",

        // Colder than any mould or gas, and hotter than any melt.
        Ordinary = new(200, true, 4000),
    });

    public static readonly InputQuantity ShearRate = Add(new InputQuantity("shear rate", "gammaDot", "1/s", Bounds.NonNegative)
    {
        Kind = InputKind.Primary,
    });

    public static readonly InputQuantity SolidFraction = Add(new InputQuantity("solid fraction", "fs", "", Bounds.Fraction)
    {
        Kind = InputKind.ThroughBlock,
        Label = "fraction",
        Fault = "its solid or liquid fraction is not a number from 0 to 1",
    });

    public static readonly InputQuantity TimeStep = Add(new InputQuantity("time step", "dt", "s", Bounds.Positive)
    {
        Kind = InputKind.Uniform,
        IsOptional = true,
        Ordinary = new(1e-30, true, 1e30),
    });

    public static readonly InputQuantity Pressure = Add(new InputQuantity("pressure", "pressure", "Pa", Bounds.Any)
    {
        // A solver's gauge pressure may be negative.
        Ordinary = new(-1e10, true, 1e10),
        Typical = 1e5,
    });

    public static readonly InputQuantity Structure = Add(new InputQuantity("structure", "structure", "", Bounds.Fraction)
    {
        Kind = InputKind.ThroughBlock,
        IsOptional = true,
        Typical = 1,
    });

    public static readonly OutputQuantity Viscosity = Add(new OutputQuantity("viscosity", ViscosityUnit, Bounds.Positive));

    public static readonly OutputQuantity Stress = Add(new OutputQuantity("stress", "Pa", Bounds.Any) { Times = ShearRate });

    public static readonly OutputQuantity ModelSolidFraction = Add(new OutputQuantity("solid fraction", "", Bounds.Fraction)
    {
        Formula = "fs",
    });

    public static readonly OutputQuantity SolidFractionSlope = Add(new OutputQuantity("solid fraction slope", "1/K", Bounds.Any)
    {
        Formula = "fs",
        By = Temperature,
    });

    public static readonly OutputQuantity LiquidViscosity = Add(new OutputQuantity("liquid viscosity", ViscosityUnit, Bounds.Positive)
    {
        Formula = "etaT",
        HasKinematicForm = true,
    });

    public static readonly OutputQuantity Drag = Add(new OutputQuantity("drag", "kg/(m^3 s)", Bounds.NonNegative)
    {
        Formula = "drag",
        HasKinematicForm = true,
    });

    public static readonly OutputQuantity AdvancedStructure = Add(new OutputQuantity("advanced structure", "", Bounds.Fraction)
    {
        Formula = "structure",
    });

    public static readonly OutputQuantity Density = Add(new OutputQuantity("density", "kg/m^3", Bounds.Positive)
    {
        Formula = "density",
    });

    /// <summary>That of a model without inputs of its own. It stands after the records, which must be made first.</summary>
    public static readonly QuantityTable Common = new([]);

    private readonly Quantity?[] byId = new Quantity?[Ids.Count];

    /// <param name="ownInputs">Those that a model file declares.</param>
    public QuantityTable(IReadOnlyList<InputQuantity> ownInputs)
    {
        Assume.That(CommonInputs.Count + MostOwnInputs <= Ids.MostInputs, "the ids have room for every input");
        Assume.That(CommonOutputs.Count <= Ids.MostOutputs, "the ids have room for every output");
        Assume.That(
            (Temperature.Id, ShearRate.Id, SolidFraction.Id, TimeStep.Id, Viscosity.Id, Stress.Id)
                == (Ids.Temperature, Ids.ShearRate, Ids.SolidFraction, Ids.TimeStep, Ids.Viscosity, Ids.Stress),
            "the records stand in the order of their ids");
        for (int i = 0; i < ownInputs.Count; i++)
        {
            ownInputs[i].Id = CommonInputs.Count + i;
        }

        OwnInputs = ownInputs;
        Inputs = [.. CommonInputs, .. ownInputs];
        Outputs = [.. CommonOutputs, .. Inputs.Where(input => input.Kind != InputKind.Uniform).Select(DerivativeBy)];
        foreach (Quantity quantity in Inputs.Concat<Quantity>(Outputs))
        {
            byId[quantity.Id] = quantity;
        }
    }

    /// <summary>In the order of their ids, from 0.</summary>
    public InputQuantity[] Inputs { get; }

    public IReadOnlyList<InputQuantity> OwnInputs { get; }

    public OutputQuantity[] Outputs { get; }

    /// <summary>The variables that every formula may read.</summary>
    public string[] FreeSymbols => [.. Inputs.Where(input => input.Kind == InputKind.Free).Select(input => input.Symbol)];

    public Quantity this[int id] => byId[id]!;

    /// <summary>The input that a formula means by a symbol. A model's own comes first.</summary>
    public InputQuantity InputOf(string symbol) => Inputs.Last(input => input.Symbol == symbol);

    private static InputQuantity Add(InputQuantity input)
    {
        input.Id = CommonInputs.Count;
        CommonInputs.Add(input);
        return input;
    }

    private static OutputQuantity Add(OutputQuantity output)
    {
        output.Id = Ids.FirstOutput + CommonOutputs.Count;
        CommonOutputs.Add(output);
        return output;
    }

    private static OutputQuantity DerivativeBy(InputQuantity input)
    {
        string unit = input.Unit switch
        {
            "" => ViscosityUnit,
            _ when input.Unit.All(char.IsAsciiLetter) => $"{ViscosityUnit}/{input.Unit}",
            _ => $"{ViscosityUnit}/({input.Unit})",
        };
        return new($"derivative by {input.Words}", unit, Bounds.Any) { Id = Ids.DerivativeBy(input.Id), By = input };
    }
}
