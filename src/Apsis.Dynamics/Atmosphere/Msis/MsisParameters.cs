namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The fitted parameters of one quantity in an MSIS model, by their published position counted from zero. The rest are zero.</summary>
internal sealed class MsisParameters
{
    private readonly double[] values = new double[150];

    public MsisParameters(ReadOnlySpan<(int Position, double Value)> nonZero)
    {
        foreach ((int position, double value) in nonZero)
        {
            values[position] = value;
        }
    }

    /// <summary>The factor on the quantity's reference value.</summary>
    public double Scale => values[0];

    public double this[int position] => values[position];

    /// <summary>The saturating response to a daily Ap (Hedin 1987, A24a).</summary>
    public double Disturbance(double ap) => Saturate(ap, values[43], values[44]);

    /// <summary>The response to the three-hourly history, which fades faster toward the poles (Hedin 1987, A24b–d).</summary>
    public double Disturbance(ApHistory history, double latitudeDegrees)
    {
        if (values[51] == 0)
        {
            return 0;
        }

        double fade = Math.Min(0.99999, Math.Exp(-10800 * Math.Abs(values[51]) / (1 + values[138] * (45 - Math.Abs(latitudeDegrees)))));
        double Response(double ap) => Saturate(ap, values[24], values[25]);
        double Geometric(int terms) => (1 - Math.Pow(fade, terms)) / (1 - fade);
        double older = (Response(history.Mean12To33Hours) + Response(history.Mean36To57Hours) * Math.Pow(fade, 8)) * Geometric(8);
        double sum = Response(history.Now)
            + fade * (Response(history.Before3Hours) + fade * (Response(history.Before6Hours) + fade * (Response(history.Before9Hours) + fade * older)));
        return sum / (1 + Geometric(19) * Math.Sqrt(fade));
    }

    /// <summary>Whether two quantities respond alike to daily Ap, so that one evaluation serves both.</summary>
    public bool SaturatesLike(MsisParameters other) => values[43] == other.values[43] && values[44] == other.values[44];

    private static double Saturate(double ap, double rate, double slope) =>
        rate == 0 ? ap - 4 : slope * (ap - 4) + (slope - 1) * (Math.Exp(-rate * (ap - 4)) - 1) / rate;
}
