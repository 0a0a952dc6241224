using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Regions;

/// <summary>
/// Where one orbit goes until a horizon or its re-entry: its least perigee, its greatest apogee, and when it first enters a protected
/// region. The heights are those of the real path, good to 1 km for a near-circular high orbit. A time of entry is good to a step, of
/// at most 40 days, and errs early: every step is taken to dip as far below its mean perigee as the lowest one does. Immutable.
/// </summary>
internal sealed class RegionSurvey
{
    private readonly Descent descent;

    // How far the real path goes beyond the mean perigee and apogee, at its extremes.
    private readonly double dip;
    private readonly double rise;

    /// <summary>The survey of a descent that has been followed already.</summary>
    public RegionSurvey(DescentCase start, Descent descent, AveragedPropagator propagator)
    {
        this.descent = descent;
        double lowest = descent.Points.Min(point => point.PerigeeHeight), highest = descent.Points.Max(point => point.ApogeeHeight);
        (LeastPerigee, GreatestApogee) = descent.Bounds is { } bounds ? (bounds.Lowest, bounds.Highest) : (lowest, highest);
        if (descent.Path.Count > 0)
        {
            Extremes extremes = propagator.ExtremesOf(descent.Path, start.Craft);
            (LeastPerigee, GreatestApogee) = (extremes.LeastRadius() - Earth.Radius, extremes.GreatestRadius() - Earth.Radius);
            (dip, rise) = (lowest - LeastPerigee, GreatestApogee - highest);
        }
    }

    /// <summary>In metres above the equatorial radius. For an orbit that lies wholly in the low region, it is the mean perigee's.</summary>
    public double LeastPerigee { get; }

    /// <summary>In metres above the equatorial radius.</summary>
    public double GreatestApogee { get; }

    /// <summary>When it comes down, if that is before the horizon.</summary>
    public Instant? Reentry => descent.Reentry;

    /// <summary>The mean perigee and apogee after every step, for a chart.</summary>
    public IReadOnlyList<CurvePoint> Points => descent.Points;

    public OrbitReach Reach => new(LeastPerigee, GreatestApogee, FirstEntry(ProtectedRegion.Leo), FirstEntry(ProtectedRegion.Geo))
    {
        IsBound = descent.Bounds is not null,
    };

    /// <summary>The survey of a satellite over some years from its epoch, with the central solar activity.</summary>
    /// <exception cref="Dynamics.DynamicsException">The orbit cannot be propagated.</exception>
    public static RegionSurvey Of(StartingState start, double years, double reentryHeight)
    {
        Instant horizon = start.Epoch + years * Instant.SecondsPerYear;
        return Of(new(start.MeanOrbit, start.Epoch, start.Craft, horizon, reentryHeight), new(start.ForcesUntil(horizon)));
    }

    /// <summary>The survey of any orbit, such as the one after a disposal burn.</summary>
    /// <exception cref="Dynamics.DynamicsException">The orbit cannot be propagated.</exception>
    public static RegionSurvey Of(DescentCase start, AveragedPropagator propagator) =>
        new(start, Descent.Follow(start, propagator), propagator);

    /// <summary>When any part of the orbit first lies in a region: the epoch if it starts there, and null if never.</summary>
    public Instant? FirstEntry(ProtectedRegion region)
    {
        if (LeastPerigee > region.Highest || GreatestApogee < region.Lowest)
        {
            return null;
        }

        foreach ((int index, CurvePoint point) in descent.Points.Index())
        {
            double perigee = point.PerigeeHeight - dip, apogee = point.ApogeeHeight + rise;
            if (perigee <= region.Highest && apogee >= region.Lowest && (descent.Path.Count == 0 || Crosses(descent.Path[index], region)))
            {
                return descent.Points[Math.Max(0, index - 1)].Time;
            }
        }

        return null;
    }

    private bool Crosses(in Waypoint point, ProtectedRegion region)
    {
        var ellipse = new Ellipse(point.Orbit, Earth.Gm);
        double perigee = ellipse.A * (1 - ellipse.E) - dip, apogee = ellipse.A * (1 + ellipse.E) + rise;
        return region.IsCrossedBy(perigee, Math.Max(perigee, apogee), ellipse.Axes.Apply(Precession.MeanPole(point.Time)));
    }
}
