using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Frozen;

/// <summary>What a watch predicts, and what it holds the orbit to.</summary>
public sealed record WatchOptions
{
    /// <summary>The control box of every satellite. Unless set it is <see cref="ControlBox.Default"/>, or a satellite's own.</summary>
    public ControlBox Box { get; init; } = ControlBox.Default;

    /// <summary>The seconds to predict from the latest orbit; 365 days unless set.</summary>
    public double Span { get; init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value)); } =
        365 * Instant.SecondsPerDay;

    /// <summary>The geocentric latitude in radians at which the variation of height is wanted; the equator unless set.</summary>
    public double Latitude { get; init; }

    /// <summary>The mean semi-major axis in metres that the burns restore; unless set, the highest of the last 90 days.</summary>
    public double? TargetSemiMajorAxis { get; init; }

    internal bool IsBoxStated => !ReferenceEquals(Box, ControlBox.Default);

    internal string Theory { get; init; } = LongPeriodTheory.DefaultName;

    /// <summary>Whether every theory is run from the same start.</summary>
    internal bool Compare { get; init; }

    internal ControlBox BoxOf(SatelliteProperties satellite) =>
        IsBoxStated ? Box : new(satellite.PerigeeBandDeg * Angle.Degree ?? Box.PerigeeBand, satellite.EccentricityBand);
}
