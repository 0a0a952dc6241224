using Apsis.Dynamics.Atmosphere.Jacchia;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>The atmospheres that Apsis has.</summary>
public static class Atmospheres
{
    /// <summary>Exponential in 28 bands of height, with no variations. From the ground up.</summary>
    public static AtmosphereModel Exponential { get; } = new Standard.Exponential();

    /// <summary>The US Standard Atmosphere 1976, which has no variations. From −5 to 1000 km.</summary>
    public static AtmosphereModel Ussa76 { get; } = new Standard.Ussa76();

    /// <summary>Jacchia 1971, the CIRA 1972 thermosphere, with all of its variations. From 90 to 2500 km.</summary>
    public static AtmosphereModel Jacchia71 { get; } = new Jacchia71("jacchia71", new Profile71());

    /// <summary>Jacchia 1971 with Roberts's temperature profile above 125 km. From 90 to 2500 km.</summary>
    public static AtmosphereModel JacchiaRoberts { get; } = new Jacchia71("jacchia-roberts", new RobertsProfile());

    /// <summary>Jacchia 1977 with its diurnal, geomagnetic, seasonal and semiannual variations. From 90 to 2500 km.</summary>
    public static AtmosphereModel Jacchia77 { get; } = new Jacchia77();

    /// <summary>A fast form of <see cref="Jacchia71"/>, on polynomials that are fitted to it. It is within 1% of it.</summary>
    public static AtmosphereModel Jacchia71Fast { get; } = new Jacchia.Fast.FastJacchia71((JacchiaModel)Jacchia71, new Profile71());

    /// <summary>A fast form of <see cref="Jacchia77"/>, on polynomials that are fitted to it. It is within 1% of it.</summary>
    public static AtmosphereModel Jacchia77Fast { get; } = new Jacchia.Fast.FastJacchia77((JacchiaModel)Jacchia77, new Profile77());

    /// <summary>MSIS-86, the CIRA 1986 thermosphere, with daily Ap. From 85 km up.</summary>
    public static AtmosphereModel Msis86 { get; } = new Msis.Msis86();

    /// <summary>NRLMSISE-00 with daily Ap and anomalous oxygen: the default. From the ground up.</summary>
    public static AtmosphereModel Nrlmsise00 { get; } = new Msis.Nrlmsise00("nrlmsise00", threeHourly: false);

    /// <summary>NRLMSISE-00 with the three-hourly ap of the last 57 hours where the weather has it, and with daily Ap elsewhere.</summary>
    public static AtmosphereModel Nrlmsise00ThreeHourly { get; } = new Msis.Nrlmsise00("nrlmsise00-3h", threeHourly: true);

    /// <summary>Every model.</summary>
    public static IReadOnlyList<AtmosphereModel> All { get; } =
    [
        Exponential, Ussa76, Jacchia71, JacchiaRoberts, Jacchia77, Msis86, Nrlmsise00, Nrlmsise00ThreeHourly, Jacchia71Fast, Jacchia77Fast,
    ];
}
