using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>One regime's cells in a stretch, in the order in which they are packed: whole groups, and then single cells.</summary>
internal readonly unsafe struct CellList(ushort* groups, int groupCount, ushort* loose, int looseCount)
{
    private const int GroupCells = RegimeSorter.GroupCells;

    /// <summary>How many cells lie in whole groups.</summary>
    public int Grouped => groupCount * GroupCells;

    public int Count => Grouped + looseCount;

    /// <summary>The place in the stretch of a packed cell.</summary>
    public int PlaceOf(int packed) =>
        packed < Grouped ? groups[packed / GroupCells] * GroupCells + packed % GroupCells : loose[packed - Grouped];

    /// <summary>Copies the cells together, and repeats the last one for the length of the widest vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pack<T>(T* stretch, T* packed)
        where T : unmanaged
    {
        for (ushort* group = groups, end = groups + groupCount; group < end; group++, packed += GroupCells)
        {
            T* cells = stretch + (nuint)(*group) * GroupCells;
            CopyGroup(cells, packed);
        }

        for (ushort* cell = loose, end = loose + looseCount; cell < end; cell++, packed++)
        {
            *packed = stretch[*cell];
        }

        Vector512.Create(packed[-1]).Store(packed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Unpack<T>(T* packed, T* stretch)
        where T : unmanaged
    {
        for (ushort* group = groups, end = groups + groupCount; group < end; group++, packed += GroupCells)
        {
            T* cells = stretch + (nuint)(*group) * GroupCells;
            CopyGroup(packed, cells);
        }

        for (ushort* cell = loose, end = loose + looseCount; cell < end; cell++, packed++)
        {
            stretch[*cell] = *packed;
        }
    }

    /// <summary>Whether every cell holds a number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AllBetween<T>(T* stretch, T least, T most)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Vector256<T> low = Vector256.Create(least), high = Vector256.Create(most), within = Vector256<T>.AllBitsSet;
        for (ushort* group = groups, end = groups + groupCount; group < end; group++)
        {
            T* cells = stretch + (nuint)(*group) * GroupCells;
            Vector256<T> front = Vector256.Load(cells), back = Vector256.Load(cells + GroupCells - Vector256<T>.Count);
            within &= Between(front, low, high) & Between(back, low, high);
        }

        for (ushort* cell = loose, end = loose + looseCount; cell < end; cell++)
        {
            within &= Between(Vector256.Create(stretch[*cell]), low, high);
        }

        return within.AsByte() == Vector256<byte>.AllBitsSet;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill<T>(T* stretch, T value)
        where T : unmanaged
    {
        Vector256<T> values = Vector256.Create(value);
        for (ushort* group = groups, end = groups + groupCount; group < end; group++)
        {
            T* cells = stretch + (nuint)(*group) * GroupCells;
            values.Store(cells);
            values.Store(cells + GroupCells - Vector256<T>.Count);
        }

        for (ushort* cell = loose, end = loose + looseCount; cell < end; cell++)
        {
            stretch[*cell] = value;
        }
    }

    [MethodImpl(Inline.Always)]
    private static Vector256<T> Between<T>(Vector256<T> x, Vector256<T> low, Vector256<T> high) =>
        Vector256.GreaterThanOrEqual(x, low) & Vector256.LessThanOrEqual(x, high);

    [MethodImpl(Inline.Always)]
    private static void CopyGroup<T>(T* source, T* target)
        where T : unmanaged
    {
        Vector256.Load(source).Store(target);
        if (Vector256<T>.Count < GroupCells)
        {
            Vector256.Load(source + Vector256<T>.Count).Store(target + Vector256<T>.Count);
        }
    }
}
