using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Forces;
using CsCheck;

namespace Apsis.Analysis.Tests.Ballistics;

public sealed class BallisticEstimatorTests
{
    [Fact]
    public void A_history_gives_back_the_coefficient_that_it_was_flown_with() =>
        Gen.Select(Seeded.Uniform(400, 650), Seeded.Uniform(0.005, 0.04), Gen.Int[1, 12]).Check(
            flown =>
            {
                BallisticEstimate estimate = Estimate(
                    new Tracking(flown.Item1, flown.Item3).Drift(flown.Item2, 96, flown.Item3).Satellite);
                Assert.Equal((BallisticSource.History, false), (estimate.Source, estimate.Manoeuvring));
                Near.Relative(flown.Item2, estimate.Craft.DragAreaOverMass, 0.04);
            },
            cases: 20);

    [Fact]
    public void Two_sets_with_a_long_gap_and_a_steep_fall_between_them_are_enough()
    {
        Satellite satellite = new Tracking(400).Drift(0.02, 1).Drift(0.02, 150, 150).Satellite;
        Assert.True(satellite.Latest.ToMean(Tracking.Propagator.Averaging).PerigeeHeight < 330e3);
        Near.Relative(0.02, Estimate(satellite).Craft.DragAreaOverMass, 0.04);
    }

    [Theory]
    [InlineData(5000)]
    [InlineData(-5000)]
    public void A_stray_set_is_neither_drag_nor_a_manoeuvre(double error)
    {
        BallisticEstimate estimate = Estimate(new Tracking(450).Drift(0.02, 55).Spoil(error).Drift(0.02, 5).Satellite);
        Assert.False(estimate.Manoeuvring);
        Near.Relative(0.02, estimate.Craft.DragAreaOverMass, 0.03);
    }

    [Fact]
    public void A_newest_set_that_is_far_too_low_is_pointed_out() =>
        Assert.Contains("disagrees", Estimate(new Tracking(450).Drift(0.02, 60).Spoil(-5000).Satellite).Note);

    [Fact]
    public void Boosts_are_flagged_and_the_drift_between_them_is_fitted()
    {
        BallisticEstimate estimate = Estimate(
            new Tracking(420).Drift(0.008, 30).Boost(2000).Drift(0.008, 30).Boost(1500).Drift(0.008, 12).Satellite);
        Assert.True(estimate.Manoeuvring);
        Assert.Contains("raised its orbit", estimate.Note);
        Assert.Equal(2, estimate.Arcs.Count(arc => !arc.Used));
        Near.Relative(0.008, estimate.Craft.DragAreaOverMass, 0.03);
    }

    [Fact]
    public void Burns_that_hide_between_weekly_sets_do_not_pass_for_little_drag()
    {
        var tracking = new Tracking(600);
        for (int month = 0; month < 6; month++)
        {
            // It loses about 100 m a week: two free weeks, three with a burn that hides most of that, and one that plainly rises.
            tracking.Drift(0.02, 14, 7).Boost(80).Drift(0.02, 7, 7).Boost(80).Drift(0.02, 7, 7).Boost(80).Drift(0.02, 7, 7);
            tracking.Boost(400).Drift(0.02, 7, 7);
        }

        BallisticEstimate estimate = Estimate(tracking.Satellite);
        Assert.Equal((BallisticSource.History, true), (estimate.Source, estimate.Manoeuvring));
        Near.Relative(0.02, estimate.Craft.DragAreaOverMass, 0.3);
    }

    [Fact]
    public void A_braking_burn_is_left_out_of_the_fit() =>
        Near.Relative(
            0.01, Estimate(new Tracking(480).Drift(0.01, 60).Boost(-8000).Drift(0.01, 20).Satellite).Craft.DragAreaOverMass, 0.03);

    [Fact]
    public void After_a_sail_opens_the_new_drag_takes_over() =>
        Near.Relative(0.3, Estimate(new Tracking(520).Drift(0.01, 200, 4).Drift(0.3, 24, 4).Satellite).Craft.DragAreaOverMass, 0.04);

    [Fact]
    public void An_orbit_that_is_held_is_flagged_and_gets_the_stated_body()
    {
        Satellite held = new Tracking(540).Drift(0, 80).Satellite with { Properties = new() { Mass = 300, Area = 6 } };
        BallisticEstimate estimate = Estimate(held);
        Assert.Equal((BallisticSource.Properties, true), (estimate.Source, estimate.Manoeuvring));
        Assert.Contains("holding", estimate.Note);
        Assert.Equal(2.2 * 6 / 300, estimate.Craft.DragAreaOverMass, 12);
    }

    [Fact]
    public void One_set_of_a_thrusting_fleet_is_not_believed_but_its_free_decay_is()
    {
        Satellite dead = new Tracking(500).Drift(0.05, 40).Satellite with { Name = "STARLINK-1000" };
        Assert.Equal((BallisticSource.History, false), (Estimate(dead).Source, Estimate(dead).Manoeuvring));
        BallisticEstimate alone = Estimate(dead with { Orbits = [dead.Latest] });
        Assert.Equal((BallisticSource.Default, true), (alone.Source, alone.Manoeuvring));
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.1)]
    public void A_satellite_that_steers_by_drag_is_expected_to_end_up_nearer_to_tumbling(double present)
    {
        const double Tumbling = 0.058;
        Satellite steered = new Tracking(480).Drift(present, 40).Satellite with { Name = "FLOCK 9Z 1" };
        BallisticEstimate estimate = Estimate(steered);
        Assert.InRange(Math.Log(estimate.Craft.DragAreaOverMass / Tumbling) / Math.Log(present / Tumbling), 0.2, 0.6);
        Assert.True(estimate.Uncertainty > 2 * Estimate(steered with { Name = "OTHER" }).Uncertainty);
        Assert.Contains("steers by drag", estimate.Note);
    }

    [Theory]
    [InlineData(3000)]
    [InlineData(-3000)]
    public void A_burn_is_listed_with_its_day_and_the_speed_of_a_Hohmann_transfer(double metres)
    {
        Satellite satellite = new Tracking(500).Drift(0.01, 40).Boost(metres).Drift(0.01, 20).Satellite;
        Manoeuvre burn = Assert.Single(Estimate(satellite).Manoeuvres);
        Assert.Equal((satellite.Orbits[39].Epoch, satellite.Orbits[40].Epoch), (burn.Start, burn.End));
        Near.Relative(metres, burn.HeightChange, 0.01);

        static double Speed(double radius) => Math.Sqrt(3.986004418e14 / radius);
        Near.Relative(Math.Abs(Speed(6877e3) - Speed(6877e3 + metres)), burn.DeltaV, 0.01);
    }

    [Fact]
    public void A_change_of_plane_is_a_manoeuvre()
    {
        const double Radians = 5e-4;
        IEnumerable<Orbit> tilted = new Tracking(500).Drift(0.01, 50).Satellite.Orbits
            .Select((orbit, day) => Orbit.Of(orbit.ElementSet! with { Inclination = 0.9 + (day < 40 ? 0 : Radians) }));
        BallisticEstimate estimate = Estimate(new("1", [.. tilted]));
        Manoeuvre burn = Assert.Single(estimate.Manoeuvres);
        Assert.Equal((ManoeuvreKind.PlaneChange, true), (burn.Kind, estimate.Manoeuvring));
        Near.Relative(7613 * Radians, burn.DeltaV, 0.05);
    }

    [Fact]
    public void Old_routine_burns_are_summed_and_none_of_their_height_is_lost()
    {
        const int Burns = 50;
        var tracking = new Tracking(550).Drift(0.01, 6);
        for (int burn = 0; burn < Burns; burn++)
        {
            tracking.Boost(200).Drift(0.01, 7);
        }

        IReadOnlyList<Manoeuvre> listed = Estimate(tracking.Satellite).Manoeuvres;
        Assert.Equal((RoutineBurns.KeptApart + 1, ManoeuvreKind.Hold), (listed.Count, listed[^1].Kind));
        Near.Relative(200 * Burns, listed.Sum(burn => burn.HeightChange), 0.02);
    }

    [Fact]
    public void A_given_coefficient_wins_over_a_history()
    {
        BallisticEstimate estimate = Estimate(
            new Tracking(450).Drift(0.02, 30).Satellite with { Properties = new() { DragAreaOverMass = 0.5 } });
        Assert.Equal((BallisticSource.Given, 0.5), (estimate.Source, estimate.Craft.DragAreaOverMass));
    }

    [Fact]
    public void More_evidence_makes_the_coefficient_more_certain()
    {
        Satellite satellite = new Tracking(520).Drift(0.02, 200, 2).Satellite;
        double With(int sets) => Estimate(satellite with { Orbits = [.. satellite.Orbits.TakeLast(sets)] }).Uncertainty;
        Assert.True(With(100) < With(8) && With(8) < With(1));
    }

    [Fact]
    public void The_past_is_fitted_with_drag_even_if_the_future_is_to_have_none()
    {
        Satellite satellite = new Tracking(450).Drift(0.03, 40).Satellite;
        BallisticEstimate estimate = new BallisticEstimator(Tracking.Forces with { Perturbations = Perturbations.Radiation })
            .Estimate(satellite);
        Near.Relative(0.03, estimate.Craft.DragAreaOverMass, 0.02);
    }

    private static BallisticEstimate Estimate(Satellite satellite) =>
        new BallisticEstimator(Tracking.Forces).Estimate(satellite);
}
