using ViscosityKernel.Basics;

namespace ViscosityKernel.Cli.Importing;

/// <summary>The dictionary that the user named and those beside it, which together give the viscosity of one fluid.</summary>
internal sealed class FoamCase
{
    private const string Physical = "physicalProperties", Transport = "transportProperties", Momentum = "momentumTransport";

    private static readonly string[] FluidFiles = [Physical, Transport, "thermophysicalProperties"];
    private static readonly string[] MomentumFiles = [Momentum, "turbulenceProperties"];
    private static readonly string[] CopyEndings = ["orig", "template"];

    private readonly string path;
    private readonly FoamDictionary root;
    private readonly List<string> notes;

    // The files of one phase share an ending, as in momentumTransport.melt.
    private readonly string? ending, chosenPhase;

    public FoamCase(string path, string? phase, List<string> notes)
    {
        (this.path, chosenPhase, this.notes) = (path, phase, notes);
        root = FoamReader.Read(path);
        ending = Split(path).Phase;
        if (phase is not null && ending is not null && phase != ending && MomentumTransport.IsOne(root) && PhaseFiles().Contains(ending))
        {
            throw new ArgumentException($"{path} belongs to the phase {ending}, so --phase {Spelling.Echo(phase)} cannot apply to it");
        }
    }

    private string? Phase => chosenPhase ?? ending;

    /// <summary>The model to import. It is refused if the case's stress is more than a viscosity.</summary>
    public StockModel Select()
    {
        StockModel? stress = MomentumTransport.IsOne(root) ? SelectStress() : null;
        StockModel stock = stress ?? FindFluid() ?? throw new ModelException("", $"{path} selects no viscosity model. It needs "
            + "transportModel, viscosityModel, nu or thermoType, or simulationType with such a file beside it");
        stock.RefuseObstacle();
        RefuseCarrier();
        if (!MomentumTransport.IsOne(root))
        {
            ReviewStress();
        }

        return stock;
    }

    /// <summary>The fluid's own model: in the named file, or in the one to which that leaves it.</summary>
    public StockModel? FindFluid()
    {
        if (!MomentumTransport.IsOne(root) && FluidIn(root, ending) is { } own)
        {
            return own;
        }

        if (!MomentumTransport.IsOne(root) && root.FindExact("phases") is null)
        {
            return null;
        }

        StockModel? beside = (Phase is null ? null : FluidBeside(Phase)) ?? FluidBeside(null);
        return beside is null && PhaseFiles() is [_, ..] phases ? throw NoPhase(path, phases) : beside;
    }

    private static string[] InlinePhases(FoamDictionary file)
    {
        static bool IsPhase(FoamEntry entry) => entry.Child is { } child && (child.Has("transportModel") || child.Has("nu"));
        return [.. file.Entries.Where(IsPhase).Select(entry => entry.Key)];
    }

    private static (string Name, string? Phase) Split(string file)
    {
        string[] parts = FoamFile.Name(file).Split('.');
        return (parts[0], parts.Skip(1).Except(CopyEndings).FirstOrDefault());
    }

    private StockModel? SelectStress()
    {
        FoamDictionary file = !MomentumTransport.IsByPhase(root) ? root : StressFileOfPhase() ?? throw NoPhase(path, PhaseFiles());
        StockModel? stress = MomentumTransport.Select(file, notes);
        if (stress is not ({ IsNewtonian: false, IsGeneralised: true } or { Family: Family.Thixotropic }))
        {
            return stress;
        }

        bool isTurbulent = file.Word("simulationType") is "RAS" or "LES";
        if (isTurbulent && Split(file.Name).Name != Momentum)
        {
            notes.Add($"only openfoam.org reads a viscosityModel under RAS or LES. openfoam.com ignores this {stress.Type}");
        }

        if (chosenPhase is not null && file == root && chosenPhase != ending)
        {
            notes.Add($"OpenFOAM applies {stress.Type} to the mixture of the phases. This model holds in cells that {chosenPhase} fills");
        }

        return stress;
    }

    /// <summary>A fluid's own viscosity is not the whole model if a file beside it replaces the stress.</summary>
    private void ReviewStress()
    {
        StockModel? stress;
        try
        {
            FoamDictionary? shared = ReadFirst(MomentumFiles, null);
            FoamDictionary? file = shared is null || MomentumTransport.IsByPhase(shared) ? StressFileOfPhase() : shared;
            stress = file is null ? null : MomentumTransport.Select(file, notes);
        }
        catch (ModelException mistake)
        {
            notes.Add($"could not tell whether another model changes this viscosity: {mistake.Message}");
            return;
        }

        stress?.RefuseObstacle($", and the viscosity in {path} is only a part of it");
        if (stress is { Family: Family.Thixotropic })
        {
            notes.Add($"{stress.Scope.Name} replaces this viscosity by {stress.Type}. Import that file for the one that the solver uses");
        }
        else if (stress is { IsNewtonian: false })
        {
            string advice = stress.IsGeneralised ? ". Import that file for the one that the solver uses" : "";
            notes.Add($"{stress.Scope.Name} applies {stress.Type} on top of this viscosity{advice}");
        }
    }

    /// <summary>In a drift-flux case, the liquid's viscosity is only an input of the dispersed phase's model.</summary>
    private void RefuseCarrier()
    {
        FoamDictionary? shared = MomentumTransport.IsOne(root) ? TryReadFluid(null) : root;
        IEnumerable<FoamDictionary?> inline = shared is null ? [] : InlinePhases(shared).Select(phase => shared.Find(phase)?.Child);
        IEnumerable<FoamDictionary?> apart = Phase is null ? [] : PhaseFiles().Select(TryReadFluid);
        foreach (FoamDictionary scope in inline.Concat(apart).OfType<FoamDictionary>().Where(scope => !scope.Has("thermoType")))
        {
            if (StockModel.OfFluid(scope) is { IsOfSuspension: true } suspension)
            {
                suspension.RefuseObstacle($", and the viscosity of {Phase ?? "the liquid"} is only a part of it");
            }
        }
    }

    private FoamDictionary? TryReadFluid(string? phase)
    {
        try
        {
            return ReadFirst([Physical, Transport], phase);
        }
        catch (ModelException mistake)
        {
            notes.Add($"could not tell whether a dispersed phase changes this viscosity: {mistake.Message}");
            return null;
        }
    }

    /// <param name="phaseOfFile">The ending of the file's name.</param>
    private StockModel? FluidIn(FoamDictionary file, string? phaseOfFile)
    {
        string[] phases = InlinePhases(file);
        if (chosenPhase is not null && file.Find(chosenPhase)?.Child is { } scope && StockModel.OfFluid(scope) is { } chosen)
        {
            return chosen;
        }

        // Beside phases, a bare nu may be only a macro's value.
        if (phases.Length > 0 && (chosenPhase is not null || file.Has("phases") || !file.Has("transportModel")))
        {
            return chosenPhase is null && Phase is not null && file != root && file.Find(Phase)?.Child is { } named
                ? StockModel.OfFluid(named)
                : throw NoPhase(file.Name, phases);
        }

        StockModel? whole = StockModel.OfFluid(file);
        return whole is null || chosenPhase is null || chosenPhase == phaseOfFile
            ? whole
            : throw new ArgumentException($"--phase has no effect: {file.Name} has no phases");
    }

    /// <summary>openfoam.org prefers physicalProperties. Of the other two, only the solver knows which it reads.</summary>
    private StockModel? FluidBeside(string? phase)
    {
        StockModel? In(string name) => ReadFirst([name], phase) is { } file ? FluidIn(file, phase) : null;

        return In(Physical) ?? FluidFiles.Skip(1).Select(In).OfType<StockModel>().ToArray() switch
        {
            [var first, var second] => throw new ArgumentException($"both {first.Scope.Name} and {second.Scope.Name} give a viscosity. "
                + "Import the one that the solver reads, or give --nu and --density for a generalised Newtonian model"),
            var found => found.FirstOrDefault(),
        };
    }

    private FoamDictionary? StressFileOfPhase() => Phase is null ? null : ReadFirst(MomentumFiles, Phase);

    private FoamDictionary? ReadFirst(string[] names, string? phase)
    {
        string folder = Path.GetDirectoryName(path) ?? "";
        IEnumerable<string> candidates = names.Select(name => Path.Combine(folder, phase is null ? name : $"{name}.{phase}"));

        // openfoam.org reads an .orig where the file itself is absent.
        string? file = candidates.Select(name => FoamFile.Find(name) ?? FoamFile.Find($"{name}.orig")).OfType<string>().FirstOrDefault();
        return file is null ? null : FoamReader.Read(file);
    }

    /// <summary>The phases that have a file of their own.</summary>
    private string[] PhaseFiles()
    {
        IEnumerable<string> files = Directory.EnumerateFiles(new FileInfo(path).DirectoryName ?? ".");
        IEnumerable<string?> phases = files.Select(Split).Where(file => FluidFiles.Contains(file.Name)).Select(file => file.Phase);
        return [.. phases.OfType<string>().Distinct().Order(StringComparer.Ordinal)];
    }

    private ArgumentException NoPhase(string file, string[] phases) => new(chosenPhase is null
        ? $"{file} has phases, so choose one with --phase: {string.Join(", ", phases)}"
        : Spelling.Unknown("phase", chosenPhase, phases));
}
