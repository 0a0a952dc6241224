using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// How much each arc of a history counts. The density model errs by a tenth for weeks at a time, and by more from one part of a solar
/// cycle to another; the body's attitude changes. So a fit looks back about as far as the forecast looks ahead.
/// </summary>
/// <param name="Epoch">The epoch of the newest element set.</param>
/// <param name="Days">An arc's weight falls by a factor of e for every so many days of age.</param>
internal readonly record struct ArcMemory(Instant Epoch, double Days)
{
    /// <summary>The memory is this share of the remaining life, within limits.</summary>
    private const double Share = 0.2, MinDays = 150, MaxDays = 700;

    /// <summary>Arcs older than this many memories have under a fiftieth of the weight.</summary>
    private const double MemoriesKept = 4;

    /// <summary>
    /// The density model's error of the last week goes on for a while, so a short life leans on that week by up to this share.
    /// </summary>
    private const double MaxLastWeekShare = 0.3, LastWeekDays = 8;

    /// <summary>That share falls by a factor of e for every so many days of remaining life.</summary>
    private const double LastWeekFadingDays = 500;

    /// <summary>The weight of the mean under <see cref="LastWeek"/>, beside the mean under this memory.</summary>
    public double LastWeekShare { get; private init; }

    public ArcMemory LastWeek => new(Epoch, LastWeekDays);

    /// <summary>How many days back arcs count.</summary>
    public double ReachDays => MemoriesKept * Days;

    /// <summary>The memory for an orbit whose newest arc is given, with a first idea of its Cd·A/m.</summary>
    public static ArcMemory For(DecayArc newest, double coefficient)
    {
        double lossPerDay = coefficient * newest.LossPerCoefficient / newest.Days;
        double remainingDays = lossPerDay > 0 ? newest.Last.DecayScale / lossPerDay : double.PositiveInfinity;
        return new(newest.End, Math.Clamp(Share * remainingDays, MinDays, MaxDays))
        {
            LastWeekShare = MaxLastWeekShare * Math.Exp(-remainingDays / LastWeekFadingDays),
        };
    }

    /// <summary>An arc's days, each discounted by its age.</summary>
    public double WeightedDays(DecayArc arc) => Days * Math.Exp(-arc.DaysBefore(Epoch) / Days) * -double.ExpM1(-arc.Days / Days);
}
