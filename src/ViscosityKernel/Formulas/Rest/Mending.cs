namespace ViscosityKernel.Formulas.Rest;

/// <summary>How a formula whose terms cancel near rest is computed.</summary>
/// <param name="Rate">The name of the shear rate.</param>
/// <param name="HasGuards">A tiny constant in a sum, as in gammaDot + 1e-12, counts as vanishing with the rate.</param>
internal sealed record Mending(string Rate, bool HasGuards);
