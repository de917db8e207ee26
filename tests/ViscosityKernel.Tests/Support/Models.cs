namespace ViscosityKernel.Tests;

/// <summary>Models that several tests share, since a device compiles each distinct structure.</summary>
internal static class Models
{
    public const double R = 8.314462618;

    /// <summary>Arrhenius × Carreau-Yasuda with a shifted time constant: the model of the benchmark.</summary>
    public static string HeadlineJson { get; } = File.ReadAllText(PathOf("headline.json"));

    public static ViscosityModel Headline { get; } = ViscosityModel.Parse(HeadlineJson);

    /// <summary>The checkout that the tests were built from.</summary>
    public static string Repository => Path.GetFullPath(Path.Combine(ThisFile(), "../../../.."));

    public static string PathOf(string dataFile) => Path.Combine(AppContext.BaseDirectory, dataFile);

    /// <summary>The headline model with more top-level keys.</summary>
    public static string HeadlineWith(string keys) => $"{{ {keys}, {HeadlineJson.TrimStart()[1..]}";

    public static double HeadlineEta(double t, double g)
    {
        double shift = Math.Exp(20786 / R * (1 / t - 1 / 900.0));
        return shift * (0.002 + (2 - 0.002) * Math.Pow(1 + Math.Pow(0.8 * shift * g, 1.7), (0.35 - 1) / 1.7));
    }

    /// <summary>A model whose kinematic viscosity is 1/formula, for any formula in T.</summary>
    public static string OfDensity(string formula) => $$"""{ "temperature": { "law": "constant", "eta": 1 }, "density": "{{formula}}" }""";

    private static string ThisFile([System.Runtime.CompilerServices.CallerFilePath] string path = "") => path;
}
