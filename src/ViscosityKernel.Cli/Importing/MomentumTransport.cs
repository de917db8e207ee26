namespace ViscosityKernel.Cli.Importing;

/// <summary>Finds what a turbulenceProperties or momentumTransport puts in place of the fluid's own viscosity.</summary>
internal static class MomentumTransport
{
    private static readonly string[] Regimes = ["laminar", "RAS", "LES"];

    public static bool IsOne(FoamDictionary root) =>
        root.FindExact("simulationType") is not null || Regimes.Any(name => root.FindExact(name)?.Child is not null);

    /// <summary>Whether it leaves the choice to a file for each phase.</summary>
    public static bool IsByPhase(FoamDictionary root) => Regime(root) == "twoPhaseTransport";

    /// <summary>Null if the solver uses the fluid's own viscosity.</summary>
    public static StockModel? Select(FoamDictionary root, List<string> notes)
    {
        string regime = Regime(root);
        StockModel? active = Regimes.Contains(regime) ? Of(root, regime) : null;

        IEnumerable<FoamDictionary> blocks = Regimes.Select(name => root.Find(name)?.Child).OfType<FoamDictionary>();
        foreach (FoamDictionary block in blocks.Where(block => block != active?.Scope))
        {
            if (block.Word("viscosityModel") is { } type and not "Newtonian")
            {
                string model = Name(root, regime) is { } name ? $" and the model {name}" : "";
                string cause = block == root.Find(regime)?.Child ? WhyIgnored(root, regime) : "";
                notes.Add($"{block.Name}: OpenFOAM ignores viscosityModel {type} with simulationType {regime}{model}{cause}");
            }
        }

        NoteVersions(root, regime, notes);
        return active;
    }

    /// <summary>A file does not tell its version, and the versions differ once a turbulence model has its own Coeffs.</summary>
    private static void NoteVersions(FoamDictionary root, string regime, List<string> notes)
    {
        string key = $"{Name(root, regime)}Coeffs";
        FoamDictionary? block = regime is "RAS" or "LES" ? root.Find(regime)?.Child : null;
        if (block?.Find(key)?.Child is { } inner && (block.Has("viscosityModel") || inner.Has("viscosityModel")))
        {
            notes.Add($"{block.Name}: this follows openfoam.org 10 to 12, which read viscosityModel from {key}. "
                + $"Version 13 reads it beside {key}, so for a case of 13 import a copy without that dictionary");
        }
    }

    private static string Regime(FoamDictionary root) =>
        root.Word("simulationType") ?? Regimes.FirstOrDefault(root.Has) ?? "laminar";

    private static string? Name(FoamDictionary root, string regime) => root.Find(regime)?.Child?.Word("model", $"{regime}Model");

    private static string WhyIgnored(FoamDictionary root, string regime) =>
        $"{Name(root, regime)}Coeffs" is var key && root.Find(regime)?.Child?.Has(key) == true ? $", since it reads {key} alone" : "";

    private static StockModel? Of(FoamDictionary root, string regime)
    {
        if (root.Find(regime)?.Child is not { } block)
        {
            return null;
        }

        string? name = Name(root, regime);
        FoamDictionary scope = name is null ? block : block.CoefficientsOf(name);
        return (regime, name) switch
        {
            ("laminar", null) => throw new ModelException("", $"{block.Name}: the entry model is missing"),
            ("laminar", "Stokes") => null,
            ("laminar", "generalizedNewtonian") => new StockModel(Family.ComGeneralised, scope.RequireWord("viscosityModel"), scope),
            ("laminar", "generalisedNewtonian") => new StockModel(Family.OrgGeneralised, scope.RequireWord("viscosityModel"), scope),
            ("laminar", LambdaThixotropic.Type) => new StockModel(Family.Thixotropic, name, block),
            ("laminar", { } other) => new StockModel(Family.OtherStress, other, block),

            // The viscosityModel of kineticTheory is a granular one.
            (_, "kineticTheory" or "phasePressure") => new StockModel(Family.OtherStress, name, block),
            _ => scope.Word("viscosityModel") is { } type ? new StockModel(Family.OrgGeneralised, type, scope) : null,
        };
    }
}
