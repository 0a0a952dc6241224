using Apsis.Catalog.Storage;

namespace Apsis.Catalog.Satellites;

/// <summary>
/// The time from which a run looks ahead: one for all satellites, or, without a time, the day after each one's newest orbit.
/// </summary>
internal sealed record AsOf(DateTime? Time)
{
    public static AsOf Epoch { get; } = new((DateTime?)null);

    public override string ToString() => Time is { } time ? SqlText.Seconds(time) : "epoch";
}
