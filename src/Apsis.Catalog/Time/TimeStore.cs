using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;

namespace Apsis.Catalog.Time;

/// <summary>TAI − UTC in seconds, from a date on.</summary>
internal readonly record struct LeapSecondRecord(DateOnly Date, int TaiMinusUtc);

/// <summary>Earth orientation at the start of a day, in seconds of time and of arc.</summary>
internal readonly record struct OrientationRecord(DateOnly Date, double Ut1MinusUtc, double PoleX, double PoleY, bool Predicted);

/// <summary>Stores leap seconds and Earth orientation.</summary>
internal static class TimeStore
{
    public static void Store(PublishedIssue issue, FileContents contents)
    {
        BulkStatement leaps = issue.Into("leap_second_values", "date, source, tai_minus_utc_s");
        contents.LeapSeconds.ForEach(leap => leaps.Date(leap.Date).Text(contents.Source).Integer(leap.TaiMinusUtc).Run());

        BulkStatement days =
            issue.Into("earth_orientation_values", "date, digest, ut1_minus_utc_s, pole_x_arcsec, pole_y_arcsec, predicted");
        foreach ((DateOnly date, double ut1, double x, double y, bool predicted) in contents.Orientation)
        {
            days.Date(date).Integer(Digest.Of(ut1, x, y, predicted ? 1 : 0).Value).Real(ut1).Real(x).Real(y).Flag(predicted).Run();
        }
    }
}
