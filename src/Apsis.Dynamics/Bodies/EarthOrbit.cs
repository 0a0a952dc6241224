using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Bodies;

/// <summary>
/// The largest terms of VSOP87D for the Earth (Bretagnon and Francou 1988), with the pulls of the Moon and the planets. Each is
/// amplitude × τ^power × cos(phase + frequency·τ), in 1e-8 radians or astronomical units, with τ in millennia from J2000.
/// </summary>
internal static class EarthOrbit
{
    private static readonly (int Power, double Amplitude, double Phase, double Frequency)[] Longitude =
    [
        (0, 175347046, 0, 0), (0, 3341656, 4.6692568, 6283.07585), (0, 34894, 4.6261, 12566.1517), (0, 3497, 2.7441, 5753.3849),
        (0, 3418, 2.8289, 3.5231), (0, 3136, 3.6277, 77713.7715), (0, 2676, 4.4181, 7860.4194), (0, 2343, 6.1352, 3930.2097),
        (0, 1324, 0.7425, 11506.7698), (0, 1273, 2.0371, 529.691), (0, 1199, 1.1096, 1577.3435), (0, 990, 5.233, 5884.927),
        (0, 902, 2.045, 26.298), (0, 857, 3.508, 398.149), (0, 780, 1.179, 5223.694), (0, 753, 2.533, 5507.553),
        (0, 505, 4.583, 18849.228), (0, 492, 4.205, 775.523), (0, 357, 2.92, 0.067), (0, 317, 5.849, 11790.629),
        (0, 284, 1.899, 796.298), (0, 271, 0.315, 10977.079), (0, 243, 0.345, 5486.778), (0, 206, 4.806, 2544.314),
        (0, 205, 1.869, 5573.143), (0, 202, 2.458, 6069.777), (0, 156, 0.833, 213.299), (0, 132, 3.411, 2942.463),
        (1, 628331966747, 0, 0), (1, 206059, 2.678235, 6283.07585), (1, 4303, 2.6351, 12566.1517), (1, 425, 1.59, 3.523),
        (2, 52919, 0, 0), (2, 8720, 1.0721, 6283.0758),
    ];

    private static readonly (int Power, double Amplitude, double Phase, double Frequency)[] Latitude =
        [(0, 280, 3.199, 84334.662), (0, 102, 5.422, 5507.553), (0, 80, 3.88, 5223.69)];

    private static readonly (int Power, double Amplitude, double Phase, double Frequency)[] Distance =
    [
        (0, 100013989, 0, 0), (0, 1670700, 3.0984635, 6283.07585), (0, 13956, 3.05525, 12566.1517), (0, 3084, 5.1985, 77713.7715),
        (0, 1628, 1.1739, 5753.3849), (0, 1576, 2.8469, 7860.4194), (0, 925, 5.453, 11506.77), (0, 542, 4.564, 3930.21),
        (0, 472, 3.661, 5884.927), (0, 346, 0.964, 5507.553), (0, 329, 5.9, 5223.694), (0, 307, 0.299, 5573.143),
        (0, 243, 4.273, 11790.629), (0, 212, 5.847, 1577.344), (0, 186, 5.022, 10977.079), (0, 175, 3.012, 18849.228),
        (1, 103019, 1.10749, 6283.07585), (1, 1721, 1.0644, 12566.1517), (1, 702, 3.142, 0), (2, 4359, 5.7846, 6283.0758),
    ];

    /// <summary>The Earth from the Sun's centre, in metres, in the ecliptic and equinox of date.</summary>
    public static Vector3d Heliocentric(Instant time)
    {
        double millennia = 0.1 * time.Centuries;
        (double y, double x) = Math.SinCos(Sum(Longitude, millennia));
        return Sun.AstronomicalUnit * Sum(Distance, millennia) * new Vector3d(x, y, Sum(Latitude, millennia));
    }

    private static double Sum((int Power, double Amplitude, double Phase, double Frequency)[] terms, double millennia)
    {
        ReadOnlySpan<double> powers = [1e-8, 1e-8 * millennia, 1e-8 * millennia * millennia];
        double sum = 0;
        foreach (var term in terms)
        {
            sum += term.Amplitude * powers[term.Power] * Math.Cos(term.Phase + term.Frequency * millennia);
        }

        return sum;
    }
}
