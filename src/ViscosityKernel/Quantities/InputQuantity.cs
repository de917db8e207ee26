namespace ViscosityKernel.Quantities;

/// <summary>A quantity that the caller gives.</summary>
internal sealed class InputQuantity(string words, string symbol, string unit, Bounds range) : Quantity(words, unit, range)
{
    /// <summary>How far a solver's field may stray beyond a range with two ends, as a share of that range. It is then clamped.</summary>
    public const double Slack = 0.01;

    private readonly string? label, fault;

    /// <summary>What formulas call it.</summary>
    public string Symbol { get; } = symbol;

    /// <summary>The values that leave a cell good.</summary>
    public Bounds Accepted { get; } = range.HasBothEnds
        ? new(range.Low - Slack * (range.High - range.Low), true, range.High + Slack * (range.High - range.Low))
        : range;

    /// <summary>Holds the values of any real flow. Beyond it a formula may overflow, so that shortcuts need not hold there.</summary>
    public Bounds? Ordinary { get; init; }

    /// <summary>Its value wherever a check on a model does not vary it.</summary>
    public double Typical { get; init; }

    public InputKind Kind { get; init; }

    /// <summary>A model that reads it has a value of its own where the caller gives none.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Stands before its value in the report of a bad cell.</summary>
    public string Label { get => label ?? Words; init => label = value; }

    /// <summary>What is wrong with a cell in which it is not <see cref="Accepted"/>.</summary>
    public string Fault { get => fault ?? describedFault; init => fault = value; }

    // Made once, since a solver may have bad cells at every step.
    private readonly string describedFault = $"its {words} " + range switch
    {
        { HasBothEnds: true } => $"is not a number from {range.Low} to {range.High} {unit}".TrimEnd(),
        { Low: double.NegativeInfinity } => "is not finite",
        { Low: 0, IncludesLow: true } => "is negative or not finite",
        _ => $"is not a finite number above {range.Low} {unit}".TrimEnd(),
    };
}

/// <summary>How an input reaches a model's formulas.</summary>
internal enum InputKind
{
    /// <summary>Every formula may read it by its symbol.</summary>
    Free,

    /// <summary>T and the shear rate. Each block says whether it may read them, and a caller may give them to a model that reads neither.</summary>
    Primary,

    /// <summary>It goes into one block, whose result has its symbol.</summary>
    ThroughBlock,

    /// <summary>One number serves all cells, and no formula of a user reads it.</summary>
    Uniform,
}
