using ViscosityKernel.Keys;
using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>What a method is asked. A method that lacks something throws <see cref="ModelException"/>, from <see cref="Missing"/>.</summary>
/// <param name="Composition">The liquid.</param>
/// <param name="Keys">The estimate block, from which a method reads its own <see cref="Method.Keys"/>.</param>
internal sealed record Question(Composition Composition, Section Keys)
{
    /// <summary>In K: the user's, else that of a known material. A pure metal's melting point is not put here.</summary>
    public double? Liquidus { get; init; }

    /// <summary>A material whose measurements must not be used, when a method is scored against them.</summary>
    public string? LeftOut { get; init; }

    /// <summary>The liquidus, or a pure metal's melting point.</summary>
    public double RequireLiquidus() => Liquidus ?? (Composition.IsPure ? Composition.Base.MeltingPoint : null)
        ?? throw Missing("liquidus", $"missing (in K): this method needs it, and that of {Composition} is not known");

    public ModelException Missing(string key, string cause) => Keys.Error(key, cause);

    /// <summary>An element's measured viscosity, unless it is left out.</summary>
    public Correlation? Measured(Element element) => element.Symbol == LeftOut ? null : element.Viscosity;
}

/// <summary>A method's answer.</summary>
/// <param name="Viscosity">Pa s from K.</param>
internal sealed record Estimate(Func<double, double> Viscosity)
{
    /// <summary>The same as a formula in T, where it has a kink or a simple form of its own.</summary>
    public string? Formula { get; init; }

    /// <summary>What was done, and each source that was used.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Reasons to distrust it.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The true value is expected between value/(1 + Band) and value (1 + Band).</summary>
    public double? Band { get; init; }

    public bool IsMeasured { get; init; }

    /// <summary>The temperatures, in K, over which it is meant to be used.</summary>
    public (double From, double To)? Range { get; init; }
}

/// <summary>A way to estimate viscosity, with the keys that it takes besides method, composition, basis and liquidus.</summary>
internal sealed record Method(string Name, string Source, Parameter[] Keys, Func<Question, Estimate> Answer);
