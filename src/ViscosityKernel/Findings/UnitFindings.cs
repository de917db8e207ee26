using ViscosityKernel.Expressions;
using ViscosityKernel.Laws;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Findings;

/// <summary>Numbers that look as if they were in the wrong unit. These are heuristics, set to stay quiet on slags and polymers.</summary>
internal static class UnitFindings
{
    private const double Celsius = 273.15;

    // Mercury, the metal that freezes last, does so at 234 K.
    private const double ColdestMelt = 230;

    public static IEnumerable<Finding> Of(Survey survey) => survey.ReadsTemperature
        ? new[] { ColdModel(survey.Model), ShiftedRange(survey), Millipascals(survey), Kilojoules(survey.Model) }.OfType<Finding>()
        : [];

    private static Finding LooksLikeCelsius(string cause) => new(FindingKind.LooksLikeCelsius, $"{cause}. Temperatures are in kelvin: add {Celsius} to °C");

    private static Finding? ColdModel(ModelDefinition model)
    {
        double? reference = Probes.Given(model, Block.Temperature, TemperatureLaws.TRef);
        double? solidus = Probes.FreezingRange(model).Solidus;
        (string Key, double? T)[] named =
        [
            ("temperature.TRef", reference),
            ("solidFraction.solidus", Probes.Given(model, Block.SolidFraction, SolidFractionLaws.Solidus)),
            ("limits.TMax", model.Limits.TMax),
            .. model.Tables.Select(table => ($"{table.Path}.T", (double?)table.T[0])),
        ];
        if (named.FirstOrDefault(pair => pair.T < ColdestMelt) is ({ } key, { } cold))
        {
            return LooksLikeCelsius($"{key}: {cold} K is colder than any melt, and looks like °C");
        }

        return reference < solidus - 100 && reference + Celsius >= solidus
            ? LooksLikeCelsius($"temperature.TRef: {reference} K is far below the solidus, {solidus} K, and looks like °C")
            : null;
    }

    /// <summary>The range of use and the model's own temperatures are far apart, and meet once either is read as °C.</summary>
    private static Finding? ShiftedRange(Survey survey)
    {
        if (survey.Range is not { } range)
        {
            return null;
        }

        string used = $"the range of use, {range.Coldest:G6} to {range.Hottest:G6} K,";
        if (range.Coldest < ColdestMelt)
        {
            return LooksLikeCelsius($"{used} starts colder than any melt, and looks like °C");
        }

        List<double> named = Probes.NamedTemperatures(survey.Model);
        if (named.Count == 0)
        {
            return null;
        }

        // A lone TRef is often the melting point, well below a superheated melt.
        (double low, double high) = (named.Min(), named.Max());
        bool IsShift(double gap) => gap > (low == high ? 200 : 100) && gap <= Celsius + 30;
        string own = low == high ? $"{low:G6} K" : $"{low:G6} to {high:G6} K";
        return IsShift(low - range.Hottest) ? LooksLikeCelsius($"{used} lies far below the model's {own}, and may be in °C")
            : IsShift(range.Coldest - high) ? LooksLikeCelsius($"{used} lies far above the model's {own}, which may be in °C")
            : null;
    }

    /// <summary>Liquid metals have some thousands of J/mol, and slags and polymers far more.</summary>
    private static Finding? Kilojoules(ModelDefinition model) => Probes.Given(model, Block.Temperature, TemperatureLaws.Energy) is > 0 and < 1000 and double energy
        ? new(FindingKind.Implausible, $"temperature.E: {energy} J/mol leaves the viscosity nearly constant. If the value is in kJ/mol, multiply it by 1000")
        : null;

    /// <summary>A liquid metal has 0.2 to 20 mPa s and E/RT near 3. A slag or polymer with as many Pa s falls far more steeply with T.</summary>
    private static Finding? Millipascals(Survey survey)
    {
        // Without a slurry law, etaT under a shear law may be the plateau of a semi-solid.
        ModelDefinition model = survey.Model;
        bool mayBePlateau = survey.ReadsShearRate && model[Block.Slurry] is null;
        if (mayBePlateau || survey.GuessesTemperature || survey.Expressions.ResultOf(Block.Temperature) is not { } melt)
        {
            return null;
        }

        double? liquidus = Probes.FreezingRange(model).Liquidus;
        double t = liquidus ?? Probes.Given(model, Block.Temperature, TemperatureLaws.TRef) ?? survey.Cells[0].T;
        var law = new Interpreter(melt);
        double eta = law.At(t, 0), steepness = Math.Log(law.At(0.99 * t, 0) / eta) / 0.01;

        // A constant says nothing by its slope, but slags freeze hotter than this.
        bool metallic = melt.IsConstant ? liquidus < 1200 : t > 400 && steepness is > 0.5 and < 4.5;
        return metallic && eta is >= 0.2 and <= 20
            ? new(FindingKind.LooksLikeMillipascalSeconds,
                $"temperature: the melt has {eta:G3} Pa s at {t:G6} K, a thousand times that of a liquid metal, which it otherwise resembles. If the value is in mPa s, divide it by 1000")
            : null;
    }
}
