using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>How a file is to be read.</summary>
/// <param name="Vocabulary">The names that its columns may have.</param>
/// <param name="Columns">The columns that the user chose, by name or number.</param>
/// <param name="Units">The units that the user gave. The solid and the liquid fraction share one.</param>
/// <param name="DecimalMark">If the user gave it.</param>
internal sealed record Hints(
    Vocabulary Vocabulary, IReadOnlyDictionary<QuantityForm, string> Columns, IReadOnlyDictionary<Quantity, Unit> Units, char? DecimalMark)
{
    /// <summary>In place of a column: the quantity is not to be read.</summary>
    public const string None = "none";
}
