using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Air;

/// <summary>The air at a point, with the indices that gave it and where they came from. A model that takes none has neither.</summary>
internal sealed record AirReading(AirPoint Point, AtmosphereState Air, SolarActivity? Activity, string? Source);

/// <summary>Evaluates an environment's atmosphere at a user's points. An index that a point lacks comes from the environment.</summary>
internal sealed class AirSurvey
{
    /// <summary>The source of indices that came with the point.</summary>
    private const string FromFile = "file";

    private readonly AtmosphereModel model;
    private readonly IReadOnlyList<AirPoint> points;
    private readonly SolarTimeline? timeline;

    public AirSurvey(ForecastEnvironment environment, IReadOnlyList<AirPoint> points)
    {
        model = environment.Atmosphere;
        this.points = points;
        bool corrected = environment.CorrectsDensity(byDefault: false);
        DateTime[] times =
            [.. points.Where(point => corrected || (model.UsesIndices && !point.HasAllIndices)).Select(point => point.TimeUtc)];
        if (times.Length == 0)
        {
            return;
        }

        timeline = environment.Timeline(times.Min(), times.Max());
        ForceModel forces = environment.Forces(timeline.Weather, corrected);
        timeline = timeline with { Weather = forces.Weather };
        model = forces.Atmosphere;

        // That the record is stale is no news to someone who asks only about its past.
        DateOnly first = DateOnly.FromDateTime(times.Min()).AddDays(-ObservedRecord.HalfWindow);
        DateOnly last = DateOnly.FromDateTime(times.Max()).AddDays(ObservedRecord.HalfWindow);
        Warnings =
            timeline.Describe(first, last) == "observed" ? [] : [.. environment.Solar.Warnings(environment.Indices, environment.AsOf)];
    }

    /// <summary>The defaults and the stale data that the readings rest on.</summary>
    public IReadOnlyList<string> Warnings { get; } = [];

    /// <summary>For each point, its reading or its profile's; and the points for which the model has no answer.</summary>
    public (IReadOnlyList<AirReading[]> Groups, IReadOnlyList<(int? Line, string Reason)> Failures) Take(AirProfile? profile)
    {
        (List<AirReading[]> groups, List<(int?, string)> failures) = ([], []);
        foreach (AirPoint point in points)
        {
            try
            {
                groups.Add(profile is { } kind ? [.. point.Along(kind, model).Select(At)] : [At(point)]);
            }
            catch (DynamicsException failure)
            {
                failures.Add((point.Line, failure.Message));
            }
        }

        return (groups, failures);
    }

    /// <summary>A series keeps seven digits, so 223.4 would otherwise be printed as 223.39999389648438.</summary>
    private static double Tidy(double index) => Math.Round(index, 4);

    private AirReading At(AirPoint point)
    {
        var time = Instant.FromUtc(point.TimeUtc);
        if (!model.UsesIndices)
        {
            return new(point, model.At(time, point.Place, default), null, null);
        }

        // An Ap that came with the point is not to be overruled by the catalog's three-hourly values.
        SolarActivity known = point.HasAllIndices ? default : model.Indices(time, timeline!.Weather);
        var activity = new SolarActivity(
            point.F107 ?? Tidy(known.F107), point.F107Mean81 ?? Tidy(known.F107Mean81), point.Ap ?? Tidy(known.Ap))
        {
            History = !model.UsesThreeHourlyAp ? null : point.History ?? (point.Ap is null ? known.History : null),
        };
        string kind = !model.UsesThreeHourlyAp ? "" : activity.History is null ? "; no three-hourly ap" : "; three-hourly ap";
        return new(point, model.At(time, point.Place, activity), activity, Source(point) + kind);
    }

    /// <summary>Such as <c>observed</c>, or <c>file (f107, ap), climatology</c>.</summary>
    private string Source(AirPoint point)
    {
        if (point.HasAllIndices)
        {
            return FromFile;
        }

        var day = DateOnly.FromDateTime(point.TimeUtc);
        string rest = point.F107Mean81 is null
            ? timeline!.Describe(day.AddDays(-ObservedRecord.HalfWindow), day.AddDays(ObservedRecord.HalfWindow))
            : timeline!.Describe(point.F107 is null ? day.AddDays(-1) : day, day);
        (string Name, double? Value)[] indices = [("f107", point.F107), ("f107_mean81", point.F107Mean81), ("ap", point.Ap)];
        string given = string.Join(", ", indices.Where(index => index.Value is not null).Select(index => index.Name));
        return given.Length == 0 ? rest : $"{FromFile} ({given}), {rest}";
    }
}
