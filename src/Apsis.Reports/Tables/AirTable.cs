using System.Globalization;
using Apsis.Analysis.Air;
using Apsis.Catalog;

namespace Apsis.Reports.Tables;

/// <summary>The rows of <c>apsis density</c>.</summary>
internal static class AirTable
{
    private static readonly (string Name, Func<AirReading, double?> Value)[] Results =
    [
        ("density_kg_m3", reading => reading.Air.Density),
        ("temperature_k", reading => reading.Air.Temperature),
        ("exospheric_temperature_k", reading => reading.Air.ExosphericTemperature),
        ("molar_mass_kg_kmol", reading => reading.Air.MolarMass),
        ("n_he_per_m3", reading => reading.Air.Composition?.Helium),
        ("n_o_per_m3", reading => reading.Air.Composition?.Oxygen),
        ("n_n2_per_m3", reading => reading.Air.Composition?.MolecularNitrogen),
        ("n_o2_per_m3", reading => reading.Air.Composition?.MolecularOxygen),
        ("n_ar_per_m3", reading => reading.Air.Composition?.Argon),
        ("n_h_per_m3", reading => reading.Air.Composition?.Hydrogen),
        ("n_n_per_m3", reading => reading.Air.Composition?.Nitrogen),
        ("n_anomalous_o_per_m3", reading => reading.Air.Composition?.AnomalousOxygen),
        ("f107", reading => reading.Activity?.F107),
        ("f107_mean81", reading => reading.Activity?.F107Mean81),
        ("ap", reading => reading.Activity?.Ap),
    ];

    /// <summary>In a table for people, results are rounded to five digits.</summary>
    public static Rows Of(IEnumerable<AirReading> readings, string atmosphere, OutputFormat format) => new(
        ["time_utc", "lat_deg", "lon_deg", "alt_km", "local_time_h",
            .. Results.Select(result => result.Name), "atmosphere", "indices_source"],
        readings.Select(reading => (IReadOnlyList<object?>)
        [
            reading.Point.TimeUtc.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFF'Z'", CultureInfo.InvariantCulture),
            reading.Point.LatitudeDeg, reading.Point.LongitudeDeg, reading.Point.HeightKm, Shown(reading.Point.LocalTimeHours, format),
            .. Results.Select(result => Shown(result.Value(reading), format)),
            atmosphere, reading.Source,
        ]));

    private static double? Shown(double? value, OutputFormat format) => value is { } number && format == OutputFormat.Table
        ? double.Parse(number.ToString("G5", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : value;
}
