using ViscosityKernel.Cpu.Lanes;

namespace ViscosityKernel.Cpu.Tables;

/// <summary>
/// The constants of c x^p + d in double precision, for instruction sets that look up from memory. With x = 2^e m and m = m0 (1 + r),
/// the exponent field gives c 2^(e p), the leading bits of m give m0^p, and a short polynomial gives (1 + r)^p.
/// </summary>
internal static class MemoryPower
{
    public const int MantissaBits = 8, Degree = 5;

    /// <summary>One for each value of the sign and exponent fields.</summary>
    public const int Binades = 1 << 12;

    /// <summary>Where each part begins, counted in doubles. A mantissa's entry is the pair 1/m0 and m0^p.</summary>
    public const int FirstBinade = 0, FirstMantissa = Binades, Offset = FirstMantissa + (2 << MantissaBits);

    /// <summary>After d stand the coefficients from that of r up, and then c x^p at x = 0.</summary>
    public const int AtZero = Offset + Degree + 1;

    private const int ExponentBias = 1023;
    private const double Width = 1.0 / (1 << MantissaBits);

    // Products this far from overflow and underflow keep their digits.
    private const double LargestLog2 = 1000;

    // The table must cover x from 2^-110 to 2^110, and so shear rates down to 1e-30.
    private const double NeededBinades = 110;

    /// <inheritdoc cref="FittedPower.Fit"/>
    public static unsafe FittedPower? Fit(double exponent, double log2Factor, (double Scale, double Offset) reader, Arithmetic arithmetic)
    {
        double factor = Math.Pow(2, log2Factor) * reader.Scale;
        bool IsInRange(double binade) => Math.Abs(exponent) * (Math.Abs(binade) + 1) + Math.Abs(Math.Log2(factor)) < LargestLog2;
        if (!IsInRange(NeededBinades)
            || BinomialFit.Fit(exponent, Width, Degree, FittedPower.Tolerance(arithmetic)) is not { } coefficients)
        {
            return null;
        }

        // A negative, subnormal or infinite x finds NaN.
        double[] numbers = new double[AtZero + 1];
        Array.Fill(numbers, double.NaN);
        for (int binade = 1 - ExponentBias; binade <= ExponentBias; binade++)
        {
            if (IsInRange(binade))
            {
                numbers[FirstBinade + ExponentBias + binade] = Math.Pow(Math.ScaleB(1, binade), exponent) * factor;
            }
        }

        for (int i = 0; i < 1 << MantissaBits; i++)
        {
            double inverse = 1 / (1 + i * Width);
            numbers[FirstMantissa + 2 * i] = inverse;
            numbers[FirstMantissa + 2 * i + 1] = Math.Pow(inverse, -exponent);
        }

        coefficients.CopyTo(numbers, Offset);
        numbers[Offset] = reader.Offset;
        numbers[AtZero] = exponent > 0 ? 0 : double.PositiveInfinity;
        byte[] memory = PinnedNumbers.Of(numbers, single: false, out byte* start);
        return new FittedPower(new PowerTable { Numbers = start, Degree = Degree }, memory);
    }
}
