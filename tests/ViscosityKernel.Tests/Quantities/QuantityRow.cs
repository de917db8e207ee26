namespace ViscosityKernel.Tests;

/// <summary>One cell as an oracle reads it: each input by its name, and the time step as "dt".</summary>
internal delegate Dual InputOf(string name);

/// <summary>All that the tests need to know of an input or an output.</summary>
/// <param name="Name">The quantity's.</param>
/// <param name="Case">Tells several rows of one quantity apart.</param>
/// <param name="Blocks">A model that reads or gives it, without its braces and density.</param>
/// <param name="Oracle">For an input the viscosity, and for an output its value, in scalar code that shares nothing with the product.</param>
internal sealed record QuantityRow(string Name, string Case, string Blocks, Func<InputOf, Dual> Oracle)
{
    /// <summary>In kg/m^3.</summary>
    public const double Density = 2400;

    private const int CellCount = 301;

    /// <summary>The inputs besides T and the shear rate, and the ends between which they are drawn. Both ends occur.</summary>
    public (string Name, double Low, double High)[] Drawn { get; init; } = [];

    /// <summary>Values of an input that make a cell bad. A row without any is that of an output.</summary>
    public double[] BadValues { get; init; } = [];

    public (double Coldest, double Hottest) Temperatures { get; init; } = (700, 1000);

    public double TimeStep { get; init; }

    /// <summary>An output that a kinematic evaluation divides by the density.</summary>
    public bool HasKinematicForm { get; init; }

    /// <summary>In double precision. What is solved in each cell has 1e-12.</summary>
    public double Tolerance { get; init; } = Accuracy.InDouble;

    public bool IsInput => BadValues.Length > 0;

    public string Id => $"{(IsInput ? "input" : "output")} {Name}: {Case}";

    public string Json => $$"""{ {{Blocks}}, "density": {{Density}} }""";

    public NamedCells Draw(Precision precision)
    {
        var random = new Random(7);
        double[] Values(double low, double high) =>
            [.. Enumerable.Range(0, CellCount).Select(_ => low + (high - low) * Math.Clamp(1.2 * random.NextDouble() - 0.1, 0, 1))];
        Cells primary = Cells.Draw(CellCount, 7, Temperatures.Coldest, Temperatures.Hottest);
        NamedCells cells = NamedCells.Of(
            [("temperature", primary.T), ("shear_rate", primary.Shear), .. Drawn.Select(input => (input.Name, Values(input.Low, input.High)))]);
        return (cells with { TimeStep = TimeStep }).RoundedTo(precision);
    }

    /// <summary>The oracle's value in one cell, with its slope by one input.</summary>
    public Dual Expected(NamedCells cells, int cell, string? by = null) => Oracle(name =>
        name == "dt" ? cells.TimeStep
        : name == by ? Dual.Variable(cells.Inputs[name][cell])
        : cells.Inputs[name][cell]);
}
