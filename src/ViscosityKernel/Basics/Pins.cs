using System.Buffers;
using System.Runtime.CompilerServices;

namespace ViscosityKernel.Basics;

/// <summary>Keeps a list of arrays in place, as a <c>fixed</c> statement does for a known number of them. It allocates nothing.</summary>
internal unsafe ref struct Pins
{
    public const int Capacity = 48;

    private Handles handles;
    private int count;

    /// <summary>The address of the first value, or null if there is none.</summary>
    public T* Add<T>(ReadOnlyMemory<T> values)
        where T : unmanaged
    {
        if (values.IsEmpty)
        {
            return null;
        }

        Assume.That(count < Capacity, "no quantity is pinned twice");
        handles[count] = values.Pin();
        return (T*)handles[count++].Pointer;
    }

    public void Dispose()
    {
        while (count > 0)
        {
            handles[--count].Dispose();
        }
    }

    [InlineArray(Capacity)]
    private struct Handles
    {
        private MemoryHandle first;
    }
}
