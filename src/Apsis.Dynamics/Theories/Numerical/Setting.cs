using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>Local time by the clock, UT plus longitude, or by the Sun's real hour angle. They differ by up to 16 minutes.</summary>
public enum SolarTime
{
    /// <summary>By the clock, as the MSIS models were fitted.</summary>
    Mean,

    /// <summary>By the Sun's real hour angle, as Orekit has it.</summary>
    Apparent,
}

/// <summary>What all satellites of a numerical propagation share. Immutable.</summary>
internal sealed record Setting(ForceModel Forces)
{
    public Geopotential Geopotential { get; } = new(Forces.Gravity);

    public EarthOrientation Orientation { get; init; } = EarthOrientation.None;

    /// <summary>The Earth turns about GCRF's z axis: no precession, nutation or polar motion.</summary>
    public bool FixedAxis { get; init; }

    /// <summary>The local time that the MSIS models are given. The others find the Sun for themselves.</summary>
    public SolarTime SolarTime { get; init; }

    /// <summary>The seconds between the places of the Sun and the Moon that are interpolated.</summary>
    public double SkySpacing { get; init; } = SkyTable.FineSpacing;

    /// <summary>The height in metres above which drag is left out.</summary>
    public double AirCeiling { get; init; } = double.PositiveInfinity;

    public CancellationToken Stop { get; init; }

    public bool UsesApparentTime => SolarTime == SolarTime.Apparent && Forces.Atmosphere.Name.Contains("msis", StringComparison.Ordinal);
}
