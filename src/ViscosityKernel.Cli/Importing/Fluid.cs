namespace ViscosityKernel.Cli.Importing;

/// <summary>What a stock model takes from outside its coefficients: from flags, its own file, or the file beside it.</summary>
internal sealed class Fluid(FoamCase files, StockModel stock, double? givenDensity, double? givenViscosity, List<string> notes)
{
    private const string Inviscid = "must be above 0. An inviscid fluid has no model";

    private readonly Lazy<StockModel?> own = new(() => stock.IsOfFluid ? stock : files.FindFluid());
    private ModelValue? density;

    /// <summary>In kg/m^3.</summary>
    public ModelValue Density()
    {
        if (FindDensity() is { } known)
        {
            return known;
        }

        StockModel source = own.Value ?? stock;
        string lack = source.Family == Family.Thermo ? "has an equationOfState that cannot be imported" : "has no rho";
        throw new ArgumentException($"OpenFOAM's viscosities are kinematic, and {source.Scope.Name} {lack}. Give --density, in kg/m^3");
    }

    /// <summary>In kg/m^3, or null. A thermo's viscosity is dynamic, and can do without it.</summary>
    public ModelValue? FindDensity() => density ??= givenDensity is { } given ? Given(given) : ReadDensity();

    /// <summary>The fluid's own dynamic viscosity, in Pa s, from which a generalised Newtonian model starts.</summary>
    public ModelValue Viscosity()
    {
        if (givenViscosity is { } given)
        {
            return Density().Times(given);
        }

        if (own.Value is { Family: Family.Thermo } thermo)
        {
            ModelValue mu = FromThermo(thermo, properties => properties.Viscosity());
            notes.Add($"the fluid's viscosity is {mu.Text} Pa s, from {thermo.Scope.Name}");
            return mu.Number <= 0 ? throw new ModelException("", $"{thermo.Scope.Name}: mu {Inviscid}") : mu;
        }

        ModelValue rho = Density();
        if (own.Value is not { IsNewtonian: true } fluid)
        {
            throw new ArgumentException($"{stock.Type} starts from the fluid's own viscosity, and no file beside {stock.Scope.Name} "
                + "has a Newtonian one. Give --nu, in m^2/s");
        }

        FoamEntry entry = fluid.Scope.Require("nu");
        double nu = Dimensions.Viscosity.Read(entry);
        notes.Add($"the fluid's viscosity is nu = {nu} m^2/s, from {entry.Place}");
        return nu > 0 ? rho.Times(nu) : throw entry.Error(Inviscid);
    }

    private ModelValue Given(double given)
    {
        if (stock.Family == Family.Transport && stock.Scope.Find("rho") is { } entry)
        {
            notes.Add($"--density replaces the rho of {entry.Place}");
        }

        return given;
    }

    private ModelValue? ReadDensity()
    {
        if (own.Value is { Family: Family.Thermo } thermo)
        {
            ModelValue? ofThermo = FromThermo(thermo, properties => properties.Density());
            notes.Add(ofThermo is null
                ? $"the equationOfState of {thermo.Scope.Name} cannot be imported. Give --density if a kinematic viscosity is needed"
                : $"the density is {ofThermo.Text} kg/m^3, from {thermo.Scope.Name}");
            return ofThermo;
        }

        if (own.Value?.Scope.Find("rho") is not { } entry)
        {
            return null;
        }

        double rho = Dimensions.Density.Read(entry);
        notes.Add($"the density is rho = {rho} kg/m^3, from {entry.Place}");
        return rho > 0 ? rho : throw entry.Error("must be above 0");
    }

    /// <summary>A generalised Newtonian model can do without a thermo that cannot be read, so the refusal says how.</summary>
    private T FromThermo<T>(StockModel thermo, Func<Thermo, T> read)
    {
        try
        {
            return read(new Thermo(thermo, notes));
        }
        catch (ModelException mistake) when (stock.IsGeneralised)
        {
            throw new ModelException("", $"{mistake.Message}. Give --nu and --density for {stock.Type} to start from constant values");
        }
        catch (ModelException mistake) when (stock.Family == Family.Thixotropic)
        {
            throw new ModelException("", $"{mistake.Message}. Give --density for {stock.Type} to use a constant value");
        }
    }
}
