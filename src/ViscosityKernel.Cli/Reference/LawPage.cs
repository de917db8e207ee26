using ViscosityKernel.Laws;

namespace ViscosityKernel.Cli.Reference;

/// <summary>Writes docs/laws.md.</summary>
internal static class LawPage
{
    public const string Command = "dotnet run --project src/ViscosityKernel.Cli -- list --markdown > docs/laws.md";

    public const string Notation = """
        T is in K, and R is 8.314462618 J/(mol K). gammaDot is the shear rate in 1/s, and pressure is in Pa.
        log is the natural logarithm, and erfc the complementary error function.
        if(x, a, b) is a where x > 0, and b elsewhere. Of several formulas, the one that reads the given keys applies.
        A law with eta(tau) is given in the stress tau: each cell solves tau = eta(tau) gammaDot.
        """;

    private const string OtherCodes = """
        ## Names in other codes

        | there | here |
        |---|---|
        | OpenFOAM `CrossPowerLaw`: m, n | `cross`: its m is lambda, and its n is m |
        | OpenFOAM `BirdCarreau`: k, n, a | `carreau-yasuda`: its k is lambda |
        | OpenFOAM `Arrhenius…`: alpha, Talpha | temperature law `exponential`: b, TRef; scale etaInf by `aT` |
        | OpenFOAM nu0, nuInf, tau0, k | these are kinematic, so multiply each by the density |
        | STAR-CCM+ Cross: critical shear rate | `cross`: lambda is its inverse |
        | COMSOL Cross and Cross-WLF: n, τ* | `cross`: m = 1 − n, and tauStar = τ* |
        | Cross-WLF: D1, D2, D3, A1, Ã2 | temperature law `wlf-pressure`, whose A2 is Ã2 |
        | OpenFOAM `lambdaThixotropic`: a, b, c, d, nu0, nuInf | `moore`, with eta = etaInf/(1 − K structure)², K = 1 − sqrt(nuInf/nu0) |
        | OpenFOAM `solidificationMeltingSource`: Cu, q | `carman-kozeny`: C and q; in an incompressible solver, C is Cu times the density |
        | Elmer cross: c, n | `cross`: lambda = c^(1/n), and m = n |
        """;

    public static string Write() => string.Join("\n\n", (string[])
    [
        "# Laws",
        $"<!-- Generated from the records in src/ViscosityKernel/Laws by:\n{Command}\n-->",
        "`visc list` names these laws, and `visc list LAW` prints one. The [model file](model-file.md) says how they combine, what a\n"
            + "parameter may be, and what happens at a pole. Every `temperature` law also accepts `TRef`, and `barus` (in 1/Pa),\n"
            + "which multiplies etaT by exp(barus*pressure).",
        Notation,
        .. Block.All.SelectMany(block => LawEntry.All.Where(entry => entry.Block == block).SelectMany(Paragraphs).Prepend($"## `{block.Key}`")),
        OtherCodes,
    ]);

    private static IEnumerable<string> Paragraphs(LawEntry entry)
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
        string[] paragraphs =
        [
            $"### `{entry.Law.Name}`",
            entry.Law.Summary,
            entry.Equations.Any() ? $"```text\n{string.Join('\n', entry.Equations)}\n```" : "",
            entry.Rows.Any() ? string.Join('\n', entry.Rows.Select(Row).Prepend("|---|---|---|---|---|").Prepend(Row(LawEntry.Headings))) : "",
            string.Join('\n', entry.Notes.Select(note => $"- {note.Label}: {note.Text}")),
        ];
        return paragraphs.Where(paragraph => paragraph.Length > 0);
    }
}
