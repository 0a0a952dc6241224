using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Dynamics.Tests.Numerical;

public class AveragedAgreementTests
{
    public static TheoryData<string> AtmosphereNames => [.. Atmospheres.All.Select(model => model.Name)];

    [Fact]
    public void Averaged_and_numerical_lifetimes_agree_on_random_low_orbits()
    {
        var cases =
            from perigee in Seeded.Uniform(230, 330)
            from e in Seeded.Uniform(0, 0.2)
            from i in Seeded.Uniform(0, 180)
            from angles in Seeded.Uniform(0, Math.Tau).Array[3]
            from drag in Seeded.Uniform(0.04, 0.2)
            select (Trips.Orbit(perigee, e * e, i) with { Node = angles[0], PerigeeArgument = angles[1], MeanAnomaly = angles[2] }, drag);
        cases.Check(drawn => AssertAgreement(Trips.Forces(8, 8, Perturbations.Default), drawn.Item1, new(drawn.drag, 0.6 * drawn.drag)),
            cases: 16);
    }

    [Theory]
    [MemberData(nameof(AtmosphereNames))]
    public void They_agree_in_every_atmosphere(string name)
    {
        ForceModel forces =
            Trips.Forces(8, 8, Perturbations.Default) with { Atmosphere = Atmospheres.All.Single(model => model.Name == name) };
        AssertAgreement(forces, Trips.Orbit(320, 0.001, 51.6), new(0.05, 0.03));
        AssertAgreement(forces, Trips.Orbit(230, 0.03, 98), new(0.1, 0.06));
    }

    private static void AssertAgreement(ForceModel forces, OsculatingElements orbit, Spacecraft craft)
    {
        Instant epoch = Trips.Epoch, horizon = epoch + 5 * Instant.SecondsPerYear;
        var averaged = new AveragedPropagator(forces);
        Instant? mean = averaged.FindReentry(averaged.Averaging.ToMean(orbit, epoch), epoch, craft, horizon, Trips.ReentryHeight);
        Instant? integrated = new NumericalPropagator(forces).FindReentry(
            orbit.ToState(Earth.Gm), epoch, craft, horizon, Trips.ReentryHeight);
        Near.Relative(integrated!.Value - epoch, mean!.Value - epoch, 0.02, orbit.ToString());
    }
}
