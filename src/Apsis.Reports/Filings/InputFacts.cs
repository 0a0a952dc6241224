using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Rules;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Orbits;
using Apsis.Reports.Html;
using static Apsis.Reports.Filings.Parts;

namespace Apsis.Reports.Filings;

/// <summary>A satellite's orbit, body, mission and plan, as they were used.</summary>
internal static class InputFacts
{
    /// <summary>The local time is shown for an orbit between these inclinations, in degrees, which may be sun-synchronous.</summary>
    private const double MinSunSynchronous = 95, MaxSunSynchronous = 106;

    public static Markup Of(Disposal disposal) => Markup.Of($"""
        <div class="columns">
        <div><h3>Orbit, in mean elements</h3>{Orbit(disposal.Start)}</div>
        <div><h3>Spacecraft</h3>{Body(disposal.Start)}</div>
        <div><h3>Mission</h3>{Mission(disposal.Mission)}</div>
        <div><h3>Disposal plan</h3>{Plan(disposal)}</div>
        </div>

        """);

    private static Markup Orbit(StartingState start)
    {
        MeanElements orbit = start.MeanOrbit;
        string? Degrees(double radians) => Number(radians / Angle.Degree, "F2", "°");
        TimeSpan localTime = TimeSpan.FromMinutes(Math.Round(OrbitPlane.LocalTime(orbit, start.Epoch).TotalMinutes));
        return Facts(
            ("Epoch", SqlText.Seconds(start.Epoch)),
            ("Given as", start.IsTracked ? "an element set" : start.Satellite.Latest.IsMean ? "mean elements" : "osculating elements"),
            ("Perigee, apogee", $"{Number(orbit.PerigeeHeight / 1000, "F1")} × {Number(orbit.ApogeeHeight / 1000, "F1", " km")}"),
            ("Eccentricity", Number(orbit.Eccentricity, "0.######")),
            ("Inclination", Degrees(orbit.Inclination)),
            ("Node", Degrees(orbit.Node)),
            ("Local time at node", orbit.Inclination / Angle.Degree is > MinSunSynchronous and < MaxSunSynchronous
                ? FormattableString.Invariant($@"{localTime:hh\:mm}")
                : null),
            ("Argument of perigee", Degrees(orbit.PerigeeArgument)));
    }

    private static Markup Body(StartingState start)
    {
        SatelliteProperties stated = start.Satellite.Properties;
        return Facts(
            ("Mass", Number(stated.Mass, "G6", " kg")),
            ("Shape", stated.StatedShape is { } shape ? Describe(shape) : null),
            ("Mean cross-section", Number(stated.Area ?? stated.Shape?.MeanArea, "G4", " m²")),
            ("Cd", Number(stated.DragCoefficient, "G4")),
            ("Cd·A/m", $"{Number(start.Craft.DragAreaOverMass, "G3")} m²/kg{Origin(start.DragSource)}"),
            ("Cr·A/m", Number(start.Craft.RadiationAreaOverMass, "G3", " m²/kg")),
            ("Specific impulse", Number(stated.SpecificImpulse, "G5", " s")),
            ("Casualty area", Number(stated.CasualtyArea, "G4", " m²")));
    }

    private static string Origin(BallisticSource source) => source switch
    {
        BallisticSource.History => ", fitted to its history",
        BallisticSource.ElementSet => ", from one element set",
        BallisticSource.Default => ", a typical value",
        _ => "",
    };

    private static string Describe(StatedShape shape)
    {
        double?[] sizes = [shape.Diameter, shape.Length, shape.Width, shape.Height];
        string metres = string.Join(" × ", sizes.OfType<double>().Select(length => Number(length, "G4")));
        string size = metres is "" ? "" : $" {metres} m";
        string panels = shape.Panels is { } own ? $", panels of {string.Join(", ", own.Select(panel => Number(panel[0], "G3")))} m²" : "";
        string attitude = shape.Attitude is var (pitch, yaw) ? $"pitch {Number(pitch, "G4")}°, yaw {Number(yaw, "G4")}°" : "tumbling";
        return $"{SqlText.Of(shape.Kind)}{size}{panels}; {attitude}";
    }

    private static Markup Mission(Mission mission) => Facts(
        ("Injection", Day(mission.Injection)),
        ("Length", Number(mission.Years, "0.##", " years")),
        ("End", Day(mission.End)),
        ("Manoeuvrable", mission.Manoeuvrable ? "yes" : "no"));

    private static Markup Plan(Disposal disposal) => disposal.Decay.LastChange is null ? Facts(("Method", "no burn and no sail")) : Facts(
        ("Burn", disposal.Decay.Burn is { } burn ? Day(burn.Time) + (disposal.Plan.CheapestBurn ? ", the cheapest" : "") : null),
        ("Perigee after it", Number(disposal.Burn?.PerigeeHeight / 1000, "F1", " km")),
        ("Δv", Number(disposal.Burn?.DeltaV, "F1", " m/s")),
        ("Propellant", Number(disposal.Burn?.Propellant, "G3", " kg")),
        ("Deployment", Day(disposal.Decay.Deployment?.Time)),
        ("Area with the sail", Number(disposal.Plan.SailArea, "G4", " m²")),
        ("New attitude", disposal.Plan.Attitude),
        ("Cd·A/m after it", Number(disposal.Decay.Deployment?.Craft.DragAreaOverMass, "G3", " m²/kg")));
}
