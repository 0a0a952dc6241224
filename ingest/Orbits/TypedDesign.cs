using System.Globalization;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Orbits;

/// <summary>An orbit in a designer's terms: a mean height, and the local time at the ascending node.</summary>
internal static class TypedDesign
{
    public const string Altitude = "altitude_km";
    public const string LocalTime = "ltan";

    private const double EarthRadiusKm = Earth.Radius / 1000;
    private const double MaxAltitudeKm = 400_000;

    // Beside the elements themselves, a height or a local time is a label, and may be rounded by this much.
    private const double HeightLeewayKm = 25;
    private const double NodeLeewayDeg = 5;

    private static readonly string[] SizeColumns = ["a_km", "perigee_km", "apogee_km"];
    private static readonly string[] TimeFormats = ["H:mm", "H:mm:ss", "H:mm:ss.FFFFFFF", "H'h'mm", "h:mm tt", "h:mm:ss tt", "h:mmtt"];

    /// <summary>Whether the orbit's size is its mean height, which makes its elements mean.</summary>
    public static bool IsSizedByAltitude(NamedFields row) =>
        row.OptionalText(Altitude) is not null && SizeColumns.All(column => row.OptionalText(column) is null);

    public static (double AKm, double E) FromAltitude(NamedFields row)
    {
        if (row.Text("elements").Equals("osculating", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadRecordException("altitude_km is a mean height. For osculating heights, give perigee_km and apogee_km.");
        }

        return (EarthRadiusKm + row.Number(Altitude, 0, MaxAltitudeKm), Field.Within(row.OptionalNumber("e") ?? 0, "e", 0, 0.99));
    }

    /// <summary>The inclination in degrees. Where the local time is to decide it, any will do until <see cref="Complete"/>.</summary>
    public static double Inclination(NamedFields row) => IsSunSynchronous(row) ? 90 : row.Number("i_deg", 0, 180);

    /// <summary>The orbit with the plane that the row's local time gives it, if it has one.</summary>
    public static TypedOrbit Complete(TypedOrbit orbit, NamedFields row)
    {
        CheckAltitude(orbit, row);
        if (row.OptionalText(LocalTime) is not { } text)
        {
            return orbit;
        }

        TimeSpan localTime = ParseLocalTime(text);
        Instant epoch = Instant.FromUtc(orbit.Epoch);
        (double inclination, double node) = IsSunSynchronous(row)
            ? SunSynchronousPlane(orbit, localTime, epoch)
            : (orbit.I, OrbitPlane.Node(orbit.I * Angle.Degree, localTime, epoch) / Angle.Degree);
        if (row.OptionalText("raan_deg") is null)
        {
            return orbit with { I = inclination, Node = node };
        }

        return Math.Abs(Math.IEEERemainder(node - orbit.Node, 360)) <= NodeLeewayDeg
            ? orbit with { I = inclination }
            : throw new BadRecordException(
                Invariant($"ltan puts the node at {node:F1}°, but raan_deg is {orbit.Node}. Give one or the other."));
    }

    public static TimeSpan ParseLocalTime(string text) =>
        text == "24:00" ? TimeSpan.Zero
        : TimeOnly.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly time)
            ? time.ToTimeSpan()
            : throw new BadRecordException($"ltan is {Field.Quote(text)}. Write the local time at the ascending node, such as 22:30.");

    private static bool IsSunSynchronous(NamedFields row) => row.OptionalText("i_deg") is null && row.OptionalText(LocalTime) is not null;

    private static void CheckAltitude(TypedOrbit orbit, NamedFields row)
    {
        double mean = orbit.AKm - EarthRadiusKm;
        if (row.OptionalNumber(Altitude) is { } altitude && Math.Abs(altitude - mean) > orbit.AKm * orbit.E + HeightLeewayKm)
        {
            throw new BadRecordException(
                Invariant($"altitude_km is {altitude}, but the other elements put the orbit at {mean:F0} km. Give one or the other."));
        }
    }

    private static (double InclinationDeg, double NodeDeg) SunSynchronousPlane(TypedOrbit orbit, TimeSpan localTime, Instant epoch)
    {
        double a = 1000 * orbit.AKm, perigee = orbit.Perigee * Angle.Degree, anomaly = orbit.MeanAnomaly * Angle.Degree;
        double? inclination, node;
        if (orbit.Kind == ElementKind.Mean || a * (1 - orbit.E) < Earth.Radius)
        {
            MeanElements? mean = OrbitPlane.SunSynchronous(new MeanElements(a, orbit.E, 0, 0, perigee, anomaly), localTime, epoch);
            (inclination, node) = (mean?.Inclination, mean?.Node);
        }
        else
        {
            var typed = new OsculatingElements(a, orbit.E, 0, 0, perigee, anomaly);
            OsculatingElements? osculating = OrbitPlane.SunSynchronous(typed, localTime, epoch);
            (inclination, node) = (osculating?.Inclination, osculating?.Node);
        }

        return inclination is not null && node is not null
            ? (inclination.Value / Angle.Degree, node.Value / Angle.Degree)
            : throw new BadRecordException("ltan without i_deg means sun-synchronous, which no orbit of this size can be. Give i_deg.");
    }
}
