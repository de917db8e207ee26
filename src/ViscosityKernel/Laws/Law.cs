using ViscosityKernel.Formulas;
using ViscosityKernel.Keys;

namespace ViscosityKernel.Laws;

/// <summary>What a law's parameters must satisfy together: <paramref name="Margin"/> > 0, if need be at one temperature.</summary>
internal sealed record Requirement(string Key, string Margin, string Otherwise, double? AtTemperature = null);

/// <summary>Where a law holds: the variable or term <paramref name="Of"/> stays within these ends, or there is a finding.</summary>
internal sealed record StatedRange(string Of, double Low, double High, string Unit, string Reason, FindingKind Kind = FindingKind.OutsideRange)
{
    public override string ToString() => $"{Of} from {Low} to {$"{High} {Unit}".TrimEnd()} ({Reason})";
}

/// <summary>
/// A law, written once. Validation, derivatives, every back end and the reference come from this record. A law has one formula
/// for each set of parameters that it accepts.
/// </summary>
internal sealed class Law(string name, string summary, string source, Parameter[] parameters, params string[] formulas)
{
    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, Formula> parsed = [];

    public string Name { get; } = name;

    public string Summary { get; } = summary;

    public string Source { get; } = source;

    public IReadOnlyList<Parameter> Parameters { get; } = parameters;

    public IReadOnlyList<string> Formulas { get; } = formulas;

    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Named parts of its formulas.</summary>
    public IReadOnlyList<(string Name, string Formula)> Terms { get; init; } = [];

    /// <summary>Positive before the law's pole. At and past it the model gives limits.etaMax.</summary>
    public string? Pole { get; init; }

    public IReadOnlyList<Requirement> Requirements { get; init; } = [];

    public IReadOnlyList<StatedRange> Ranges { get; init; } = [];

    /// <summary>Where the law differs from its source as printed, and why.</summary>
    public string? Misprint { get; init; }

    /// <summary>For a law given in stress, its viscosity in terms of tau. Its formula is then the solution for a shear rate.</summary>
    public string? InStress { get; init; }

    /// <summary>In place of a formula, for a law in stress without a closed form.</summary>
    public StressSolver? Solver { get; init; }

    /// <summary>For a thixotropy law, the parts of its formula, from which its equilibrium and its time step follow.</summary>
    public Kinetics? Kinetics { get; init; }

    /// <summary>In place of a formula, for a law whose parameters are lists.</summary>
    public Func<Section, Formula>? FromLists { get; init; }

    /// <summary>At first use, so that loading the library stays quick.</summary>
    public Formula Parse(string text) => parsed.GetOrAdd(text, _ => FormulaParser.Parse(
        text,
        [.. Parameters.SelectMany(parameter => parameter.Parts.Prepend(parameter)).Select(parameter => parameter.Name), .. Terms.Select(term => term.Name), .. Variables.All],
        isBuiltIn: true));

    public string? TermNamed(string term) => Terms.FirstOrDefault(known => known.Name == term).Formula;

    /// <summary>The parameters and variables that a formula reads, through its terms too.</summary>
    public IEnumerable<string> NamesIn(string text) => Parse(text).Names.SelectMany(read => TermNamed(read) is { } term ? NamesIn(term) : [read]);
}
