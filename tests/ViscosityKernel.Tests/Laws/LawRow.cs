namespace ViscosityKernel.Tests;

/// <summary>What an oracle reads: its law's parameters, the cell, and the results of earlier blocks.</summary>
internal sealed record Scope(Dual T, Dual G, Dual Fs)
{
    public IReadOnlyDictionary<string, (ParameterRange Range, double Drawn)> Parameters { get; init; } = null!;

    public Dual EtaT { get; init; }

    public Dual Shift { get; init; }

    public Dual Eta0 { get; init; }

    public Dual Structure { get; init; }

    /// <summary>The same values as constants.</summary>
    public Scope Held => this with { T = T.Value, G = G.Value, Fs = Fs.Value, EtaT = EtaT.Value, Shift = Shift.Value, Eta0 = Eta0.Value };

    public Dual this[string name] => Parameters[name] is var (range, drawn) && range.Factor is { } factor ? drawn * factor.Oracle(this) : drawn;
}

/// <summary>The values that a parameter is drawn from: evenly in the logarithm where they are all positive.</summary>
internal sealed record ParameterRange(string Name, double Low, double High)
{
    /// <summary>A formula that multiplies the drawn number.</summary>
    public (string Text, Func<Scope, Dual> Oracle)? Factor { get; private init; }

    public string Label => Name + (Low == High ? $" = {Low}" : "") + (Factor is { } factor ? $" * {factor.Text}" : "");

    public ParameterRange Times(string text, Func<Scope, Dual> oracle) => this with { Factor = (text, oracle) };

    public ParameterRange Shifted() => Times("aT", p => p.Shift);

    public ParameterRange At(double value) => this with { Low = value, High = value };

    public double Draw(Random random) =>
        Low > 0 ? Low * Math.Pow(High / Low, random.NextDouble()) : Low + (High - Low) * random.NextDouble();

    public string Write(double drawn) => Factor is { } factor ? $"\"{Name}\": \"{drawn:R}*({factor.Text})\"" : $"\"{Name}\": {drawn:R}";
}

/// <summary>All that the tests need to know of a law. A law that accepts several sets of parameters has a row for each.</summary>
/// <param name="Oracle">The block's result, in scalar code that shares nothing with the product. It is infinite past a pole.</param>
internal sealed record LawRow(string Block, string Name, ParameterRange[] Parameters, Func<Scope, Dual> Oracle)
{
    /// <summary>Rows for the other blocks that make it a whole model.</summary>
    public LawRow[] Beside { get; init; } = [];

    /// <summary>Further members of its block that are not numbers, such as a table or a formula, as JSON.</summary>
    public string? FixedKeys { get; init; }

    /// <summary>For a law that is unbounded at rest or has a pole.</summary>
    public double? EtaMax { get; init; }

    public bool HasPole { get; init; }

    public (double Coldest, double Hottest) Temperatures { get; init; } = (700, 1300);

    /// <summary>In double precision. A law that is solved in each cell has 1e-12.</summary>
    public double Tolerance { get; init; } = Accuracy.InDouble;

    public string Id => $"{Block}.{Name}({string.Join(", ", Parameters.Select(parameter => parameter.Label))})";

    /// <summary>Models with seeded parameters, each with its cells. From the seventh on they clamp T, which takes other arithmetic.</summary>
    public IEnumerable<Expectation> Draw(Precision precision, int draws, bool fast = false) => Enumerable.Range(0, draws).Select(seed =>
    {
        var model = new DrawnModel(this, seed);
        model.ClampsTemperature = seed >= 6 && ViscosityModel.Parse(model.Json).NeedsTemperature;
        Cells cells = Cells.Draw(201, seed, Temperatures.Coldest, Temperatures.Hottest);
        string json = fast ? $"{{ \"accuracy\": \"fast\", {model.Json[1..]}" : model.Json;
        return new Expectation(json, model.Eta, model.ReadsFraction ? cells.WithFractions(seed) : cells, precision) { InDouble = fast ? 1e-6 : Tolerance, HasPole = model.HasPole };
    });
}
