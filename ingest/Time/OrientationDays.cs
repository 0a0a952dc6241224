using Apsis.Catalog.Time;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Time;

/// <summary>What every format of Earth orientation shares.</summary>
internal static class OrientationDays
{
    private static readonly DateOnly DayZero = new(1858, 11, 17);

    public static DateOnly DateOf(ReadOnlySpan<char> modifiedJulianDate) =>
        DayZero.AddDays(Field.Integer(modifiedJulianDate, "the modified Julian date", 37000, 99999));

    /// <summary>A day's values, in seconds of arc and of time. A fill value is out of their range.</summary>
    public static OrientationRecord Of(
        DateOnly date, ReadOnlySpan<char> julian, ReadOnlySpan<char> x, ReadOnlySpan<char> y, ReadOnlySpan<char> ut1, bool predicted) =>
        date == DateOf(julian)
            ? new(date, Value(ut1, "UT1-UTC"), Value(x, "the pole's x"), Value(y, "the pole's y"), predicted)
            : throw new BadRecordException("the date and the modified Julian date disagree.");

    private static double Value(ReadOnlySpan<char> text, string name) => Field.Number(text, name, -0.99, 0.99);
}
