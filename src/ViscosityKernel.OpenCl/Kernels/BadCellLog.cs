using System.Runtime.InteropServices;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.OpenCl.Kernels;

/// <summary>The buffer in which a kernel reports its bad cells. bad_cells.cl writes it, and describes its words.</summary>
internal static class BadCellLog
{
    public const int Bytes = 8224;

    /// <summary>A cell's index fits the widest atomic that every device has, with room for a work-group's overshoot.</summary>
    public const int MaxCells = (1 << 30) - 16;

    /// <summary>Where each part begins, in words of 32 bits. A cause is the place of an input among the given ones, or one more for a result.</summary>
    public const int CountWord = 0, LowestWord = 1, WrittenWord = 2, FirstCauseWord = 3, FirstEntryWord = FirstCauseWord + Ids.MostInputs + 1;

    // An entry's inputs begin after its cell's index, where a double is aligned.
    private const int IndexWords = 2;

    private static readonly uint[] EmptyHeader = [0, uint.MaxValue, 0, .. Enumerable.Repeat(uint.MaxValue, FirstEntryWord - FirstCauseWord)];

    /// <summary>The start of a log without bad cells.</summary>
    public static ReadOnlySpan<byte> Empty => MemoryMarshal.AsBytes<uint>(EmptyHeader);

    public static int EntryWords(KernelShape shape) => IndexWords + shape.Given.Inputs.Count * sizeof(double) / sizeof(uint);

    public static int Entries(KernelShape shape) => (Bytes / sizeof(uint) - FirstEntryWord) / EntryWords(shape);

    public static bool HasBadCells(ReadOnlySpan<byte> header) => MemoryMarshal.Cast<byte, uint>(header)[CountWord] != 0;

    public static EvaluationReport Read(ReadOnlySpan<byte> whole, KernelShape shape, BadCellRule rule, long firstCell)
    {
        ReadOnlySpan<uint> words = MemoryMarshal.Cast<byte, uint>(whole);
        uint lowest = words[LowestWord];
        InputQuantity? cause = null;
        int place = 0;
        foreach ((InputQuantity input, _) in rule.Inputs)
        {
            cause = shape.Given.Contains(input.Id) && words[FirstCauseWord + place++] == lowest ? input : cause;
        }

        // Should later entries have overwritten its own, the cell is reported without its inputs.
        Cell inputs = default;
        for (int i = 0; i < Math.Min(words[WrittenWord], Entries(shape)); i++)
        {
            ReadOnlySpan<uint> entry = words.Slice(FirstEntryWord + i * EntryWords(shape), EntryWords(shape));
            inputs = entry[0] == lowest ? InputsOf(entry[IndexWords..], shape) : inputs;
        }

        return new EvaluationReport(words[CountWord], rule.Describe(firstCell + lowest, cause, inputs));
    }

    private static Cell InputsOf(ReadOnlySpan<uint> values, KernelShape shape)
    {
        Cell cell = default;
        int place = 0;
        foreach (int id in shape.Given.Inputs)
        {
            cell.Set(id, shape.IsSingle ? MemoryMarshal.Cast<uint, float>(values)[place] : MemoryMarshal.Cast<uint, double>(values)[place]);
            place++;
        }

        return cell;
    }
}
