using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.ElementSets;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Ballistics;

/// <summary>Finds a satellite's ballistic coefficient from the best evidence that there is.</summary>
internal static class BallisticEstimator
{
    /// <summary>Cd·A/m in m²/kg of a typical intact satellite.</summary>
    public const double DefaultDragAreaOverMass = 0.02;

    /// <summary>An element set's drag term is fitted to about this many days of tracking before its epoch.</summary>
    public const double FitSpanDays = 3;

    /// <summary>Above this perigee height an element set's drag term is mostly noise and other forces.</summary>
    private const double HighestPerigee = 1500e3;

    // From a solid metal sphere to a sheet of foil.
    private const double LeastPlausible = 3e-4;
    private const double MostPlausible = 50;

    public static BallisticEstimate Estimate(Satellite satellite, in MeanElements orbit, AveragedPropagator propagator)
    {
        SatelliteProperties stated = satellite.Properties;
        BallisticEstimate With(double drag, BallisticSource source, string? note) => new(stated.CraftWith(drag), source, note);
        if (stated.GivenCraft is { } given)
        {
            return new(given, BallisticSource.Given, null);
        }

        const double Cd = SatelliteProperties.UsualDragCoefficient;
        (double? matched, string reason) = satellite.Latest.ElementSet is { } set ? Match(set, orbit, propagator) : (null, "No drag coefficient was given");
        return matched is { } value ? With(value, BallisticSource.ElementSet, null)
            : stated.AreaOverMass is { } ratio ? With(Cd * ratio, BallisticSource.Properties, Invariant($"{reason}: assumed Cd = {Cd}."))
            : With(DefaultDragAreaOverMass, BallisticSource.Default, Invariant($"{reason}: assumed Cd·A/m = {DefaultDragAreaOverMass} m²/kg."));
    }

    /// <summary>The coefficient with which our atmosphere gives the set's own rate of decay, or the reason that there is none.</summary>
    private static (double? Value, string Reason) Match(Tle set, in MeanElements orbit, AveragedPropagator propagator)
    {
        if (orbit.PerigeeHeight > HighestPerigee)
        {
            return (null, "The orbit is too high for its element set to show drag");
        }

        if (set.BStar <= 0)
        {
            return (null, $"The element set's B* is {(set.BStar < 0 ? "negative" : "zero")}, which says nothing of drag");
        }

        const double Span = FitSpanDays * Instant.SecondsPerDay;
        double value = new Sgp4(set).DecayRate / propagator.DecayRate(orbit, new Spacecraft(1, 0), set.Epoch - Span, Span);
        return value is >= LeastPlausible and <= MostPlausible ? (value, "") : (null, Invariant($"The element set implies an implausible Cd·A/m of {value:G2} m²/kg"));
    }
}
