using ViscosityKernel.Expressions;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;

namespace ViscosityKernel.Fitting;

/// <summary>One formula of a law, with the keys that a model file gives it. Unlike in a model file, their values may be inputs of the graph.</summary>
internal sealed class LawForm
{
    private readonly string formula;
    private readonly HashSet<string> names;

    private LawForm(Law law, string formula, IReadOnlyCollection<string> held)
    {
        (Law, this.formula) = (law, formula);
        names = [.. Law.NamesIn(formula)];
        Keys = [.. law.Parameters.Where(p => names.Contains(p.Name)).Select(p => p.Alternative is var (other, _) && held.Contains(other.Name) ? other : p)];
    }

    public Law Law { get; }

    public IReadOnlyList<Parameter> Keys { get; }

    /// <summary>
    /// The form that takes most of the <paramref name="held"/> keys, or null if the law's keys are not plain numbers or it reads the pressure.
    /// A form about TRef comes first, because its parameters are the least correlated, and then the shortest.
    /// </summary>
    public static LawForm? Choose(Law law, IReadOnlyCollection<string> held) => law.Formulas.DefaultIfEmpty(law.InStress!)
        .Where(_ => law.Parameters.All(key => key is { IsList: false, Parts.Count: 0 }))
        .Select(text => new LawForm(law, text, held))
        .Where(form => form.Keys.All(key => key is { Read: null, AlsoReads.Count: 0 }))
        .Where(form => !form.Reads(Variables.Pressure))
        .OrderByDescending(form => form.Keys.Count(key => key != TemperatureLaws.TRef && held.Contains(key.Name)))
        .ThenByDescending(form => form.Reads(TemperatureLaws.TRef.Name))
        .ThenBy(form => form.Keys.Count)
        .FirstOrDefault();

    public bool Reads(string name) => names.Contains(name);

    /// <summary>The law's result, where <paramref name="valueOf"/> gives each key and variable.</summary>
    public Expr Evaluate(Func<string, Expr> valueOf) => Law.Solver is not { } solver ? Evaluate(formula, valueOf) : solver.Solve(
        (text, stress) => Evaluate(text, name => name == Variables.Stress ? stress : valueOf(name)),
        Keys.Contains(ShearLaws.EtaInf) ? valueOf(ShearLaws.EtaInf.Name) : 0,
        valueOf(Variables.Eta0),
        valueOf(Variables.ShearRate));

    /// <summary>What must be positive for the law to hold: the distance to its pole, and its requirements.</summary>
    public IEnumerable<Expr> Margins(Func<string, Expr> valueOf) =>
        Law.Requirements.Select(requirement => requirement.Margin).Append(Law.Pole).OfType<string>().Select(text => Evaluate(text, valueOf));

    private Expr Evaluate(string text, Func<string, Expr> valueOf) => Law.Parse(text).Evaluate(name =>
        name == Variables.R ? Variables.GasConstant
        : Law.TermNamed(name) is { } term ? Evaluate(term, valueOf)
        : Law.Parameters.FirstOrDefault(p => p.Name == name)?.Alternative is var (other, value) && Keys.Contains(other) ? value.Evaluate(valueOf)
        : valueOf(name));
}
