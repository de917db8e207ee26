using System.Numerics;
using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>Moves one block between the caller's layout and whole vectors of consecutive values.</summary>
internal static unsafe class Staging
{
    /// <summary>Fills <paramref name="block"/> if the quantity is an input, padding it with its last cell, and returns it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static byte* Gather<T>(in Request request, int id, long cell, int count, T* block, int padded)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        if (Ids.IsOutput(id))
        {
            return (byte*)block;
        }

        long step = request.Step(id);
        byte* source = request.ArrayOf(id) + cell * step;
        if (id == Ids.ShearRate && request.Mesh != null)
        {
            request.Mesh->ShearRates(cell, count, (double*)block);
        }
        else if (id == Ids.ShearRate && request.IsGradient)
        {
            for (int i = 0; i < count; i++)
            {
                block[i] = T.CreateTruncating(Math.Sqrt(SquaredShearRate((T*)(source + i * step))));
            }
        }
        else
        {
            for (int i = 0; i < count; i++)
            {
                block[i] = *(T*)(source + i * step);
            }
        }

        for (int i = count; i < padded; i++)
        {
            block[i] = block[count - 1];
        }

        return (byte*)block;
    }

    public static void Scatter<T>(in Request request, int id, long cell, int count, T* block)
        where T : unmanaged
    {
        long step = request.Step(id);
        byte* target = request.ArrayOf(id) + cell * step;
        for (int i = 0; i < count; i++)
        {
            *(T*)(target + i * step) = block[i];
        }
    }

    /// <summary>2 D:D with D = (L + L^T)/2. In double, since the square of a small rate underflows a float.</summary>
    [MethodImpl(Inline.Always)]
    public static double SquaredShearRate<T>(T* l)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        double xx = double.CreateTruncating(l[0]), yy = double.CreateTruncating(l[4]), zz = double.CreateTruncating(l[8]);
        double xy = double.CreateTruncating(l[1]) + double.CreateTruncating(l[3]);
        double xz = double.CreateTruncating(l[2]) + double.CreateTruncating(l[6]);
        double yz = double.CreateTruncating(l[5]) + double.CreateTruncating(l[7]);
        return 2 * (xx * xx + yy * yy + zz * zz) + (xy * xy + xz * xz + yz * yz);
    }
}
