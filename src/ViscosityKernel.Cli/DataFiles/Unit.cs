using ViscosityKernel.Cli.Naming;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>A unit that a file may have. A value in the unit <paramref name="Base"/> is (value + Offset) × Scale.</summary>
internal sealed record Unit(string Base, string Name, double Scale, double Offset = 0)
{
    // In N and in m, both by definition.
    private const double PoundForce = 0.45359237 * 9.80665, Inch = 0.0254;

    // Spellings are in lower case, without spaces, brackets, degree signs and signs of multiplication. Each base unit is first.
    private static readonly (Unit Unit, string[] Spellings)[] Known =
    [
        (new("K", "K", 1), ["k", "kelvin", "degk"]),
        (new("K", "°C", 1, 273.15), ["c", "℃", "oc", "degc", "celsius", "degreesc", "gradc"]),
        (new("K", "°F", 5.0 / 9, 459.67), ["f", "℉", "degf", "fahrenheit", "degreesf"]),
        (new("1/s", "1/s", 1), ["1/s", "/s", "s-1", "1/sec", "sec-1", "pers", "1s"]),
        (new("Pa s", "Pa s", 1), ["pas", "pa-s", "pasec", "ns/m2", "kg/ms", "kg/m/s", "kg/m-s"]),
        (new("Pa s", "mPa s", 1e-3), ["mpas", "mpa-s", "mpasec"]),
        (new("Pa s", "µPa s", 1e-6), ["µpas", "μpas", "upas"]),
        (new("Pa s", "kPa s", 1e3), ["kpas"]),
        (new("Pa s", "MPa s", 1e6), ["mpas", "mpa-s", "mpasec"]),
        (new("Pa s", "cP", 1e-3), ["cp", "cps", "centipoise"]),
        (new("Pa s", "P", 0.1), ["p", "poise", "dpas"]),
        (new("Pa", "Pa", 1), ["pa", "n/m2"]),
        (new("Pa", "mPa", 1e-3), ["mpa"]),
        (new("Pa", "kPa", 1e3), ["kpa"]),
        (new("Pa", "MPa", 1e6), ["mpa"]),
        (new("Pa", "dyn/cm2", 0.1), ["dyn/cm2", "dyne/cm2", "dynes/cm2", "d/cm2"]),
        (new("Pa", "hPa", 1e2), ["hpa"]),
        (new("Pa", "GPa", 1e9), ["gpa"]),
        (new("Pa", "N/mm2", 1e6), ["n/mm2"]),
        (new("Pa", "bar", 1e5), ["bar"]),
        (new("Pa", "mbar", 1e2), ["mbar"]),
        (new("Pa", "kbar", 1e8), ["kbar"]),
        (new("Pa", "atm", 101325), ["atm"]),
        (new("Pa", "psi", PoundForce / (Inch * Inch)), ["psi"]),
        (new("", "1", 1), ["1", "-"]),
        (new("", "%", 0.01), ["%", "percent"]),
    ];

    /// <summary>The units that a quantity may have in a file, its own first.</summary>
    public static Unit[] Of(QuantityForm form) => IsConverted(form)
        ? [.. Known.Select(known => known.Unit).Where(unit => unit.Base == form.Unit)]
        : [new(form.Unit, form.Unit.Length == 0 ? "1" : form.Unit, 1)];

    /// <summary>Those of a quantity's units that <paramref name="text"/> can mean.</summary>
    public static Unit[] Meanings(string text, QuantityForm form) => IsConverted(form)
        ? [.. Meanings(text).Where(unit => unit.Base == form.Unit)]
        : [.. Of(form).Where(unit => Bare(unit.Name) == (Bare(text) == "-" ? "1" : Bare(text)))];

    /// <summary>The units that <paramref name="text"/> can mean: two where its case does not tell milli from mega.</summary>
    public static Unit[] Meanings(string text)
    {
        string bare = Bare(text);
        string key = bare.ToLowerInvariant();
        Unit[] units = [.. Known.Where(known => known.Spellings.Contains(key)).Select(known => known.Unit)];
        if (units.Length < 2)
        {
            return units;
        }

        // A viscosity in MPa s is so rare that in a file the M is more often a capitalised m, and the m never a lowered M.
        if (units[0].Base == QuantityForm.Viscosity.Unit)
        {
            return bare[0] == 'm' ? [units[0]] : units;
        }

        return Array.Find(units, unit => unit.Name == bare) is { } exact ? [exact] : units;
    }

    /// <summary>The name as it is typed after --unit.</summary>
    public string Typed => Name.Replace(' ', '.').TrimStart('°');

    public double ToSi(double value) => (value + Offset) * Scale;

    /// <summary>A model's own input is not, since its unit does not say what it is: one in K may be a difference.</summary>
    private static bool IsConverted(QuantityForm form) => !form.IsOwn && Known.Any(known => known.Unit.Base == form.Unit);

    private static string Bare(string text) =>
        string.Concat(text.Where(c => !char.IsWhiteSpace(c) && !"[](){}°º˚·⋅∙•・･×*._^\uFFFD".Contains(c)))
            .Replace('⁻', '-').Replace('−', '-').Replace('¹', '1').Replace('²', '2').Replace('³', '3');
}
