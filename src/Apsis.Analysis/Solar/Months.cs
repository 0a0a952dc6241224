namespace Apsis.Analysis.Solar;

/// <summary>Months counted from the year 0, and their places among <see cref="DateOnly.DayNumber"/>s.</summary>
internal static class Months
{
    public const double YearDays = 365.2425;
    public const double Days = YearDays / 12;

    public static int Of(DateOnly day) => 12 * day.Year + day.Month - 1;

    /// <summary>The month, with its fraction, that is a whole number in the middle of each calendar month, to within two days.</summary>
    public static double At(double dayNumber) => dayNumber / Days + 11.5;

    public static int MiddleDay(double month) => (int)Math.Round((month - 11.5) * Days);

    public static DateOnly FirstDay(int month) => new(month / 12, month % 12 + 1, 1);
}
