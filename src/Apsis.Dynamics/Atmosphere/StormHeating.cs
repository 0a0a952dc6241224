namespace Apsis.Dynamics.Atmosphere;

/// <summary>
/// The kelvins that geomagnetic activity adds to the exosphere in Jacchia 1971 (eq. 18). His densities are much nearer to linear in this
/// than in ap or in Kp, so it is what is averaged over the days of a step.
/// </summary>
internal static class StormHeating
{
    private const double PerKp = 28;
    private const double PerExponential = 0.03;

    private static readonly float[] OfWholeAp = Tabulate();

    public static double OfKp(double kp) => PerKp * kp + PerExponential * Math.Exp(kp);

    public static float OfAp(float ap)
    {
        ap = Math.Min(ap, KpScale.HighestAp);
        int whole = Math.Min((int)ap, KpScale.HighestAp - 1);
        return float.Lerp(OfWholeAp[whole], OfWholeAp[whole + 1], ap - whole);
    }

    /// <summary>
    /// The inverse of <see cref="OfKp"/>. That is convex, so Newton's method comes down on the root from above without fail.
    /// </summary>
    public static double Kp(double heating)
    {
        double kp = Math.Min(heating / PerKp, Math.Log(Math.Max(heating, 1) / PerExponential)), step;
        do
        {
            step = (OfKp(kp) - heating) / (PerKp + PerExponential * Math.Exp(kp));
            kp -= step;
        }
        while (step > 1e-4);
        return kp;
    }

    private static float[] Tabulate()
    {
        var table = new float[KpScale.HighestAp + 1];
        for (int ap = 0; ap < table.Length; ap++)
        {
            table[ap] = (float)OfKp(KpScale.KpOf(ap));
        }

        return table;
    }
}
