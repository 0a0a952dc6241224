using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Air;

/// <summary>
/// An atmosphere in which a body with the default Cd has the drag of one whose Cd follows CNES's table for STELA. The table is kept to
/// 1% up to 850 km; above that it is held, and falls up to 10% short.
/// </summary>
internal sealed class CdByHeightAtmosphere(AtmosphereModel plain) : ScaledAtmosphere(plain)
{
    /// <summary>Cd at each of <see cref="HeightProfile.HeightsKm"/>.</summary>
    private static readonly double[] Cd = [2.075, 2.104, 2.115, 2.127, 2.16, 2.24, 2.40, 2.69];

    private static readonly float[] LogRatios = [.. Cd.Select(cd => (float)Math.Log(cd / SatelliteProperties.DefaultDragCoefficient))];

    /// <summary>Whether a body's drag rests on an assumed Cd.</summary>
    public static bool IsFor(Satellite satellite) =>
        satellite.Latest.ElementSet is null && satellite.Properties is { GivenCraft: null, AreaOverMass: not null };

    protected override HeightProfile Profile(Instant time, in SolarActivity activity)
    {
        HeightProfile profile = default;
        profile.Add(1, LogRatios);
        return profile;
    }
}
