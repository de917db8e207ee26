using System.Runtime.InteropServices;
using ViscosityKernel.Materials;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Native;

/// <summary>The <c>visc_model</c> functions, as the C front calls them.</summary>
internal static unsafe class ModelExports
{
    [UnmanagedCallersOnly(EntryPoint = "visc_core_model_create")]
    public static Status Create(byte* json, nint* model, ViscError* error) => Make(json, nameof(json), text => text, model, error);

    [UnmanagedCallersOnly(EntryPoint = "visc_core_model_load")]
    public static Status Load(byte* path, nint* model, ViscError* error) => Make(path, nameof(path), ModelText.ReadFile, model, error);

    [UnmanagedCallersOnly(EntryPoint = "visc_core_model_destroy")]
    public static void Destroy(nint model) => Handles.Destroy<ViscosityModel>(model);

    [UnmanagedCallersOnly(EntryPoint = "visc_core_model_traits")]
    public static Status GetTraits(nint model, Traits* traits, ViscError* error)
    {
        try
        {
            Arguments.NotNull(traits, nameof(traits));
            var target = Handles.Target<ViscosityModel>(model, nameof(model));
            *traits = (target.NeedsTemperature ? Traits.NeedsTemperature : 0)
                | (target.NeedsShearRate ? Traits.NeedsShearRate : 0)
                | (target.NeedsSolidFraction ? Traits.NeedsSolidFraction : 0)
                | (target.HasDensity ? Traits.HasDensity : 0);
            return Outcome.Success(error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "visc_core_model_quantity")]
    public static Status GetQuantity(nint model, int index, ViscQuantity* quantity, ViscError* error)
    {
        try
        {
            Arguments.Sized(quantity, ViscQuantity.FirstSize, nameof(quantity));
            ModelQuantity? found = Handles.Target<ViscosityModel>(model, nameof(model)).Quantities.ElementAtOrDefault(Index(index));
            quantity->Role = found?.Role ?? QuantityRole.None;
            Outcome.WriteText(found?.Name ?? "", quantity->Name, ViscQuantity.Capacity);
            Outcome.WriteText(found?.Unit ?? "", quantity->Unit, ViscQuantity.Capacity);
            return Outcome.Success(error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "visc_core_model_finding")]
    public static Status GetFinding(nint model, ViscRange* range, int index, ViscFinding* finding, ViscError* error)
    {
        try
        {
            Arguments.Sized(finding, ViscFinding.FirstSize, nameof(finding));
            Finding? found = Check(Handles.Target<ViscosityModel>(model, nameof(model)), range).ElementAtOrDefault(Index(index));
            finding->Kind = found?.Kind ?? FindingKind.None;
            Outcome.WriteText(found?.Message ?? "", finding->Message, ViscFinding.Capacity);
            return Outcome.Success(error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    private static int Index(int index) => index >= 0 ? index : throw new ArgumentException($"index is {index}");

    private static IReadOnlyList<Finding> Check(ViscosityModel model, ViscRange* range)
    {
        if (range == null)
        {
            return model.Check();
        }

        ViscRange use = Arguments.Sized(range, ViscRange.FirstSize, nameof(range));
        return model.Check(use.LowestTemperature, use.HighestTemperature, use.HighestShearRate);
    }

    private static Status Make(byte* text, string name, Func<string, string> read, nint* model, ViscError* error)
    {
        try
        {
            Arguments.NotNull(model, nameof(model));
            string json = read(Arguments.Text(text, name));
            *model = Handles.New(MaterialLibrary.Parse(json), json);
            return Outcome.Success(error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }
}
