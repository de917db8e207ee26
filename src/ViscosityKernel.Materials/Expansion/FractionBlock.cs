using ViscosityKernel.Laws;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Materials.Expansion;

/// <summary>A material's <c>solidFraction</c> block: its freezing curve, or else a straight line over its freezing range.</summary>
internal static class FractionBlock
{
    public static string Json(Material material)
    {
        if (material.FreezingCurve is { } curve)
        {
            return $$"""{ "law": "table", "T": {{List(curve.Temperatures)}}, "fs": {{List(curve.Fractions)}} }""";
        }

        return material.HasFreezingRange
            ? $$"""{ "law": "linear", "liquidus": {{material.Liquidus.Value}}, "solidus": {{material.Solidus.Value}} }"""
            : throw new ModelException(Block.SolidFraction.Key,
                $"missing, but the model reads fs, and {material.Name} freezes at one temperature, so T does not fix it. "
                + """Add the block, for example {"law": "field"}""");
    }

    private static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(CoreLaw.Number))}]";
}
