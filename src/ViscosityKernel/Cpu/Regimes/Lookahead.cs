using System.Runtime.CompilerServices;

namespace ViscosityKernel.Cpu.Regimes;

/// <summary>
/// Hands out the caller's arrays, piece by piece and in turn, for passes over packed cells to fetch. Memory then works on the next
/// stretch while those passes compute.
/// </summary>
internal unsafe struct Lookahead
{
    private PerField<nint> arrays, fetched;
    private int count, turn;
    private nint limit;

    public void Add(byte* array) => arrays[count++] = (nint)array;

    /// <summary>The bytes of each array that are wanted next.</summary>
    [MethodImpl(Inline.Always)]
    public void Want(nint from, nint to)
    {
        limit = to;
        for (int i = 0; i < count; i++)
        {
            fetched[i] = Math.Max(fetched[i], from);
        }
    }

    /// <summary>A piece to fetch, or <paramref name="idle"/> if the array whose turn it is has been fetched far enough.</summary>
    [MethodImpl(Inline.Always)]
    public byte* Next(nint bytes, byte* idle)
    {
        turn = turn + 1 < count ? turn + 1 : 0;
        nint from = fetched[turn];
        if (from >= limit || count == 0)
        {
            return idle;
        }

        fetched[turn] = from + bytes;
        return (byte*)arrays[turn] + from;
    }
}
