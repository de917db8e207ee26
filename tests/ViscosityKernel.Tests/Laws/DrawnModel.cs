namespace ViscosityKernel.Tests;

/// <summary>A row with seeded random parameters: a model file, and the scalar function that it should compute.</summary>
internal sealed class DrawnModel
{
    private static readonly string[] BlockOrder = ["temperature", "solidFraction", "thixotropy", "slurry", "shear"];

    private readonly (LawRow Row, Dictionary<string, (ParameterRange Range, double Drawn)> Values)[] blocks;
    private readonly double? etaMax;

    public DrawnModel(LawRow row, int seed)
    {
        var random = new Random(seed);
        blocks = [.. row.Beside.Append(row).OrderBy(block => Array.IndexOf(BlockOrder, block.Block))
            .Select(block => (block, block.Parameters.ToDictionary(range => range.Name, range => (range, range.Draw(random)))))];
        etaMax = blocks.Min(block => block.Row.EtaMax);
    }

    public string Json => Braces([.. blocks.Select(Write), $"\"limits\": {Braces([etaMax is null ? null : $"\"etaMax\": {etaMax:R}", ClampsTemperature ? "\"TMin\": 650" : null])}"]);

    /// <summary>With a TMin that no cell meets, which changes the arithmetic but not the result.</summary>
    public bool ClampsTemperature { get; set; }

    public bool ReadsFraction => blocks.Any(block => block.Row.Name == "field");

    public bool HasPole => blocks.Any(block => block.Row.HasPole);

    /// <inheritdoc cref="Oracle"/>
    public Dual Eta(Dual temperature, Dual shearRate, Dual fraction)
    {
        var scope = new Scope(temperature, shearRate, fraction);
        Dual eta = double.NaN;
        foreach ((LawRow row, var values) in blocks)
        {
            scope = scope with { Parameters = values };
            Dual result = row.Oracle(scope);
            Dual Shift() => values.ContainsKey("TRef") ? result / row.Oracle(scope with { T = scope["TRef"] }) : double.NaN;

            // The derivative by fs is by the block's result, wherever that came from.
            (scope, eta) = row.Block switch
            {
                "temperature" => (scope with { EtaT = result, Eta0 = result, Shift = Shift() }, result),
                "solidFraction" => (scope with { Fs = fraction.Slope == 0 ? result : Dual.Variable(result.Value) }, eta),
                "thixotropy" => (scope with { Structure = result }, eta),
                "slurry" => (scope with { Eta0 = scope.EtaT * result }, scope.EtaT * result),
                _ => (scope, result),
            };
            if (double.IsInfinity(eta.Value))
            {
                break;
            }
        }

        return eta.Value >= etaMax ? etaMax.Value : eta;
    }

    private static string Write((LawRow Row, Dictionary<string, (ParameterRange Range, double Drawn)> Values) block) => $"\"{block.Row.Block}\": " +
        Braces([$"\"law\": \"{block.Row.Name}\"", .. block.Values.Values.Select(value => value.Range.Write(value.Drawn)), block.Row.FixedKeys]);

    private static string Braces(string?[] members) => $"{{ {string.Join(", ", members.OfType<string>())} }}";
}
