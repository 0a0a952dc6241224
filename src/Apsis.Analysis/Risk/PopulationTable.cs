using Apsis.Dynamics;

namespace Apsis.Analysis.Risk;

/// <summary>What the rows of a population table go by.</summary>
internal enum PopulationAxis
{
    /// <summary>Bands of latitude.</summary>
    Latitude,

    /// <summary>The inclination of a circular orbit, for which the table has already weighted the bands.</summary>
    Inclination,
}

/// <summary>People per km² between two angles in degrees, which are equal for an inclination.</summary>
internal readonly record struct PopulationBand(double FromDeg, double ToDeg, double Density);

/// <summary>Where people live.</summary>
/// <param name="Axis">What its rows go by.</param>
/// <param name="Bands">They do not overlap.</param>
/// <param name="Year">When they were counted, if the table says.</param>
internal sealed record PopulationTable(PopulationAxis Axis, IReadOnlyList<PopulationBand> Bands, int? Year)
{
    /// <summary>The farthest, in degrees, that a table by inclination is used beyond its ends.</summary>
    private const double Leeway = 1;

    /// <summary>
    /// The people per km² under a circular orbit with an inclination in radians, and the share of the orbit's time that the table covers.
    /// </summary>
    public (double Density, double Covered) Under(double inclination)
    {
        double reachDeg = Math.Min(inclination, Math.PI - inclination) / Angle.Degree;
        return Axis == PopulationAxis.Latitude ? Weighted(reachDeg) : Interpolated(reachDeg);
    }

    private (double Density, double Covered) Weighted(double reachDeg)
    {
        // With u the argument of latitude, which grows evenly, sin φ = sin i · sin u.
        double sinReach = Math.Max(double.SinPi(reachDeg / 180), double.Epsilon);
        double ShareSouthOf(double latitudeDeg) => double.AsinPi(Math.Clamp(double.SinPi(latitudeDeg / 180) / sinReach, -1, 1));
        double Share(PopulationBand band) => ShareSouthOf(band.ToDeg) - ShareSouthOf(band.FromDeg);
        return (Bands.Sum(band => Share(band) * band.Density), Bands.Sum(Share));
    }

    private (double Density, double Covered) Interpolated(double reachDeg)
    {
        (double Reach, double Density)[] rows =
            [.. Bands.Select(band => (Math.Min(band.FromDeg, 180 - band.FromDeg), band.Density)).Order()];
        int above = Array.FindIndex(rows, row => row.Reach >= reachDeg);
        if (above <= 0)
        {
            (double end, double density) = above == 0 ? rows[0] : rows[^1];
            return Math.Abs(end - reachDeg) <= Leeway ? (density, 1) : (0, 0);
        }

        double part = (reachDeg - rows[above - 1].Reach) / (rows[above].Reach - rows[above - 1].Reach);
        return (double.Lerp(rows[above - 1].Density, rows[above].Density, part), 1);
    }
}
