using ViscosityKernel.Basics;

namespace ViscosityKernel.Cli.Importing;

/// <summary>Reads a dictionary file, with its macros and includes. It runs no code, so #calc stays text.</summary>
internal sealed class FoamReader(string top)
{
    // Includes and macros can refer to themselves, or double in size with each line.
    private const int MostLevels = 32, MostTokens = 1_000_000;

    private int spent;

    public static FoamDictionary Read(string path)
    {
        var root = new FoamDictionary(path);
        new FoamReader(path).ReadEntries(new FoamTokens(path), root, 0, closer: null);
        return root;
    }

    /// <summary>
    /// $name looks outwards from here. $a.b and $a/b go down, $../a and $..a go up, and $:a, $!a and $/a start at the top.
    /// </summary>
    private static FoamEntry? Resolve(string macro, FoamDictionary here)
    {
        string name = macro.Trim('$', '{', '}');

        // In ${/$model}, the name is itself a macro's value.
        if (name.Split('$', 2) is [var start, var inner] && !inner.Contains('$', StringComparison.Ordinal))
        {
            name = Resolve(inner, here) is { Tokens: [var word] } ? start + word : name;
        }

        FoamDictionary? scope = here;
        while (name is [':' or '!' or '/', ..] && scope.Parent is not null)
        {
            scope = scope.Parent;
        }

        for (name = name.TrimStart(':', '!', '/'); name.StartsWith("../", StringComparison.Ordinal); name = name[3..])
        {
            scope = scope?.Parent;
        }

        // In openfoam.com's dotted form the first dot means here, and each further one a level up.
        int dots = name.Length - name.TrimStart('.').Length;
        for (int level = 1; level < dots; level++)
        {
            scope = scope?.Parent;
        }

        name = name[dots..].TrimStart('/');
        string[] keys = name.Split('.', '/');
        for (; scope is not null; scope = scope.Parent)
        {
            if ((scope.Find(name) ?? keys.Skip(1).Aggregate(scope.Find(keys[0]), (outer, key) => outer?.Child?.Find(key))) is { } entry)
            {
                return entry;
            }
        }

        return null;
    }

    private void ReadEntries(FoamTokens tokens, FoamDictionary into, int level, string? closer)
    {
        Spend(tokens, level, 1);
        while (tokens.Next != closer)
        {
            string key = tokens.Take();
            switch (key)
            {
                case ";":
                    break;
                case ['#', ..]:
                    Obey(key, tokens, into, level);
                    break;
                case ['$', ..]:
                    Copy(Resolve(key, into)?.Child ?? throw tokens.Error($"{Spelling.Echo(key)} names no dictionary above it"), into, tokens, level);
                    break;
                case [not '"', ..] when !FoamTokens.IsName(key):
                    throw tokens.Error($"expected a keyword of an OpenFOAM dictionary, not '{Spelling.Echo(key)}'");
                case var _ when tokens.Next == "{":
                    tokens.Take();
                    ReadChild(key, tokens, into, level);
                    break;
                default:
                    ReadValue(key, tokens, into, level);
                    break;
            }
        }
    }

    /// <summary>From after its opening brace.</summary>
    private void ReadChild(string key, FoamTokens tokens, FoamDictionary into, int level)
    {
        ReadEntries(tokens, into.Open(key, tokens.Place), level + 1, "}");
        tokens.Take();
    }

    private void ReadValue(string key, FoamTokens tokens, FoamDictionary into, int level)
    {
        string place = tokens.Place;
        List<string> value = [];
        int depth = 0;
        for (string token = tokens.Take(); token != ";" || depth > 0; token = tokens.Take())
        {
            Spend(tokens, level, 1);
            if (token == "{" && value is [.., var name] && !name.StartsWith('#'))
            {
                // The multiphase solvers list their phases as named dictionaries: phases ( water { ... } air { ... } );
                ReadChild(depth > 0 ? name : throw new ModelException("", $"{place}: a semicolon is missing after {key}"), tokens, into, level);
            }
            else if (token.StartsWith('$') && Resolve(token, into) is { Child: null } macro)
            {
                Spend(tokens, level, macro.Tokens.Count);
                value.AddRange(macro.Tokens);
            }
            else if (token.StartsWith(FoamArithmetic.Directive, StringComparison.Ordinal))
            {
                value.Add(FoamArithmetic.Evaluate(token, inner => Resolve(inner, into)) is { } number ? $"{number}" : token);
            }
            else
            {
                depth += token switch { "(" or "{" => 1, ")" or "}" => -1, _ => 0 };
                value.Add(depth >= 0 ? token : throw new ModelException("", $"{place}: a semicolon is missing after {key}"));
            }
        }

        into.Set(new FoamEntry(key, place, value));
    }

    private void Obey(string directive, FoamTokens tokens, FoamDictionary into, int level)
    {
        switch (directive, tokens.Next)
        {
            case ("#include" or "#includeIfPresent" or "#sinclude", ['"', .. var name, '"']):
                string path = FoamFile.Included(name, tokens.Path, top) ?? throw tokens.Error(
                    $"the place of {Spelling.Echo(name)} is not known. Set its variable, or import the output of `foamDictionary -expand`");
                if (FoamFile.Find(path) is { } found)
                {
                    ReadEntries(new FoamTokens(found), into, level + 1, closer: null);
                }
                else if (directive == "#include")
                {
                    throw tokens.Error($"the included file {path} does not exist");
                }

                break;
            case ("#remove", [not ('(' or '"'), ..] key):
                into.Remove(key);
                break;
            case ("#inputMode", "merge"):
                break;
            default:
                throw tokens.Error($"this {Spelling.Echo(directive)} needs OpenFOAM itself. Import the output of `foamDictionary -expand`");
        }

        tokens.Take();
    }

    private void Copy(FoamDictionary from, FoamDictionary into, FoamTokens tokens, int level)
    {
        foreach (FoamEntry entry in from.Entries.ToArray())
        {
            Spend(tokens, level, 1);
            if (entry.Child is null)
            {
                into.Set(entry);
            }
            else
            {
                Copy(entry.Child, into.Open(entry.Key, entry.Place), tokens, level + 1);
            }
        }
    }

    private void Spend(FoamTokens tokens, int level, int count)
    {
        spent += count;
        if (level > MostLevels || spent > MostTokens)
        {
            throw tokens.Error($"dictionaries, includes and macros go beyond {MostLevels} levels or {MostTokens} words");
        }
    }
}
