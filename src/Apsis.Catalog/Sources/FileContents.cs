using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.SpaceWeather;

namespace Apsis.Catalog.Sources;

/// <summary>A record that could not be read, with its line counted from 1.</summary>
internal sealed record Rejection(int Line, string Reason, string Text);

/// <summary>Everything that a reader found in one file. It is stored whole or not at all.</summary>
internal sealed class FileContents
{
    /// <summary>The publisher's short name, such as <c>drao</c>. Observations and forecasts are filed under it.</summary>
    public string Source { get; set; } = "";

    /// <summary>The date of issue, where the file states it. Otherwise it is taken from the last observation.</summary>
    public DateTime? Issued { get; set; }

    public List<FluxReading> Flux { get; } = [];

    public List<GeomagneticDay> Geomagnetic { get; } = [];

    public List<SunspotDay> Sunspots { get; } = [];

    public List<ForecastRecord> Forecasts { get; } = [];

    public GravityRecord? Gravity { get; set; }

    public List<ElementSetRecord> ElementSets { get; } = [];

    public List<TypedSatellite> TypedSatellites { get; } = [];

    public List<Rejection> Rejections { get; } = [];

    /// <summary>The records that were read: days, forecast rows, coefficients or orbits.</summary>
    public int Records => Math.Max(Flux.Count, Math.Max(Geomagnetic.Count, Sunspots.Count)) + Forecasts.Sum(forecast => forecast.Values.Count)
        + (Gravity?.Terms.Count ?? 0) + ElementSets.Count + TypedSatellites.Count;

    /// <summary>The satellites that the file gives an orbit or properties for.</summary>
    public IEnumerable<string> SatelliteIds => ElementSets.Select(set => set.SatelliteId).Concat(TypedSatellites.Select(row => row.Id)).Distinct();

    public IEnumerable<DateOnly> ObservedDays =>
        Flux.Select(reading => reading.Date).Concat(Geomagnetic.Select(day => day.Date)).Concat(Sunspots.Select(day => day.Date));
}
