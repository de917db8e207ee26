using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>
/// Hands out the caller's arrays, piece by piece, for the loops over a stretch to fetch. Memory then works on the next stretch while
/// those loops compute. A loop that fetches faster than memory delivers must wait, so the stretch after the next evens the pace.
/// </summary>
internal unsafe struct Lookahead
{
    private const int TouchedBytes = 64 * Hardware.PageBytes;

    private PerQuantity<nint> arrays, fetched;
    private int count;

    // Offsets into every array: the ends of the next stretch, of the one after it, and of the pages touched.
    private nint needed, welcome, touched;

    /// <summary>Makes one without arrays in place, which is quicker than to clear it.</summary>
    [MethodImpl(Inline.Always)]
    public static void Start(out Lookahead ahead)
    {
        Unsafe.SkipInit(out ahead);
        ahead.count = 0;
        ahead.needed = ahead.welcome = ahead.touched = ahead.fetched[0] = 0;
    }

    public void Add(byte* array)
    {
        arrays[count] = (nint)array;
        fetched[count++] = 0;
    }

    [MethodImpl(Inline.Always)]
    public void MoveTo(nint nextStretch, nint stretchBytes, nint end)
    {
        needed = Math.Min(end, nextStretch + stretchBytes);
        welcome = Math.Min(end, needed + stretchBytes);
        for (int i = 0; i < count; i++)
        {
            fetched[i] = Math.Max(fetched[i], nextStretch);
        }

        if (welcome + stretchBytes > touched)
        {
            TouchPages(Math.Max(touched, welcome), Math.Min(end, welcome + TouchedBytes));
        }
    }

    /// <summary>A piece of the next two stretches, or <paramref name="idle"/> if none is left.</summary>
    [MethodImpl(Inline.Always)]
    public byte* Take(nint bytes, byte* idle) => TakeBefore(welcome, bytes, idle);

    /// <summary>A piece of the next stretch, or <paramref name="idle"/> if none is left.</summary>
    [MethodImpl(Inline.Always)]
    public byte* TakeIfBehind(nint bytes, byte* idle) => TakeBefore(needed, bytes, idle);

    /// <summary>Touches many pages together, so that their address translations overlap.</summary>
    private void TouchPages(nint from, nint to)
    {
        touched = to;
        for (nint page = from; Sse.IsSupported && page < to; page += Hardware.PageBytes)
        {
            for (int i = 0; i < count; i++)
            {
                Sse.Prefetch1((byte*)arrays[i] + page);
            }
        }
    }

    [MethodImpl(Inline.Always)]
    private byte* TakeBefore(nint limit, nint bytes, byte* idle)
    {
        int last = 0;
        for (int i = 1; i < count; i++)
        {
            last = fetched[i] < fetched[last] ? i : last;
        }

        nint from = fetched[last];
        if (from >= limit || count == 0)
        {
            return idle;
        }

        fetched[last] = from + bytes;
        return (byte*)arrays[last] + from;
    }
}
