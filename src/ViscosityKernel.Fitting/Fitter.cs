using MathNet.Numerics;
using ViscosityKernel.Basics;
using ViscosityKernel.Laws;

namespace ViscosityKernel.Fitting;

/// <summary>What the user asks of a fit.</summary>
internal sealed record FitRequest
{
    /// <summary>A shear law, or a temperature law if the shear rate does not vary. Null ranks them all.</summary>
    public string? Law { get; init; }

    public string? TemperatureLaw { get; init; }

    public bool Superposes { get; init; } = true;

    public IReadOnlyDictionary<string, double> Fixed { get; init; } = new Dictionary<string, double>();
}

/// <summary>The fit to use, all fits by rising AICc, and each law that could not be fitted, with the cause.</summary>
internal sealed record Ranking(Fit Chosen, IReadOnlyList<Fit> Fits, IReadOnlyList<(string Law, string Cause)> LeftOut);

/// <summary>Decides which laws to try on the data, fits each, and ranks them.</summary>
internal static class Fitter
{
    /// <summary>Among so many laws, one often gains this much AICc by fitting the noise. Within it the law with the fewest parameters is chosen.</summary>
    public const double ChanceLead = 4;

    private const string Isothermal = "constant", Usual = "arrhenius";

    // A law this far behind, in AICc for each reading, cannot gain the lead by being polished.
    private const double Contending = 0.05;

    // The matrices are tiny, so native providers and threads would only cost time.
    static Fitter()
    {
        Control.UseManaged();
        Control.UseSingleThread();
    }

    public static IEnumerable<Law> Fittable(Block block) => block.Laws.Where(law => LawForm.Choose(law, []) is not null);

    /// <exception cref="ArgumentException">The request does not suit the laws or the data.</exception>
    public static Ranking Run(Measurements data, FitRequest request)
    {
        Candidate[] candidates = Candidates(data, request);
        bool ranks = candidates.Length > 1;
        if (ranks && data.Count < 3)
        {
            throw new ArgumentException($"{data.Count} readings are too few to rank laws; name one with --law");
        }

        var samples = new Samples(data);
        Fit? trend = candidates.FirstOrDefault(candidate => candidate.IsShifted) is { } shifted
            ? Fit.Search(new Candidate(shifted.Temperature!, null, request, data), data, samples, null)
            : null;
        List<Fit> fits = [];
        List<(string Law, string Cause)> leftOut = [];
        foreach (Candidate candidate in candidates)
        {
            // A law that passes through every reading would win any ranking.
            if (candidate.Free.Count + (ranks ? 1 : 0) > data.Count)
            {
                leftOut.Add((candidate.Name, $"{data.Count} readings are too few for its {candidate.Free.Count} free parameters; hold some with --fix"));
            }
            else if (Fit.Search(candidate, data, samples, trend) is { } fit)
            {
                fits.Add(fit);
            }
            else
            {
                leftOut.Add((candidate.Name, $"no values were found that give a finite viscosity at every reading{(data.ShearRates?.Low == 0 ? ", some of which are at rest" : "")}"));
            }
        }

        if (fits.Count == 0)
        {
            throw new ArgumentException($"{leftOut[0].Law} cannot be fitted: {leftOut[0].Cause}");
        }

        double lead = fits.Min(fit => fit.Aicc);
        fits.FindAll(fit => ranks && fit.Aicc - lead < 20 + Contending * data.Count).ForEach(fit => fit.Polish(0.05));

        // Laws that are one curve under two names tie, and then keep the order of the reference.
        lead = fits.Min(fit => fit.Aicc);
        Fit[] ranked = [.. fits.OrderBy(fit => Math.Round(fit.Aicc - lead, 1))];
        Fit chosen = ranked.Where(fit => fit.Aicc - lead < ChanceLead).MinBy(fit => fit.Candidate.Free.Count)!;
        chosen.Polish(1e-4);
        return new Ranking(chosen, ranked, leftOut);
    }

    private static Candidate[] Candidates(Measurements data, FitRequest request)
    {
        (string? shearName, string? temperatureName) = (request.Law, request.TemperatureLaw);
        if (shearName is not null && Block.Shear.Find(shearName) is null && Block.Temperature.Find(shearName) is not null)
        {
            (shearName, temperatureName) = !data.ShearRateVaries && temperatureName is null
                ? ((string?)null, shearName)
                : throw new ArgumentException($"{shearName} is a temperature law: name it with --temperature-law, and a shear law with --law");
        }

        string[] held = [.. request.Fixed.Keys];
        LawForm[] Every(Block block) => [.. Fittable(block).Select(law => LawForm.Choose(law, held)!)];
        LawForm?[] shear = shearName is not null ? [Named(Block.Shear, shearName, held, data)] : data.ShearRateVaries ? [.. Every(Block.Shear)] : [null];
        LawForm[] temperature = temperatureName is null && data.TemperatureVaries && shear is [null]
            ? Every(Block.Temperature)
            : [Named(Block.Temperature, temperatureName ?? (data.TemperatureVaries ? Usual : Isothermal), held, data)];
        if (data.ShearRates is null && shear is [{ } sheared] && sheared.Reads(Variables.ShearRate))
        {
            throw new ArgumentException($"{sheared.Law.Name} needs shear rates, and the data have none");
        }

        if (data.Temperatures is null && temperature[0].Reads(Variables.T))
        {
            throw new ArgumentException($"{temperature[0].Law.Name} needs temperatures, and the data have none");
        }

        return TakingFixed([.. temperature.SelectMany(_ => shear, (thermal, flow) => new Candidate(thermal, flow, request, data))], request);
    }

    private static LawForm Named(Block block, string name, string[] held, Measurements data)
    {
        IEnumerable<Law> choices = Fittable(block).Union(data.ShearRateVaries ? [] : Fittable(Block.Temperature));
        Law law = block.Find(name) ?? throw new ArgumentException(Spelling.Unknown("law", name, [.. choices.Select(choice => choice.Name)]));
        string obstacle = law.Formulas.SelectMany(law.NamesIn).Contains(Variables.Pressure)
            ? "it reads the pressure, and readings have none"
            : "its parameters are not plain numbers";
        return LawForm.Choose(law, held) ?? throw new ArgumentException($"{law.Name} cannot be fitted: {obstacle}");
    }

    /// <summary>The candidates that have every fixed key, and accept its value.</summary>
    private static Candidate[] TakingFixed(Candidate[] candidates, FitRequest request)
    {
        foreach ((string name, double value) in request.Fixed)
        {
            Key[] keys = [.. candidates.SelectMany(candidate => candidate.Keys)];
            Key named = keys.FirstOrDefault(key => key.Name == name)
                ?? throw new ArgumentException($"--fix: {Spelling.Unknown("parameter", name, [.. keys.Select(key => key.Name).Distinct()])}");
            candidates = [.. candidates.Where(candidate => candidate.Keys.Any(key => key.Name == name && key.Parameter.Bounds.Contains(value)))];
            if (candidates.Length == 0)
            {
                throw new ArgumentException($"--fix: {name}{named.Parameter.Hint} must be {named.Parameter.Bounds}, not {value}");
            }
        }

        return candidates;
    }
}
