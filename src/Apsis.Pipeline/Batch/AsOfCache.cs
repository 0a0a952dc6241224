using System.Collections.Concurrent;
using Apsis.Catalog.Satellites;

namespace Apsis.Pipeline.Batch;

/// <summary>
/// Something costly that the satellites with one as-of date share: made for the first of them, and dropped after the last.
/// </summary>
internal sealed class AsOfCache<T>(IEnumerable<SatelliteEntry> satellites, Func<DateTime, IReadOnlyList<SatelliteEntry>, T> create)
{
    private readonly ConcurrentDictionary<DateTime, Slot> slots = new(satellites.GroupBy(entry => entry.AsOf)
        .ToDictionary(group => group.Key, group => new Slot(new(() => create(group.Key, [.. group])), group.Count())));

    /// <summary>The value for a satellite, which may ask once.</summary>
    public T Take(SatelliteEntry entry)
    {
        Slot slot = slots[entry.AsOf];
        if (slot.Release() == 0)
        {
            slots.TryRemove(entry.AsOf, out _);
        }

        return slot.Value;
    }

    private sealed class Slot(Lazy<T> value, int users)
    {
        private int remaining = users;

        public T Value => value.Value;

        public int Release() => Interlocked.Decrement(ref remaining);
    }
}
