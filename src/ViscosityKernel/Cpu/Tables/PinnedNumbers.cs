using System.Runtime.InteropServices;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Tables;

/// <summary>Constants that an instruction points at. The array that is returned must outlive the pointer.</summary>
internal static unsafe class PinnedNumbers
{
    public static byte[] Allocate(int bytes, out byte* aligned)
    {
        byte[] memory = GC.AllocateUninitializedArray<byte>(bytes + Hardware.LineBytes, pinned: true);
        aligned = Hardware.Aligned((byte*)Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0));
        return memory;
    }

    public static byte[] Of(ReadOnlySpan<double> numbers, bool single, out byte* aligned)
    {
        byte[] memory = Allocate(numbers.Length * (single ? sizeof(float) : sizeof(double)), out aligned);
        Write(numbers, single, aligned);
        return memory;
    }

    /// <summary>A constant as one lane's bits. Those of a float are the low half.</summary>
    public static long Bits(double constant, bool single) =>
        single ? BitConverter.SingleToUInt32Bits((float)constant) : BitConverter.DoubleToInt64Bits(constant);

    public static void Write(ReadOnlySpan<double> numbers, bool single, byte* target)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            if (single)
            {
                ((float*)target)[i] = (float)numbers[i];
            }
            else
            {
                ((double*)target)[i] = numbers[i];
            }
        }
    }
}
