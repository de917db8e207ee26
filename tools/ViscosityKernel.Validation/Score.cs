using System.Text.Json;
using ViscosityKernel.Keys;
using ViscosityKernel.Materials.Estimators;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Validation;

/// <summary>One method against one measured material, which the method was not allowed to see.</summary>
/// <param name="Ratios">Estimate over measurement at 1, 1.1 and 1.2 times the liquidus, or at the one measured point.</param>
internal sealed record Score(string Method, Material Material, Estimate Estimate, double[] Ratios)
{
    private static readonly double[] Multiples = [1, 1.1, 1.2];

    public bool IsAuto => Method == Auto.Method.Name;

    /// <summary>Takahira's rule extends a measured point, so it is handed the one at the liquidus.</summary>
    public bool IsGivenAPoint => Method == Takahira.Method.Name;

    public double Error => Ratios.Average(ratio => Math.Abs(ratio - 1));

    /// <summary>At every temperature.</summary>
    public bool IsInBand => Ratios.All(ratio => Math.Max(ratio, 1 / ratio) <= 1 + Estimate.Band);

    /// <summary>Every method on every measured material for which it has the data.</summary>
    public static Score[] All() =>
    [
        .. Methods.All.OrderBy(method => method != Auto.Method)
            .SelectMany(method => Material.All.Where(material => material.Preferred is { Provenance.IsMeasured: true }).Select(material => Of(method, material)))
            .OfType<Score>(),
    ];

    private static Score? Of(Method method, Material material)
    {
        double liquidus = material.Liquidus.Value;
        double[] temperatures = material.Preferred!.Point is { } point ? [point] : [.. Multiples.Select(multiple => multiple * liquidus)];
        bool needsPoint = method == Takahira.Method && temperatures.Length > 1;
        string keys = needsPoint ? $$"""{"etaRef": {{material.Preferred.At(liquidus)}}, "TRef": {{liquidus}}}""" : "{}";
        var question = new Question(material.Composition!, new Section("", JsonElement.Parse(keys)))
        {
            Liquidus = material.IsPure ? null : liquidus,
            LeftOut = material.Name,
        };
        try
        {
            Estimate estimate = method.Answer(question);
            return new(method.Name, material, estimate, [.. temperatures.Select(t => estimate.Viscosity(t) / material.Preferred.At(t))]);
        }
        catch (ModelException)
        {
            // A refusal is a result: the page shows a dash, and counts the materials that each method answers for.
            return null;
        }
    }
}
