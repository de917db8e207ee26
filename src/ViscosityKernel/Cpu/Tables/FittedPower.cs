using ViscosityKernel.Cpu.Lanes;

namespace ViscosityKernel.Cpu.Tables;

/// <summary>A <see cref="PowerTable"/>, and the memory that it points into.</summary>
internal sealed record FittedPower(PowerTable Table, byte[] Memory)
{
    // vfixupimm has four bits for each class of x: NaN, signalling NaN, zero, one, -infinity, infinity, negative and positive.
    private const int ZeroGivesZero = 0x0333_0833, ZeroGivesInfinity = 0x0333_0533;

    private const double Width = 1.0 / PowerTable.Entries;

    /// <summary>Null if the exponent is too large for the polynomial, or for single precision to cover real shear rates.</summary>
    /// <param name="exponent">p.</param>
    /// <param name="log2Factor">log2 c.</param>
    /// <param name="reader">A positive scale and an offset, to be applied to the result.</param>
    /// <param name="isAtLeastOne">No x is below 1.</param>
    /// <param name="arithmetic">That of the lanes.</param>
    public static unsafe FittedPower? Fit(double exponent, double log2Factor, (double Scale, double Offset) reader, bool isAtLeastOne, Arithmetic arithmetic)
    {
        bool single = arithmetic == Arithmetic.Single;
        double largestLog2 = single ? 120 : 1000;
        int[] degrees = arithmetic == Arithmetic.Exact ? [6, 7, 9] : [3, 4, 6];
        double factor = Math.Pow(2, log2Factor) * reader.Scale;
        log2Factor += Math.Log2(reader.Scale);
        IEnumerable<double[]?> fits = degrees.Select(degree => BinomialFit.Fit(exponent, Width, degree, Tolerance(arithmetic)));
        if (Math.Abs(exponent) * 48 + Math.Abs(log2Factor) > largestLog2
            || fits.OfType<double[]>().FirstOrDefault() is not { } coefficients)
        {
            return null;
        }

        // The exponent field of 1 ends in 1111, so l runs from -15 to 0, and every factor of 1^p is exactly 1.
        int highOfOne = single ? 7 : 63, lowestHigh = single ? 0 : isAtLeastOne ? highOfOne - 1 : highOfOne - 8;
        double[] numbers = new double[4 * PowerTable.Entries + 1 + PowerTable.HighestDegree];
        for (int i = 0; i < PowerTable.Entries; i++)
        {
            double inverse = single ? (float)(1 / (1 + i * Width)) : 1 / (1 + i * Width), binade = 16 * (lowestHigh + i - highOfOne);
            bool isInRange = i is > 0 and < PowerTable.Entries - 1
                && Math.Max(Math.Abs(exponent * (binade + 1) + log2Factor), Math.Abs(exponent * (binade - 15) + log2Factor)) < largestLog2;
            numbers[i] = inverse;
            numbers[PowerTable.Entries + i] = Math.Pow(inverse, -exponent);
            numbers[2 * PowerTable.Entries + i] = Math.Pow(Math.ScaleB(1, i - 15), exponent);
            numbers[3 * PowerTable.Entries + (lowestHigh + i) % PowerTable.Entries] = isInRange ? Math.Pow(Math.ScaleB(1, (int)binade), exponent) * factor : double.NaN;
        }

        coefficients[0] = reader.Offset;
        coefficients.CopyTo(numbers.AsSpan(4 * PowerTable.Entries));
        byte[] memory = PinnedNumbers.Of(numbers, single, out byte* start);
        int fixups = isAtLeastOne ? 0 : exponent > 0 ? ZeroGivesZero : ZeroGivesInfinity;
        return new FittedPower(new PowerTable { Numbers = start, Degree = coefficients.Length - 1, LowestHigh = lowestHigh, Fixups = fixups }, memory);
    }

    /// <summary>The relative error that the polynomial may add.</summary>
    public static double Tolerance(Arithmetic arithmetic) => arithmetic == Arithmetic.Exact ? 2e-15 : 5e-8;
}
