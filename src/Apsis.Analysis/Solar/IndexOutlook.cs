namespace Apsis.Analysis.Solar;

/// <summary>The days of one index from the end of its observations on: the central line, or a random future. Immutable.</summary>
internal sealed class IndexOutlook
{
    /// <summary>A daily forecast loses weight by a factor of e for every so many days that have been observed since it came out.</summary>
    private const double OvertakenDays = 5;

    private readonly SolarIndex index;
    private readonly Fluctuations model;
    private readonly Trend trend;
    private readonly DepartureEstimate estimate;

    /// <summary>What the issued daily forecast adds to the first days.</summary>
    private readonly double[] nudges = [];
    private readonly string? dailySource;

    public IndexOutlook(SolarIndex index, Fluctuations model, ObservedRecord record, Trend trend, IssuedForecast? daily)
    {
        (this.index, this.model, this.trend) = (index, model, trend);
        int start = Months.MiddleDay(trend.Start);
        FirstDay = Math.Max(start, index.LastObserved(record)?.DayNumber + 1 ?? 0);
        estimate = new(model, Enumerable.Range(start, FirstDay - start).Select(day =>
        {
            double smoothed = index.Of(trend.Near.At(day));
            double seen = index.Observed(record, day) is { } observed ? index.ToLevel(observed, day) : double.NaN;
            return (seen - LevelOf(smoothed, default), model.DriftGain(smoothed));
        }));
        if (daily is not null)
        {
            nudges = Nudges(daily);
            dailySource = nudges.Length > 0 ? daily.Label : null;
            DailyFirstDay = Math.Max(FirstDay, daily.Points[0].Date.DayNumber);
        }
    }

    /// <summary>The number of the first day that it gives.</summary>
    public int FirstDay { get; }

    private int DailyFirstDay { get; }

    /// <summary>Gives the days from <see cref="FirstDay"/> on the values whose density is the median future's.</summary>
    public void FillCentral(DailySeries series, CycleSequence course)
    {
        using IEnumerator<double> levels = CentralLevels(course.At).GetEnumerator();
        for (int day = FirstDay; day <= series.LastDay && levels.MoveNext(); day++)
        {
            series.Set(day, index.ToObserved(levels.Current + Nudge(day), day));
        }

        Credit(series, "mean cycle");
    }

    /// <summary>Gives the days from <see cref="FirstDay"/> on one equally likely set of values.</summary>
    public void FillDrawn(DailySeries series, CycleSequence course, int seed, int member)
    {
        var draws = new Draws(seed, member, index.Stream);
        var step = new DepartureStep(model);
        Departure departure = OnCourse(estimate.Draw(MemberQuantiles.Of(seed, member, index.Stream), ref draws), course);
        double skewBias = model.SkewBias;
        for (int day = FirstDay; day <= series.LastDay; day++)
        {
            departure = step.Drawn(departure, draws.Next());
            double skew = model.Skew * departure.Passing * departure.Passing - skewBias;
            series.Set(day, index.ToObserved(LevelOf(index.Of(course.At(day)), departure) + skew + Nudge(day), day));
        }

        Credit(series, "past cycles");
    }

    /// <summary>The departure from a member's own course that puts the last observed day where it is from the central line.</summary>
    private Departure OnCourse(Departure fromCentre, CycleSequence course)
    {
        if (!estimate.HasData)
        {
            return fromCentre;
        }

        double centre = index.Of(trend.Near.At(FirstDay - 1)), own = index.Of(course.At(FirstDay - 1));
        return fromCentre with { Drift = (centre + model.DriftGain(centre) * fromCentre.Drift - own) / model.DriftGain(own) };
    }

    /// <summary>A day's level. A smoothed index is a mean of days, and their median, from which they depart, is lower.</summary>
    private double LevelOf(double smoothed, in Departure departure) =>
        smoothed - model.FastVariance / 2 + departure.Total(model.DriftGain(smoothed));

    private double Nudge(int day) => day - FirstDay < nudges.Length ? nudges[day - FirstDay] : 0;

    /// <summary>The expected level of each day, raised for the scatter that the fast wanders will have gained by then.</summary>
    private IEnumerable<double> CentralLevels(Func<int, LogActivity> smoothed)
    {
        // After this many days every fast wander is forgotten. Dropping them spares the processor their denormal remains.
        const int Forgotten = 1500;
        var step = new DepartureStep(model);
        Departure departure = estimate.Mean;
        MarkovProcess[] fast = [model.Episodes, model.Rotation, model.Passing];
        for (int lead = 1; ; lead++)
        {
            departure = step.Expected(lead < Forgotten ? departure : Departure.Only(0, departure.Drift));
            double variance = model.FastVariance;
            for (int part = 0; part < fast.Length && lead < Forgotten; part++)
            {
                variance -= fast[part].Variance * Math.Exp(-2 * lead / fast[part].Days);
            }

            yield return LevelOf(index.Of(smoothed(FirstDay + lead - 1)), departure) + index.DensityPower * variance / 2;
        }
    }

    /// <summary>
    /// Forecasters see the active regions, which we do not, so their first day counts in full. Their last is little more than the last
    /// rotation again, and counts for nothing, which also leaves no step.
    /// </summary>
    private double[] Nudges(IssuedForecast daily)
    {
        const double Negligible = 0.05;
        int first = daily.Points[0].Date.DayNumber, end = daily.Points[^1].Date.DayNumber + 1;
        double freshness = Math.Exp(-Math.Max(0, FirstDay - first) / OvertakenDays);
        if (end <= FirstDay || freshness < Negligible || daily.Points.All(point => index.Of(point) is null))
        {
            return [];
        }

        double[] own = [.. CentralLevels(trend.Near.At).Take(end - FirstDay)];
        var added = new double[own.Length];
        foreach (ForecastPoint point in daily.Points)
        {
            if (point.Date.DayNumber - FirstDay is >= 0 and int lead && index.Of(point) is { } issued)
            {
                added[lead] = freshness * (end - point.Date.DayNumber) / (end - first) * (issued - own[lead]);
            }
        }

        return added;
    }

    private void Credit(DailySeries series, string afterwards)
    {
        foreach ((int month, string source) in index.Sources(trend))
        {
            series.Credit(month == trend.Start ? FirstDay : Math.Max(FirstDay, Months.FirstDay(month).DayNumber), int.MaxValue, source);
        }

        series.Credit(Math.Max(FirstDay, Months.MiddleDay(trend.End)), int.MaxValue, afterwards);
        if (dailySource is not null)
        {
            series.Credit(DailyFirstDay, FirstDay + nudges.Length, $"{dailySource} daily");
        }
    }
}
