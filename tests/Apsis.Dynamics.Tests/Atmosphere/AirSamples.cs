using System.Numerics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Atmosphere.Msis;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Dynamics.Tests.Atmosphere;

/// <summary>A place relative to the Sun: height in km, latitude in degrees, and mean local solar time in hours.</summary>
internal readonly record struct Spot(double Height, double Latitude, double Hour)
{
    /// <summary>Where on the Earth it is at a time.</summary>
    public Geodetic At(Instant time) => new(Latitude * Angle.Degree, Math.Tau * (Hour / 24 - time.UtcDayNumber % 1), 1000 * Height);
}

/// <summary>Inputs and comparisons that the tests of the atmospheres share.</summary>
internal static class AirSamples
{
    public static Gen<SolarActivity> Activities { get; } = Gen.Select(
        Seeded.Uniform(70, 230), Seeded.Uniform(0.85, 1.3), Seeded.Uniform(0, 10),
        (mean, ratio, root) => new SolarActivity(mean * ratio, mean, root * root));

    public static Gen<Instant> Midnights { get; } = Gen.Int[0, 3650].Select(day => Instant.FromUtc(new DateOnly(2018, 1, 1).AddDays(day)));

    public static TheoryData<string> Models => [.. Atmospheres.All.Select(model => model.Name)];

    public static AtmosphereModel Model(string name) => Atmospheres.All.Single(model => model.Name == name);

    public static Gen<Spot> Spots(double lowestKm, double highestKm) => Gen.Select(
        Seeded.Uniform(lowestKm, highestKm), Seeded.Uniform(-90, 90), Seeded.Uniform(0, 24),
        (km, latitude, hour) => new Spot(km, latitude, hour));

    /// <summary>A vector's worth of places around an orbit through both poles, which crosses the equator at an hour.</summary>
    public static Spot[] Ring(double km, double hour) => [.. Enumerable.Range(0, Vector<float>.Count)
        .Select(node => Math.Tau * (node + 0.25) / Vector<float>.Count)
        .Select(angle => new Spot(km, Math.Asin(Math.Sin(angle)) / Angle.Degree, Math.Cos(angle) > 0 ? hour : hour + 12))];

    /// <summary>The daily mean density at a vector's worth of places.</summary>
    public static Vector<float> DailyMean(this DensitySampler sampler, Instant time, SolarActivity activity, Spot[] spots)
    {
        Vector<float> Across(Func<Spot, double> value) => new(spots.Select(spot => (float)value(spot)).ToArray());
        var nodes = new DensityNodes(
            Across(p => p.Height),
            Across(p => Math.Sin(p.Latitude * Angle.Degree)),
            Across(p => Math.Cos(p.Latitude * Angle.Degree) * Math.Cos(p.Hour * Math.PI / 12)),
            Across(p => Math.Cos(p.Latitude * Angle.Degree) * Math.Sin(p.Hour * Math.PI / 12)));
        var densities = new Vector<float>[1];
        sampler.DailyMean(time, activity, [nodes], densities);
        return densities[0];
    }

    public static MsisPoint MsisPoint(ReferenceRow row) =>
        new((int)row["doy"], row["ut_s"], row["alt_km"], row["lat_deg"], row["lon_deg"], row["lst_h"]);

    public static SolarActivity MsisActivity(ReferenceRow row) => new(row["f107_sfu"], row["f107a_sfu"], row["ap_daily"])
    {
        History = row["use_ap_history"] == 0 ? null : new(
            row["ap_now"], row["ap_3h_before"], row["ap_6h_before"], row["ap_9h_before"], row["ap_mean_12_33h"], row["ap_mean_36_57h"]),
    };

    /// <summary>The five gases that every reference file has, by their columns.</summary>
    public static (string Column, double Value)[] MainGases(AtmosphereState air) => air.Composition is not { } n ? [] :
    [
        ("n_N2_per_m3", n.MolecularNitrogen), ("n_O2_per_m3", n.MolecularOxygen), ("n_O_per_m3", n.Oxygen),
        ("n_Ar_per_m3", n.Argon), ("n_He_per_m3", n.Helium),
    ];

    /// <summary>Asserts that the worst of many relative differences is within a tolerance.</summary>
    public static void AllNear(double tolerance, IEnumerable<(double Expected, double Actual, string What)> pairs)
    {
        static double Miss(double expected, double actual) =>
            actual == expected ? 0 : double.IsNaN(actual) ? double.MaxValue : Math.Abs(actual / expected - 1);
        var (expected, actual, what) = pairs.MaxBy(pair => Miss(pair.Expected, pair.Actual));
        Near.Relative(expected, actual, tolerance, what);
    }
}
