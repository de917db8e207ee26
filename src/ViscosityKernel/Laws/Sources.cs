namespace ViscosityKernel.Laws;

/// <summary>Where the laws come from.</summary>
internal static class Sources
{
    public const string SlezakByName = "named in Ślęzak 2015, doi:10.1515/amm-2015-0177";

    public const string Costa = "reported from Costa, Caricchi and Bagdassarov, Geochem. Geophys. Geosyst. 10 (2009) Q03010";

    public static string Slezak(string equation) => $"Ślęzak 2015, doi:10.1515/amm-2015-0177, eq. {equation}";

    public static string Takahira(string equation) => $"Takahira, Estimation of temperature dependency of molten pure metals viscosities, eq. {equation}";
}
