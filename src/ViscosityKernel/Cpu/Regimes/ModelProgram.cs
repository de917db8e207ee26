using ViscosityKernel.Cpu.Passes;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>A program for each regime. A cell always runs that of its own regime, so its bits do not depend on its neighbours.</summary>
/// <param name="Axis">The id of the input that decides the regime.</param>
/// <param name="Bounds">The highest value of the axis in each regime but the last, rising, and exact in the lanes' precision.</param>
/// <param name="Programs">One more than there are bounds.</param>
internal sealed record ModelProgram(int Axis, double[] Bounds, BlockProgram[] Programs)
{
    /// <summary>Both ends, the middle, and a sliver on either side of it.</summary>
    public const int MostRegimes = 5;

    /// <summary>If set, this advances the structure first, and the programs take its result as given. See <see cref="StepStage{T}"/>.</summary>
    public BlockProgram? Step { get; init; }

    /// <summary>The same programs, for cells that have been packed together.</summary>
    public BlockProgram[] ForPackedCells { get; } = [.. Programs.Select(Packed)];

    /// <summary>The same, for a stretch whose further inputs have all been found in range.</summary>
    public BlockProgram[] ForCheckedCells { get; } = [.. Programs.Select(program => program.WithoutInputChecks())];

    /// <summary>The same, for the packed cells of such a stretch.</summary>
    public BlockProgram[] ForPackedCheckedCells { get; } = [.. Programs.Select(program => Packed(program).WithoutInputChecks())];

    /// <summary>NaN is in the first, whose program finds it bad as any would.</summary>
    public int RegimeAt(double axis)
    {
        int regime = 0;
        foreach (double bound in Bounds)
        {
            regime += axis > bound ? 1 : 0;
        }

        return regime;
    }

    public BlockProgram ForCell(double temperature, double fraction) =>
        Programs[RegimeAt(Axis == Ids.Temperature ? temperature : fraction)];

    /// <summary>Adds its bad cells to the report.</summary>
    public unsafe void Run(in Request request, long first, long end, ref EvaluationReport report)
    {
        if (Bounds.Length == 0)
        {
            BlockRunner.Run(Programs[0], request, first, end, ref report);
        }
        else if (request.IsSingle)
        {
            RegimeRunner<float>.Run(this, request, first, end, ref report);
        }
        else
        {
            RegimeRunner<double>.Run(this, request, first, end, ref report);
        }
    }

    private static BlockProgram Packed(BlockProgram program) => program with { Instructions = Prefetches.ForPackedCells(program.Instructions) };
}
