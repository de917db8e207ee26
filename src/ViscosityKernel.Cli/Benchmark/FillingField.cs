using ViscosityKernel.Materials.Library;
using ViscosityKernel.Materials.SemiSolids;

namespace ViscosityKernel.Cli.Benchmark;

/// <summary>A half-full mould, in rows from wall to wall: cold gas, and melt that turns mushy in the tenth nearest each wall.</summary>
internal sealed class FillingField
{
    // Rows differ in length, so that neither a vector's edge nor a branch predictor keeps step with them.
    private const int ShortestRow = 190, LongestRow = 210;

    // The upper half of the rows of each plane hold gas.
    private const int RowsInAPlane = 200;

    // In K.
    private const double ColdestGas = 300, HottestGas = 500, Superheat = 100;

    // As a share of a row, from the nearer wall.
    private const double MushDepth = 0.1;

    // The mush stops short of packing. At the pole, the last bit of fs would set how well two codes agree.
    private const double ThickestMush = 0.95 * Slurry.Packing;

    // Powers of ten of the shear rate in 1/s.
    private const double SlowestDecade = -2, FastestDecade = 3;

    public FillingField(int cells, FreezingCurve curve)
    {
        (Temperature, ShearRate) = (new double[cells], new double[cells]);
        double liquidus = curve.Temperatures[0], coldestMush = curve.TemperatureAt(ThickestMush);
        var random = new Random(Seed: 1);
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());

        for (int cell = 0, row = 0; cell < cells; row++)
        {
            int length = random.Next(ShortestRow, LongestRow + 1);
            bool isGas = row % RowsInAPlane >= RowsInAPlane / 2;
            for (int i = 0; i < length && cell < cells; i++, cell++)
            {
                double across = (i + 0.5) / length;
                bool isMushy = Math.Min(across, 1 - across) < MushDepth;
                Temperature[cell] = isGas ? Between(ColdestGas, HottestGas)
                    : isMushy ? Between(coldestMush, liquidus)
                    : Between(liquidus, liquidus + Superheat);
                ShearRate[cell] = double.Exp10(Between(SlowestDecade, FastestDecade));
            }
        }
    }

    public double[] Temperature { get; }

    public double[] ShearRate { get; }
}
