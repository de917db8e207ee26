namespace ViscosityKernel.Cpu.Tables;

/// <summary>Polynomials for (1 + r)^p - 1 from r = 0 to a small width. They are exactly 0 at r = 0.</summary>
internal static class BinomialFit
{
    private const int CheckPoints = 16, SeriesTerms = 40;

    /// <summary>The coefficients from that of r^0 up, or null if the polynomial misses the tolerance.</summary>
    public static double[]? Fit(double exponent, double width, int degree, double tolerance)
    {
        // Chebyshev nodes, stretched so that the first is r = 0.
        double Node(int k) => Math.Cos(Math.PI * (k + 0.5) / (degree + 1));
        double[] nodes = [.. Enumerable.Range(0, degree + 1).Select(k => width * (Node(0) - Node(k)) / (Node(0) + 1))];
        double[] coefficients = [.. nodes.Select(r => PowerMinusOne(r, exponent))];
        Interpolation.ToCoefficients(nodes, coefficients);

        double ErrorAt(double r) => Math.Abs(Interpolation.Evaluate(coefficients, r) - PowerMinusOne(r, exponent));
        return Enumerable.Range(1, CheckPoints).All(k => ErrorAt(k * width / CheckPoints) <= tolerance) ? coefficients : null;
    }

    /// <summary>By the binomial series, which keeps the digits that subtracting 1 would lose.</summary>
    private static double PowerMinusOne(double r, double exponent)
    {
        double sum = 0;
        for (int k = SeriesTerms; k > 0; k--)
        {
            sum = (1 + sum) * r * (exponent - k + 1) / k;
        }

        return sum;
    }
}
