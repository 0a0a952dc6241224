using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere.Jacchia;

/// <summary>
/// What Jacchia's variations owe to the time of year. The 1977 model has the same two waves, with the constants rounded.
/// </summary>
internal readonly struct Season
{
    private const double Obliquity = 23.44 * Angle.Degree;
    private const int DayNumberOf1958 = 714779;

    private static readonly float SinObliquity = (float)Math.Sin(Obliquity), CosObliquity = (float)Math.Cos(Obliquity);

    /// <summary>From a <see cref="DateOnly.DayNumber"/> with its fraction, and two angles in radians.</summary>
    public Season(double dayNumber, double declination, double equationOfTime)
    {
        (Declination, EquationOfTime) = (declination, equationOfTime);
        double phase = Math.Tau * (dayNumber - DayNumberOf1958) / 365.2422;
        double warped = phase + Math.Tau * 0.09544 * (Math.Pow(0.5 + 0.5 * Math.Sin(phase + 6.035), 1.65) - 0.5);
        Semiannual = 0.02835 + 0.3817 * (1 + 0.4671 * Math.Sin(warped + 4.137)) * Math.Sin(2 * warped + 4.259);
        Winter = Math.Sin(phase + 1.72);
    }

    /// <summary>The Sun's declination.</summary>
    public double Declination { get; }

    /// <summary>True less mean solar time, as an angle.</summary>
    public double EquationOfTime { get; }

    /// <summary>From −1 at the December solstice to 1 at that of June.</summary>
    public double Summer => Declination / Obliquity;

    /// <summary>The time factor of the semiannual variation, which peaks in April and October.</summary>
    public double Semiannual { get; }

    /// <summary>The time factor of the lower thermosphere's seasonal variation, which peaks in the northern winter.</summary>
    public double Winter { get; }

    public static Season At(Instant time)
    {
        Vector3d sun = EarthFrames.GcrfToEarthFixed(time).Apply(Sun.Position(time));
        double day = time.UtcDayNumber, meanSunLongitude = Math.PI - Math.Tau * (day % 1);
        return new(day, Math.Asin(sun.Z / sun.Length), Angle.Signed(meanSunLongitude - Math.Atan2(sun.Y, sun.X)));
    }

    /// <summary>The season with the Astronomical Almanac's short formulas for the Sun, which are good to 0.01°.</summary>
    public static Season Approximate(Instant time)
    {
        double days = time.SecondsSinceJ2000 / Instant.SecondsPerDay;
        float meanLongitude = (float)Angle.Signed(Angle.Degree * (280.460 + 0.9856474 * days));
        (float sinAnomaly, float cosAnomaly) = MathF.SinCos((float)Angle.Signed(Angle.Degree * (357.528 + 0.9856003 * days)));
        (float sin, float cos) = MathF.SinCos(meanLongitude + (float)Angle.Degree * sinAnomaly * (1.915f + 0.04f * cosAnomaly));
        float rightAscension = MathF.Atan2(CosObliquity * sin, cos);
        return new(time.UtcDayNumber, MathF.Asin(SinObliquity * sin), Angle.Signed(meanLongitude - rightAscension));
    }

    /// <summary>What winter adds to log₁₀ of the lower thermosphere's density, so many km above the level where it adds nothing.</summary>
    public double LowerThermosphere(double above, double sinLatitude) =>
        0.014 * above * Math.Exp(-Math.Min(0.0013 * above * above, 100)) * Winter * sinLatitude * Math.Abs(sinLatitude);
}
