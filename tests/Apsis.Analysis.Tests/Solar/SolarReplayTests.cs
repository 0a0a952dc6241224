using Apsis.Analysis.Solar;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Statistics;
using Xunit.Abstractions;
using static Apsis.Analysis.Tests.Solar.MadeUpSun;

namespace Apsis.Analysis.Tests.Solar;

/// <summary>Forecasts made from past dates, against what the Sun then did. They print the figures of docs/methods/solar.md.</summary>
public class SolarReplayTests(ITestOutputHelper output)
{
    /// <summary>The truth is equally likely to fall in each of the 40 gaps among these, so two at either end are 5%.</summary>
    private const int Members = 39;

    private static ObservedRecord Record => RealSun.Data.Observed;

    [ReferenceTheory]
    [InlineData(1967, 2009)]
    [InlineData(2009, 2026)]
    public void The_bands_cover_what_happened_about_as_often_as_they_claim(int from, int to)
    {
        int[] leads = [30, 90, 180, 365, 730, 1461, 2922];
        var ranks = Dates(from, to, 110).SelectMany(today =>
        {
            SolarTimeline[] members = [.. Enumerable.Range(0, Members).Select(member =>
                Forecast.Member(RealSun.Data, today.Midnight(), today, today.AddDays(leads[^1]), today.DayNumber, member))];
            return leads.Where(lead => today.AddDays(lead + 40) <= Record.LastFluxDay).Select(lead =>
            {
                DateOnly day = today.AddDays(lead);
                DateOnly[] some = [.. Enumerable.Range(0, 30).Select(part => today.AddDays(part * lead / 30))];
                double flux = Record.MeanFlux(day.AddDays(-40), day.AddDays(40)).Mean, ap = some.Average(Record.Ap)!.Value;
                return (
                    Lead: lead,
                    Flux: members.Count(member => member.On(day).F107Mean81 < flux),
                    Ap: members.Count(member => some.Average(one => member.On(one).Ap) < ap));
            });
        }).ToList();
        static double Within(IEnumerable<int> ranks, int outside) =>
            ranks.Average(rank => rank >= outside && rank <= Members - outside ? 1.0 : 0);

        foreach (var lead in ranks.GroupBy(rank => rank.Lead))
        {
            int[] flux = [.. lead.Select(rank => rank.Flux)], ap = [.. lead.Select(rank => rank.Ap)];
            output.WriteLine(
                $"{from}-{to}, {lead.Key} d, n {flux.Length}: flux {Within(flux, 2):P0} {Within(flux, 10):P0}, Ap {Within(ap, 2):P0}");
            Assert.InRange(Within(flux, 2), 0.75, 1);
        }

        Assert.InRange(Within(ranks.Select(rank => rank.Flux), 2), 0.84, 0.96);
        Assert.InRange(Within(ranks.Select(rank => rank.Flux), 10), 0.4, 0.6);
        Assert.InRange(Within(ranks.Select(rank => rank.Ap), 2), 0.8, 0.96);
    }

    [ReferenceTheory]
    [InlineData(1999, 2009)]
    [InlineData(2009, 2026)]
    public void The_central_forecast_beats_MSAFE_shifted_to_the_latest_mean(int from, int to)
    {
        int[] spans = [30, 90, 180, 365];
        var errors = Dates(from, to, 47).SelectMany(today =>
        {
            DateOnly end = today.AddDays(366), before = today.AddDays(-81);
            SolarTimeline central = Forecast.Build(RealSun.Data, today.Midnight(), today, end);
            SolarTimeline own = (Forecast with { FollowsIssued = false }).Build(RealSun.Data, today.Midnight(), today, end);
            var msafe = RealSun.Data.Forecasts.First(issue => issue.Issued < today.Midnight()).Daily(point => point.Flux).Take(900)
                .ToDictionary(point => point.Day, point => point.Value * SolarDistance.Tabulated(point.Day.DayNumber));
            double shift = before.DaysUntil(today).Average(day => Record.Flux(day)!.Value - msafe[day]);
            Func<DateOnly, double>[] forecasts =
                [day => central.On(day.AddDays(1)).F107, day => own.On(day.AddDays(1)).F107, day => msafe[day], day => msafe[day] + shift];
            double Error(Func<DateOnly, double> forecast, int span) =>
                Math.Log(today.DaysUntil(today.AddDays(span)).Average(forecast) / Record.MeanFlux(today, today.AddDays(span - 1)).Mean);
            return spans.Where(span => today.AddDays(span) <= Record.LastFluxDay)
                .Select(span => (Span: span, Errors: forecasts.Select(forecast => Error(forecast, span)).ToArray()));
        });

        foreach (var span in errors.GroupBy(error => error.Span, error => error.Errors))
        {
            double[] rms = [.. Enumerable.Range(0, 4).Select(which => span.Select(error => error[which]).RootMeanSquare())];
            output.WriteLine($"{from}-{to}, {span.Key} d: central {rms[0]:P1}, own {rms[1]:P1}, MSAFE {rms[2]:P1}, shifted {rms[3]:P1}");
            Assert.True(Math.Max(rms[0], rms[1]) < Math.Min(rms[2], rms[3]));
        }
    }

    [ReferenceFact]
    public void Rotation_and_storms_are_much_as_in_the_real_record()
    {
        // Cycles 20 to 24, which are together about as strong as the mean of all. Cycle 19 is the strongest on record.
        DateOnly[] past = [.. new DateOnly(1964, 10, 1).DaysUntil(new(2019, 12, 1))];
        DateOnly[] ahead = [.. new DateOnly(2030, 1, 1).DaysUntil(new(2330, 1, 1))];
        SolarTimeline member = Forecast.Member(SolarData.None, new(2026, 1, 1), ahead[0], ahead[^1], seed: 1, member: 0);
        var real = Texture([.. past.Select(day => Record.Flux(day)!.Value)], [.. past.Select(day => Record.Ap(day)!.Value)]);
        var made = Texture([.. ahead.Select(day => member.On(day).F107)], [.. ahead.Select(day => member.On(day).Ap)]);

        output.WriteLine($"scatter, correlation after 1 and 27 days, mean Ap, days a year of Ap 50 and 100\nreal {real}\nmade {made}");
        Near.Relative(real.Scatter, made.Scatter, 0.15);
        Assert.Equal(real.NextDay, made.NextDay, 0.03);
        Assert.Equal(real.NextRotation, made.NextRotation, 0.1);
        Near.Relative(real.MeanAp, made.MeanAp, 0.1);
        Near.Relative(real.Storms, made.Storms, 0.25);
        Near.Relative(real.GreatStorms, made.GreatStorms, 0.5);
    }

    [Theory]
    [InlineData(380)]
    [InlineData(560)]
    [InlineData(670)]
    public void The_central_forecast_gives_the_median_lifetime_of_the_members(double kilometres)
    {
        var today = new DateOnly(2023, 3, 1);
        var data = new SolarData(Days(new(2017, 1, 1), today, Wave), [Monthly("msafe", new(2023, 2, 10), 200, Wave)]);
        (Instant epoch, DateOnly first, DateOnly last) = (Instant.FromUtc(today), today.AddDays(-5), today.AddYears(81));
        double Years(SolarTimeline sun)
        {
            var forces = new ForceModel(GravityField.BuiltIn.Truncate(2, 0), sun.Weather) { Perturbations = Perturbations.Drag };
            Instant horizon = epoch + 80 * Instant.SecondsPerYear;
            Instant? reentry = new AveragedPropagator(forces) { StepScale = 3 }
                .FindReentry(new(Earth.Radius + 1000 * kilometres, 0.001, 0.9, 0, 0, 0), epoch, new(0.015, 0), horizon, 150e3);
            return ((reentry ?? horizon) - epoch) / Instant.SecondsPerYear;
        }

        double median = Enumerable.Range(0, 200).Select(
            member => Years(Forecast.Member(data, today.Midnight(), first, last, 1, member))).Median();
        double central = Years(Forecast.Build(data, today.Midnight(), first, last));

        // So many members fix a median to about 4%.
        output.WriteLine($"{kilometres} km: central {central:F2} years, median {median:F2}");
        Near.Relative(median, central, 0.08);
    }

    private static IEnumerable<DateOnly> Dates(int from, int to, int step) =>
        new DateOnly(from, 4, 1).DaysUntil(new(to, 4, 1)).Where((_, index) => index % step == 0);

    /// <summary>The flux is taken about its mean over the surrounding year.</summary>
    private static (double Scatter, double NextDay, double NextRotation, double MeanAp, double Storms, double GreatStorms) Texture(
        double[] flux, double[] ap)
    {
        double[] logs = [.. flux.Select(value => Math.Log(value))];
        double[] wiggles = [.. logs.MovingAverage(365).Skip(364).Select((mean, day) => logs[day + 182] - mean)];
        double After(int days) => Math.Round(Correlation.Pearson(wiggles[days..], wiggles[..^days]), 2);
        double Yearly(double least) => Math.Round(365.25 * ap.Count(value => value >= least) / ap.Length, 1);
        return (Math.Round(wiggles.StandardDeviation(), 3), After(1), After(27), Math.Round(ap.Average(), 1), Yearly(50), Yearly(100));
    }
}
