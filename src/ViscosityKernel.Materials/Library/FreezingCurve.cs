using System.Text.Json;
using ViscosityKernel.Materials.Data;

namespace ViscosityKernel.Materials.Library;

/// <summary>An alloy's solid fraction against temperature, computed by Scheil's rule. It is linear between its points.</summary>
internal sealed class FreezingCurve
{
    private static readonly Dictionary<string, JsonElement> Rows =
        DataFile.Rows("freezing.json").ToDictionary(row => row.Text("material")!);

    private FreezingCurve(JsonElement row)
    {
        Temperatures = row.Numbers("T");
        Fractions = row.Numbers("fs");
        LatentHeat = row.Number("latentHeat")!.Value;
        var database = Provenance.Of(row);
        Provenance = database with
        {
            Source = $"Scheil's rule for {row.Text("computedFor")} by mass, by {database.Source}",
            Range = (Temperatures[^1], Temperatures[0]),
        };
    }

    /// <summary>In K, falling.</summary>
    public IReadOnlyList<double> Temperatures { get; }

    /// <summary>By mass, rising from exactly 0 to exactly 1.</summary>
    public IReadOnlyList<double> Fractions { get; }

    /// <summary>Released over the whole curve, in J/kg.</summary>
    public double LatentHeat { get; }

    public Provenance Provenance { get; }

    /// <summary>Null where the library has none.</summary>
    public static FreezingCurve? Of(string material) => Rows.TryGetValue(material, out JsonElement row) ? new(row) : null;

    /// <summary>The temperature, in K, at which the alloy reaches a solid fraction above 0 and at most 1.</summary>
    public double TemperatureAt(double fraction)
    {
        int after = Fractions.TakeWhile(known => known < fraction).Count();
        int before = after - 1;
        double share = (fraction - Fractions[before]) / (Fractions[after] - Fractions[before]);
        return double.Lerp(Temperatures[before], Temperatures[after], share);
    }
}
