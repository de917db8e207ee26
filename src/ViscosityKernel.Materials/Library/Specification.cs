using System.Text.Json;
using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;

namespace ViscosityKernel.Materials.Library;

/// <summary>The limits on an alloy's elements, in per cent by mass.</summary>
internal sealed class Specification(Element balance, JsonElement row)
{
    /// <summary>Allowed either side of a single figure, and for the sum of the elements that are not named.</summary>
    private const double Allowance = 0.5;

    /// <summary>A range that starts below this is a trace addition, which people leave out when they write the alloy.</summary>
    private const double Trace = 0.1;

    private const double Rounding = 1e-9;

    private readonly Dictionary<string, (double Low, double High)> ranges = row.GetProperty("ranges").EnumerateObject()
        .ToDictionary(range => range.Name, range => (range.Value[0].GetDouble(), range.Value[range.Value.GetArrayLength() - 1].GetDouble()));

    private readonly Dictionary<string, double> maxima = row.GetProperty("maxima").EnumerateObject().ToDictionary(limit => limit.Name, limit => limit.Value.GetDouble());

    /// <summary>The middle of each range. An element that has only a maximum is an impurity, and is left out.</summary>
    public Composition Nominal()
    {
        (Element, double Amount)[] parts = [.. ranges.Select(range => (Element.Find(range.Key)!, (range.Value.Low + range.Value.High) / 2))];
        return new([(balance, 100 - parts.Sum(part => part.Amount)), .. parts], Basis.Mass);
    }

    public bool IsMetBy(Composition composition)
    {
        var amounts = composition.Components.Where(part => part.Element != balance).ToDictionary(part => part.Element.Symbol, part => 100 * part.Mass);
        double unnamed = amounts.Where(part => !ranges.ContainsKey(part.Key) && !maxima.ContainsKey(part.Key)).Sum(part => part.Value);

        // Maxima alone are met by the pure metal too, whose liquidus is not the alloy's.
        return ranges.Values.Any(range => range.Low > 0)
            && unnamed <= Allowance + Rounding
            && maxima.All(limit => amounts.GetValueOrDefault(limit.Key) <= limit.Value + Rounding)
            && ranges.All(range => amounts.TryGetValue(range.Key, out double amount) ? Holds(range.Value, amount) : range.Value.Low < Trace);
    }

    private static bool Holds((double Low, double High) range, double amount)
    {
        double slack = Rounding + (range.Low == range.High ? Allowance : 0);
        return amount >= range.Low - slack && amount <= range.High + slack;
    }
}
