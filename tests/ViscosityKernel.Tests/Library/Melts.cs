using System.Text.Json;
using ViscosityKernel.Keys;
using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Compositions;
using ViscosityKernel.Materials.Data;
using ViscosityKernel.Materials.Estimators;

namespace ViscosityKernel.Tests;

internal static class Melts
{
    /// <summary>The solutes are in per cent by mass.</summary>
    public static Composition Of(string balance, params (string Symbol, double Percent)[] solutes) => new(
        [(Element.Find(balance)!, 100 - solutes.Sum(part => part.Percent)), .. solutes.Select(part => (Element.Find(part.Symbol)!, part.Percent))], Basis.Mass);

    public static Estimate Ask(Composition composition, string? leftOut = null, double? liquidus = null) =>
        Methods.Find("auto")!.Answer(new(composition, new Section("temperature", JsonElement.Parse("{}"))) { LeftOut = leftOut, Liquidus = liquidus });
}
