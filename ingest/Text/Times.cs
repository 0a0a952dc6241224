using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Dynamics.Time;

namespace Apsis.Ingest.Text;

/// <summary>Which of day and month comes first in a date such as 03/04/2027.</summary>
internal enum DateOrder
{
    Unknown,
    DayFirst,
    MonthFirst,
}

/// <summary>Reads dates and times as people and programs spell them. One without a zone is UTC.</summary>
internal static partial class Times
{
    /// <summary>The length of 2027-04-03T12:00:00.000000.</summary>
    private const int MicrosecondLength = 26;

    /// <summary>The order that a file's dates prove, by a number above 12 in one place and none in the other.</summary>
    public static DateOrder OrderOf(IEnumerable<string> texts)
    {
        DateOrder[] proven = [.. texts.Select(text => YearLast().Match(WithCentury(text.Trim())))
            .Where(match => match.Success).Select(Proves)
            .Where(order => order != DateOrder.Unknown).Distinct()];
        return proven is [var only] ? only : DateOrder.Unknown;
    }

    public static DateTime Parse(string text, string name, DateOrder order = DateOrder.Unknown)
    {
        if (text is [_, _, _, _, '-', _, _, '-', _, _] && DateOnly.TryParseExact(text, "O", out DateOnly plain)
            && plain.Year is >= 1600 and <= 2500)
        {
            return plain.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);
        }

        // Element sets give the microsecond. With one digit more, this is the round-trip form, which the framework reads fastest.
        if (text.Length == MicrosecondLength && DateTime.TryParseExact(text + "0", "O", null, DateTimeStyles.None, out DateTime exact)
            && exact.Year is >= 1600 and <= 2500)
        {
            return UtcLabel.Plain(DateTime.SpecifyKind(exact, DateTimeKind.Utc));
        }

        string spelt = WithCentury(Zone().Replace(text.Trim(), "Z"));
        if (YearLast().Match(spelt) is { Success: true } match)
        {
            (string first, string second) = (match.Groups["first"].Value, match.Groups["second"].Value);
            order = Proves(match) is not DateOrder.Unknown and var own ? own : order;
            if (order == DateOrder.Unknown && first.TrimStart('0') != second.TrimStart('0'))
            {
                throw new BadRecordException(
                    $"{name} is {Field.Quote(text)}, and nothing in the file says whether the day or the month comes first. "
                    + "Write it as YYYY-MM-DD.");
            }

            (string month, string day) = order == DateOrder.DayFirst ? (second, first) : (first, second);
            spelt = $"{match.Groups["year"].Value}-{month}-{day}{match.Groups["rest"].Value}";
        }
        else if (DayOfYear().Match(spelt) is { Success: true } ordinal)
        {
            DateOnly newYear = Field.Date(ordinal.Groups["year"].Value, "1", "1");
            int day = Field.Integer(ordinal.Groups["day"].Value, $"the day of {name}", 1, DateTime.IsLeapYear(newYear.Year) ? 366 : 365);
            spelt = newYear.AddDays(day - 1).ToString("O", CultureInfo.InvariantCulture) + ordinal.Groups["rest"].Value;
        }
        else
        {
            spelt = Compact().Replace(spelt, "$1-$2-$3");
        }

        // The framework knows neither a second 60 nor the 24:00 that ends a day.
        (bool isLeap, bool endsDay) = (Second60().IsMatch(spelt), Hour24().IsMatch(spelt));
        spelt = Hour24().Replace(Second60().Replace(spelt, "59"), "00");

        // It would fill in a missing year or day from the clock, so the text must be seen to have them.
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        if (!Complete().IsMatch(spelt) || !DateTime.TryParse(spelt, CultureInfo.InvariantCulture, Utc, out DateTime time)
            || time.Year is < 1600 or > 2500)
        {
            throw new BadRecordException(text.Trim().Length == 0
                ? $"{name} is missing."
                : $"{name} is {Field.Quote(text)}, which is not a date in full. Write it as 2027-04-03 or 2027-04-03T12:00:00.");
        }

        return !isLeap ? UtcLabel.Plain(endsDay ? time.AddDays(1) : time)
            : UtcLabel.PrecedesLeap(time) ? UtcLabel.InLeap(time)
            : throw new BadRecordException($"{name} is {Field.Quote(text)}, but UTC had no leap second then.");
    }

    /// <summary>Whether a text is a year and a month without a day, as 2027-04.</summary>
    public static bool IsMonth(string text) => YearAndMonth().IsMatch(text);

    /// <summary>The first day of a month that is spelt as 2027-04, or as any of its days.</summary>
    public static DateOnly Month(string text, string name)
    {
        DateTime time = Parse(IsMonth(text) ? text.Replace('/', '-') + "-01" : text, name);
        return new(time.Year, time.Month, 1);
    }

    /// <summary>A spreadsheet's 15-Jan-27 or 1/15/27, where the two digits can only be the year, as 1957 to 2056.</summary>
    private static string WithCentury(string text) =>
        ShortYear().Replace(text, year => (string.CompareOrdinal(year.Value, "57") < 0 ? "20" : "19") + year.Value);

    [GeneratedRegex("(?<=^[0-9]{1,2}-[A-Za-z]{3}-|^(0?[1-9]|1[0-2])/(1[3-9]|2[0-9]|3[01])/)[0-9]{2}(?=$| )")]
    private static partial Regex ShortYear();

    private static DateOrder Proves(Match match) =>
        int.Parse(match.Groups["first"].ValueSpan, CultureInfo.InvariantCulture) > 12 ? DateOrder.DayFirst
        : int.Parse(match.Groups["second"].ValueSpan, CultureInfo.InvariantCulture) > 12 ? DateOrder.MonthFirst
        : match.Groups["mark"].Value == "." ? DateOrder.DayFirst
        : DateOrder.Unknown;

    [GeneratedRegex(@"^(?<first>[0-9]{1,2})(?<mark>[/.-])(?<second>[0-9]{1,2})\k<mark>(?<year>[0-9]{4})(?<rest>([ T,].*)?)$")]
    private static partial Regex YearLast();

    [GeneratedRegex("(?<=[0-9]:[0-9]{2}:)60(?![0-9])")]
    private static partial Regex Second60();

    [GeneratedRegex(@"(?<=[ T])24(?=:00(:00(\.0+)?)?(Z|$))")]
    private static partial Regex Hour24();

    [GeneratedRegex("^[0-9]{4}[-/][0-9]{1,2}$")]
    private static partial Regex YearAndMonth();

    [GeneratedRegex("^(?<year>[0-9]{4})-(?<day>[0-9]{3})(?<rest>(T.*)?)$")]
    private static partial Regex DayOfYear();

    [GeneratedRegex("^([0-9]{4})([0-9]{2})([0-9]{2})(?=$|[ T])")]
    private static partial Regex Compact();

    [GeneratedRegex(@"\s*(UTC|GMT|UT)$", RegexOptions.IgnoreCase)]
    private static partial Regex Zone();

    [GeneratedRegex(@"^[0-9]{4}[-/. ]\w+[-/. ][0-9]|[0-9][-. ]*[A-Za-z]{3,}[-,. ]*[0-9]{4}|[A-Za-z]{3,}[-. ]*[0-9]{1,2}[-, ]+[0-9]{4}")]
    private static partial Regex Complete();
}
