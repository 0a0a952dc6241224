using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Time;

public class InstantTests
{
    [Fact]
    public void J2000_was_at_11_58_55_816_Utc() =>
        Assert.Equal(0, Instant.FromUtc(new DateTime(2000, 1, 1, 11, 58, 55, 816)).SecondsSinceJ2000, 1e-9);

    [Theory]
    [InlineData(1972, 1, 1, 10)]
    [InlineData(1980, 1, 6, 19)]
    [InlineData(1998, 12, 31, 31)]
    [InlineData(2003, 6, 1, 32)]
    [InlineData(2008, 1, 17, 33)]
    [InlineData(2017, 9, 1, 37)]
    public void Tai_less_Utc_is_as_the_Iers_published_it(int year, int month, int day, double seconds) =>
        Assert.Equal(seconds, LeapSeconds.BuiltIn.TaiMinusUtc(new(year, month, day)));

    [Fact]
    public void The_last_day_of_2016_has_an_extra_second_in_which_the_calendar_rests()
    {
        Instant eve = Instant.FromUtc(new DateOnly(2016, 12, 31));
        Assert.Equal(86401, Instant.FromUtc(new DateOnly(2017, 1, 1)) - eve, 1e-6);
        Assert.Equal(new DateTime(2017, 1, 1), (eve + 86400.5).ToUtc());
        Assert.Equal(new DateTime(2017, 1, 1, 0, 0, 1), (eve + 86402).ToUtc());
    }

    [Fact]
    public void A_clock_reading_comes_back_to_the_microsecond() => Seeded.Uniform(0, 170 * Instant.SecondsPerYear).Check(seconds =>
    {
        DateTime utc = new DateTime(1957, 1, 1).AddTicks((long)(seconds * 1e6) * TimeSpan.TicksPerMicrosecond);
        Assert.Equal(utc, Instant.FromUtc(utc).ToUtc());
    });

    [Fact]
    public void Another_table_can_add_a_leap_second()
    {
        var table = new LeapSeconds([(new(2017, 1, 1), 37), (new(2030, 1, 1), 38)]);
        var later = new DateTime(2031, 1, 1);
        Assert.Equal(1, Instant.FromUtc(later, table) - Instant.FromUtc(later), 1e-6);
        Assert.Equal(later, Instant.FromUtc(later, table).ToUtc(table));
    }
}
