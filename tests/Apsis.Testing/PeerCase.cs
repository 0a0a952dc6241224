using System.Globalization;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Testing;

/// <summary>A case of Orekit's reference lifetimes or ephemerides, with the very solar indices that Orekit was given.</summary>
public sealed class PeerCase(ReferenceRow row)
{
    private static readonly Lazy<SpaceWeather> Observed = new(ReadObserved);

    public ReferenceRow Row => row;

    public Instant Epoch => Instant.FromUtc(row.Time("epoch_utc"));

    public OsculatingElements Orbit => new(
        1000 * row["a_km"], row["e"], row["i_deg"] * Angle.Degree,
        row["raan_deg"] * Angle.Degree, row["argp_deg"] * Angle.Degree, row["mean_anomaly_deg"] * Angle.Degree);

    public Spacecraft Craft => new(row["cd_a_over_m_m2_kg"], row["cr_a_over_m_m2_kg"]);

    public static PeerCase Lifetime(string name) =>
        new(ReferenceData.Table("peers/reference-lifetime.csv").Single(row => row.Text("case") == name));

    /// <summary>The case's forces, with a field cut from <paramref name="egm96"/>.</summary>
    public ForceModel Forces(GravityField egm96) => new(
        egm96.Truncate((int)row["gravity_degree"], (int)row["gravity_order"]),
        row.Text("space_weather") == "observed" ? Observed.Value : SpaceWeather.Constant(150, 15))
    {
        Perturbations = (Craft.DragAreaOverMass > 0 ? Perturbations.Drag : 0)
            | (Craft.RadiationAreaOverMass > 0 ? Perturbations.Radiation : 0)
            | (row["sun_moon"] == 1 ? Perturbations.Sun | Perturbations.Moon : 0),
    };

    private static SpaceWeather ReadObserved()
    {
        string[] days = [.. File.ReadLines(ReferenceData.PathOf("space-weather/celestrak/vintages/SpaceWeather-All-v1.2_AGI_2026.txt"))
            .SkipWhile(line => line != "BEGIN OBSERVED").Skip(1).TakeWhile(line => line != "END OBSERVED")];
        double[] Column(int start, int length) =>
            [.. days.Select(line => double.Parse(line.AsSpan(start, length), CultureInfo.InvariantCulture))];
        return new(new DateOnly(1957, 10, 1), Column(112, 6), Column(118, 6), Column(78, 4));
    }
}
