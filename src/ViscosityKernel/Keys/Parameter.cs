using ViscosityKernel.Formulas;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Keys;

/// <summary>One key of a block. An empty unit means a pure number.</summary>
internal sealed record Parameter(string Name, string Meaning, string Unit, Bounds Bounds, double? Default = null)
{
    /// <summary>Another key that may stand in its place, and this parameter in terms of that one.</summary>
    public (Parameter Key, Formula Value)? Alternative { get; private init; }

    /// <summary>Variables that its formula may read besides those of its block.</summary>
    public IReadOnlyList<string> AlsoReads { get; init; } = [];

    /// <summary>It takes a plain number, and no formula.</summary>
    public bool IsNumber { get; init; }

    /// <summary>It is a list, which its law reads itself.</summary>
    public bool IsList { get; init; }

    /// <summary>It is a block with these keys, which formulas read by their own names.</summary>
    public IReadOnlyList<Parameter> Parts { get; init; } = [];

    /// <summary>Reads it from its block, where it is neither a number nor a formula.</summary>
    public Func<Section, Formula>? Read { get; init; }

    /// <summary>" (time constant, in s)", to follow the name in a message.</summary>
    public string Hint => $" ({Meaning}, {(Unit.Length == 0 ? "no unit" : $"in {Unit}")})";

    public Parameter Or(Parameter key, string formula, params string[] variables) =>
        this with { Alternative = (key, FormulaParser.Parse(formula, [key.Name, .. variables])) };
}
