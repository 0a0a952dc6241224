namespace Apsis.Analysis.Solar;

/// <summary>Flux or Ap: all that differs between the two, so that one piece of code can forecast either.</summary>
internal sealed class SolarIndex
{
    private readonly bool isFlux;

    private SolarIndex(bool isFlux) => this.isFlux = isFlux;

    public static SolarIndex Flux { get; } = new(isFlux: true);

    public static SolarIndex Ap { get; } = new(isFlux: false);

    /// <summary>
    /// A smooth line gives the median lifetime of noisy futures if it is their days' mean of this order, in excess over the floor.
    /// Density is convex in the flux, but a few months' median flux is under its mean, and the two cancel. It is concave in Ap.
    /// </summary>
    public double DensityPower => isFlux ? 1 : 0.5;

    /// <summary>The number of its stream of <see cref="Draws"/>, and of its dimension of <see cref="MemberQuantiles"/>.</summary>
    public int Stream => isFlux ? 1 : 2;

    public double? Observed(ObservedRecord record, int day) =>
        isFlux ? record.Flux(DateOnly.FromDayNumber(day)) : record.Ap(DateOnly.FromDayNumber(day));

    public DateOnly? LastObserved(ObservedRecord record) => isFlux ? record.LastFluxDay : record.LastApDay;

    public IReadOnlyList<(int From, string Source)> Sources(Trend trend) => isFlux ? trend.FluxSources : trend.ApSources;

    public double Of(LogActivity level) => isFlux ? level.LogFlux : level.LogAp;

    /// <summary>A change of this index alone.</summary>
    public LogActivity Only(double change) => isFlux ? new(change, 0) : new(0, change);

    /// <summary>The index in a forecast, on <see cref="LogActivity"/>'s scale.</summary>
    public double? Of(ForecastPoint point) => isFlux ? LogActivity.OfFlux(point.Flux) : point.Ap is { } ap ? LogActivity.OfAp(ap) : null;

    /// <summary>From the index as observed on a day to <see cref="LogActivity"/>'s scale.</summary>
    public double ToLevel(double observed, int day) =>
        isFlux ? LogActivity.OfFlux(observed / SolarDistance.Tabulated(day)) : LogActivity.OfAp(observed);

    /// <summary>The reverse. A day goes no higher than the highest on record, near enough: 380 sfu in 1957, and Ap 280 in 1960.</summary>
    public double ToObserved(double level, int day) => isFlux
        ? double.MinNative(LogActivity.FluxFloor + MathF.Exp((float)level), 400) * SolarDistance.Tabulated(day)
        : double.ClampNative(LogActivity.ApFloor + MathF.Exp((float)level), 0, 300);
}
