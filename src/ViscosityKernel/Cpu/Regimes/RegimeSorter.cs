using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>
/// Sorts a stretch of cells by regime, with no branch that depends on a cell. It works on groups of eight cells, with one bit for each
/// cell and so one byte for each group. Neighbours mostly share their regime, and such a group is then moved whole.
/// </summary>
internal unsafe struct RegimeSorter
{
    public const int GroupCells = 8;

    /// <summary>The length of a stretch of one array.</summary>
    public const int StretchBytes = 16384;

    /// <summary>Groups are sorted sixteen at a time.</summary>
    public const int BatchCells = BatchGroups * GroupCells;

    private const int BatchGroups = 16;
    private const int MostCells = StretchBytes / sizeof(float), MostGroups = MostCells / GroupCells;

    // For each byte, the places of its set bits in rising order.
    private static readonly Vector128<ushort>[] PlacesOfBits = [.. Enumerable.Range(0, 1 << GroupCells).Select(PlacesOf)];

    // Row r marks the cells of regime r and those above it.
    private fixed byte reached[(ModelProgram.MostRegimes + 1) * MostGroups];

    // A list is written eight entries at a time, so each has room for that many more.
    private fixed ushort wholeGroups[MostGroups + GroupCells], splitGroups[MostGroups + GroupCells], looseCells[MostCells + GroupCells];
    private int groupCount;

    /// <summary>Whether every cell lies above the first bound, and not above the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AllWithin<T>(T* axis, int count, T above, T atMost)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Vector256<T> low = Vector256.Create(above), high = Vector256.Create(atMost);
        int lanes = Vector256<T>.Count, cell = 0;
        for (; cell + 4 * lanes <= count; cell += 4 * lanes)
        {
            Vector256<T> front = Within(axis + cell, low, high) & Within(axis + cell + lanes, low, high);
            Vector256<T> back = Within(axis + cell + 2 * lanes, low, high) & Within(axis + cell + 3 * lanes, low, high);
            if ((front & back).ExtractMostSignificantBits() != (1u << lanes) - 1)
            {
                return false;
            }
        }

        while (cell < count && axis[cell] > above && axis[cell] <= atMost)
        {
            cell++;
        }

        return cell == count;
    }

    /// <summary>Takes in a stretch, whose regimes <see cref="CellsOf"/> then gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort<T>(T* axis, int count, double[] bounds)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        int full = count / GroupCells, rest = count % GroupCells;
        groupCount = (count + BatchCells - 1) / BatchCells * BatchGroups;
        for (int regime = 0; regime <= bounds.Length; regime++)
        {
            // The last batch may be short of cells.
            Vector128<byte>.Zero.Store(Row(regime) + groupCount - BatchGroups);
        }

        new Span<byte>(Row(bounds.Length + 1), groupCount).Clear();
        new Span<byte>(Row(0), full).Fill(byte.MaxValue);
        for (int i = 0; i < bounds.Length; i++)
        {
            MarkAbove(axis, full, T.CreateTruncating(bounds[i]), Row(i + 1));
        }

        for (int bit = 0; bit < rest; bit++)
        {
            double value = double.CreateTruncating(axis[full * GroupCells + bit]);
            for (int regime = 0; regime == 0 || (regime <= bounds.Length && value > bounds[regime - 1]); regime++)
            {
                Row(regime)[full] |= (byte)(1 << bit);
            }
        }
    }

    /// <summary>The lists stay valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CellList CellsOf(int regime)
    {
        byte* from = Row(regime), beyond = Row(regime + 1);
        if (new ReadOnlySpan<byte>(from, groupCount).SequenceEqual(new ReadOnlySpan<byte>(beyond, groupCount)))
        {
            return default;
        }

        ushort* whole = (ushort*)Unsafe.AsPointer(ref wholeGroups[0]), split = (ushort*)Unsafe.AsPointer(ref splitGroups[0]);
        ushort* loose = (ushort*)Unsafe.AsPointer(ref looseCells[0]);
        ushort* wholeEnd = whole, splitEnd = split, looseEnd = loose;
        ref Vector128<ushort> places = ref MemoryMarshal.GetArrayDataReference(PlacesOfBits);
        for (int group = 0; group < groupCount; group += BatchGroups)
        {
            Vector128<byte> members = Vector128.AndNot(Vector128.Load(from + group), Vector128.Load(beyond + group));
            uint all = Vector128.Equals(members, Vector128<byte>.AllBitsSet).ExtractMostSignificantBits();
            uint some = ~(all | Vector128.Equals(members, Vector128<byte>.Zero).ExtractMostSignificantBits());
            wholeEnd = Append(wholeEnd, ref places, (byte)all, group);
            wholeEnd = Append(wholeEnd, ref places, (byte)(all >> GroupCells), group + GroupCells);
            splitEnd = Append(splitEnd, ref places, (byte)some, group);
            splitEnd = Append(splitEnd, ref places, (byte)(some >> GroupCells), group + GroupCells);
        }

        for (ushort* group = split; group < splitEnd; group++)
        {
            looseEnd = Append(looseEnd, ref places, (byte)(from[*group] & ~beyond[*group]), *group * GroupCells);
        }

        return new CellList(whole, (int)(wholeEnd - whole), loose, (int)(looseEnd - loose));
    }

    [MethodImpl(Inline.Always)]
    private static Vector256<T> Within<T>(T* cells, Vector256<T> low, Vector256<T> high)
        where T : unmanaged => Vector256.GreaterThan(Vector256.Load(cells), low) & Vector256.LessThanOrEqual(Vector256.Load(cells), high);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MarkAbove<T>(T* axis, int groups, T bound, byte* marks)
        where T : unmanaged
    {
        Vector256<T> bounds = Vector256.Create(bound);
        byte* end = marks + groups;
        const int Step = 4;
        for (; Avx2.IsSupported && typeof(T) == typeof(double) && marks + Step <= end; marks += Step, axis += Step * GroupCells)
        {
            *(uint*)marks = MarkFourGroups((double*)axis, bounds.AsDouble());
        }

        for (; marks < end; marks++, axis += GroupCells)
        {
            uint bits = Vector256.GreaterThan(Vector256.Load(axis), bounds).ExtractMostSignificantBits();
            if (Vector256<T>.Count < GroupCells)
            {
                Vector256<T> back = Vector256.Load(axis + Vector256<T>.Count);
                bits |= Vector256.GreaterThan(back, bounds).ExtractMostSignificantBits() << Vector256<T>.Count;
            }

            *marks = (byte)bits;
        }
    }

    /// <summary>Narrows the comparisons to one byte for each cell, so that one instruction collects all their bits.</summary>
    [MethodImpl(Inline.Always)]
    private static uint MarkFourGroups(double* cells, Vector256<double> bounds)
    {
        [MethodImpl(Inline.Always)]
        static Vector256<int> Group(double* cells, Vector256<double> bounds) => Avx2.PackSignedSaturate(
            Vector256.GreaterThan(Vector256.Load(cells), bounds).AsInt32(),
            Vector256.GreaterThan(Vector256.Load(cells + GroupCells / 2), bounds).AsInt32()).AsInt32();

        Vector256<sbyte> packed = Avx2.PackSignedSaturate(
            Avx2.PackSignedSaturate(Group(cells, bounds), Group(cells + GroupCells, bounds)),
            Avx2.PackSignedSaturate(Group(cells + 2 * GroupCells, bounds), Group(cells + 3 * GroupCells, bounds)));

        // Packing stays within halves, so the low half has the first pair of cells of each vector, and the high half the second.
        Vector256<short> pairs = Avx2.Permute4x64(packed.AsInt64(), 0b11_01_10_00).AsInt16();
        Vector128<byte> interleaved = Vector128.Create((byte)0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15);
        return Avx2.Shuffle(pairs.AsByte(), Vector256.Create(interleaved)).ExtractMostSignificantBits();
    }

    /// <summary>Appends first + i for each set bit i, and returns the list's new end.</summary>
    [MethodImpl(Inline.Always)]
    private static ushort* Append(ushort* end, ref Vector128<ushort> places, byte bits, int first)
    {
        (Unsafe.Add(ref places, (nuint)bits) + Vector128.Create((ushort)first)).Store(end);
        return end + (uint)BitOperations.PopCount(bits);
    }

    private static Vector128<ushort> PlacesOf(int bits)
    {
        IEnumerable<ushort> set = Enumerable.Range(0, GroupCells).Where(place => ((bits >> place) & 1) != 0).Select(place => (ushort)place);
        return Vector128.Create<ushort>([.. set, .. new ushort[GroupCells]]);
    }

    /// <summary>A sorter lives on the stack, so the pointer stays valid.</summary>
    [MethodImpl(Inline.Always)]
    private byte* Row(int regime) => (byte*)Unsafe.AsPointer(ref reached[regime * MostGroups]);
}
