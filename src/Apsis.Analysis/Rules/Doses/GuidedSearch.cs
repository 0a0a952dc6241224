namespace Apsis.Analysis.Rules.Doses;

/// <summary>
/// Finds the least remedy in two to four propagations. The margin is nearly a straight line in the rough lifetime, with a slope of −1,
/// so the secant method is run in that, and kept within the sizes that are known to miss and to meet.
/// </summary>
internal static class GuidedSearch
{
    /// <summary>A margin from zero to this ends the search. It is about a kilometre of perigee.</summary>
    private const double MaxMargin = 0.012;

    /// <summary>After so many trials, the margin is not as smooth as it should be, and the range is halved instead.</summary>
    private const int SecantTrials = 6;

    /// <summary>The most that one trial may shorten the life, as a logarithm.</summary>
    private const double MaxStep = 8;

    /// <summary>The least size whose margin, the logarithm of the drag that it has to spare, is not negative; or null.</summary>
    public static double? Least(RemedyRange range, Func<double, double> margin)
    {
        (double missing, double? meeting) = (range.None, null);
        (double life, double spare, double slope) = (range.RoughLogLife(missing), margin(missing), -1);
        if (spare >= 0)
        {
            return missing;
        }

        for (int trial = 0; meeting is null || Math.Abs(meeting.Value - missing) > range.Tolerance; trial++)
        {
            double far = meeting ?? range.Utmost;
            double size = SizeFor(range, life + Math.Max(-MaxStep, (MaxMargin / 2 - spare) / slope), missing, far);
            if (trial >= SecantTrials || size == missing || size == meeting)
            {
                size = Math.Abs(far - missing) > range.Tolerance ? (missing + far) / 2 : far;
            }

            (double newLife, double newSpare) = (range.RoughLogLife(size), margin(size));
            if (newSpare is >= 0 and <= MaxMargin || (newSpare < 0 && size == range.Utmost))
            {
                return newSpare >= 0 ? size : null;
            }

            (missing, meeting) = newSpare < 0 ? (size, meeting) : (missing, size);
            double secant = (newSpare - spare) / (newLife - life);
            (life, spare, slope) = (newLife, newSpare, secant < 0 ? Math.Clamp(secant, -4, -0.25) : -1);
        }

        return meeting;
    }

    /// <summary>The size between two that has a rough lifetime, or the nearer of the two.</summary>
    private static double SizeFor(RemedyRange range, double life, double weak, double strong)
    {
        if (!(life < range.RoughLogLife(weak)) || life <= range.RoughLogLife(strong))
        {
            return life <= range.RoughLogLife(strong) ? strong : weak;
        }

        while (Math.Abs(strong - weak) > range.Tolerance / 16)
        {
            double middle = (weak + strong) / 2;
            (weak, strong) = range.RoughLogLife(middle) > life ? (middle, strong) : (weak, middle);
        }

        return strong;
    }
}
