using Apsis.Analysis.Solar;

namespace Apsis.Catalog.SpaceWeather;

internal enum FluxKind
{
    Observed,
    Adjusted,
}

/// <summary>The 10.7 cm flux both as observed and as adjusted to one astronomical unit, and which of the two we had to derive.</summary>
internal readonly record struct Flux(double Observed, double Adjusted, FluxKind? Derived)
{
    /// <summary>The pair from whichever of the two was published, or null if neither was.</summary>
    public static Flux? Of(DateOnly day, double? observed, double? adjusted) => (observed, adjusted) switch
    {
        ({ } o, { } a) => new(o, a, null),
        ({ } o, null) => new(o, Math.Round(o / SolarDistance.ObservedOverAdjusted(day), 1), FluxKind.Adjusted),
        (null, { } a) => new(Math.Round(a * SolarDistance.ObservedOverAdjusted(day), 1), a, FluxKind.Observed),
        _ => null,
    };
}

/// <summary>A reading of the flux. Without a time it is the publisher's value for the day, which may be interpolated.</summary>
internal readonly record struct FluxReading(DateOnly Date, int? SecondOfDay, Flux Flux, bool Interpolated = false);

internal readonly record struct SunspotDay(
    DateOnly Date, int Version, double Number, bool Definitive, double? North = null, double? South = null);

/// <summary>The series that are published by the month. Sunspots are in version 2 unless the name says otherwise.</summary>
internal enum MonthlySeries
{
    F107Observed,
    F107Adjusted,
    SunspotNumber,
    SunspotNorth,
    SunspotSouth,
    SunspotSmoothed,
    SunspotSmoothedNorth,
    SunspotSmoothedSouth,
    SunspotNumberV1,
    SunspotSmoothedV1,
}

/// <summary>A series' value for the month that begins on the date.</summary>
internal readonly record struct MonthlyValue(DateOnly Date, MonthlySeries Series, double Value, bool Definitive);
