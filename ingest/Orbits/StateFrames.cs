using Apsis.Catalog.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Orbits;

/// <summary>Turns a state vector in any frame that we know into an osculating orbit in GCRF.</summary>
internal static class StateFrames
{
    public const string Names = "GCRF, ICRF, EME2000, MOD, TOD, TEME, ECEF or an ITRF";

    private const double Milliarcsecond = Angle.Degree / 3.6e6;

    /// <summary>The radius of the Earth's sphere of influence.</summary>
    private const double FarthestMetres = 1.5e9;

    /// <summary>GCRF to the mean equator and equinox of J2000 (IERS Conventions 2010, section 5.5.4).</summary>
    private static readonly Rotation FrameBias =
        Rotation.Identity.ThenAboutZ(-14.6 * Milliarcsecond).ThenAboutY(-16.617 * Milliarcsecond).ThenAboutX(6.8192 * Milliarcsecond);

    private enum Frame
    {
        Gcrf,
        Eme2000,
        AnyInertial,
        MeanOfDate,
        TrueOfDate,
        Teme,
        EarthFixed,
    }

    public static bool IsKnown(string name) => Find(name) is not null;

    /// <param name="state">In metres and seconds. In an Earth-fixed frame the velocity is relative to the Earth.</param>
    /// <param name="time">When it holds.</param>
    /// <param name="frameName">As the file spells it.</param>
    /// <param name="frameEpoch">The date of a frame "of date".</param>
    /// <param name="notes">Gets what was assumed, once.</param>
    public static TypedOrbit ToOrbit(StateVector state, Instant time, string frameName, Instant frameEpoch, ICollection<string> notes)
    {
        Frame frame = Find(frameName) ?? throw new BadRecordException($"the frame is {Field.Quote(frameName)}, not {Names}.");
        (Vector3d position, Vector3d velocity) = state;
        if (position.Length < Earth.Radius * (1 - Earth.Flattening) || position.Length > FarthestMetres)
        {
            string where = position.Length > FarthestMetres ? "beyond the Earth's reach" : "inside the Earth";
            throw new BadRecordException(
                Invariant($"the position is {where}, {position.Length / 1000:G4} km from its centre. Check its unit."));
        }

        if (frame == Frame.EarthFixed)
        {
            velocity += Earth.RotationRate * Vector3d.UnitZ.Cross(position);
        }

        Rotation axes = Axes(frame, frame == Frame.EarthFixed ? time : frameEpoch);
        (double a, double e, double i, double node, double perigee, double anomaly) =
            Elements(new(axes.ApplyInverse(position), axes.ApplyInverse(velocity)));
        if (Note(frame) is { } note && !notes.Contains(note))
        {
            notes.Add(note);
        }

        const double Degree = Angle.Degree;
        return new(UtcLabel.Of(time), ElementKind.Osculating, a / 1000, e, i / Degree, node / Degree, perigee / Degree, anomaly / Degree);
    }

    private static Frame? Find(string name) => Table.Key(name) switch
    {
        "gcrf" or "gcrs" or "icrf" or "icrf2" or "icrf3" or "earthicrf" => Frame.Gcrf,
        "eme2000" or "j2000" or "j2k" or "mj2000" or "meme2000" or "ecij2000" or "j2000eci" or "earthmj2000eq" => Frame.Eme2000,
        "eci" => Frame.AnyInertial,
        "mod" or "meanofdate" => Frame.MeanOfDate,
        "tod" or "trueofdate" or "tete" => Frame.TrueOfDate,
        "teme" or "temeofdate" => Frame.Teme,
        "ecef" or "ecf" or "ecr" or "itrs" or "wgs84" or "ecefwgs84" or "wgs84ecef" or "earthfixed" or "tdr" or "grc" or "efg" or "gtod"
            or "pef" or ['i', 't', 'r', 'f', ..] => Frame.EarthFixed,
        _ => null,
    };

    private static string? Note(Frame frame) => frame switch
    {
        Frame.EarthFixed => "an Earth-fixed state was turned to GCRF without UT1 and polar motion, which can move it by 14″.",
        Frame.AnyInertial => "the frame ECI was taken as EME2000. If it is TEME or another frame of date, say so: they differ by 0.4°.",
        _ => null,
    };

    private static Rotation Axes(Frame frame, Instant time)
    {
        (double longitude, double obliquity) = Nutation.At(time);
        return frame switch
        {
            Frame.Gcrf => Rotation.Identity,
            Frame.Teme => EarthFrames.GcrfToTeme(time),
            Frame.EarthFixed => EarthFrames.GcrfToEarthFixed(time),
            Frame.MeanOfDate => Precession.ToEclipticOfDate(time).ThenAboutX(-Precession.MeanObliquity(time)),
            Frame.TrueOfDate =>
                Precession.ToEclipticOfDate(time).ThenAboutZ(-longitude).ThenAboutX(-Precession.MeanObliquity(time) - obliquity),
            _ => FrameBias,
        };
    }

    private static OsculatingElements Elements(StateVector state)
    {
        const string NoEllipse = "the state is not on an ellipse about the Earth. Check the velocity and its unit.";
        try
        {
            var elements = OsculatingElements.FromState(state, Earth.Gm);
            bool isEllipse = elements.Eccentricity < 1 && double.IsFinite(elements.Node + elements.PerigeeArgument + elements.MeanAnomaly);
            return isEllipse ? elements : throw new BadRecordException(NoEllipse);
        }
        catch (DynamicsException)
        {
            throw new BadRecordException(NoEllipse);
        }
    }
}
