using System.Globalization;
using ViscosityKernel.Basics;
using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas.Rest;
using Step = ViscosityKernel.Formulas.Formula.Step;

namespace ViscosityKernel.Formulas;

/// <summary>Reads a formula by recursive descent. A mistake throws <see cref="FormatException"/>, which points at the character.</summary>
internal sealed class FormulaParser
{
    public const int MaxLength = 2000;
    public const int MaxDepth = 32;

    private static readonly Step One = new(0, _ => 1);
    private static readonly Step Exp = new(Operation.Exp, 1, x => Functions.Exp(x[0]));
    private static readonly Step ExpMinusOne = new(Operation.ExpMinusOne, 1, x => Functions.ExpMinusOne(x[0]));
    private static readonly Step Negate = new(Operation.Negate, 1, x => -x[0]);
    private static readonly Step Power = new(Operation.Power, 2, x => Functions.Pow(x[0], x[1]));
    private static readonly Step Plus = new(Operation.Add, 2, x => x[0] + x[1]);
    private static readonly Step Minus = new(Operation.Subtract, 2, x => x[0] - x[1]);
    private static readonly Step Times = new(Operation.Multiply, 2, x => x[0] * x[1]);
    private static readonly Step Over = new(Operation.Divide, 2, x => x[0] / x[1]);

    private static readonly Dictionary<string, Step> Calls = new()
    {
        ["exp"] = Exp,
        ["log"] = new(Operation.Log, 1, x => Functions.Log(x[0])),
        ["log10"] = new(Operation.Log10, 1, x => Functions.Log10(x[0])),
        ["sqrt"] = new(Operation.Sqrt, 1, x => Functions.Sqrt(x[0])),
        ["pow"] = Power,
        ["asinh"] = new(Operation.Asinh, 1, x => Functions.Asinh(x[0])),
        ["tanh"] = new(Operation.Tanh, 1, x => Functions.Tanh(x[0])),
        ["abs"] = new(Operation.Abs, 1, x => Functions.Kink(Functions.Abs(x[0]))),
        ["min"] = new(Operation.Min, 2, x => Functions.Kink(Functions.Min(x[0], x[1]))),
        ["max"] = new(Operation.Max, 2, x => Functions.Kink(Functions.Max(x[0], x[1]))),
    };

    private static readonly Dictionary<string, Step> BuiltInCalls = new(Calls)
    {
        ["if"] = new(3, x => Functions.IfPositive(x[0], x[1], x[2])),
        ["finite"] = new(1, x => Functions.Finite(x[0])),
        ["erfc"] = new(1, x => ErrorFunction.Complement(x[0])),
    };

    private readonly Dictionary<string, Step> calls;
    private readonly List<Step> steps = [];
    private readonly string text;
    private readonly IReadOnlyCollection<string> variables;
    private int position;
    private int depth;

    private FormulaParser(string text, IReadOnlyCollection<string> variables, bool isBuiltIn) =>
        (this.text, this.variables, calls) = (text, variables, isBuiltIn ? BuiltInCalls : Calls);

    public static bool IsFunction(string name) => Calls.ContainsKey(name);

    public static Formula Parse(string text, IReadOnlyCollection<string> variables, bool isBuiltIn = false)
    {
        if (text.Length > MaxLength)
        {
            throw new FormatException($"the formula has {text.Length} characters; the limit is {MaxLength}");
        }

        var parser = new FormulaParser(text, variables, isBuiltIn);
        parser.Sum();
        if (!parser.AtEnd())
        {
            throw parser.Mistake(parser.Peek() switch
            {
                ')' => "this ')' closes nothing",
                ',' => "unexpected ','; the decimal sign is '.'",
                _ => "expected an operator (+ - * / ^)",
            });
        }

        return new Formula(text, parser.steps);
    }

    private void Sum()
    {
        Product();
        while (Peek() is '+' or '-')
        {
            bool add = text[position++] == '+';
            int left = steps.Count - 1;
            Product();
            if (add)
            {
                steps.Add(Plus);
            }
            else
            {
                Subtract(left);
            }
        }
    }

    /// <summary>exp(x) - 1 and 1 - exp(x) would lose their digits near x = 0, so they become one function.</summary>
    private void Subtract(int left)
    {
        if (ReferenceEquals(steps[left], Exp) && ReferenceEquals(steps[^1], One))
        {
            steps.RemoveAt(steps.Count - 1);
            steps[^1] = ExpMinusOne;
        }
        else if (ReferenceEquals(steps[left], One) && ReferenceEquals(steps[^1], Exp))
        {
            steps.RemoveAt(left);
            steps[^1] = ExpMinusOne;
            steps.Add(Negate);
        }
        else
        {
            steps.Add(Minus);
        }
    }

    private void Product()
    {
        Signed();
        while (Peek() is '*' or '/')
        {
            bool multiply = text[position++] == '*';
            if (multiply && Peek() == '*')
            {
                throw Mistake("a power is written '^'");
            }

            Signed();
            steps.Add(multiply ? Times : Over);
        }
    }

    // -x^2 is -(x^2), and a^b^c is a^(b^c). Every recursion passes through here.
    private void Signed()
    {
        if (depth++ > MaxDepth)
        {
            throw Mistake($"nested more than {MaxDepth} deep");
        }

        if (Accept('-'))
        {
            Signed();
            steps.Add(Negate);
        }
        else if (Accept('+'))
        {
            Signed();
        }
        else
        {
            Atom();
            if (Accept('^'))
            {
                Signed();
                steps.Add(Power);
            }
        }

        depth--;
    }

    private void Atom()
    {
        if (Accept('('))
        {
            Sum();
            Expect(')', "expected ')'");
        }
        else if (char.IsAsciiDigit(Peek()) || Peek() == '.')
        {
            Number();
        }
        else if (char.IsAsciiLetter(Peek()))
        {
            Name();
        }
        else
        {
            throw Mistake("expected a number, a name or '('");
        }
    }

    private void Number()
    {
        int start = position;
        Skip(c => char.IsAsciiDigit(c) || c == '.');
        if (text.AsSpan(position) is ['e' or 'E', ..] exponent)
        {
            position += exponent is [_, '+' or '-', ..] ? 2 : 1;
            Skip(char.IsAsciiDigit);
        }

        string digits = text[start..position];
        if (!double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || !double.IsFinite(value))
        {
            position = start;
            throw Mistake($"'{digits}' is not a finite number");
        }

        steps.Add(value == 1 ? One : new Step(0, _ => value));
    }

    private void Name()
    {
        int start = position;
        Skip(c => char.IsAsciiLetterOrDigit(c) || c == '_');
        string name = text[start..position];
        if (calls.TryGetValue(name, out Step? call))
        {
            string usage = call.Arity == 1 ? $"{name} takes one argument, in brackets" : $"{name} takes two arguments, in brackets";
            for (int i = 0; i < call.Arity; i++)
            {
                Expect(i == 0 ? '(' : ',', usage);
                Sum();
            }

            Expect(')', $"expected ')': {usage}");
            steps.Add(call);
        }
        else if (variables.Contains(name))
        {
            steps.Add(new Step(0, null, name));
        }
        else
        {
            bool isCall = Peek() == '(';
            position = start;
            throw Mistake(isCall ? Spelling.Unknown("function", name, Calls.Keys) : Spelling.Unknown("variable", name, variables));
        }
    }

    private bool AtEnd()
    {
        Skip(char.IsWhiteSpace);
        return position == text.Length;
    }

    private char Peek() => AtEnd() ? '\0' : text[position];

    private bool Accept(char expected)
    {
        bool found = Peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private void Expect(char expected, string otherwise)
    {
        if (!Accept(expected))
        {
            throw Mistake(otherwise);
        }
    }

    private void Skip(Func<char, bool> matches)
    {
        while (position < text.Length && matches(text[position]))
        {
            position++;
        }
    }

    private FormatException Mistake(string cause)
    {
        const int Context = 30;
        int from = Math.Max(0, position - Context);
        string excerpt = string.Concat(text[from..Math.Min(text.Length, position + Context)].Select(c => char.IsControl(c) ? ' ' : c));
        return new FormatException($"at character {position + 1}: {cause}\n    {excerpt}\n    {new string(' ', position - from)}^");
    }
}
