namespace Apsis.Analysis.Solar;

/// <summary>
/// One solar cycle as a smooth curve, x³ / (exp x² − c), after Hathaway, Wilson and Reichmann (1994). Neighbouring cycles overlap, and
/// their curves add. The constants are a least-squares fit to cycles 1 to 24.
/// </summary>
/// <param name="Start">The month of the minimum that begins it, counted as in <see cref="Months"/>.</param>
/// <param name="Strength">The square root of its peak's excess over <see cref="QuietFlux"/>. Cycles scatter about normally in this.</param>
/// <param name="Length">The months to the next minimum.</param>
/// <param name="Width">The time scale of the curve, in months.</param>
internal readonly record struct ModelCycle(double Start, double Strength, double Length, double Width)
{
    /// <summary>The flux of a Sun without spots.</summary>
    public const double QuietFlux = 66.3;

    /// <summary>The standard deviation of the logarithm of the width, among cycles of one strength and length.</summary>
    public const double WidthSpread = 0.07;

    /// <summary>The curve has died away at so many widths.</summary>
    private const double Extent = 4;

    private const double Asymmetry = 0.74, LeadMonths = 1.6;

    /// <summary>The smoothed record peaks on a spell of high activity, and the curve passes below that.</summary>
    private const double PeakShare = 0.862;

    /// <summary>A strong cycle rises faster (Waldmeier's rule), and a long one is slower throughout.</summary>
    private const double TypicalWidth = 50.2, TypicalStrength = 10.5, TypicalLength = 132, StrengthPower = -0.223, LengthPower = 0.653;

    private const int StepsPerWidth = 100;

    private static readonly double[] Curve = Tabulate();

    public double End => Start + Length;

    /// <summary>The last month in which it adds anything.</summary>
    public double TailEnd => Start - LeadMonths + Extent * Width;

    /// <summary>A cycle whose width is <paramref name="widthDeviate"/> standard deviations from the usual.</summary>
    public static ModelCycle Of(double start, double strength, double length, double widthDeviate = 0)
    {
        double usualWidth =
            TypicalWidth * Math.Pow(strength / TypicalStrength, StrengthPower) * Math.Pow(length / TypicalLength, LengthPower);
        return new(start, strength, length, usualWidth * Math.Exp(WidthSpread * widthDeviate));
    }

    /// <summary>The curve with the dates and the peak of a real cycle.</summary>
    public static ModelCycle Of(SolarCycle cycle) =>
        Of(cycle.Start, Math.Sqrt(Math.Max(1, cycle.Levels.Max(level => level.Flux) - QuietFlux)), cycle.Length);

    /// <summary>The smoothed flux in a month, from cycles in order of date.</summary>
    public static double Flux(ReadOnlySpan<ModelCycle> cycles, double month)
    {
        double flux = QuietFlux;
        foreach (ref readonly ModelCycle cycle in cycles)
        {
            double place = (month - cycle.Start + LeadMonths) / cycle.Width * StepsPerWidth;
            if (place <= 0)
            {
                break;
            }

            if (place < Extent * StepsPerWidth)
            {
                int step = (int)place;
                flux += cycle.Strength * cycle.Strength * double.Lerp(Curve[step], Curve[step + 1], place - step);
            }
        }

        return flux;
    }

    private static double[] Tabulate()
    {
        double[] curve =
        [
            .. Enumerable.Range(0, (int)(Extent * StepsPerWidth) + 1)
                .Select(step => (double)step / StepsPerWidth)
                .Select(x => x * x * x / (Math.Exp(x * x) - Asymmetry)),
        ];
        double peak = curve.Max();
        return [.. curve.Select(value => PeakShare * value / peak)];
    }
}
