namespace ViscosityKernel.Cli.Benchmark;

/// <summary>The field of visc bench: a melt that cools along a channel and toward its walls, with illustrative coefficients.</summary>
internal sealed class CoolingMelt
{
    public const string ModelJson = """
        {
          "temperature": { "law": "arrhenius", "etaRef": 2.0, "TRef": 900, "E": 20786 },
          "shear": { "law": "carreau-yasuda", "etaInf": "0.002*aT", "lambda": "0.8*aT", "a": 1.7, "n": 0.35 }
        }
        """;

    private const int CellsAcross = 1001;

    public CoolingMelt(int cells)
    {
        (Temperature, ShearRate) = (new double[cells], new double[cells]);
        for (int i = 0; i < cells; i++)
        {
            // From 0 at the inlet to 1 at the outlet, and from 0 on the centre line to 1 at a wall.
            double along = (double)i / cells, across = Math.Abs(2.0 * (i % CellsAcross) / (CellsAcross - 1) - 1);
            Temperature[i] = 1000 - 100 * along - 80 * along * across * across;
            ShearRate[i] = 2000 * across * across * across;
        }
    }

    public double[] Temperature { get; }

    public double[] ShearRate { get; }
}
