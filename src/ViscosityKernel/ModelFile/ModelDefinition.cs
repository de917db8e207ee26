using ViscosityKernel.Basics;
using ViscosityKernel.Formulas;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>What a model file says, checked key by key.</summary>
internal sealed class ModelDefinition
{
    public const int Format = 1;

    public static readonly Parameter DensityKey = new("density", "density", "kg/m^3", Bounds.Positive);

    private const string AccuracyKey = "accuracy";

    private static readonly Parameter FormatKey = new("format", "version of the file format", "", Bounds.Positive);

    private readonly Dictionary<Block, BoundLaw> laws = [];

    public ModelDefinition(Section root)
    {
        RequireKnownFormat(root);
        LibraryKeys.Refuse(root);
        IEnumerable<string> blocks = Block.All.Select(block => block.Key).Append(Limits.Key);
        string[] known = [FormatKey.Name, LibraryKeys.Material, LibraryKeys.SemiSolid, OwnInputs.Key, .. blocks, DensityKey.Name, AccuracyKey];
        root.AllowOnly(known, [DensityKey]);
        Quantities = OwnInputs.Read(root);
        foreach (Block block in Block.All)
        {
            if (root.Child(block.Key) is { } section)
            {
                laws[block] = new BoundLaw(block, section, Quantities.FreeSymbols);
            }
        }

        Limits = Limits.Read(root.Child(Limits.Key));
        Density = root.Has(DensityKey.Name) ? root.Value(DensityKey, [Variables.T, .. Quantities.FreeSymbols]) : null;
        Tables = root.Tables;
        IsFast = root.Text(AccuracyKey) switch
        {
            null or "full" => false,
            "fast" => true,
            string other => throw root.Error(AccuracyKey, Spelling.Unknown("accuracy", other, ["full", "fast"])),
        };
    }

    public QuantityTable Quantities { get; }

    public Limits Limits { get; }

    public Formula? Density { get; }

    /// <summary>A relative error of 1e-6 will do for doubles.</summary>
    public bool IsFast { get; }

    public Caveats? Caveats { get; init; }

    /// <summary>Its formula is 0/0 at rest, so rest is evaluated at a tiny shear rate. Set once, while the model is made.</summary>
    public bool AvoidsRest { get; set; }

    /// <summary>The poles of users' formulas. Set once, while the model is made.</summary>
    public IReadOnlyList<FormulaPole> Poles { get; set; } = [];

    public IReadOnlyList<Table> Tables { get; }

    /// <summary>In the order of evaluation.</summary>
    public IEnumerable<BoundLaw> Laws => Block.All.Select(block => this[block]).OfType<BoundLaw>();

    public BoundLaw? this[Block block] => laws.GetValueOrDefault(block);

    /// <summary>This comes before any other check, since a later format may have keys that are unknown here.</summary>
    public static void RequireKnownFormat(Section root)
    {
        if (root.Number(FormatKey) is { } format && format != Format)
        {
            throw root.Error(FormatKey.Name, $"this release reads format {Format}, not {format}");
        }
    }
}
