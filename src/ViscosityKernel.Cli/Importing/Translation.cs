using ViscosityKernel.Basics;
using ViscosityKernel.ModelFile;
using static ViscosityKernel.Cli.Importing.Dimensions;

namespace ViscosityKernel.Cli.Importing;

/// <summary>A stock model as a model file, by the formulas of openfoam.com v1912 to v2506 and openfoam.org 10 to 13.</summary>
internal sealed class Translation
{
    // The stock yield laws divide by at least 1e-300, and reach their upper limit long before either floor.
    private const string Rate = "max(gammaDot, 1e-100)";

    // The floor of the shear rate in powerLaw, which the forks call SMALL and small.
    private const double ComSmall = 1e-15, OrgSmall = 2.220446049250313e-16;

    private static readonly string[] Wrapped = ["Newtonian", "BirdCarreau", "CrossPowerLaw", "HerschelBulkley", "Casson"];
    private static readonly string[] EveryCoefficient = ["nu0", "nuInf", "nuMin", "nuMax", "k", "m", "n", "a", "tau0", "tauStar"];

    private readonly StockModel stock;
    private readonly Fluid fluid;
    private readonly List<string> notes, blocks = [];
    private readonly HashSet<string> used = [];
    private readonly FoamDictionary coefficients;
    private readonly Arrhenius? wrapper;

    public Translation(StockModel stock, Fluid fluid, List<string> notes)
    {
        (this.stock, this.fluid, this.notes) = (stock, fluid, notes);
        RefuseUnknown(stock);
        bool isWrapped = stock.Type.StartsWith(Arrhenius.Prefix, StringComparison.Ordinal);
        string type = isWrapped ? stock.Type[Arrhenius.Prefix.Length..] : stock.Type;
        wrapper = isWrapped ? new Arrhenius(stock.Scope, type, notes) : null;

        // openfoam.com's laminar Casson starts from the entries beside its name, whether or not there is a CassonCoeffs.
        coefficients = IsCom && type == "Casson" && stock.Scope.Has("m") ? stock.Scope : stock.Scope.CoefficientsOf(type);
        Action translate = type switch
        {
            "BirdCarreau" => BirdCarreau,
            "CrossPowerLaw" => CrossPowerLaw,
            "powerLaw" => PowerLaw,
            "HerschelBulkley" => HerschelBulkley,
            "Casson" => Casson,
            LambdaThixotropic.Type => Thixotropic,
            _ => Newtonian,
        };
        translate();
        if (!stock.IsNewtonian && type != "Newtonian")
        {
            NoteIgnored();
        }

        Json = ModelText.Compose([.. blocks, fluid.FindDensity() is { } density ? $"\"density\": {density.Json}" : null]);
    }

    public string Json { get; }

    private bool IsCom => stock.Family == Family.ComGeneralised;

    private bool IsOrg => stock.Family == Family.OrgGeneralised;

    private static void RefuseUnknown(StockModel stock)
    {
        string[] laws = [.. Wrapped, "powerLaw"];
        string[] known = stock.Family switch
        {
            Family.Transport => [.. laws, .. Wrapped.Select(name => Arrhenius.Prefix + name), "constant"],
            Family.OtherStress => ["Stokes", "generalizedNewtonian", "generalisedNewtonian", LambdaThixotropic.Type],
            Family.Thixotropic => [LambdaThixotropic.Type],
            _ => laws,
        };
        if (stock.Family != Family.Thermo && !known.Contains(stock.Type))
        {
            string refusal = $"{stock.Scope.Name}: the model {Spelling.Echo(stock.Type)} cannot be imported";
            throw new ModelException("", $"{refusal}. These can: {string.Join(", ", known)}");
        }
    }

    private void Newtonian() => Temperature(wrapper is null ? fluid.Viscosity() : Dynamic(Viscosity.Read(stock.Scope.Require("nu"))));

    private void BirdCarreau()
    {
        Temperature(Plateau());
        (string, ModelValue) onset = IsCom ? ("lambda", Read("k", Seconds)) : Onset("k");
        double sharpness = coefficients.Has("a") ? Read("a", None) : 2;
        Block("shear", ("law", "carreau-yasuda"), EtaInf(), onset, ("n", Read("n", None)), ("a", sharpness));
    }

    private void CrossPowerLaw()
    {
        Temperature(Plateau());
        Block("shear", ("law", "cross"), EtaInf(), Onset("m"), ("m", Read("n", None)));
    }

    /// <summary>max(nuMin, min(nuMax, k max(rate, small)^(n - 1))).</summary>
    private void PowerLaw()
    {
        double n = Read("n", None), small = IsOrg ? OrgSmall : ComSmall;
        ModelValue consistency = IsCom ? Plateau() : Dynamic(Read("k", Viscosity));
        (ModelValue least, ModelValue most) = Limits();
        if ((consistency.Number, least.Number, most.Number) is not (double k, double low, double high))
        {
            Temperature(consistency);
            Formula($"max({least}, min({most}, etaT*max(gammaDot, {small})^({n} - 1)))");
            return;
        }

        // The law is monotonic, so a floor on the rate is a limit on the viscosity.
        double atRest = Math.Clamp(k * Math.Pow(small, n - 1), low, high);
        if (n != 1 && atRest > low && atRest < high)
        {
            notes.Add($"OpenFOAM keeps the shear rate above {small:G2} 1/s, "
                + $"which limits the viscosity to {atRest:G6} Pa s before {(n < 1 ? "nuMax" : "nuMin")} does");
        }

        (low, high) = n < 1 ? (low, atRest) : (atRest, n == 1 ? atRest : high);
        if (low == high)
        {
            Temperature(low);
            return;
        }

        Block("shear", ("law", "power-law"), ("K", k), ("n", n));
        Block("limits", ("etaMin", low), ("etaMax", high));
    }

    /// <summary>min(nu0, (tau0 + k rate^n)/rate).</summary>
    private void HerschelBulkley()
    {
        double n = Read("n", None);
        ModelValue yield = Dynamic(Read("tau0", Stress)), high = Plateau();

        // From openfoam.org 13 on, the dimensions of k follow n.
        Dimensions? byIndex = IsOrg ? new Dimensions(0, 2, n - 2) : null;
        ModelValue k = IsCom ? high : Dynamic(Read("k", Viscosity, byIndex));
        if (yield.Number == 0)
        {
            notes.Add("with tau0 = 0 the stock model drops to 0 at a shear rate of exactly 0. This model keeps its limit there");
        }

        if (AreFixed(high, k, yield))
        {
            Block("shear", ("law", "herschel-bulkley"), ("tau0", yield), ("K", k), ("n", n));
            Block("limits", ("etaMax", high));
            return;
        }

        Temperature(high);
        Formula($"min(etaT, {Shifted(yield)}/{Rate} + {(IsCom ? "etaT" : Shifted(k))}*{Rate}^({n} - 1))");
    }

    /// <summary>max(nuMin, min(nuMax, (sqrt(tau0/rate) + sqrt(m))^2)).</summary>
    private void Casson()
    {
        ModelValue m = Dynamic(Read("m", Viscosity)), yield = Dynamic(Read("tau0", Stress));
        (ModelValue low, ModelValue high) = Limits();
        if (low == high)
        {
            Temperature(low);
        }
        else if (AreFixed(low, high))
        {
            Temperature(m);
            Block("shear", ("law", "casson"), ("tau0", yield));
            Block("limits", ("etaMin", low), ("etaMax", high));
        }
        else
        {
            Temperature(high);
            Formula($"max({Shifted(low)}, min(etaT, (sqrt({Shifted(yield)}/{Rate}) + sqrt({Shifted(m)}))^2))");
        }
    }

    private void Thixotropic()
    {
        (ModelValue etaInf, string formula) = LambdaThixotropic.Shear(coefficients, fluid.Density(), OrgSmall);
        Temperature(etaInf);
        Block("thixotropy", LambdaThixotropic.Kinetics(coefficients));
        Formula(formula);
        used.UnionWith(["nu0", "nuInf", "a"]);
        notes.Add($"the field lambda of {stock.Type} is this model's structure. Its initial and boundary values are not imported");
    }

    /// <summary>The block of limits takes only numbers, so a law whose limits move with T is written as a formula.</summary>
    private bool AreFixed(params ModelValue[] values) => wrapper is null && values.All(value => value.Number is not null);

    private void Formula(string eta) => Block("shear", ("law", "formula"), ("eta", eta));

    private void Temperature(ModelValue eta)
    {
        if (wrapper is null)
        {
            Block("temperature", ("law", eta.Number is null ? "formula" : "constant"), ("eta", eta));
        }
        else
        {
            Block("temperature", ("law", "exponential"), ("etaRef", eta), ("TRef", wrapper.Reference), ("b", wrapper.Alpha));
        }
    }

    private ModelValue Plateau() => stock.IsGeneralised ? fluid.Viscosity() : Dynamic(Read("nu0", Viscosity));

    private (string, ModelValue) EtaInf() => ("etaInf", Shifted(Dynamic(Read("nuInf", Viscosity))));

    /// <summary>The wrapper scales the whole viscosity, and so each coefficient that has its unit or that of a stress.</summary>
    private ModelValue Shifted(ModelValue value) => wrapper is null || value.Number == 0 ? value : $"{value}*aT";

    /// <summary>A time constant, for which the generalised Newtonian models may have nu0/tauStar.</summary>
    private (string, ModelValue) Onset(string key)
    {
        if (!stock.IsGeneralised || !coefficients.Has("tauStar"))
        {
            return ("lambda", Read(key, Seconds));
        }

        double stress = Read("tauStar", Stress);
        return stress > 0 ? ("tauStar", Dynamic(stress)) : ("lambda", IsOrg ? 0 : Read(key, Seconds));
    }

    /// <summary>nuMin is applied last, so it wins over a smaller nuMax.</summary>
    private (ModelValue Low, ModelValue High) Limits()
    {
        double low = Read("nuMin", Viscosity);
        return (Dynamic(low), Dynamic(Math.Max(low, Read("nuMax", Viscosity))));
    }

    private void NoteIgnored()
    {
        foreach (FoamEntry entry in coefficients.Entries.Where(entry => EveryCoefficient.Contains(entry.Key) && !used.Contains(entry.Key)))
        {
            string reader = IsCom ? $"openfoam.com's {stock.Type}" : IsOrg ? $"openfoam.org's {stock.Type}" : stock.Type;
            bool isReadByOrg = IsCom && (stock.Type, entry.Key) is ("powerLaw" or "HerschelBulkley", "k") or ("BirdCarreau", "tauStar");
            string advice = isReadByOrg ? ". openfoam.org reads it: for that fork, spell the model generalisedNewtonian" : "";
            notes.Add($"{entry.Place}: {entry.Key} is ignored by {reader}, and so by this model{advice}");
        }
    }

    private double Read(string key, Dimensions dimensions, Dimensions? alternative = null)
    {
        used.Add(key);
        return dimensions.Read(coefficients.Require(key), alternative);
    }

    /// <summary>At the wrapper's reference temperature, if there is one.</summary>
    private ModelValue Dynamic(double kinematic) => fluid.Density().Times(kinematic * (wrapper?.Factor ?? 1));

    private void Block(string name, params (string Key, ModelValue Value)[] members) =>
        blocks.Add($"\"{name}\": {{ {string.Join(", ", members.Select(member => $"\"{member.Key}\": {member.Value.Json}"))} }}");
}
