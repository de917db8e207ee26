using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas.Rest;

namespace ViscosityKernel.Formulas;

/// <summary>A parsed formula. Built-in laws and users' formulas both take this form, so they run equally fast.</summary>
internal sealed class Formula(string text, IReadOnlyList<Formula.Step> steps)
{
    /// <summary>Poles are sought from this shear rate up, in 1/s.</summary>
    private const double LowestRateOfPole = 1e-9;

    private Mending? mending;
    private bool isPart;

    public string Text { get; } = text;

    /// <summary>The variables that it reads.</summary>
    public IReadOnlyList<string> Names { get; } = [.. steps.Select(step => step.Name).OfType<string>().Distinct()];

    public static Formula Constant(double value) => new($"{value}", [new Step(0, _ => value)]);

    /// <summary>A function of variables that has no text, such as a table.</summary>
    public static Formula Of(string[] names, Func<Expr[], Expr> function) =>
        new("", [.. names.Select(name => new Step(0, null, name)), new Step(names.Length, function)]);

    /// <summary>The same formula, computed so that it keeps its digits where its terms cancel near rest.</summary>
    public Formula Mended(Mending how) => new(Text, steps) { mending = how };

    /// <summary>
    /// A piece of its text, whose sign shows a pole. That of a mended formula is mended too, and is kept from rest, where it may vanish
    /// without being a pole.
    /// </summary>
    public Formula Part(string piece)
    {
        Formula part = FormulaParser.Parse(piece, Names);
        (part.mending, part.isPart) = (mending, true);
        return part;
    }

    /// <summary>The formula's value, given that of each name. Constant values give a constant.</summary>
    public Expr Evaluate(Func<string, Expr> valueOf)
    {
        if (mending is null)
        {
            return Run(valueOf, (step, arguments) => step.Apply!(arguments));
        }

        Expr AwayFromRest(string name) => name == mending.Rate ? Functions.Max(valueOf(name), LowestRateOfPole) : valueOf(name);
        var expander = new Expander(mending, isPart ? AwayFromRest : valueOf);
        return Run(expander.Read, (step, arguments) => expander.Apply(step.Operation, step.Apply!, arguments)).Value;
    }

    private TValue Run<TValue>(Func<string, TValue> read, Func<Step, TValue[], TValue> apply)
    {
        var stack = new Stack<TValue>();
        foreach (Step step in steps)
        {
            var arguments = new TValue[step.Arity];
            for (int i = arguments.Length - 1; i >= 0; i--)
            {
                arguments[i] = stack.Pop();
            }

            stack.Push(step.Name is null ? apply(step, arguments) : read(step.Name));
        }

        return stack.Pop();
    }

    /// <summary>One step in postfix order: read the variable <paramref name="Name"/>, or apply a function.</summary>
    internal sealed record Step(int Arity, Func<Expr[], Expr>? Apply, string? Name = null)
    {
        public Step(Operation operation, int arity, Func<Expr[], Expr> apply)
            : this(arity, apply) => Operation = operation;

        public Operation Operation { get; }
    }
}
