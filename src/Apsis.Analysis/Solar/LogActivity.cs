namespace Apsis.Analysis.Solar;

/// <summary>
/// Flux at one astronomical unit and Ap, as the logarithms of their excess over a floor. On that scale their scatter is close to normal
/// and much the same all through a cycle, and no sum of levels gives an impossible index.
/// </summary>
internal readonly record struct LogActivity(double LogFlux, double LogAp)
{
    /// <summary>A little below the flux of a Sun without any active region.</summary>
    public const double FluxFloor = 60;

    public const double ApFloor = -1;

    public double Flux => FluxFloor + Math.Exp(LogFlux);

    public double Ap => ApFloor + Math.Exp(LogAp);

    public static LogActivity operator +(LogActivity left, LogActivity right) =>
        new(left.LogFlux + right.LogFlux, left.LogAp + right.LogAp);

    public static LogActivity operator -(LogActivity left, LogActivity right) =>
        new(left.LogFlux - right.LogFlux, left.LogAp - right.LogAp);

    public static LogActivity operator *(double factor, LogActivity level) => new(factor * level.LogFlux, factor * level.LogAp);

    public static LogActivity Of(double flux, double ap) => new(OfFlux(flux), OfAp(ap));

    /// <summary>A flux under 63 is a fault of the instrument, and counts as 63.</summary>
    public static double OfFlux(double flux) => Math.Log(Math.Max(flux - FluxFloor, 3));

    public static double OfAp(double ap) => Math.Log(ap - ApFloor);

    /// <summary>Interpolates between evenly spaced levels, and holds the first and the last beyond them.</summary>
    public static LogActivity Between(ReadOnlySpan<LogActivity> levels, double place)
    {
        place = Math.Clamp(place, 0, levels.Length - 1);
        int before = (int)place, after = Math.Min(before + 1, levels.Length - 1);
        return levels[before] + (place - before) * (levels[after] - levels[before]);
    }
}
