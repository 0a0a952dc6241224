using MathNet.Numerics;

namespace Apsis.Analysis.Solar;

/// <summary>The 13-month smoothed flux at one astronomical unit, and Ap.</summary>
internal sealed record SmoothedRecord(MonthlyIndex Flux, MonthlyIndex Ap)
{
    /// <summary>The relation between sunspots and flux is fitted only on this many months or more: half a cycle.</summary>
    private const int MinSharedMonths = 66;

    public static SmoothedRecord Of(ObservedRecord record) => new(
        record.LastFluxDay is { } lastFlux
            ? MonthlyIndex.Means(record.FirstDay, lastFlux, day => record.Flux(day) / SolarDistance.Tabulated(day.DayNumber)).Smoothed()
            : MonthlyIndex.Empty,
        record.LastApDay is { } lastAp ? MonthlyIndex.Means(record.FirstDay, lastAp, record.Ap).Smoothed() : MonthlyIndex.Empty);

    /// <summary>
    /// The flux, with the months that it lacks estimated from monthly sunspot numbers by a parabola fitted to the months that have
    /// both. That takes it back to 1749. Null if they share too few months.
    /// </summary>
    public MonthlyIndex? FluxExtendedBy(MonthlyIndex sunspots)
    {
        MonthlyIndex spots = sunspots.Smoothed();
        int[] shared = [.. spots.Known.Where(month => double.IsFinite(Flux[month]))];
        if (shared.Length < MinSharedMonths)
        {
            return null;
        }

        double[] parabola = Fit.Polynomial([.. shared.Select(month => spots[month])], [.. shared.Select(month => Flux[month])], 2);
        return MonthlyIndex.Of(
            Math.Min(spots.First, Flux.First),
            Math.Max(spots.Last!.Value, Flux.Last!.Value),
            month => double.IsFinite(Flux[month]) ? Flux[month] : Polynomial.Evaluate(spots[month], parabola));
    }
}
