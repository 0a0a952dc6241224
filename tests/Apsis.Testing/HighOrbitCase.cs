using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Testing;

/// <summary>One of the high orbits that Orekit integrated, with its elements averaged about each of some days.</summary>
public sealed class HighOrbitCase(string name)
{
    public static ForceModel Forces { get; } = new(GravityField.BuiltIn.Truncate(8, 8), SpaceWeather.Constant(150, 15));

    public IReadOnlyList<ReferenceRow> Rows { get; } =
        [.. ReferenceData.Table("high-orbits/reference-high-orbits.csv").Where(row => row.Text("case") == name)];

    public Instant Epoch => Instant.FromUtc(Rows[0].Time("epoch_utc"));

    public Spacecraft Craft => new(Rows[0]["cd_a_over_m_m2_kg"], Rows[0]["cr_a_over_m_m2_kg"]);

    public IEnumerable<Instant> Times => Rows.Select(row => Epoch + row["day"] * Instant.SecondsPerDay);

    public OsculatingElements Start => new(
        1000 * Rows[0]["a0_km"], Rows[0]["e0"], Rows[0]["i0_deg"] * Angle.Degree,
        Rows[0]["raan0_deg"] * Angle.Degree, Rows[0]["argp0_deg"] * Angle.Degree, Rows[0]["mean_anomaly0_deg"] * Angle.Degree);

    public MeanElements MeanStart => new Averaging(Forces.Gravity, Forces.Perturbations, Craft).ToMean(Start, Epoch);

    /// <summary>Our mean elements at the reference's times, with the steps of an ephemeris.</summary>
    public MeanElements[] Propagate() =>
    [
        .. new AveragedPropagator(Forces) { StepScale = 0.25 }.Propagate(MeanStart, Epoch, Craft, Times, 120e3).Select(row => row.Elements),
    ];

    /// <summary>The largest difference of some mean perigees from the reference's, in km.</summary>
    public double PerigeeErrorKm(IEnumerable<MeanElements> orbits) => Rows
        .Zip(orbits, (row, orbit) => orbit.SemiMajorAxis * (1 - orbit.Eccentricity) / 1000 - row["a_km"] * (1 - row["e"]))
        .Max(Math.Abs);
}
