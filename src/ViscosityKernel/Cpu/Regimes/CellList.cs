using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>One regime's cells in a stretch, in the order in which they are packed: whole groups, and then single cells.</summary>
internal readonly unsafe struct CellList(ushort* groups, int groupCount, ushort* loose, int looseCount)
{
    private const int GroupCells = RegimeSorter.GroupCells;

    /// <summary>How many cells lie in whole groups.</summary>
    public int Grouped => groupCount * GroupCells;

    public int Count => Grouped + looseCount;

    /// <summary>The place in the stretch of a packed cell.</summary>
    public int PlaceOf(int packed) => packed < Grouped ? groups[packed / GroupCells] * GroupCells + packed % GroupCells : loose[packed - Grouped];

    /// <summary>Copies the cells together, and repeats the last one for the length of the widest vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pack<T>(T* stretch, T* packed)
        where T : unmanaged
    {
        for (ushort* group = groups, end = groups + groupCount; group < end; group++, packed += GroupCells)
        {
            T* cells = stretch + (nuint)(*group) * GroupCells;
            FetchNextStretch(cells);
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
            FetchNextStretch(cells);
            CopyGroup(packed, cells);
        }

        for (ushort* cell = loose, end = loose + looseCount; cell < end; cell++, packed++)
        {
            stretch[*cell] = *packed;
        }
    }

    [MethodImpl(Inline.Always)]
    private static void FetchNextStretch(void* cells)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch1((byte*)cells + RegimeSorter.StretchBytes);
        }
    }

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
