using ViscosityKernel.Expressions;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Keys;

/// <summary>A table of a model file, in rising order of T.</summary>
internal sealed record Table(string Path, double[] T, double[] Values);

/// <summary>Reads tables of temperature.</summary>
internal static class Lists
{
    public const string ValuesKey = "values";

    public static readonly Parameter Temperatures = new("T", "temperatures, rising or falling", "K", Bounds.Positive) { IsList = true };

    /// <summary>A block of its own: {"T": [...], "values": [...]}.</summary>
    public static (double[] T, double[] Values) ReadTable(Section table, Parameter parameter)
    {
        Parameter values = parameter with { Name = ValuesKey };
        table.AllowOnly([Temperatures.Name, ValuesKey], [Temperatures, values]);
        return ReadPoints(table, values);
    }

    /// <summary>The list T and one beside it, in rising order of T.</summary>
    public static (double[] T, double[] Values) ReadPoints(Section section, Parameter parameter)
    {
        double[] t = section.Numbers(Temperatures), values = section.Numbers(parameter);
        if (t.Length is < 2 or > Polyline.MaxPoints)
        {
            throw section.Error(Temperatures.Name, $"a table has 2 to {Polyline.MaxPoints} points, not {t.Length}{Temperatures.Hint}");
        }

        if (values.Length != t.Length)
        {
            throw section.Error(parameter.Name, $"has {values.Length} values{parameter.Hint}, but T has {t.Length}");
        }

        for (int i = 1; i < t.Length; i++)
        {
            if (t[i] == t[i - 1] || t[i] > t[i - 1] != t[1] > t[0])
            {
                throw section.Error(Temperatures.Name, $"{t[i]} K after {t[i - 1]} K, at point {i + 1}, is repeated or out of order{Temperatures.Hint}");
            }
        }

        Array.Sort(t, values);
        section.Tables.Add(new Table(section.Path, t, values));
        return (t, values);
    }
}
