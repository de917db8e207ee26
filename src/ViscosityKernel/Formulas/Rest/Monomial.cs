using ViscosityKernel.Expressions;

namespace ViscosityKernel.Formulas.Rest;

/// <summary>A factor of a <see cref="Monomial"/>: a coefficient, or else something that is taken to vanish at rest.</summary>
/// <param name="Value">The factor.</param>
/// <param name="Steady">The same as a coefficient, if it does not read the shear rate.</param>
/// <param name="OfRate">The same as a power of the shear rate, if it is one.</param>
internal sealed record Atom(Expr Value, Coefficient? Steady = null, (Expr Rate, Expr Exponent)? OfRate = null)
{
    public bool IsSmall => Steady is null;
}

/// <summary>
/// A number times powers of atoms, such as 0.5 lambda^2 gammaDot^2. A quotient of two is taken on the exponents, so it is never 0/0,
/// neither at rest nor where lambda is 0.
/// </summary>
internal sealed class Monomial
{
    public static readonly Monomial One = new(1, []);

    /// <summary>Exponents such as 0.1 + 0.2 - 0.3 miss a whole number by less than this.</summary>
    private const double ExponentRounding = 1e-14;

    private const int MostMultiplications = 8;

    // In the order in which they were met, so that the same formula always gives the same graph.
    private readonly (Atom Atom, double Exponent)[] powers;

    private Monomial(double scale, IEnumerable<(Atom Atom, double Exponent)> powers)
    {
        Scale = scale;
        this.powers =
        [
            .. powers.GroupBy(power => (power.Atom.Value, power.Atom.IsSmall))
                .Select(same => (same.First().Atom, Exponent: Snapped(same.Sum(power => power.Exponent))))
                .Where(power => power.Exponent != 0),
        ];
    }

    public double Scale { get; }

    public bool IsNumber => powers.Length == 0;

    /// <summary>The powers of its small atoms, with no coefficient.</summary>
    public Monomial SmallPart => new(1, SmallPowers);

    /// <summary>The number and the coefficients.</summary>
    public Coefficient SteadyPart => powers.Where(power => !power.Atom.IsSmall).Aggregate(
        (Coefficient)Scale,
        (product, power) => product * power.Atom.Steady!.Map(atom => Functions.Pow(atom, power.Exponent)));

    /// <summary>The sum of the exponents of its small atoms.</summary>
    public double Order => SmallPowers.Sum(power => power.Exponent);

    public bool IsSteady => !SmallPowers.Any();

    public bool Vanishes => !IsSteady && SmallPowers.All(power => power.Exponent > 0);

    public bool IsUnbounded => !IsSteady && SmallPowers.All(power => power.Exponent < 0);

    /// <summary>Its small atoms are all powers of the shear rate, and so never negative.</summary>
    public bool IsInRate => SmallPowers.All(power => power.Atom.OfRate is not null);

    public IEnumerable<(Atom Atom, double Exponent)> SmallPowers => powers.Where(power => power.Atom.IsSmall);

    public static Monomial operator *(Monomial x, Monomial y) => new(x.Scale * y.Scale, [.. x.powers, .. y.powers]);

    public static Monomial operator /(Monomial x, Monomial y) => new(x.Scale / y.Scale, [.. x.powers, .. y.Pow(-1).powers]);

    public static Monomial Of(Atom atom) => new(1, [(atom, 1)]);

    /// <summary>A multiple of a node has that node as its atom, so that eta0/100 and eta0 share one.</summary>
    public static Monomial Of(Coefficient coefficient) => coefficient.Value switch
    {
        { Node: null, Offset: double constant } => new(constant, []),
        { Node: { } node, Offset: 0, Scale: double scale } => new(scale, [(new Atom(node.Value, coefficient / scale), 1)]),
        Expr value => Of(new Atom(value, coefficient)),
    };

    /// <summary>Something that is taken to vanish at rest.</summary>
    public static Monomial OfSmall(Expr value) =>
        value is { Node: { } node, Offset: 0 } ? new(value.Scale, [(new Atom(node.Value), 1)]) : Of(new Atom(value));

    /// <summary>What can be taken out of x + y so that both stay finite at rest. A coefficient is taken out only if both hold it.</summary>
    public static Monomial Common(Monomial x, Monomial y, double scale)
    {
        double Shared(Atom atom)
        {
            (double inX, double inY) = (x.ExponentOf(atom), y.ExponentOf(atom));
            return atom.IsSmall ? Math.Min(inX, inY) : inX * inY > 0 ? Math.MinMagnitude(inX, inY) : 0;
        }

        IEnumerable<Atom> atoms = x.powers.Concat(y.powers).Select(power => power.Atom).DistinctBy(atom => (atom.Value, atom.IsSmall));
        return new(scale, atoms.Select(atom => (atom, Shared(atom))));
    }

    public Monomial Pow(double exponent) => new(Math.Pow(Scale, exponent), powers.Select(power => (power.Atom, power.Exponent * exponent)));

    /// <summary>Atoms with one exponent are multiplied first, since lambda × gammaDot stays in range where their powers may not.</summary>
    public Expr Times(Expr factor)
    {
        // x^m/x is x^(m - 1), which is not 0/0.
        (Atom Atom, double Exponent)[] rates = [.. powers.Where(power => power.Atom.OfRate is not null)];
        if (rates.Length > 1)
        {
            Expr exponent = rates.Aggregate((Expr)0, (sum, power) => sum + power.Exponent * power.Atom.OfRate!.Value.Exponent);
            return new Monomial(Scale, powers.Except(rates)).Times(factor) * Functions.Pow(rates[0].Atom.OfRate!.Value.Rate, exponent);
        }

        foreach (IGrouping<double, Expr> alike in powers.GroupBy(power => power.Exponent, power => power.Atom.Value))
        {
            Expr atoms = alike.Aggregate((product, atom) => product * atom);
            double size = Math.Abs(alike.Key);
            bool isMultiplied = double.IsInteger(size) && size <= MostMultiplications;
            foreach (Expr step in isMultiplied ? Enumerable.Repeat(atoms, (int)size) : [Functions.Pow(atoms, size)])
            {
                factor = alike.Key > 0 ? factor * step : factor / step;
            }
        }

        return factor * Scale;
    }

    private static double Snapped(double exponent) =>
        Math.Abs(exponent - Math.Round(exponent)) < ExponentRounding ? Math.Round(exponent) : exponent;

    private double ExponentOf(Atom atom) =>
        powers.FirstOrDefault(power => power.Atom.Value == atom.Value && power.Atom.IsSmall == atom.IsSmall).Exponent;
}
