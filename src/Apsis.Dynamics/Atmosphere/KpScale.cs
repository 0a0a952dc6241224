namespace Apsis.Dynamics.Atmosphere;

/// <summary>Bartels's table between the linear index ap and the almost logarithmic Kp.</summary>
internal static class KpScale
{
    /// <summary>The top of the scale.</summary>
    public const int HighestAp = 400;

    private static readonly double[] KpOfWholeAp = Tabulate();

    /// <summary>The ap of each third of a Kp.</summary>
    public static ReadOnlySpan<int> Steps =>
        [0, 2, 3, 4, 5, 6, 7, 9, 12, 15, 18, 22, 27, 32, 39, 48, 56, 67, 80, 94, 111, 132, 154, 179, 207, 236, 300, HighestAp];

    /// <summary>Exact at the table's 28 values, and linear between them.</summary>
    public static double KpOf(double ap)
    {
        ap = Math.Clamp(ap, 0, HighestAp);
        int whole = Math.Min((int)ap, HighestAp - 1);
        return double.Lerp(KpOfWholeAp[whole], KpOfWholeAp[whole + 1], ap - whole);
    }

    /// <summary>The inverse of <see cref="KpOf"/>, for a Kp from 0 to 9.</summary>
    public static double ApOf(double kp)
    {
        int step = Math.Min((int)(3 * kp), Steps.Length - 2);
        return double.Lerp(Steps[step], Steps[step + 1], 3 * kp - step);
    }

    private static double[] Tabulate()
    {
        var table = new double[HighestAp + 1];
        for (int step = 1; step < Steps.Length; step++)
        {
            for (int ap = Steps[step - 1]; ap <= Steps[step]; ap++)
            {
                table[ap] = (step - (double)(Steps[step] - ap) / (Steps[step] - Steps[step - 1])) / 3;
            }
        }

        return table;
    }
}
