using System.Globalization;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.ElementSets;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Dynamics.Tests.Theories;

public class Sgp4Tests
{
    private static readonly Instant Epoch = Instant.FromUtc(new DateOnly(2024, 7, 1));

    private static readonly Gen<Tle> LowSets = Gen.Select(
        Seeded.Uniform(12, 15.5), Seeded.Uniform(2e-4, 0.003), Seeded.Uniform(0.1, 3),
        Seeded.Uniform(0, 6), Seeded.Uniform(0, 6), Seeded.Uniform(0, 6),
        (revolutions, e, i, node, perigee, anomaly) => new Tle(Epoch, revolutions * Math.Tau / 86400, e, i, node, perigee, anomaly, 1e-4));

    [ReferenceFact]
    public void Every_state_of_the_verification_set_is_reproduced_to_a_centimetre()
    {
        int compared = 0;
        foreach ((string number, Tle tle, _, double[][] rows) in Verification().Where(set => set.Number != "33334"))
        {
            var model = new Sgp4(tle);
            foreach (double[] row in rows)
            {
                StateVector state = model.TemeStateAt(row[0]);
                Near.Within(1000 * new Vector3d(row[1], row[2], row[3]), state.Position, 0.01, $"{number} at {row[0]}");
                Near.Within(1000 * new Vector3d(row[4], row[5], row[6]), state.Velocity, 1e-5, $"{number} at {row[0]}");
                compared++;
            }
        }

        Assert.True(compared > 600);
    }

    [ReferenceFact]
    public void The_verification_sets_that_stop_early_fail_at_their_next_step()
    {
        var stopped = Verification().Where(set => set.Rows[^1][0] < set.Span[1] - 1e-3).ToList();
        Assert.Equal(["22312", "28350", "28872", "29141", "33333", "33334", "20413"], stopped.Select(set => set.Number));
        Assert.All(stopped, set => Assert.Throws<DynamicsException>(() => new Sgp4(set.Tle).TemeStateAt(set.Rows[^1][0] + set.Span[2])));
    }

    [Fact]
    public void A_fitted_set_is_the_one_that_made_the_state() => LowSets.Check(tle =>
    {
        Tle fitted = Sgp4.Fit(new Sgp4(tle).StateAt(Epoch), Epoch, tle.BStar);
        Near.Relative(tle.MeanMotion, fitted.MeanMotion, 1e-8);
        Assert.Equal(tle.Eccentricity, fitted.Eccentricity, 1e-8);
        Assert.Equal(tle.Inclination, fitted.Inclination, 1e-8);
    });

    [Fact]
    public void The_mean_elements_of_a_set_are_those_of_its_osculating_state() => LowSets.Check(tle =>
    {
        var model = new Sgp4(tle);
        MeanElements direct = model.ToMean();
        var osculating = OsculatingElements.FromState(model.StateAt(Epoch), Earth.Gm);
        MeanElements averaged = new Averaging(GravityField.BuiltIn.Truncate(2, 0)).ToMean(osculating, Epoch);

        // SGP4's short-period terms stop at order zero in e, which is worth J2·a·e, some tens of metres, times a few.
        Assert.Equal(averaged.SemiMajorAxis, direct.SemiMajorAxis, 150.0);
        Assert.Equal(averaged.Eccentricity, direct.Eccentricity, 2e-5);
        Assert.Equal(averaged.Inclination, direct.Inclination, 1e-5);
    });

    private static IEnumerable<(string Number, Tle Tle, double[] Span, double[][] Rows)> Verification()
    {
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        static double[] Numbers(string text, int count) =>
            [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(count).Select(Number)];
        string[] results = File.ReadAllText(ReferenceData.PathOf("orbits/sgp4-verification/tcppver.out")).Split(" xx")[1..];
        IEnumerable<string[]> sets = File.ReadLines(ReferenceData.PathOf("orbits/sgp4-verification/SGP4-VER.TLE"))
            .Where(line => line[0] != '#').Chunk(2);
        foreach ((string[] set, string result) in sets.Zip(results))
        {
            int year = (int)Number(set[0][18..20]);
            DateTime epoch = new DateTime(year + (year < 57 ? 2000 : 1900), 1, 1).AddDays(Number(set[0][20..32]) - 1);
            double Radians(int start) => Number(set[1].Substring(start, 8)) * Angle.Degree;
            var tle = new Tle(
                Instant.FromUtc(epoch), Number(set[1][52..63]) * Math.Tau / 86400, Number("." + set[1][26..33]),
                Radians(8), Radians(17), Radians(34), Radians(43),
                Number($"{set[0][53]}.{set[0][54..59]}e{set[0][59..61]}"));
            IEnumerable<double[]> states = result.Split('\n').Where(line => line.Length > 60).Select(line => Numbers(line, 7));
            yield return (set[0][2..7], tle, Numbers(set[1][69..], 3), [.. states]);
        }
    }
}
