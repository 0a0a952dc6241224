using static System.FormattableString;

namespace Apsis.Analysis.Solar;

/// <summary>One past cycle, smoothed, again and again from the minimum that began the present one.</summary>
internal sealed record RepeatedCycleScenario(int Number) : LineScenario
{
    public override string Name => Invariant($"cycle:{Number}");

    protected override void Fill(DailySeries series, SolarIndex index, int from, SolarOutlook outlook)
    {
        SolarCycle cycle = BuiltInCycles.All[Number - BuiltInCycles.FirstNumber];
        for (int day = from; day <= series.LastDay; day++)
        {
            series.Set(day, index.ToObserved(index.Of(cycle.After(Months.At(day) - outlook.Climatology.LastMinimum)), day));
        }

        series.Credit(from, int.MaxValue, Invariant($"cycle {Number} repeated"));
    }
}
