using ViscosityKernel.Keys;
using static ViscosityKernel.Laws.Variables;

namespace ViscosityKernel.Laws;

/// <summary>A stage of the model.</summary>
/// <param name="Key">Its key in the file.</param>
/// <param name="Result">The variable that it gives.</param>
/// <param name="Laws">What it may hold.</param>
/// <param name="Example">The simplest block of its kind, for messages.</param>
internal sealed record Block(string Key, string Result, IReadOnlyList<Law> Laws, string Example)
{
    public static readonly Block Temperature = new("temperature", EtaT, TemperatureLaws.All, """{"law": "constant", "eta": 0.001} (in Pa s)""")
    {
        CommonParameters = [TemperatureLaws.TRef, TemperatureLaws.Barus],
    };

    public static readonly Block SolidFraction = new(
        "solidFraction", Variables.SolidFraction, SolidFractionLaws.All, """{"law": "linear", "liquidus": 887, "solidus": 840} (in K)""");

    public static readonly Block Thixotropy = new("thixotropy", Structure, ThixotropyLaws.All, """{"law": "moore", "a": 0.5, "c": 0.2}""")
    {
        ParameterVariables = [T, EtaT, Shift, Variables.SolidFraction],
        Defines = "d(structure)/dt",
    };

    public static readonly Block Slurry = new("slurry", Eta0, SlurryLaws.All, """{"law": "einstein"}""")
    {
        ParameterVariables = [T, EtaT, Shift, Variables.SolidFraction, Structure],
        Defines = "factor",
    };

    public static readonly Block Shear = new("shear", Eta, [.. ShearLaws.All, .. StressLaws.All], """{"law": "newtonian"}""")
    {
        ParameterVariables = [T, EtaT, Shift, Variables.SolidFraction, Structure, Eta0],
    };

    public static readonly Block Drag = new("drag", Variables.Drag, DragLaws.All, """{"law": "carman-kozeny", "C": 1e8}""")
    {
        ParameterVariables = [T, EtaT, Variables.SolidFraction, Structure],
    };

    /// <summary>In the order of evaluation.</summary>
    public static readonly Block[] All = [Temperature, SolidFraction, Thixotropy, Slurry, Shear, Drag];

    /// <summary>What its parameters may read, besides the inputs that every formula may.</summary>
    public string[] ParameterVariables { get; private init; } = [];

    /// <summary>The keys that each of its laws accepts.</summary>
    public Parameter[] CommonParameters { get; private init; } = [];

    /// <summary>What the formulas of its laws stand for.</summary>
    public string Defines { get; private init; } = Result;

    public Law? Find(string name) => Laws.FirstOrDefault(law => law.Name == name || law.Aliases.Contains(name));
}
