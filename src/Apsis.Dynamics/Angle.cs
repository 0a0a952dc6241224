namespace Apsis.Dynamics;

/// <summary>Units of angle, in radians, and reduction to one turn.</summary>
internal static class Angle
{
    public const double Degree = Math.PI / 180;
    public const double Arcsecond = Degree / 3600;

    /// <summary>The same direction in [0, 2π).</summary>
    public static double Positive(double angle)
    {
        double reduced = angle - Math.Tau * Math.Floor(angle / Math.Tau);
        return reduced is >= Math.Tau or < 0 ? 0 : reduced;
    }

    /// <summary>The same direction in [−π, π].</summary>
    public static double Signed(double angle) => angle - Math.Tau * Math.Round(angle / Math.Tau);
}
