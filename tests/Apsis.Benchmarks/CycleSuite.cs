using Apsis.Analysis.Solar;
using Apsis.Analysis.Tests.Solar;
using MathNet.Numerics.Statistics;

namespace Apsis.Benchmarks;

/// <summary>
/// Chooses the solar model on the sunspot record, by the interval score of <see cref="SunspotReplay"/>. Each cycle is then scored with
/// the candidate that did best on the others. It prints the table of docs/methods/solar.md, in about two minutes.
/// </summary>
internal sealed class CycleSuite : Suite
{
    /// <summary>Not a year, so that the starts fall in every season.</summary>
    private const int EveryMonths = 11;

    private static readonly double[] DriftSpreads = [0.3, 0.4, 0.5], DriftDays = [730, 1460], QuarterNoises = [0.17, 0.25, 0.35];

    public override string Name => "cycles";

    public override IEnumerable<Figure> Run()
    {
        if (ReferenceData.SkipReason is { } reason)
        {
            yield return new("Skipped", reason);
            yield break;
        }

        List<Trial> trials = [.. Candidates().Select(model => new Trial(model, SunspotReplay.Run(model, EveryMonths)))];
        foreach (Trial trial in trials)
        {
            yield return new(trial.Name, Summary(trial.Lives));
        }

        List<Trial> choices = [];
        List<ReplayedLife> heldOut = [];
        for (int cycle = 1; cycle <= SunspotReplay.Cycles.Count; cycle++)
        {
            Trial chosen = trials.MinBy(trial => trial.ScoreWithout(cycle))!;
            List<ReplayedLife> lives = chosen.Lives.FindAll(life => life.Cycle == cycle);
            heldOut.AddRange(lives);
            choices.Add(chosen);
            yield return new($"Cycle {cycle} left out ({chosen.Name})", Summary(lives));
        }

        foreach (IGrouping<double, ReplayedLife> lives in heldOut.GroupBy(life => life.SteadyYears))
        {
            yield return new($"Left out, lives of {lives.Key} years", Summary([.. lives]));
        }

        yield return new("Left out, all", Summary(heldOut));
        Trial best = choices.CountBy(trial => trial).MaxBy(choice => choice.Value).Key;
        yield return new("Chosen most often", $"{best.Name}, which is {(best.Model == SolarModel.Default ? "" : "NOT ")}the default");
        yield return Variant("Without the precursor", best.Model with { Precursors = [] });
        yield return Variant("Without the regression", best.Model with { RegressionShare = 0 });
        yield return Variant("With the regression in full at first", best.Model with { RegressionShare = 1 });
    }

    private static IEnumerable<SolarModel> Candidates() =>
        from spread in DriftSpreads
        from days in DriftDays
        from noise in QuarterNoises
        select new SolarModel { Flux = Fluctuations.OfFlux with { Drift = new(spread, days) }, QuarterNoise = noise };

    private static Figure Variant(string what, SolarModel model) => new(what, Summary(SunspotReplay.Run(model, EveryMonths)));

    private static string Summary(List<ReplayedLife> lives) =>
        $"{lives.Count} lives, error {lives.Select(life => life.Error).Median():0.0%}, "
        + $"held {lives.Average(life => life.Holds ? 1.0 : 0):0%}, score {lives.Average(life => life.Score):F3}";

    private sealed record Trial(SolarModel Model, List<ReplayedLife> Lives)
    {
        public string Name => $"drift {Model.Flux.Drift.Spread} over {Model.Flux.Drift.Days} days, noise {Model.QuarterNoise}";

        public double ScoreWithout(int cycle) => Lives.Where(life => life.Cycle != cycle).Average(life => life.Score);
    }
}
