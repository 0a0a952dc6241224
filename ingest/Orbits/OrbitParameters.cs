using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>Turns an orbit parameter message into an osculating orbit in GCRF, with the spacecraft's properties.</summary>
internal static class OrbitParameters
{
    private const double Milliarcsecond = Angle.Degree / 3.6e6;
    private const double TtMinusTai = 32.184;
    private const double TaiMinusGps = 19;

    private static readonly DateTime J2000 = new(2000, 1, 1, 12, 0, 0, DateTimeKind.Utc);

    /// <summary>GCRF to the mean equator and equinox of J2000 (IERS Conventions 2010, section 5.5.4).</summary>
    private static readonly Rotation FrameBias =
        Rotation.Identity.ThenAboutZ(-14.6 * Milliarcsecond).ThenAboutY(-16.617 * Milliarcsecond).ThenAboutX(6.8192 * Milliarcsecond);

    public static void Add(NamedFields opm, FileContents contents)
    {
        string id = CatalogueNumber.OfTyped(opm.OptionalText("USER_DEFINED_NORAD_CAT_ID")
            ?? CatalogueNumber.Designator(opm.OptionalText("OBJECT_ID")) ?? opm.OptionalText("OBJECT_NAME") ?? opm.OptionalText("OBJECT_ID")
            ?? throw new BadRecordException("OBJECT_ID is missing."));
        TypedOrbit orbit = Orbit(opm, contents);
        if (contents.TypedSatellites.Any(other => other.Id == id && other.Orbit!.Epoch == orbit.Epoch))
        {
            throw new BadRecordException($"the file already has a state of {Field.Quote(id)} at this epoch.");
        }

        contents.TypedSatellites.Add(
            new(id, opm.OptionalText("OBJECT_NAME"), orbit, Properties(opm)) { Created = ElementSets.Created(opm) });
        if (opm.OptionalText("MAN_EPOCH_IGNITION") is not null)
        {
            contents.Notes.Add($"the manoeuvres of {id} are not applied; its orbit is the state at the epoch.");
        }
    }

    private static TypedOrbit Orbit(NamedFields opm, FileContents contents)
    {
        Instant time = Time(opm, "EPOCH");
        Vector3d Vector(string ending, double most) => 1000 * new Vector3d(
            opm.Number("X" + ending, -most, most), opm.Number("Y" + ending, -most, most), opm.Number("Z" + ending, -most, most));
        (Vector3d position, Vector3d velocity) = (Vector("", 1.5e6), Vector("_DOT", 12));
        if (position.Length < Earth.Radius * (1 - Earth.Flattening))
        {
            throw new BadRecordException("the position is inside the Earth.");
        }

        string frame = Table.Key(opm.Text("REF_FRAME"));
        bool isEarthFixed = frame.StartsWith("itrf", StringComparison.Ordinal) || frame is "tdr" or "grc" or "efg";
        if (isEarthFixed)
        {
            velocity += Earth.RotationRate * Vector3d.UnitZ.Cross(position);
            contents.Notes.Add("an Earth-fixed state was turned to GCRF without UT1 and polar motion, which can move it by 14″.");
        }

        Rotation axes = isEarthFixed ? EarthFrames.GcrfToEarthFixed(time) : InertialAxes(opm, frame, time);
        try
        {
            var elements = OsculatingElements.FromState(new(axes.ApplyInverse(position), axes.ApplyInverse(velocity)), Earth.Gm);
            return new(
                time.ToUtc(), ElementKind.Osculating, elements.SemiMajorAxis / 1000, elements.Eccentricity,
                elements.Inclination / Angle.Degree, elements.Node / Angle.Degree,
                elements.PerigeeArgument / Angle.Degree, elements.MeanAnomaly / Angle.Degree);
        }
        catch (DynamicsException)
        {
            throw new BadRecordException("the state is not on an ellipse about the Earth.");
        }
    }

    private static Rotation InertialAxes(NamedFields opm, string frame, Instant epoch)
    {
        Instant time = opm.OptionalText("REF_FRAME_EPOCH") is null ? epoch : Time(opm, "REF_FRAME_EPOCH");
        (double longitude, double obliquity) = Nutation.At(time);
        return frame switch
        {
            "gcrf" or "icrf" => Rotation.Identity,
            "eme2000" or "j2000" => FrameBias,
            "teme" => EarthFrames.GcrfToTeme(time),
            "mod" => Precession.ToEclipticOfDate(time).ThenAboutX(-Precession.MeanObliquity(time)),
            "tod" => Precession.ToEclipticOfDate(time).ThenAboutZ(-longitude).ThenAboutX(-Precession.MeanObliquity(time) - obliquity),
            _ => throw new BadRecordException(
                $"REF_FRAME is {Field.Quote(opm.Text("REF_FRAME"))}, not GCRF, ICRF, EME2000, MOD, TOD, TEME or an ITRF."),
        };
    }

    private static Instant Time(NamedFields opm, string keyword)
    {
        DateTime reading = opm.Time(keyword);
        var asTt = new Instant((reading - J2000).TotalSeconds);
        return Table.Key(opm.Text("TIME_SYSTEM")) switch
        {
            "utc" => Instant.FromUtc(reading),
            "tt" => asTt,
            "tai" => asTt + TtMinusTai,
            "gps" => asTt + TtMinusTai + TaiMinusGps,
            _ => throw new BadRecordException($"TIME_SYSTEM is {Field.Quote(opm.Text("TIME_SYSTEM"))}, not UTC, TAI, TT or GPS."),
        };
    }

    private static SatelliteProperties Properties(NamedFields opm)
    {
        double? Optional(string keyword, double most) => opm.OptionalText(keyword) is null ? null : opm.Number(keyword, 0, most);
        double? mass = Optional("MASS", 1e8) is > 0 and var known ? known : null;
        return new()
        {
            Mass = mass,
            Area = Optional("DRAG_AREA", 1e6),
            DragCoefficient = Optional("DRAG_COEFF", 20),
            RadiationCoefficient = Optional("SOLAR_RAD_COEFF", 5),
            RadiationAreaOverMass = Optional("SOLAR_RAD_COEFF", 5) * Optional("SOLAR_RAD_AREA", 1e6) / mass,
        };
    }
}
