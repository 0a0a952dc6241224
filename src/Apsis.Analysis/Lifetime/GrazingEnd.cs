using Apsis.Analysis.Forecasting;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using static System.FormattableString;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// The end of an eccentric orbit. It comes at a perigee, and the first perigee below 120 km need not be the last: a dense body skips
/// through such air for revolutions or months. A real object is therefore followed until it cannot come back. A typed orbit keeps the
/// agencies' convention of the first crossing, and only its window reaches further.
/// </summary>
internal static class GrazingEnd
{
    /// <summary>Nothing comes back from this geodetic height, in metres.</summary>
    private const double FatalHeight = 80e3;

    /// <summary>A re-entry height above this is a question about that height, and not about the end.</summary>
    private const double UsualReentryHeight = 120e3;

    /// <summary>With a lower apogee height, a few passes below the usual re-entry height take off all the rest.</summary>
    private const double MinApogee = 2000e3;

    /// <summary>A perigee below this height ends the orbit at that pass, whatever the error of its elements.</summary>
    private const double DeepPerigee = 30e3;

    /// <summary>The perigees on either side, with the minutes for which each is in the air.</summary>
    private const double NeighbourPeriods = 1.02;

    /// <summary>The height at which a satellite is down, given the re-entry height that was asked for.</summary>
    public static double Floor(StartingState start, double reentryHeight) =>
        start.IsTracked && reentryHeight is > FatalHeight and <= UsualReentryHeight && start.MeanOrbit.ApogeeHeight > MinApogee
        && start.Environment.Perturbations.HasFlag(Perturbations.Drag)
            ? FatalHeight
            : reentryHeight;

    /// <summary>What a result says of a floor that is not the height that was asked for.</summary>
    public static string? Note(double floor, double reentryHeight) => floor < reentryHeight
        ? Invariant($"It may outlast perigees below {reentryHeight / 1000:G4} km, so it was followed to {floor / 1000:G4} km.")
        : null;

    /// <summary>The window, widened to span the revolutions that could be the last.</summary>
    public static Window Widen(Window window, DescentCase start, Descent central, AveragedPropagator propagator, bool isTracked)
    {
        if (central.Reentry is not { } reentry || central.Last.ApogeeHeight < MinApogee || central.Last.PerigeeHeight < DeepPerigee)
        {
            return window;
        }

        double period = Math.Tau * Math.Sqrt(Math.Pow(central.Last.SemiMajorAxis, 3) / propagator.Averaging.Gm);
        if (start.ReentryHeight is > FatalHeight and <= UsualReentryHeight)
        {
            DescentCase rest = start with { Orbit = central.Last, Epoch = central.LastTime, ReentryHeight = FatalHeight };
            double overtime = Window.Seconds(rest.FindReentry(propagator), reentry);
            window = overtime > period / 2 ? window with { P95 = window.P95 + overtime } : window;
        }

        double seconds = reentry - start.Epoch, neighbour = NeighbourPeriods * period;
        return isTracked ? window.Holding(seconds + neighbour).Holding(seconds > neighbour ? seconds - neighbour : seconds) : window;
    }
}
