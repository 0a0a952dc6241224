using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Ballistics;

/// <summary>A satellite without its wrong element sets, and those sets, oldest first.</summary>
internal sealed record ScreenedSatellite(Satellite Satellite, IReadOnlyList<SetAside> SetsAside);

/// <summary>
/// Sets aside those of a satellite's last element sets that the sets before them cannot explain. Such a set waits for the next ones:
/// if one follows from it, the change was real, and if one follows from the old orbit, the set was wrong.
/// </summary>
internal sealed class SetScreen
{
    /// <summary>The sets that are screened. An older wrong set only touches the fit, which has its own defence.</summary>
    private const int ScreenedSets = 16;

    /// <summary>After this many unexplained sets in a row, it is the history that is out of date.</summary>
    private const int MaxWaiting = 4;

    /// <summary>A set that is this close to another is the same tracking issued again, and confirms nothing.</summary>
    private const double MinConfirmingDays = 0.1;

    private const double RefutingFactor = 2;

    private readonly Averaging averaging;
    private readonly List<TrackPoint> accepted = [];
    private readonly List<OrbitChange> changes = [];
    private readonly List<TrackPoint> waiting = [];
    private readonly List<SetAside> wrong = [];

    private SetScreen(Averaging averaging) => this.averaging = averaging;

    public static ScreenedSatellite Apply(Satellite satellite, Averaging averaging)
    {
        if (satellite.Orbits is not [_, _, .., { ElementSet: not null }])
        {
            return new(satellite, []);
        }

        var screen = new SetScreen(averaging);
        foreach (Orbit orbit in satellite.Orbits.TakeLast(ScreenedSets))
        {
            if (orbit.ElementSet is { } set)
            {
                screen.Add(new(set));
            }
        }

        SetAside[] aside = [.. screen.wrong, .. screen.Waiting(SetAsideStatus.Waiting)];
        HashSet<Instant> epochs = [.. aside.Select(set => set.Epoch)];
        return aside.Length == 0
            ? new(satellite, [])
            : new(satellite with { Orbits = [.. satellite.Orbits.Where(orbit => !epochs.Contains(orbit.Epoch))] }, aside);
    }

    /// <summary>The sets that are waiting, each beside the last good one.</summary>
    private IEnumerable<SetAside> Waiting(SetAsideStatus status) =>
        waiting.Select(point => new SetAside(point.Time, status, Change(accepted[^1], point).Describe()));

    private void Add(TrackPoint point)
    {
        bool isUsual = changes.Count == 0 || Change(accepted[^1], point).IsUsual(changes);
        int confirmed = waiting.FindLastIndex(earlier => Confirms(point, earlier));
        if (confirmed >= 0 && (!isUsual || Miss(waiting[confirmed], point) < Miss(accepted[^1], point)))
        {
            TrackPoint first = waiting[confirmed];
            waiting.RemoveAll(other => Change(other, first).IsNegligible);
            Accept(first);
        }
        else if (!isUsual && Refutes(point))
        {
            waiting.Add(accepted[^1]);
            accepted.RemoveAt(accepted.Count - 1);
            changes.RemoveAt(changes.Count - 1);
        }
        else if (!isUsual && waiting.Count < MaxWaiting)
        {
            waiting.Add(point);
            return;
        }
        else if (!isUsual)
        {
            waiting.Clear();
        }

        Accept(point);
    }

    /// <summary>Whether a set follows so much better from the last but one than the last did, that the last was wrong after all.</summary>
    private bool Refutes(in TrackPoint point) => waiting.Count == 0 && accepted is [_, .., var good, var last]
        && Change(good, point).IsUsual(changes[..^1]) && RefutingFactor * Miss(good, point) < Miss(good, last);

    /// <summary>How far in metres a set lies from the height to which an earlier one would have sunk at the recent rate.</summary>
    private double Miss(in TrackPoint from, in TrackPoint to)
    {
        double risePerDay = changes.TakeLast(OrbitChange.ChangesRemembered).Select(change => change.RisePerDay).Median();
        return Math.Abs(to.SemiMajorAxis - from.SemiMajorAxis - risePerDay * to.DaysAfter(from));
    }

    /// <summary>Whether a set stays where a waiting one went, as after a burn, or goes on the same way, as under a sail.</summary>
    private bool Confirms(in TrackPoint point, in TrackPoint earlier) =>
        point.DaysAfter(earlier) >= MinConfirmingDays
        && Change(earlier, point).IsUsual([.. changes, Change(accepted[^1], earlier).InPlane]);

    private void Accept(TrackPoint point)
    {
        if (accepted.Count > 0)
        {
            changes.Add(Change(accepted[^1], point));
        }

        wrong.AddRange(Waiting(SetAsideStatus.Wrong));
        waiting.Clear();
        accepted.Add(point);
    }

    private OrbitChange Change(in TrackPoint from, in TrackPoint to) => OrbitChange.Between(from, to, averaging);
}
