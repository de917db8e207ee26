using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.OpenCl.Kernels;

/// <summary>What, besides the model, decides a kernel's text.</summary>
/// <param name="Variant">The precision, and what is computed.</param>
/// <param name="Width">Cells for each work-item: 1 on a GPU, and a vector of up to 16 on a CPU.</param>
/// <param name="IsGradient">The shear rate's buffer holds velocity gradient tensors.</param>
/// <param name="Given">The quantities that have a buffer.</param>
internal readonly record struct KernelShape(Variant Variant, int Width, bool IsGradient, IdSet Given)
{
    public bool IsSingle => Variant.IsSingle;

    public static KernelShape For(in Request request, int width) => new(request.Variant, width, request.IsGradient, request.Given);
}
