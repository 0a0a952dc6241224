using Apsis.Analysis.Risk;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Risk;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.SpaceWeather;
using Apsis.Catalog.Time;

namespace Apsis.Catalog.Sources;

/// <summary>A record that could not be read.</summary>
/// <param name="Line">Its line, counted from 1.</param>
/// <param name="Reason">What is wrong with it.</param>
/// <param name="Text">How it begins.</param>
public sealed record Rejection(int Line, string Reason, string Text);

/// <summary>How a file's statements stand beside those of its earlier versions.</summary>
internal enum FileKind
{
    /// <summary>A window on a series, which withdraws nothing.</summary>
    Published,

    /// <summary>A user's own list, which its next version replaces whole.</summary>
    List,

    /// <summary>An orbit typed as options, which belongs to its run alone.</summary>
    Question,
}

/// <summary>Everything that a reader found in one file. It is stored whole or not at all.</summary>
internal sealed class FileContents
{
    /// <summary>The publisher's short name, such as <c>drao</c>. Observations and forecasts are filed under it.</summary>
    public string Source { get; set; } = "";

    /// <summary>The date of issue, where the file or the user states it. Otherwise it is taken from the last observation.</summary>
    public DateTime? Issued { get; set; }

    public FileKind Kind { get; set; }

    /// <summary>Whether records were rejected for their date alone, so that the same bytes can give more on a later day.</summary>
    public bool HasFutureRecords { get; set; }

    public List<FluxReading> Flux { get; } = [];

    public List<GeomagneticDay> Geomagnetic { get; } = [];

    public List<SunspotDay> Sunspots { get; } = [];

    public List<MonthlyValue> Months { get; } = [];

    public List<ForecastRecord> Forecasts { get; } = [];

    public GravityRecord? Gravity { get; set; }

    public List<ElementSetRecord> ElementSets { get; } = [];

    public List<TypedSatellite> TypedSatellites { get; } = [];

    public List<Listing> Listings { get; } = [];

    public List<DecayMessage> DecayMessages { get; } = [];

    public List<LeapSecondRecord> LeapSeconds { get; } = [];

    public List<OrientationRecord> Orientation { get; } = [];

    public List<DebrisFluxRecord> DebrisFluxes { get; } = [];

    public PopulationTable? Population { get; set; }

    public List<Rejection> Rejections { get; } = [];

    /// <summary>What the reader assumed or left out, for the user to be told.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The records that were read: days, months, forecast rows, coefficients, orbits or objects.</summary>
    public int Records => Math.Max(Flux.Count, Math.Max(Geomagnetic.Count, Sunspots.Count)) + Months.DistinctBy(month => month.Date).Count()
        + Forecasts.Sum(forecast => forecast.Values.Count) + (Gravity?.Terms.Count ?? 0)
        + DebrisFluxes.Count + (Population?.Bands.Count ?? 0)
        + ElementSets.Count + TypedSatellites.Count + Listings.Count + DecayMessages.Count + LeapSeconds.Count + Orientation.Count;

    /// <summary>The satellites that the file gives an orbit or properties for. A listing does not count.</summary>
    public IEnumerable<string> SatelliteIds =>
        ElementSets.Select(set => set.SatelliteId).Concat(TypedSatellites.Select(row => row.Id)).Distinct();

    /// <summary>What the element sets say of their spacecraft, oldest first, as rows without an orbit.</summary>
    public IEnumerable<TypedSatellite> PropertiesOfSets =>
        from set in ElementSets
        where set.Properties is not null
        orderby set.Epoch
        select new TypedSatellite(set.SatelliteId, null, null, set.Properties!) { Created = set.Created };

    public IEnumerable<DateOnly> ObservedDays =>
        Flux.Select(reading => reading.Date).Concat(Geomagnetic.Select(day => day.Date)).Concat(Sunspots.Select(day => day.Date));

    /// <summary>
    /// The stated date of issue, else the earliest that the contents allow. A date that lies ahead, as a prediction's does, tells nothing.
    /// </summary>
    public DateTime? DateOfIssue(DateTime now)
    {
        DateOnly?[] days = [.. PastDays()];
        DateOnly? last = days.Where(day => day <= DateOnly.FromDateTime(now)).Max() ?? (days.Length > 0 ? DateOnly.MinValue : null);
        return Issued ?? last?.AddDays(1).ToDateTime(TimeOnly.MinValue)
            ?? OrbitTimes().Where(time => time <= now).Max() ?? OrbitTimes().Max();
    }

    private IEnumerable<DateTime?> OrbitTimes() => ElementSets.Select(set => (DateTime?)set.Epoch)
        .Concat(ElementSets.Select(set => set.Listing?.Decay?.ToDateTime(TimeOnly.MinValue)))
        .Concat(DecayMessages.Select(message => (DateTime?)(message.Sent ?? message.Decay)));

    private IEnumerable<DateOnly?> PastDays() => ObservedDays
        .Concat(Months.Select(month => month.Date.AddMonths(1).AddDays(-1)))
        .Concat(LeapSeconds.Select(leap => leap.Date))
        .Concat(Orientation.Where(day => !day.Predicted).Select(day => day.Date))
        .Concat(Orientation.Take(1).Select(day => day.Date.AddDays(-1)))
        .Select(day => (DateOnly?)day)
        .Concat(Listings.Select(listing => listing.Decay ?? listing.Launch ?? DateOnly.MinValue).Select(day => (DateOnly?)day));
}
