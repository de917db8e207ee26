namespace ViscosityKernel.Cli.Importing;

/// <summary>OpenFOAM has several sets of viscosity models, which share their names but not all their formulas.</summary>
internal enum Family
{
    /// <summary>transportModel, or the viscosityModel of physicalProperties.</summary>
    Transport,

    /// <summary>The transport of a thermoType.</summary>
    Thermo,

    /// <summary>openfoam.com's generalizedNewtonian.</summary>
    ComGeneralised,

    /// <summary>openfoam.org's generalisedNewtonian, and the viscosityModel of its RAS and LES.</summary>
    OrgGeneralised,

    /// <summary>openfoam.org's lambdaThixotropic, which takes the density of the fluid but not its viscosity.</summary>
    Thixotropic,

    /// <summary>A model of the stress that is not generalised Newtonian, such as Maxwell.</summary>
    OtherStress,
}

/// <summary>The viscosity model that a dictionary selects.</summary>
/// <param name="Type">Such as BirdCarreau.</param>
/// <param name="Scope">The dictionary that names it.</param>
internal sealed record StockModel(Family Family, string Type, FoamDictionary Scope)
{
    public bool IsNewtonian => Family == Family.Thermo || Type is "Newtonian" or "constant";

    /// <summary>Whether it starts from the viscosity that another file gives the fluid.</summary>
    public bool IsGeneralised => Family is Family.ComGeneralised or Family.OrgGeneralised;

    /// <summary>Whether it is the fluid's own viscosity, and not a model that a file of the stress puts in its place.</summary>
    public bool IsOfFluid => Family is Family.Transport or Family.Thermo;

    /// <summary>Whether it is a drift-flux model. Of these, HerschelBulkley differs from its namesake by having no nu0.</summary>
    public bool IsOfSuspension => Family == Family.Transport && (Type is "plastic" or "BinghamPlastic" or "slurry" or "Quemada"
        || (Type == "HerschelBulkley" && !Scope.Has("transportModel") && !Scope.CoefficientsOf(Type).Has("nu0")));

    /// <summary>Why no model file can stand for it, as the end of a sentence. Null if nothing in its kind forbids one.</summary>
    public string? Obstacle => Type switch
    {
        "Maxwell" or "Giesekus" or "PTT" => "is viscoelastic, so its stress depends on the history of the flow",
        "kineticTheory" or "phasePressure" => "is granular, so its stress depends on the fraction of a dispersed phase",
        _ when IsOfSuspension => "models a suspension, whose viscosity or density depends on the fraction of the dispersed phase",
        _ => null,
    };

    /// <summary>The model of one fluid. Solvers such as icoFoam read a bare nu.</summary>
    public static StockModel? OfFluid(FoamDictionary scope)
    {
        if (scope.FindExact("thermoType") is { } thermo)
        {
            bool isSolid = (thermo.Child?.Word("type") ?? string.Concat(thermo.Tokens)).Contains("Solid", StringComparison.Ordinal);
            FoamDictionary parts = isSolid ? throw thermo.Error("is that of a solid, which has no viscosity")
                : thermo.Child ?? throw thermo.Error("must be a dictionary that names its transport and equationOfState");
            return new StockModel(Family.Thermo, parts.Word("properties") ?? parts.RequireWord("transport"), scope);
        }

        string? type = scope.Word("transportModel", "viscosityModel") ?? (scope.Find("nu") is { Child: null } ? "Newtonian" : null);
        return type is null ? null : new StockModel(Family.Transport, type, scope);
    }

    /// <param name="advice">Whole sentences to follow, each after a full stop.</param>
    public void RefuseObstacle(string advice = "")
    {
        if (Obstacle is { } obstacle)
        {
            throw new ModelException("", $"{Scope.Name}: {Type} {obstacle}. A model file cannot stand for that{advice}");
        }
    }
}
