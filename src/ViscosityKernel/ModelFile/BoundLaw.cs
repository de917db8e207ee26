using ViscosityKernel.Basics;
using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;

namespace ViscosityKernel.ModelFile;

/// <summary>Gives a variable's value, from its name and the path of the key that reads it.</summary>
internal delegate Expr VariableSource(string name, string reader);

/// <summary>A law with the values that one block of a model file gives it.</summary>
internal sealed class BoundLaw
{
    private const string LawKey = "law";

    private readonly Dictionary<string, Formula> values = [];
    private readonly Formula? form;

    /// <param name="block">Its kind.</param>
    /// <param name="section">What the file gives.</param>
    /// <param name="freeVariables">What every formula of this model may read.</param>
    public BoundLaw(Block block, Section section, string[] freeVariables)
    {
        (Block, Section) = (block, section);
        string[] names = [.. block.Laws.Select(law => law.Name)];
        string name = section.Text(LawKey) ?? throw section.Error(LawKey, $"missing; name the law, for example \"{names[Math.Min(1, names.Length - 1)]}\"");
        Law = block.Find(name) ?? throw section.Error(LawKey, Spelling.Unknown("law", name, block == Block.Temperature ? [.. names, LibraryKeys.Estimate] : names));

        Parameter[] keys = [.. Law.Parameters.Union(block.CommonParameters).SelectMany(p => p.Alternative is { } other ? [p, other.Key] : new[] { p })];
        section.AllowOnly([LawKey, .. keys.Select(key => key.Name)], keys);
        foreach (Parameter key in keys.Where(key => !key.IsList && key.Parts.Count == 0 && section.Has(key.Name)))
        {
            values[key.Name] = key.Read?.Invoke(section) ?? section.Value(key, [.. block.ParameterVariables, .. key.AlsoReads, .. freeVariables]);
        }

        foreach (Parameter parameter in Law.Parameters)
        {
            if (parameter.Alternative is var (other, formula) && section.Has(other.Name) && !values.TryAdd(parameter.Name, formula))
            {
                throw section.Error(other.Name, $"give {parameter.Name}{parameter.Hint} or {other.Name}{other.Hint}, not both");
            }

            ReadParts(section, parameter);
        }

        form = Law.FromLists?.Invoke(section) ?? ChooseForm(section);
    }

    public Block Block { get; }

    public Law Law { get; }

    /// <summary>The block as the file gives it.</summary>
    public Section Section { get; }

    /// <summary>The value of each key that the file gives.</summary>
    public IReadOnlyDictionary<string, Formula> Given => values;

    public bool Has(Parameter parameter) => values.ContainsKey(parameter.Name);

    /// <summary>Gives a key another form of its formula. This happens once, while the model is made.</summary>
    public void Replace(string key, Formula formula) => values[key] = formula;

    public Expr Evaluate(VariableSource variable) => Law.Solver is { } solver
        ? solver.Solve(
            (text, stress) => Evaluate(text, (name, reader) => name == Variables.Stress ? stress : variable(name, reader)),
            Law.Parameters.Contains(ShearLaws.EtaInf) ? ValueOf(ShearLaws.EtaInf, variable) : 0,
            variable(Variables.Eta0, Block.Key),
            variable(Variables.ShearRate, Block.Key))
        : form!.Evaluate(name => Resolve(name, Block.Key, variable));

    /// <summary>Any formula over the law's parameters and terms.</summary>
    public Expr Evaluate(string text, VariableSource variable) => Law.Parse(text).Evaluate(name => Resolve(name, Block.Key, variable));

    public Expr ValueOf(Parameter parameter, VariableSource variable) => Resolve(parameter.Name, Block.Key, variable);

    private Expr Resolve(string name, string reader, VariableSource variable)
    {
        if (values.TryGetValue(name, out Formula? value))
        {
            // A user's formula reads variables alone, so that an input of the user's own may share its name with a parameter.
            string path = $"{Block.Key}.{name}";
            return value.Evaluate(inner => Section.Has(name) ? variable(inner, path) : Resolve(inner, path, variable));
        }

        return Law.TermNamed(name) is { } term
            ? Evaluate(term, variable)
            : Law.Parameters.FirstOrDefault(parameter => parameter.Name == name)?.Default ?? variable(name, reader);
    }

    private void ReadParts(Section section, Parameter parameter)
    {
        if (parameter.Parts.Count > 0)
        {
            Section parts = section.Child(parameter.Name) ?? throw section.Error(parameter.Name, $"missing{parameter.Hint}");
            parts.AllowOnly([.. parameter.Parts.Select(part => part.Name)], parameter.Parts);
            foreach (Parameter part in parameter.Parts)
            {
                values[part.Name] = Formula.Constant(parts.Number(part) ?? part.Default!.Value);
            }
        }
    }

    /// <summary>The formula that uses what was given, and needs nothing more.</summary>
    private Formula ChooseForm(Section section)
    {
        (string Text, Parameter[] Reads)[] forms =
            [.. Law.Formulas.DefaultIfEmpty(Law.InStress!).Select(text => (text, Law.Parameters.IntersectBy(Law.NamesIn(text), p => p.Name).ToArray()))];
        Parameter[] Missing(Parameter[] reads) => [.. reads.Where(p => !Has(p) && p.Default is null)];
        Parameter[] Unused(Parameter[] reads) => [.. Law.Parameters.Except(Block.CommonParameters).Except(reads).Where(Has)];

        (string nearest, Parameter[] needed) = forms.MinBy(candidate => (Unused(candidate.Reads).Length, Missing(candidate.Reads).Length));
        string Takes() => $"{Law.Name} takes " + string.Join("; or ", forms.Select(candidate => string.Join(", ", candidate.Reads.Select(p => p.Name))));
        if (Unused(needed) is [var unused, ..])
        {
            throw section.Error(unused.Name, $"has no effect beside the other keys{unused.Hint}. {Takes()}");
        }

        if (Missing(needed) is [var missing, ..])
        {
            string instead = missing.Alternative is var (other, _) ? $"; {other.Name}{other.Hint} may stand for it" : "";
            throw section.Error(missing.Name, $"missing{missing.Hint}{instead}. {Takes()}");
        }

        return Law.Parse(nearest);
    }
}
