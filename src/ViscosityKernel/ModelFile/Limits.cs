using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>The <c>limits</c> block. A limit that is not set is infinite.</summary>
internal sealed record Limits(double EtaMin, double EtaMax, double TMin, double TMax)
{
    public const string Key = "limits";

    private static readonly Parameter[] Keys =
    [
        new("etaMin", "lowest viscosity", "Pa s", Bounds.NonNegative),
        new("etaMax", "highest viscosity", "Pa s", Bounds.Positive),
        new("TMin", "lowest temperature", "K", Bounds.Positive),
        new("TMax", "highest temperature", "K", Bounds.Positive),
    ];

    /// <summary>TMin is applied first, so with it any finite T will do, such as the 0 of cells that hold no melt.</summary>
    public Bounds AcceptedTemperatures => double.IsFinite(TMin) ? Bounds.Any : QuantityTable.Temperature.Accepted;

    public bool ClampsTemperature => double.IsFinite(TMin) || double.IsFinite(TMax);

    public static Limits Read(Section? section)
    {
        section?.AllowOnly([.. Keys.Select(key => key.Name)], Keys);
        (double etaMin, double etaMax) = Interval(section, Keys[0], Keys[1]);
        (double coldest, double hottest) = Interval(section, Keys[2], Keys[3]);
        return new Limits(etaMin, etaMax, coldest, hottest);
    }

    private static (double, double) Interval(Section? section, Parameter lower, Parameter upper)
    {
        double low = section?.Number(lower) ?? double.NegativeInfinity, high = section?.Number(upper) ?? double.PositiveInfinity;
        return low < high ? (low, high) : throw section!.Error(upper.Name, $"{high} {upper.Unit} must be above {lower.Name}, {low} {lower.Unit}");
    }
}
