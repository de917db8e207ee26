using ViscosityKernel.Cli.Naming;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>The names that rheometers, solvers and people give to columns.</summary>
internal sealed class Vocabulary
{
    // Beside these, each quantity is known by its name in the core's table.
    private static readonly Dictionary<QuantityForm, string[]> OtherNames = new()
    {
        [QuantityForm.Temperature] =
            ["t", "temp", "temperatur", "température", "temperatura", "sampletemperature", "probentemperatur", "messtemperatur"],
        [QuantityForm.ShearRate] =
        [
            "rate", "gp", "γ\u0307", "ɣ\u0307", "γdot", "gammadot", "gdot", "gammap", "gammapunkt", "strainrate", "rateofshear",
            "scherrate", "schergeschwindigkeit", "schergefälle", "schergefaelle", "geschwindigkeitsgefälle",
        ],
        [QuantityForm.Viscosity] =
        [
            "eta", "η", "mu", "μ", "µ", "visc", "shearviscosity", "dynamicviscosity", "apparentviscosity", "viscosité",
            "viskosität", "viskositaet", "viskositat", "scherviskosität", "dynamischeviskosität",
        ],
        [QuantityForm.Stress] = ["shearstress", "tau", "τ", "sigma", "σ", "schubspannung", "scherspannung"],
        [QuantityForm.SolidFraction] = ["fs", "fractionsolid", "feststoffanteil", "festanteil"],
        [QuantityForm.LiquidFraction] = ["fl", "fractionliquid", "flüssiganteil"],
        [QuantityForm.Pressure] = ["p", "staticpressure", "absolutepressure", "druck", "pression", "presión", "pressione"],
    };

    // They help to find the header in any table, whether they are read or not.
    private static readonly QuantityForm[] AlwaysKnown = [.. OtherNames.Keys.Where(form => form != QuantityForm.Pressure)];

    private static readonly string[] Oscillation = ["angularfrequency", "storagemodulus", "lossmodulus", "kreisfrequenz", "speichermodul", "verlustmodul"];

    private static readonly string[] Summaries =
        ["total", "totals", "sum", "mean", "average", "avg", "median", "stddev", "stdev", "standarddeviation", "summe", "gesamt", "mittelwert", "standardabweichung"];

    private readonly Dictionary<string, QuantityForm> byKey = [];
    private readonly QuantityForm[] own;

    /// <param name="forms">The quantities that may be read.</param>
    public Vocabulary(QuantityForm[] forms)
    {
        own = [.. forms.Where(form => form.IsOwn)];
        foreach (QuantityForm form in AlwaysKnown.Union(forms))
        {
            foreach (string name in OtherNames.GetValueOrDefault(form, []).Prepend(form.Words))
            {
                byKey.TryAdd(Key(name), form);
            }
        }
    }

    public static bool MarksSummary(string label) => Summaries.Contains(Key(label));

    public static bool MarksOscillation(string name) => Oscillation.Any(Key(name).StartsWith) || name.StartsWith("G'", StringComparison.Ordinal);

    /// <summary>Drops case, spaces and joining marks. A star or a prime stays, since η* and η' are not η.</summary>
    public static string Key(string name) => string.Concat(name.Where(c => !char.IsWhiteSpace(c) && !"_-.,:#/\"".Contains(c)))
        .ToLowerInvariant().Replace("a\u0308", "ä", StringComparison.Ordinal).Replace("u\u0308", "ü", StringComparison.Ordinal).Replace("e\u0301", "é", StringComparison.Ordinal);

    /// <summary>Knows a name, and a name with its symbol, such as "Viscosity η".</summary>
    public QuantityForm? Recognise(string name)
    {
        // A model's own input may be called t or p, and then its exact spelling alone means it.
        if ((Array.Find(own, form => form.Words == name.Trim()) ?? byKey.GetValueOrDefault(Key(name))) is { } whole)
        {
            return whole;
        }

        int space = name.TrimEnd().LastIndexOf(' ');
        QuantityForm? first = space > 0 ? byKey.GetValueOrDefault(Key(name[..space])) : null;
        return first is not null && first == byKey.GetValueOrDefault(Key(name[space..])) ? first : null;
    }
}
