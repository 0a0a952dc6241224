using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Frames;

namespace Apsis.Analysis.Air;

/// <summary>What a profile varies.</summary>
public enum AirProfile
{
    /// <summary>Every 10 km up to 1000 km.</summary>
    Height,

    /// <summary>Every half hour of local time, around the circle of latitude.</summary>
    LocalTime,
}

/// <summary>
/// A time and place at which a user asks for the air, in the units that it was typed in, with the indices that came with it.
/// </summary>
internal sealed record AirPoint(DateTime TimeUtc, double LatitudeDeg, double LongitudeDeg, double HeightKm)
{
    private const int ProfileStepKm = 10;
    private const int ProfileTopKm = 1000;

    /// <summary>The line of the file that it came from, if it came from one.</summary>
    public int? Line { get; init; }

    /// <summary>The day before's flux.</summary>
    public double? F107 { get; init; }

    public double? F107Mean81 { get; init; }

    public double? Ap { get; init; }

    public ApHistory? History { get; init; }

    public bool HasAllIndices => F107 is not null && F107Mean81 is not null && Ap is not null;

    public Geodetic Place => new(LatitudeDeg * Angle.Degree, LongitudeDeg * Angle.Degree, 1000 * HeightKm);

    /// <summary>Mean local solar time, rounded to well under a millisecond.</summary>
    public double LocalTimeHours => Math.Round((TimeUtc.TimeOfDay.TotalHours + LongitudeDeg / 15 + 48) % 24, 9) % 24;

    /// <summary>
    /// The points of a profile through this one, at the same instant: up the vertical, or around the circle of latitude.
    /// </summary>
    public IEnumerable<AirPoint> Along(AirProfile profile, AtmosphereModel model) => profile == AirProfile.Height
        ? Enumerable.Range(0, ProfileTopKm / ProfileStepKm + 1).Select(step => this with { HeightKm = ProfileStepKm * step })
            .Where(point => point.HeightKm >= model.RangeKm.Lowest)
        : Enumerable.Range(0, 48)
            .Select(half => this with { LongitudeDeg = Math.IEEERemainder(15 * (0.5 * half - TimeUtc.TimeOfDay.TotalHours), 360) });
}
