using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Ballistics;

internal enum SetAsideStatus
{
    /// <summary>A later set may yet confirm it.</summary>
    Waiting,

    /// <summary>A later set followed from the orbit before it.</summary>
    Wrong,
}

/// <summary>An element set that its object's history cannot explain.</summary>
/// <param name="Epoch">The set's epoch.</param>
/// <param name="Status">Whether the later sets have decided.</param>
/// <param name="Reason">How it differs from the last good set, as a clause.</param>
internal sealed record SetAside(Instant Epoch, SetAsideStatus Status, string Reason)
{
    /// <summary>A sentence for each status, which names its sets and gives the reason for the newest.</summary>
    public static IEnumerable<string> Describe(IEnumerable<SetAside> sets) =>
        from set in sets
        group set by set.Status into alike
        orderby alike.Key
        let lead = alike.Key == SetAsideStatus.Waiting ? "until a later set confirms it" : "as wrong, since no later set confirms it"
        let epochs = string.Join(", ", alike.Select(set => Invariant($"{set.Epoch.ToUtc():yyyy-MM-dd HH:mm}")))
        select $"Set aside {lead}: the element {(alike.Count() == 1 ? "set" : "sets")} of {epochs} ({alike.Last().Reason}).";
}
