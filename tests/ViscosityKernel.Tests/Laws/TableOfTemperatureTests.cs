using static ViscosityKernel.Tests.Dual;

namespace ViscosityKernel.Tests;

public class TableOfTemperatureTests
{
    /// <summary>The lengths lie on both sides of each path's change from trying every segment to a search.</summary>
    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void Tables_of_any_length_may_rise_or_fall(string backend, Precision precision)
    {
        foreach (int count in Backends.CpuNames.Contains(backend) ? new[] { 2, 3, 12, 25, 49, 98, 4096 } : [4096])
        {
            double[] t = [.. Enumerable.Range(0, count).Select(i => 750 + 500.0 * i / (count - 1))];
            double[] eta = [.. t.Select(x => 1e-3 * Math.Exp(4000 / x + 0.1 * Math.Sin(x / 30)))], n = [.. t.Select(x => 0.5 + 0.3 * Math.Sin(x / 70))];
            double[] inverse = [.. t.Select(x => 1 / x)], logarithms = [.. eta.Select(x => Math.Log(x))];
            Dual Eta(Dual temperature, Dual g, Dual fs) => Exp(Line(1 / temperature, inverse, logarithms))
                * Pow(1 + g * g, (Line(Min(Max(temperature, 750), 1250), t, n) - 1) / 2);
            foreach (bool falls in new[] { false, true })
            {
                string List(double[] values) => $"[{string.Join(", ", falls ? Enumerable.Reverse(values) : values)}]";
                string json = $$"""
                    { "temperature": { "law": "table", "T": {{List(t)}}, "eta": {{List(eta)}} },
                      "shear": { "law": "carreau", "lambda": 1, "n": { "T": {{List(t)}}, "values": {{List(n)}} } } }
                    """;

                // Extending a short end segment magnifies the rounding of its two points, so a long table is read inside its range.
                Cells cells = count > 100 ? Cells.Draw(100, coldest: 750, hottest: 1250) : Cells.Draw(100);
                new Expectation(json, Eta, cells, precision).AssertEveryOutput(backend);
            }
        }
    }

    /// <summary>The points come in bursts that are closer than the index's buckets, and some are closer than two floats.</summary>
    [Theory]
    [MemberData(nameof(Backends.Brief), MemberType = typeof(Backends))]
    public void An_uneven_table_is_read_from_the_right_segment_on_either_side_of_every_point(string backend, Precision precision)
    {
        foreach (int count in new[] { 5, 9, 130, 4096 })
        {
            var random = new Random(count);
            double[] t = new double[count], values = [.. t.Select(_ => 1 + random.NextDouble())];
            for (int i = 0; i < count; i++)
            {
                t[i] = i == 0 ? 600.1 : t[i - 1] + Math.Pow(10, -6 + 6.5 * random.NextDouble());
            }

            double[] steps = [0, 1e-7, -1e-7, 4e-5, -4e-5, 1e-3, -1e-3];
            string json = $$"""
                { "shear": { "law": "power-law", "n": 1,
                             "K": { "T": [{{string.Join(", ", t)}}], "values": [{{string.Join(", ", values)}}] } } }
                """;
            double[] places = [300, 3e4, .. t.SelectMany(point => steps.Select(step => point + step))];
            var cells = new Cells(places, [.. places.Select(_ => 1.0)]);
            Accuracy.AssertMatches(json, (x, _) => Line(Math.Clamp(x, t[0], t[^1]), t, values).Value, cells, backend, precision);
        }
    }

    [Theory]
    [InlineData(""" "T": [900], "values": [0.5] """, "shear.n.T", "2 to 4096 points, not 1")]
    [InlineData(""" "T": [900, 950], "values": [0.5] """, "shear.n.values", "has 1 values")]
    [InlineData(""" "T": [900, 900], "values": [0.5, 0.6] """, "shear.n.T", "at point 2, is repeated or out of order")]
    [InlineData(""" "T": [900, 950, 920], "values": [0.5, 0.6, 0.7] """, "shear.n.T", "920 K after 950 K, at point 3")]
    [InlineData(""" "T": [-20, 950], "values": [0.5, 0.6] """, "shear.n.T", "> 0")]
    [InlineData(""" "T": [900, 950], "values": [0.5, -1] """, "shear.n.values", ">= 0")]
    [InlineData(""" "T": [900, 950], "value": [0.5, 1] """, "shear.n.value", "values")]
    [InlineData(""" "T": [900, 950] """, "shear.n.values", "missing")]
    [InlineData(""" "T": 900, "values": [0.5, 1] """, "shear.n.T", "list")]
    public void A_wrong_table_is_refused_with_its_path(string table, string path, string cause)
    {
        string message = Refusal(table);
        Assert.StartsWith(path, message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void A_table_that_is_too_long_is_refused()
    {
        string points = string.Join(", ", Enumerable.Range(1, 4097));
        Assert.Contains("2 to 4096 points, not 4097", Refusal($"\"T\": [{points}], \"values\": [{points}]"));
    }

    private static string Refusal(string table) => Assert.Throws<ModelException>(() => ViscosityModel.Parse($$"""
        { "temperature": { "law": "constant", "eta": 1 }, "shear": { "law": "carreau", "lambda": 1, "n": { {{table}} } } }
        """)).Message;
}
