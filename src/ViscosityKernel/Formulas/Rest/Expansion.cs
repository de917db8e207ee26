using ViscosityKernel.Expressions;

namespace ViscosityKernel.Formulas.Rest;

/// <summary>
/// A part of a formula as <see cref="Size"/> × <see cref="Shape"/>, where the shape is finite at rest. Less its leading term, it is
/// again an expansion: its tail. Nothing is truncated, so each of these is an identity at every shear rate.
/// </summary>
/// <param name="Size">How it vanishes or grows towards rest.</param>
/// <param name="Shape">The value divided by the size.</param>
/// <param name="ShapeAtRest">The limit of the shape.</param>
/// <param name="Value">The part itself, with a small relative error.</param>
/// <param name="MakeTail">Gives the value less <see cref="Lead"/>. It is null for a single term, whose shape is 1.</param>
internal sealed record Expansion(Monomial Size, Expr Shape, Coefficient ShapeAtRest, Expr Value, Func<Expansion>? MakeTail)
{
    public bool IsTerm => MakeTail is null;

    public bool IsZero => Size.Scale == 0;

    /// <summary>It does not read the shear rate.</summary>
    public bool IsSteady => IsTerm && Size.IsSteady;

    /// <summary>It has a finite limit at rest.</summary>
    public bool IsBounded => Size.IsSteady || Size.Vanishes;

    /// <summary>The coefficient of its leading term.</summary>
    public Coefficient Leading => Size.SteadyPart * ShapeAtRest;

    public Expansion Lead => Of(Size * Monomial.Of(ShapeAtRest));

    /// <summary>The tail as a plain difference, which serves far from rest.</summary>
    public Expansion LessLead => new(Size, Shape - ShapeAtRest.Value, 0, Value - Lead.Value, () => 0);

    public static implicit operator Expansion(double constant) => Of(constant);

    public static Expansion Of(Monomial term) =>
        term.Scale == 0 ? new(Monomial.Of(0), 1, 1, 0, null) : new(term, 1, 1, term.Times(1), null);

    public static Expansion Of(Coefficient steady) => Of(Monomial.Of(steady)) with { Value = steady.Value };

    /// <summary>
    /// A part that is not looked into, such as exp(-1/x). It counts as vanishing at rest, so log(1 + w)/w is mended for any such w.
    /// If it does not vanish, the identities still hold.
    /// </summary>
    public static Expansion Opaque(Expr value) => value.IsConstant ? value.Offset : Of(Monomial.OfSmall(value));

    /// <summary>The value divided by a factor of its size.</summary>
    public Expr Over(Monomial factor) => factor.IsNumber ? Value / factor.Scale : (Size / factor).Times(Shape);

    /// <summary>The limit of <see cref="Over"/>, for a factor that holds all its small atoms.</summary>
    public Coefficient AtRestOver(Monomial factor) => (Size / factor).SteadyPart * ShapeAtRest;

    /// <summary>The same, computed as <paramref name="far"/> where <paramref name="isFar"/> is positive.</summary>
    public Expansion Unless(Expr isFar, Expansion far) => IsZero ? this : this with
    {
        Shape = Functions.IfPositive(isFar, far.Over(Size), Shape),
        Value = Functions.IfPositive(isFar, far.Value, Value),
        MakeTail = MakeTail ?? (() => 0),
    };
}
