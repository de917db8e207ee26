using ViscosityKernel.Keys;
using ViscosityKernel.Materials.Expansion;
using ViscosityKernel.ModelFile;

namespace ViscosityKernel.Materials;

/// <summary>Reads any model file, also one that names a <c>material</c> or has the law <c>estimate</c>.</summary>
public static class MaterialLibrary
{
    /// <inheritdoc cref="ViscosityModel.Parse"/>
    public static ViscosityModel Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        Section root = ModelText.Parse(json);
        return root.Has(LibraryKeys.Material) || LibraryKeys.HasEstimate(root) ? new ExpandedModel(root).Model : new ViscosityModel(json, root);
    }

    /// <inheritdoc cref="ViscosityModel.Load"/>
    public static ViscosityModel Load(string path) => Parse(ModelText.ReadFile(path));
}
