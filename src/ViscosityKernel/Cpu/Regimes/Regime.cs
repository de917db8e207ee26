using ViscosityKernel.Evaluation;
using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>The cells in which one input, the axis, lies within an interval. Frozen, mushy and liquid cells are each a regime.</summary>
internal sealed record Regime(InputQuantity Axis, Interval Span)
{
    // In 1/s. Bounds on a quotient are tighter over short pieces, and rest is a case of its own in most laws.
    private static readonly Interval[] OrdinaryRates = [new(0, 0), new(1e-30, 1e-10), new(1e-10, 1e10), new(1e10, 1e30)];

    /// <summary>It lies so near a guard that its few cells take the whole model.</summary>
    public bool IsSliver { get; init; }

    /// <summary>What an input can be in a cell that is not bad.</summary>
    public static Interval Valid(InputQuantity input, Computation computation) => Interval.Of(computation.Rule.AcceptedFor(input));

    /// <summary>The computation's results, as simple as they are in these cells.</summary>
    public Expr[] Fold(Computation computation)
    {
        Interval Possible(InputQuantity input) => input == Axis ? Span : Valid(input, computation);
        Ranges Ordinary(Interval rates) => new(input =>
            input == QuantityTable.ShearRate ? rates
            : input.Ordinary is { } usual ? Possible(input).Through(x => Math.Clamp(x, usual.Low, usual.High))
            : Possible(input));

        var all = new Ranges(Possible);
        var folder = new Folder(all, [.. OrdinaryRates.Select(Ordinary)]);
        Expr[] results = [.. computation.Results.Select(folder.Fold)];

        Interval value = all.Of(results[0]);
        double? limit = value.MayBeNaN ? null
            : value.Low >= computation.High ? computation.High
            : value.High <= computation.Low ? computation.Low
            : null;
        IEnumerable<Expr> atLimit = computation.Outputs.Select((output, i) => output.Output.IsZeroAtLimit ? 0 : results[i + 1]);
        return limit is { } constant ? [constant, .. atLimit] : results;
    }
}
