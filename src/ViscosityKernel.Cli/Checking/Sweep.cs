using ViscosityKernel.Cli.Ranges;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Checking;

/// <summary>A model's extreme values and bad cells on a grid over its inputs, ends included.</summary>
internal sealed class Sweep
{
    private const int MostPoints = 61;

    // Three inputs get the most points each. With more inputs, the grid is made coarser.
    private const double MostCells = 250_000;

    public Sweep(ViscosityModel model, IReadOnlyDictionary<InputQuantity, Extent> ranges)
    {
        int varied = Math.Max(1, ranges.Values.Count(range => range.IsWide));
        int points = Math.Clamp((int)Math.Pow(MostCells, 1.0 / varied), 2, MostPoints);
        IEnumerable<Cell> cells = [default];
        foreach ((InputQuantity input, Extent range) in ranges)
        {
            // A table's extremes lie at its knots, which an even grid would miss.
            List<double> knots = input == QuantityTable.Temperature ? Probes.NamedTemperatures(model.Definition) : [];
            double[] values = [.. input.Spread(range, points - 1).Union(knots.Where(range.Contains)).Order()];
            cells = cells.SelectMany(cell => values.Select(value => cell.With(input, value)));
        }

        foreach (Cell cell in cells)
        {
            Record(cell, cell.ViscosityIn(model));
        }
    }

    public int Cells { get; private set; }

    public int BadCells { get; private set; }

    public Cell? FirstBad { get; private set; }

    /// <summary>The lowest and the highest in Pa s, or none if every cell is bad.</summary>
    public (Cell At, double Viscosity)[] Extremes { get; private set; } = [];

    private void Record(Cell cell, double viscosity)
    {
        Cells++;
        if (double.IsNaN(viscosity))
        {
            BadCells++;
            FirstBad ??= cell;
        }
        else if (Extremes is not [var lowest, var highest])
        {
            Extremes = [(cell, viscosity), (cell, viscosity)];
        }
        else if (viscosity < lowest.Viscosity || viscosity > highest.Viscosity)
        {
            Extremes[viscosity < lowest.Viscosity ? 0 : 1] = (cell, viscosity);
        }
    }
}
