namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// Drag's rates, in the form in which a step applies them. On an eccentric orbit drag takes off hundreds of kilometres of apogee while
/// the perigee, which decides the drag, stays put. Straight lines in a and e would bend the perigee by a kilometre within a step;
/// straight lines in e and the semi-latus rectum p = perigee·(1 + e) keep it in place.
/// </summary>
internal readonly struct Braking
{
    private readonly OrbitRates rates;
    private readonly double latusRate;

    /// <summary>From the rates that were found on <paramref name="orbit"/>.</summary>
    public Braking(in MeanOrbit orbit, in OrbitRates rates)
    {
        double e = orbit.E, scale = RealPath.ScaleHeight(orbit.PerigeeHeight);
        this.rates = rates;
        latusRate = rates.A * (1 - e * e) - 2 * orbit.A * (orbit.Ex * rates.Ex + orbit.Ey * rates.Ey);

        // An eccentric orbit's decay depends on its perigee, and on its apogee only through √(ae).
        Fall = Math.Max(Math.Abs(orbit.PerigeeRate(rates)) / scale, Math.Abs(rates.A) / (scale + 0.25 * orbit.A * e));
    }

    /// <summary>The scale heights a second by which drag is changing the orbit.</summary>
    public double Fall { get; }

    public MeanOrbit Apply(in MeanOrbit orbit, double seconds)
    {
        if (Fall == 0)
        {
            return orbit;
        }

        MeanOrbit after = orbit.Kick(rates, seconds);
        double latus = orbit.A * (1 - orbit.Ex * orbit.Ex - orbit.Ey * orbit.Ey) + seconds * latusRate;
        return after with { A = latus / (1 - after.Ex * after.Ex - after.Ey * after.Ey) };
    }
}
