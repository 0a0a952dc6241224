using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Regions;

/// <summary>Orbits in and near the geostationary ring.</summary>
internal static class Geostationary
{
    /// <summary>The metres above and below the ring within which graveyards and drift orbits lie.</summary>
    private const double Neighbourhood = 1500e3;

    /// <summary>Two of the shortest librations.</summary>
    private const double LongestDrift = 5 * Instant.SecondsPerYear;

    private const int DriftLaps = 3;
    private const int DriftPoints = 240;

    private static readonly ForceModel Forces = new(GravityField.BuiltIn.Truncate(8, 8), SpaceWeather.Constant(150, 15))
    {
        Perturbations = Perturbations.Sun | Perturbations.Moon,
    };

    /// <summary>Whether the whole of an orbit, with these heights in metres, is near the ring's height.</summary>
    public static bool IsNear(double perigee, double apogee) =>
        perigee > ProtectedRegion.GeostationaryHeight - Neighbourhood && apogee < ProtectedRegion.GeostationaryHeight + Neighbourhood;

    /// <summary>The mean longitude east of Greenwich, from −π to π: the centre of the daily figure of the ground track.</summary>
    public static double Longitude(in MeanElements orbit, Instant time)
    {
        Rotation earth = EarthFrames.GcrfToEarthFixed(time), axes = Kepler.Axes(orbit.Inclination, orbit.Node, orbit.PerigeeArgument);
        (_, double node, double perigee) = Kepler.Angles(earth.Apply(axes.Z), earth.Apply(axes.X));
        return Angle.Signed(node + perigee + orbit.MeanAnomaly);
    }

    /// <summary>The longitude of an object that is left alone, for five years or a few laps of the ring, in the built-in field.</summary>
    public static IEnumerable<(Instant Time, double Longitude)> Drift(MeanElements orbit, Instant epoch)
    {
        double rate = Math.Sqrt(Earth.Gm / Math.Pow(orbit.SemiMajorAxis, 3)) - Earth.RotationRate;
        double span = Math.Min(LongestDrift, DriftLaps * Math.Tau / Math.Abs(rate));
        IEnumerable<Instant> times = Enumerable.Range(0, DriftPoints + 1).Select(point => epoch + span * point / DriftPoints);
        return new AveragedPropagator(Forces).Propagate(orbit, epoch, new(0, 0), times, reentryHeight: 0)
            .Select(row => (row.Time, Longitude(row.Elements, row.Time)));
    }
}
