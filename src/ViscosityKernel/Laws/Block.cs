using ViscosityKernel.Keys;
using static ViscosityKernel.Laws.Variables;

namespace ViscosityKernel.Laws;

/// <summary>A stage of the model: its key in the file, what it gives, its laws, and the names its parameters may read.</summary>
internal sealed record Block(string Key, string Result, IReadOnlyList<Law> Laws, string[] ParameterVariables, Parameter[] CommonParameters, string Example)
{
    public static readonly Block Temperature = new("temperature", EtaT, TemperatureLaws.All, [], [TemperatureLaws.TRef], """{"law": "constant", "eta": 0.001} (in Pa s)""");
    public static readonly Block SolidFraction = new("solidFraction", Variables.SolidFraction, SolidFractionLaws.All, [], [], """{"law": "linear", "liquidus": 887, "solidus": 840} (in K)""");
    public static readonly Block Slurry = new("slurry", Eta0, SlurryLaws.All, [T, EtaT, Shift, Variables.SolidFraction], [], """{"law": "einstein"}""");
    public static readonly Block Shear = new("shear", Eta, [.. ShearLaws.All, .. StressLaws.All], [T, EtaT, Shift, Variables.SolidFraction, Eta0], [], """{"law": "newtonian"}""");

    /// <summary>In the order of evaluation.</summary>
    public static readonly Block[] All = [Temperature, SolidFraction, Slurry, Shear];

    public Law? Find(string name) => Laws.FirstOrDefault(law => law.Name == name || law.Aliases.Contains(name));
}
