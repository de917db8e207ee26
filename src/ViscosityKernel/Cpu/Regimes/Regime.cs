using ViscosityKernel.Expressions;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>The cells in which one input, the axis, lies within an interval. Frozen, mushy and liquid cells are each a regime.</summary>
internal sealed record Regime(Field Axis, Interval Span)
{
    /// <summary>In K. Colder than any mould or gas, and hotter than any melt.</summary>
    public static readonly Interval OrdinaryTemperatures = new(200, 4000);

    // In 1/s. Bounds on a quotient are tighter over short pieces, and rest is a case of its own in most laws.
    private static readonly Interval[] OrdinaryRates = [new(0, 0), new(1e-30, 1e-10), new(1e-10, 1e10), new(1e10, 1e30)];

    /// <summary>It lies so near a guard that its few cells take the whole model.</summary>
    public bool IsSliver { get; init; }

    /// <summary>What an input can be in a cell that is not bad.</summary>
    public static Interval Valid(Field input, Computation computation) => input switch
    {
        Field.Temperature => new Interval(Math.BitIncrement(computation.ColdestBadTemperature), double.MaxValue),
        Field.SolidFraction => new Interval(-BadCell.FractionSlack, 1 + BadCell.FractionSlack),
        _ => new Interval(0, double.MaxValue),
    };

    /// <summary>The computation's results, as simple as they are in these cells.</summary>
    public Expr[] Fold(Computation computation)
    {
        Interval Possible(Field input) => input == Axis ? Span : Valid(input, computation);
        Interval temperatures = Possible(Field.Temperature)
            .Through(t => Math.Clamp(t, OrdinaryTemperatures.Low, OrdinaryTemperatures.High));
        Ranges Ordinary(Interval rates) => new(input => input switch
        {
            Field.Temperature => temperatures,
            Field.ShearRate => rates,
            _ => Possible(input),
        });

        var all = new Ranges(Possible);
        var folder = new Folder(all, [.. OrdinaryRates.Select(Ordinary)]);
        Expr[] results = [.. computation.Results.Select(folder.Fold)];

        // At a limit the slopes are 0.
        Interval value = all.Of(results[0]);
        double? limit = value.MayBeNaN ? null
            : value.Low >= computation.High ? computation.High
            : value.High <= computation.Low ? computation.Low
            : null;
        return limit is { } constant ? [constant, .. results.Skip(1).Select(_ => (Expr)0)] : results;
    }
}
