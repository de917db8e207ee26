namespace ViscosityKernel.Cli.Importing;

/// <summary>openfoam.com's wrapper, which multiplies a model by exp(-alpha (T - Talpha)). T is in the field's own scale.</summary>
internal sealed class Arrhenius
{
    public const string Prefix = "Arrhenius";

    // Stands in for a Talpha that cannot be a model file's TRef. Any value above 0 gives the same curve.
    private const double RoomTemperature = 300;

    /// <param name="type">The model that it wraps.</param>
    public Arrhenius(FoamDictionary scope, string type, List<string> notes)
    {
        FoamDictionary coefficients = scope.CoefficientsOf($"{Prefix}<{type}>");
        double origin = Dimensions.Kelvin.Read(coefficients.Require("Talpha"));
        Alpha = Dimensions.PerKelvin.Read(coefficients.Require("alpha"));
        Reference = origin > 0 ? origin : RoomTemperature;
        Factor = Math.Exp(-Alpha * (Reference - origin));

        string field = coefficients.Word("field") ?? "T";
        string renaming = field == "T" ? "" : $". The plugin needs `TName {field};`";
        notes.Add($"Talpha = {origin} and the field {field} are taken to be in K. "
            + $"Where that field is absent the stock model leaves its factor out, and this one needs it{renaming}");
        if (origin <= 0)
        {
            notes.Add($"TRef must be above 0, so the same curve is stated at {Reference} K. If {field} is in °C, "
                + "add 273.15 to it and to Talpha, and import again: a cell at or below 0 is bad");
        }

        if (type == "Newtonian")
        {
            notes.Add("stock ArrheniusNewtonian multiplies its factor in again at every update, and so drifts. This model applies it once");
        }
    }

    /// <summary>In 1/K.</summary>
    public double Alpha { get; }

    /// <summary>The model file's TRef.</summary>
    public double Reference { get; }

    /// <summary>The wrapper's factor at <see cref="Reference"/>.</summary>
    public double Factor { get; }
}
