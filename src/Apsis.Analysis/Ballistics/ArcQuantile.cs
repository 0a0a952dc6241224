namespace Apsis.Analysis.Ballistics;

internal static class ArcQuantile
{
    /// <summary>A weighted quantile of some arcs' coefficients; NaN if there are none.</summary>
    public static double Of(IEnumerable<DecayArc> arcs, double share, Func<DecayArc, double> weight)
    {
        DecayArc[] ordered = [.. arcs.OrderBy(arc => arc.Coefficient)];
        double toGo = share * ordered.Sum(weight);
        foreach (DecayArc arc in ordered)
        {
            toGo -= weight(arc);
            if (toGo <= 0)
            {
                return arc.Coefficient;
            }
        }

        return double.NaN;
    }
}
