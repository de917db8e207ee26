namespace ViscosityKernel.Tests;

/// <summary>Every release must open the files of every earlier format. Add files here, and never edit one.</summary>
/// <remarks>The reference values of <see cref="LawTests"/> pin the keys of each single law.</remarks>
public class FormatTests
{
    // From the laws' formulas in scalar arithmetic: kinematic viscosity where the file has a density, else dynamic.
    private static readonly Dictionary<string, double[]> Pinned = new()
    {
        ["1/arrhenius-carreau-yasuda.json"] = [0.00104166666666667, 0.00015594005393038, 4.16666666666667e-06, 0.000406284485354131],
        ["1/exponential-cross.json"] = [0.0247611665867957, 0.00174993656800288, 1.77010086388541e-06, 2.4535841325576e-05],
        ["1/prefactor-carreau.json"] = [1.73214290593696, 0.0587339768245978, 9.64425462219559e-05, 0.0811235980381836],
        ["1/constant-yasuda.json"] = [3, 0.474267562080549, 0.00212132034355951, 2.52268924576114],
        ["1/newtonian.json"] = [0.0013, 0.0013, 0.0013, 0.0013],
        ["1/fast.json"] = [0.25, 0.25, 0.25, 0.25],
        ["1/tables.json"] = [0.115738915444591, 0.00429949916740463, 6.4079628129725e-05, 0.000740748358540417],
        ["1/enthalpy-field-bingham.json"] = [6000.00627898381, 10000, 0.001639345781862, 0.00085512847601361],
        ["1/formulas-scheil.json"] = [0.279825591915712, 0.0507866867324666, 0.000126842677750261, 0.0041727338835981],
        ["1/estimate.json"] = [4.14267862617043, 3.52373458107489, 2, 1.2308236438403],
        ["1/material.json"] = [0.00171816315244292, 0.00145096963829969, 0.000803039778517148, 0.000483636233510449],
        ["1/semi-solid.json"] = [0.25, 0.25, 1e-6, 1e-6],
        ["1/steel.json"] = [0.520803471922133, 0.812703148454033, 10, 0.566917291461177],
    };

    public static TheoryData<string> Files =>
        [.. Directory.GetFiles(Folder, "*.json", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/')).Union(Pinned.Keys)];

    private static string Folder => Models.PathOf("Formats");

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_still_opens_and_gives_its_pinned_values(string file)
    {
        var model = Materials.MaterialLibrary.Load(Path.Combine(Folder, file));
        var cells = new Cells([700, 750, 1000, 1400], [0, 20, 1e6, 0.5]) { Kinematic = model.HasDensity, Fraction = model.NeedsSolidFraction ? [0.3, 0.7, 0.1, 0] : null };
        using var engine = new CpuEngine();
        double[] eta = cells.Evaluate(model, engine, Precision.Bits64).Eta;
        Assert.All(eta, (value, i) => Accuracy.AssertClose(Pinned[file][i], value, Accuracy.InDouble, () => $"cell {i}"));
    }
}
