using System.Numerics;
using System.Runtime.InteropServices;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>The block behind <see cref="Slots.Ones"/>, which all threads share.</summary>
internal static unsafe class Ones<T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    public static readonly byte* Block = Fill();

    private static byte* Fill()
    {
        void* block = NativeMemory.AlignedAlloc(BlockProgram.MaxBlockBytes, Hardware.LineBytes);
        new Span<T>(block, BlockProgram.MaxBlockBytes / sizeof(T)).Fill(T.One);
        return (byte*)block;
    }
}
