using ViscosityKernel.Basics;

namespace ViscosityKernel.Cli.Importing;

/// <summary>The dynamic viscosity and the density of a thermoType, as functions of T.</summary>
internal sealed class Thermo(StockModel stock, List<string> notes)
{
    // Daubert and Danner's NSRDS correlations 1 and 5 for liquid water, which OpenFOAM has built in as H2O.
    private const string WaterViscosity = "exp(-51.964 + 3670.6/T + 5.7331*log(T) - 5.3495e-29*T^10)";
    private const string WaterDensity = "98.343885/0.30542^(1 + (1 - T/647.13)^0.081)";

    private const string Liquid = "liquid";
    private const int PolynomialLength = 8, AndradeLength = 5;

    private static readonly string[] Transports =
        ["const", "sutherland", "polynomial", "logPolynomial", "tabulated", "icoTabulated", "WLF", "Andrade"];

    private FoamDictionary Parts => stock.Scope.RequireChild("thermoType");

    /// <summary>In Pa s.</summary>
    public ModelValue Viscosity()
    {
        FoamDictionary mixture = Mixture();
        if (stock.Type == Liquid)
        {
            return WaterViscosity;
        }

        if (!Transports.Contains(stock.Type))
        {
            throw Refusal($"the transport {Spelling.Echo(stock.Type)} cannot be imported. These can: {string.Join(", ", Transports)}");
        }

        FoamDictionary transport = mixture.RequireChild("transport");
        double Read(string key) => Dimensions.None.Read(transport.Require(key));
        return stock.Type switch
        {
            "const" => Dimensions.DynamicViscosity.Read(transport.Require("mu")),
            "sutherland" => $"{Read("As")}*sqrt(T)/(1 + {Read("Ts")}/T)",
            "polynomial" => Polynomial(transport.Require("muCoeffs<8>"), "T"),
            "logPolynomial" => $"exp({Polynomial(transport.Require("muLogCoeffs<8>"), "log(T)")})",
            "WLF" => $"{Read("mu0")}*exp({-Read("C1")}*(T - {Read("Tr")})/({Read("C2")} + T - {Read("Tr")}))",
            "Andrade" => Andrade(transport.Require("muCoeffs")),
            _ => Table(transport.Require("mu")),
        };
    }

    /// <summary>In kg/m^3. Null for a gas or a compressible liquid, whose density needs a pressure.</summary>
    public ModelValue? Density()
    {
        FoamDictionary mixture = Mixture();
        FoamEntry Entry(string key) => mixture.RequireChild("equationOfState").Require(key);
        double Read(string key, Dimensions dimensions) => dimensions.Read(Entry(key));
        return (stock.Type == Liquid ? Liquid : Parts.RequireWord("equationOfState")) switch
        {
            Liquid => WaterDensity,
            "rhoConst" => Read("rho", Dimensions.Density),
            "Boussinesq" => $"{Read("rho0", Dimensions.Density)}"
                + $"*(1 - {Read("beta", Dimensions.PerKelvin)}*(T - {Read("T0", Dimensions.Kelvin)}))",
            "icoPolynomial" => Polynomial(Entry("rhoCoeffs<8>"), "T"),
            "icoTabulated" => Table(Entry("rho")),
            _ => (ModelValue?)null,
        };
    }

    private static double[] Coefficients(FoamEntry entry, int length) => FoamList.Numbers(entry) is var numbers && numbers.Length == length
        ? numbers
        : throw entry.Error($"must have {length} numbers, not {numbers.Length}");

    private static ModelValue Polynomial(FoamEntry entry, string variable)
    {
        double[] factors = Coefficients(entry, PolynomialLength);
        IEnumerable<int> powers = Enumerable.Range(1, factors.Length - 1).Where(power => factors[power] != 0);
        string terms = string.Concat(powers.Select(power => $"{Signed(factors[power])}*{variable}{(power == 1 ? "" : $"^{power}")}"));
        return terms.Length == 0 ? (ModelValue)factors[0] : $"{factors[0]}{terms}";
    }

    private static string Andrade(FoamEntry entry)
    {
        double[] c = Coefficients(entry, AndradeLength);
        return $"exp({c[0]}{Signed(c[1])}*T{Signed(c[2])}*T^2{Signed(c[3])}/(T{Signed(c[4])}))";
    }

    private static string Signed(double term) => $" {(term < 0 ? '-' : '+')} {Math.Abs(term)}";

    /// <summary>A model file's table is linear in ln eta, and OpenFOAM's in eta. So each bend becomes a term of a formula.</summary>
    private ModelValue Table(FoamEntry entry)
    {
        if (entry.Child?.Has("low") == true)
        {
            throw entry.Error("is a table of pressure and temperature, which cannot be imported");
        }

        (double X, double Y)[] points = FoamList.Pairs(entry.Child?.Require("values") ?? entry);
        if (points.Length < 2 || points.Zip(points.Skip(1)).Any(step => step.Second.X <= step.First.X))
        {
            throw entry.Error("must have two points or more, with rising temperatures");
        }

        notes.Add($"{entry.Place}: {entry.Key} is given from {points[0].X} to {points[^1].X} K. Its end segments are extended beyond that");
        double Slope(int i) => (points[i + 1].Y - points[i].Y) / (points[i + 1].X - points[i].X);
        string Bend(int i) => $"{Signed(Slope(i) - Slope(i - 1))}*max(T - {points[i].X}, 0)";

        string bends = string.Concat(Enumerable.Range(1, points.Length - 2).Select(Bend));
        return $"{points[0].Y}{Signed(Slope(0))}*(T - {points[0].X}){bends}";
    }

    /// <summary>The properties of the one substance.</summary>
    private FoamDictionary Mixture()
    {
        if (Parts.RequireWord("mixture") is var kind and not "pureMixture")
        {
            throw Refusal($"the viscosity of this {Spelling.Echo(kind)} depends on its composition, and a model file cannot");
        }

        FoamDictionary mixture = stock.Scope.RequireChild("mixture");
        FoamEntry? substance = mixture.Entries.FirstOrDefault();
        if (stock.Type == Liquid && (substance?.Key != "H2O" || substance.Child?.Entries.Any() == true))
        {
            throw Refusal($"of OpenFOAM's built-in liquids only H2O with its own coefficients can be imported, not this {substance?.Key}");
        }

        return mixture;
    }

    private ModelException Refusal(string cause) => new("", $"{stock.Scope.Name}: {cause}");
}
