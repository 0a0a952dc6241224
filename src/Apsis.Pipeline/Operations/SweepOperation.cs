using System.Collections.Concurrent;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Rules;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Operations;

/// <summary>Forecasts and judges every case of a trade study. The catalog is only read, and need not exist.</summary>
internal static class SweepOperation
{
    /// <summary>Checkers hold tables of some megabytes, so only the few that neighbouring cases use are kept.</summary>
    private const int MaxCheckers = 16;

    public static Result Run(Call call, SweepRequest request)
    {
        request.Validate();
        (double[] Values, ComplyRequest Request)[] cases = [.. request.Cases()];
        TypedSatellite[] typed = [.. cases.Select(one => Read(call, one.Request))];
        ComplyRequest first = cases[0].Request;
        DateTime epoch = typed[0].Orbit!.Epoch, asOf = call.AsOf(first.Model).Time ?? epoch.Date.AddDays(1);
        RunInputs inputs;
        using (var catalog = CatalogDatabase.OpenSnapshotOrEmpty(call.CatalogPath))
        {
            inputs = new(catalog, first.Model, GravityNeed.Averaged, [new(typed[0].Id, null, asOf, epoch) { OrbitFile = 0 }]);
        }

        call.TellOnce(inputs.Notes);
        var checkers = new ConcurrentDictionary<(ForecastEnvironment, LifetimeOptions), Lazy<RuleChecker>>();
        var points = new TradePoint[cases.Length];
        int done = 0;
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = first.ThreadCount, CancellationToken = call.Stop };
        Parallel.For(0, cases.Length, parallel, index =>
        {
            ComplyRequest own = cases[index].Request;
            ForecastEnvironment environment = inputs.Environment with { Solar = own.Model.Solar, Seed = own.Model.Seed };
            if (checkers.Count > MaxCheckers)
            {
                checkers.Clear();
            }

            RuleChecker checker = checkers.GetOrAdd(
                (environment, own.Lifetime), _ => new(() => new(environment, own.Lifetime, epoch, epoch, isForMany: true))).Value;
            var satellite = new Satellite(typed[index].Id, [typed[index].Orbit!.ToOrbit()]) { Properties = typed[index].Properties };
            points[index] = TradePoint.Of(checker, environment.Start(own.Amend(satellite)), own.Plan, own.Rules);
            call.Advance("sweep", Interlocked.Increment(ref done), cases.Length);
        });

        var study = new TradeStudy(
            [.. request.Axes.Select(axis => axis.Name)],
            [.. cases.Select((one, index) => (one.Values, points[index]))],
            [.. first.Rules.Where((_, index) => points.Any(point => first.Lists(point.Rules[index])))],
            cases.Max(one => one.Request.Lifetime.HorizonYears));
        call.TellOnce(study.Rules.Select(rule => rule.Caveat is { } caveat ? $"{rule}: {caveat}" : null).OfType<string>());
        int failed = points.Count(point => point.Lifetime is null || point.Rules.Any(result => result.Verdict == Verdict.Failed));
        return new(failed == 0 ? Completion.Done : Completion.DoneInPart)
        {
            Source = use => use(SweepTable.Of(study)),
            ForPeople = (output, _) => SweepTable.Write(output, study),
            Chart = () => SweepChart.Of(study),
        };
    }

    private static TypedSatellite Read(Call call, ComplyRequest request)
    {
        request.Validate();
        return TypedOrbitInput.Read(call, request)
            ?? throw new RequestException("A sweep needs a typed orbit, such as --altitude-km 400:600:25 --ltan 10:30.");
    }
}
