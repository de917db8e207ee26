using System.Text;
using ViscosityKernel.Formulas;
using ViscosityKernel.Keys;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>The <c>inputs</c> block: a user's own fields, such as a concentration or a degree of cure, which formulas may read.</summary>
internal static class OwnInputs
{
    public const string Key = "inputs";

    private const string UnitKey = "unit";

    // With the words around them, both fit the C interface's buffers.
    private const int LongestName = 32, LongestUnitBytes = 40;

    // Checks try a model just above the start of an input's range, or just above 0: a formula may well divide by it.
    private const double TypicalShare = 0.01;

    // Neither list may grow, since a released model file may use any other name. There an own input hides a later one of the table.
    private static readonly string[] ReservedSymbols =
        ["T", "gammaDot", "fs", "dt", "etaT", "aT", "eta0", "eta", "fsField", "tau", "R"];

    // As callers' names are compared: in any letter case, and without underscores.
    private static readonly string[] ReservedNames =
    [
        "temperature", "shearRate", "velocityGradient", "solidFraction", "liquidFraction", "timeStep", "pressure", "structure",
        "viscosity", "stress", "solidFractionSlope", "liquidViscosity", "drag", "advancedStructure", "density",
    ];

    private const string DerivativePrefix = "derivativeBy";

    private static readonly Parameter RangeKey = new("range", "lowest and highest value, in the input's own unit", "", Bounds.Any);

    public static QuantityTable Read(Section root)
    {
        if (root.Child(Key) is not { } section)
        {
            return QuantityTable.Common;
        }

        if (section.Keys.Count > QuantityTable.MostOwnInputs)
        {
            throw root.Error(Key, $"a model may have {QuantityTable.MostOwnInputs} inputs of its own, not {section.Keys.Count}");
        }

        List<InputQuantity> inputs = [];
        foreach (string name in section.Keys)
        {
            if (Objection(name, inputs) is { } objection)
            {
                throw section.Error(name, objection);
            }

            inputs.Add(Read(name, section.Child(name)!));
        }

        return new QuantityTable(inputs);
    }

    private static InputQuantity Read(string name, Section input)
    {
        input.AllowOnly([UnitKey, RangeKey.Name], []);
        string unit = input.Text(UnitKey) ?? "";
        if (Encoding.UTF8.GetByteCount(unit) > LongestUnitBytes || unit.Any(letter => char.IsControl(letter) || letter is '"' or '\\'))
        {
            throw input.Error(UnitKey, $"a unit is a short text such as \"mol/m^3\", of up to {LongestUnitBytes} bytes");
        }

        if (!input.Has(RangeKey.Name))
        {
            return new InputQuantity(name, name, unit, Bounds.Any) { Typical = TypicalShare };
        }

        return input.Numbers(RangeKey) is [double low, double high] && low < high && double.IsFinite(2 * (high - low))
            ? new InputQuantity(name, name, unit, new Bounds(low, true, high)) { Typical = low + TypicalShare * (high - low) }
            : throw input.Error(RangeKey.Name, "give the lowest value and then a higher one, such as [0, 1]");
    }

    /// <summary>Why a name cannot be used, or null if it can.</summary>
    private static string? Objection(string name, List<InputQuantity> earlier)
    {
        bool isWord = name.Length is > 0 and <= LongestName && char.IsAsciiLetter(name[0])
            && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
        if (!isWord)
        {
            return $"a name is a letter, and then letters, digits or underscores, up to {LongestName} in all";
        }

        if (ReservedSymbols.Contains(name) || FormulaParser.IsFunction(name))
        {
            return "formulas already use this name; choose another";
        }

        string plain = name.Replace("_", "", StringComparison.Ordinal);
        bool isDerivative = plain.StartsWith(DerivativePrefix, StringComparison.OrdinalIgnoreCase);
        if (isDerivative || ReservedNames.Contains(plain, StringComparer.OrdinalIgnoreCase))
        {
            return "callers use this name for another array; choose another";
        }

        return earlier.Find(input => input.IsCalled(name)) is { } other
            ? $"callers could not tell it from {other.Name}, since letter case and underscores do not count; choose another name"
            : null;
    }
}
