using System.Buffers;
using ViscosityKernel.Cpu.Lanes;

namespace ViscosityKernel.Cpu.Tables;

/// <summary>Replaces each x by the function's value there, in double precision.</summary>
internal delegate void Sampler(Memory<double> points);

/// <summary>A function to fit. A derivative needs fewer digits than the viscosity.</summary>
internal sealed record Sampled(Sampler Sample, bool IsSlope);

/// <summary>A <see cref="RowTable"/>, and the memory that it points into.</summary>
internal sealed record FittedTable(RowTable Rows, byte[] Memory);

/// <summary>Interpolates functions at Chebyshev nodes, and keeps only the rows in which all of them then prove accurate.</summary>
internal sealed unsafe class TableFit
{
    // 2e-22 to 7e16 covers the shear rates and stresses of any real flow, in a stiff mush too.
    private const int LowestFlowingBinade = -72, HighestBinade = 56;

    // A solver's frozen cells creep at rates down to 1e-30, and a time constant may scale those down further.
    private const int LowestDoubleBinade = -140, LowestSingleBinade = -124;
    private const int CoarseBits = 4, FineBits = 5;

    // The error of interpolation peaks at both ends and in the middle.
    private static readonly double[] CheckPoints = [-1, 0, 1];

    private readonly Sampled[] functions;
    private readonly Arithmetic arithmetic;
    private readonly bool single;
    private readonly double[] nodes;

    private TableFit(Sampled[] functions, Arithmetic arithmetic)
    {
        (this.functions, this.arithmetic, single) = (functions, arithmetic, arithmetic == Arithmetic.Single);
        int terms = arithmetic == Arithmetic.Exact ? RowTable.ExactTerms : RowTable.FewerTerms;

        // Short fractions, so that every sampled x is exact.
        nodes = [.. Enumerable.Range(0, terms).Select(k => Math.Round(4096 * Math.Cos(Math.PI * (k + 0.5) / terms)) / 4096)];
    }

    private int LowestBinade => single ? LowestSingleBinade : LowestDoubleBinade;

    private int RowBytes => single ? RowTable.FewerTerms * sizeof(float) : RowTable.ExactTerms * sizeof(double);

    /// <summary>Tables with the same rows, or null if the functions are too steep or too rough for most of them.</summary>
    public static FittedTable[]? Fit(Sampled[] functions, Arithmetic arithmetic)
    {
        var fit = new TableFit(functions, arithmetic);
        (double AtZero, int Flat)[] starts = [.. functions.Select(fit.FindPlateau)];
        double[] atZero = [.. starts.Select(start => start.AtZero)];
        int flat = starts.Min(start => start.Flat);
        return fit.Build(atZero, flat, CoarseBits, tolerableShare: 0.01) ?? fit.Build(atZero, flat, FineBits, tolerableShare: 0.4);
    }

    private double Tolerance(Sampled function) => single ? 1e-6 : arithmetic == Arithmetic.Fast ? 2e-7 : function.IsSlope ? 1e-11 : 2e-14;

    /// <summary>The function at 0, and for how many of the lowest binades it stays there.</summary>
    private (double AtZero, int Flat) FindPlateau(Sampled function)
    {
        double[] values = [0, .. Enumerable.Range(LowestBinade, -LowestBinade).Select(binade => Math.ScaleB(1, binade))];
        function.Sample(values);
        return (values[0], InRange(values[0]) ? values.Skip(1).TakeWhile(value => Math.Abs(value / values[0] - 1) <= Tolerance(function) / 8).Count() : 0);
    }

    /// <summary>Before the fitted rows stand one for x = 0 and one for what lies below them, and after them one for what lies above.</summary>
    private FittedTable[]? Build(double[] atZero, int flat, int bits, double tolerableShare)
    {
        int lowest = LowestBinade + Math.Max(0, flat - 1), rows = (HighestBinade - lowest) << bits;
        int shift = (single ? 23 : 52) - bits, below = ((lowest + (single ? 127 : 1023)) << bits) - 1;
        bool[] failed = new bool[rows];
        var tables = new FittedTable[functions.Length];
        for (int i = 0; i < tables.Length; i++)
        {
            byte[] memory = PinnedNumbers.Allocate((rows + 3) * RowBytes, out byte* first);
            StoreRow(first, [atZero[i]], 1);
            StoreRow(first + RowBytes, [flat > 0 ? atZero[i] : double.NaN], 1);
            FitRows(functions[i], lowest, bits, first + 2 * RowBytes, failed);
            StoreRow(first + (rows + 2) * RowBytes, [double.NaN], 1);
            tables[i] = new FittedTable(
                new RowTable
                {
                    Origin = first - (long)(below - 1) * RowBytes,
                    Shift = shift,
                    FirstRow = below,
                    LastRow = below + rows + 1,
                    ArgumentMask = (1L << shift) - 1,
                    Middle = PinnedNumbers.Bits(1 + Math.ScaleB(1, -bits - 1), single),
                },
                memory);
        }

        foreach (int row in Enumerable.Range(0, rows).Where(row => failed[row]))
        {
            Array.ForEach(tables, table => StoreRow(table.Rows.Origin + (long)(below + 1 + row) * RowBytes, [double.NaN], 1));
        }

        Span<bool> flowing = failed.AsSpan(Math.Max(0, LowestFlowingBinade - lowest) << bits);

        // Cells in a gap between good rows take the slow path in the midst of a flow, and finer rows may close it.
        bool wantsFinerRows = bits == CoarseBits && flowing.TrimEnd(true).Contains(true);
        return wantsFinerRows || flowing.Count(true) > tolerableShare * flowing.Length ? null : tables;
    }

    private void FitRows(Sampled function, int lowest, int bits, byte* first, bool[] failed)
    {
        int perRow = nodes.Length + CheckPoints.Length;
        double halfWidth = Math.ScaleB(1, -bits - 1);
        double[] samples = ArrayPool<double>.Shared.Rent(failed.Length * perRow), points = [.. nodes, .. CheckPoints];
        for (int row = 0; row < failed.Length; row++)
        {
            double binade = Math.ScaleB(1, lowest + (row >> bits)), middle = 1 + (2 * (row & ((1 << bits) - 1)) + 1) * halfWidth;
            for (int k = 0; k < perRow; k++)
            {
                samples[row * perRow + k] = binade * (middle + halfWidth * points[k]);
            }
        }

        function.Sample(samples.AsMemory(0, failed.Length * perRow));
        for (int row = 0; row < failed.Length; row++)
        {
            Span<double> values = samples.AsSpan(row * perRow, perRow), coefficients = values[..nodes.Length];
            Interpolation.ToCoefficients(nodes, coefficients);
            failed[row] |= !Agrees(coefficients, values[nodes.Length..], Tolerance(function));
            StoreRow(first + row * RowBytes, coefficients, 1 / halfWidth);
        }

        ArrayPool<double>.Shared.Return(samples);
    }

    private bool Agrees(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> expected, double tolerance)
    {
        bool agrees = InRange(coefficients[0]);
        for (int i = 0; i < CheckPoints.Length; i++)
        {
            agrees &= Math.Abs(Interpolation.Evaluate(coefficients, CheckPoints[i]) - expected[i]) <= tolerance * Math.Abs(expected[i]);
        }

        return agrees;
    }

    /// <summary>Far enough from overflow and underflow for the smaller terms to keep their digits.</summary>
    private bool InRange(double value) => value == 0 || (single ? Math.Abs(value) is > 1e-30 and < 1e30 : Math.Abs(value) is > 1e-290 and < 1e290);

    private void StoreRow(byte* row, ReadOnlySpan<double> coefficients, double argumentScale)
    {
        Span<double> scaled = stackalloc double[nodes.Length];
        double scale = 1;
        for (int k = 0; k < nodes.Length; k++, scale *= argumentScale)
        {
            scaled[k] = k < coefficients.Length ? coefficients[k] * scale : 0;
        }

        PinnedNumbers.Write(scaled, single, row);
    }
}
