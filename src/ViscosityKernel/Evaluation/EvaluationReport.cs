using System.Globalization;
using System.Text;
using System.Text.Unicode;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel;

/// <summary>The bad cells of one evaluation. Each got NaN, and every other cell was computed.</summary>
public readonly struct EvaluationReport
{
    // It holds every input of a cell, and copying it would be a third of a short call. So the library passes it by reference.
    private const int LongestText = 1024;
    private const string NoViscosity = "the model has no finite positive viscosity there, which limits can mend";
    private const string NoResult = "the model has no finite positive viscosity there, or another output is out of its range";

    internal EvaluationReport(long badCells, in BadCell first) => (BadCells, First) = (badCells, first);

    /// <summary>How many there were.</summary>
    public long BadCells { get; }

    /// <summary>The lowest index of one, or -1.</summary>
    public long FirstBadCell => BadCells == 0 ? -1 : First.Index;

    internal BadCell First { get; }

    /// <summary>The count, and the first bad cell with its cause and inputs.</summary>
    public override string ToString()
    {
        Span<byte> text = stackalloc byte[LongestText];
        return Encoding.UTF8.GetString(text[..Describe(text)]);
    }

    internal EvaluationReport Merge(in EvaluationReport other) =>
        new(BadCells + other.BadCells, BadCells == 0 || (other.BadCells > 0 && other.First.Index < First.Index) ? other.First : First);

    /// <summary>Writes UTF-8 without allocating, since a solver may have bad cells at every step.</summary>
    internal int Describe(Span<byte> text)
    {
        IFormatProvider culture = CultureInfo.InvariantCulture;
        if (BadCells == 0)
        {
            return Encoding.UTF8.GetBytes("no bad cells", text);
        }

        string cause = First.Cause?.Fault ?? (First.Rule?.JudgesOtherOutputs == true ? NoResult : NoViscosity);
        string plural = BadCells == 1 ? "" : "s";
        Utf8.TryWrite(text, culture, $"{BadCells} bad cell{plural}; the first is cell {First.Index}: {cause}", out int length);
        foreach (int id in First.Inputs.Given)
        {
            InputQuantity input = First.Rule!.Table.Inputs[id];
            string space = input.Unit.Length == 0 ? "" : " ";
            if (Utf8.TryWrite(text[length..], culture, $"; {input.Label} = {First.Inputs[input]:G9}{space}{input.Unit}", out int written))
            {
                length += written;
            }
        }

        return length;
    }
}
