using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;
using static ViscosityKernel.Tests.Asking;

namespace ViscosityKernel.Tests;

/// <summary>The mean error at 1, 1.1 and 1.2 times the melting point, in per cent, against figures that were worked out apart from this code.</summary>
public class EstimatorAccuracyTests
{
    private static readonly double[] Superheats = [1, 1.1, 1.2];

    /// <summary>By mass, with the liquidus and the measured mPa s. Ti-6Al-4V has one point only.</summary>
    private static readonly (string Alloy, double Liquidus, Func<double, double> Measured, int Points)[] Alloys =
    [
        ("Al 88 Si 12", 850, t => Math.Pow(10, -0.8022 + (658.34 / t)), 3),
        ("Pb 44.5 Bi 55.5", 398, t => 0.494 * Math.Exp(754.1 / t), 3),
        ("Fe 68.5 Cr 17 Ni 12 Mo 2.5", 1708, t => Math.Exp(-2.396 + (7950 / t)), 3),
        ("Ni 52.5 Cr 19 Fe 19 Nb 5.1 Mo 3 Ti 0.9 Al 0.5", 1610, t => 0.196 * Math.Exp(5848 / t), 3),
        ("Ti 90 Al 6 V 4", 1928, _ => 4.0, 1),
    ];

    [Theory]
    [InlineData("hirai", 9.9, 28, "Si 252 Sb 79 Al 36")]
    [InlineData("okamoto", 9.8, 33.2, "Si 321 Sb 94 Bi 45")]
    [InlineData("takahira", 2.2, 4.0, "Si 16 Na 13")]
    public void On_the_evaluated_metals(string method, double median, double mean, string worst)
    {
        (Element Metal, double Error)[] errors =
        [
            .. Element.All.Where(metal => metal.Viscosity?.Tier == "evaluated")
                .Select(metal => (metal, Error: Error(Ask(method, metal.Symbol).Viscosity, metal.Viscosity!.At, metal.MeltingPoint!.Value, 3)))
                .OrderByDescending(row => row.Error),
        ];
        Assert.Equal(19, errors.Length);
        Near(median, errors[9].Error, 0.025);
        Near(mean, errors.Average(row => row.Error), 0.02);
        Assert.StartsWith(worst, string.Join(' ', errors.Select(row => $"{row.Metal} {row.Error:0}")));
    }

    [Theory]
    [InlineData("hirai", 41)]
    [InlineData("log-mixing", 32.3)]
    [InlineData("kozlov", 36.7)]
    public void On_five_alloys(string method, double mean)
    {
        double[] errors =
        [
            .. Alloys.Select(row => Error(
                Ask(method, About(row.Alloy, "'missingPairs': 'ideal'", row.Liquidus, Basis.Mass)).Viscosity, t => 1e-3 * row.Measured(t), row.Liquidus, row.Points)),
        ];
        Near(mean, errors.Average(), 0.02);
        Assert.InRange(errors[0], 80, 120);
    }

    private static double Error(Func<double, double> estimate, Func<double, double> measured, double melting, int points) =>
        100 * Superheats.Take(points).Average(ratio => Math.Abs((estimate(ratio * melting) / measured(ratio * melting)) - 1));
}
