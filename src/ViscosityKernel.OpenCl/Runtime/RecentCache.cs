namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>Keeps the values used last and disposes of the rest, so that a run which makes a model at every step does not grow.</summary>
internal sealed class RecentCache<TKey, TValue>(int capacity) : IDisposable
    where TKey : notnull
    where TValue : IDisposable
{
    private readonly Dictionary<TKey, (TValue Value, long LastUse)> entries = [];
    private long clock;

    public TValue Get(TKey key, Func<TKey, TValue> make)
    {
        TValue value = entries.TryGetValue(key, out var entry) ? entry.Value : make(key);
        entries[key] = (value, ++clock);
        if (entries.Count > capacity)
        {
            entries.Remove(entries.MinBy(pair => pair.Value.LastUse).Key, out var oldest);
            oldest.Value.Dispose();
        }

        return value;
    }

    public void Dispose()
    {
        foreach ((TValue value, _) in entries.Values)
        {
            value.Dispose();
        }

        entries.Clear();
    }
}
