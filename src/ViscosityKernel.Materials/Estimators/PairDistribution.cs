using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Materials.Estimators;

/// <summary>A user's table of g(r), linear between its points.</summary>
internal sealed class PairDistribution
{
    public static readonly Parameter Distances = new("r", "distances between atoms, rising", "m", new Bounds(0, true, 1e-7)) { IsList = true };
    public static readonly Parameter Values = new("g", "pair distribution function at each r", "", Bounds.NonNegative) { IsList = true };

    /// <summary>Gauss's three points on 0..1, which are exact for a line times r^4.</summary>
    private static readonly (double At, double Weight)[] Gauss = [(0.5 - Math.Sqrt(0.15), 5.0 / 18), (0.5, 8.0 / 18), (0.5 + Math.Sqrt(0.15), 5.0 / 18)];

    private readonly double[] r, g;

    public PairDistribution(Section section)
    {
        (r, g) = (section.Numbers(Distances), section.NumbersBeside(Values, Distances));
        if (r.Length < 3 || r.Zip(r.Skip(1)).Any(step => step.Second <= step.First))
        {
            throw section.Error(Distances.Name, $"needs three or more values, each above the last{Distances.Hint}");
        }

        if (g.Max() == 0)
        {
            throw section.Error(Values.Name, $"is zero everywhere{Values.Hint}");
        }
    }

    public int Segments => r.Length - 1;

    public IReadOnlyList<string> Warnings => g[0] > 0 ? [$"g is {g[0]:G3} at the first r, and nothing nearer is counted."] : [];

    /// <summary>The index of the lowest point between the main peak and where g next rises through 1, so that noise does not end the shell.</summary>
    public int FirstMinimum()
    {
        int lowest = Array.IndexOf(g, g.Max());
        for (int i = lowest + 1; i < g.Length && !(g[lowest] < 1 && g[i] >= 1); i++)
        {
            lowest = g[i] < g[lowest] ? i : lowest;
        }

        return lowest;
    }

    public double Width(int segment) => r[segment + 1] - r[segment];

    /// <summary>The integral of g r^4 over one segment, in m^5.</summary>
    public double Moment(int segment) => Width(segment) * Gauss.Sum(point =>
        point.Weight * double.Lerp(g[segment], g[segment + 1], point.At) * Math.Pow(double.Lerp(r[segment], r[segment + 1], point.At), 4));
}
