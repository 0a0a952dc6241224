using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;

namespace Apsis.Analysis.Tests.Ballistics;

/// <summary>The 31 Earth observers of <c>orbits/frozen</c>. Most of them manoeuvre, and none is near its end.</summary>
public sealed class MonthlyReplayTests
{
    [ReferenceFact]
    public void No_coefficient_jumps_without_a_flag_and_no_false_reentry_appears()
    {
        string[] files = Directory.GetFiles(ReferenceData.PathOf("orbits/frozen"), "*.tle");
        Assert.Equal(31, files.Length);
        Assert.All(files, file =>
        {
            StartingState[] months = [.. Replay(RealHistory.Read($"frozen/{Path.GetFileNameWithoutExtension(file)}"))];
            foreach ((StartingState before, StartingState after) in months.Zip(months.Skip(1)))
            {
                double factor = after.Craft.DragAreaOverMass / before.Craft.DragAreaOverMass;
                bool isFlagged = after.Manoeuvring == true || after.Ballistic.Doubt is not null;
                Assert.True(factor is > 1.0 / 3 and < 3 || isFlagged, $"Its drag changed {factor:G2}-fold by {after.Epoch}.");
            }

            StartingState mostDrag = months.MaxBy(start => start.Craft.DragAreaOverMass)!;
            Assert.Equal(LifetimeOutcome.BeyondHorizon, Lifetimes.From(mostDrag, new() { HorizonYears = 3 }).Outcome);
        });
    }

    [ReferenceFact]
    public void The_lowering_of_Jason3_is_found_and_is_not_taken_for_drag()
    {
        // Its mean height fell from 1,338 to 1,311 km between May and June 2025.
        StartingState start = RealHistory.Read("frozen/41240").Start();
        Manoeuvre lowering = start.Ballistic.Manoeuvres.MinBy(burn => burn.HeightChange)!;
        Assert.Equal((ManoeuvreKind.Lower, 2025, 6), (lowering.Kind, lowering.End.ToUtc().Year, lowering.End.ToUtc().Month));
        Assert.InRange(lowering.HeightChange, -28e3, -26e3);
        Assert.InRange(start.Craft.DragAreaOverMass, 0.015, 0.05);
    }

    private static IEnumerable<StartingState> Replay(RealHistory history)
    {
        DateTime end = history.Newest.Epoch.ToUtc().AddMonths(1);
        for (DateTime time = history.Sets[0].Epoch.ToUtc().AddDays(1); time < end; time = time.AddMonths(1))
        {
            yield return history.Before(time).Start();
        }
    }
}
