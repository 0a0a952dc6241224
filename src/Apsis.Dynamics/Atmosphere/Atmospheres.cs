namespace Apsis.Dynamics.Atmosphere;

/// <summary>The atmospheres that Apsis has.</summary>
public static class Atmospheres
{
    /// <summary>NRLMSISE-00 with daily Ap and anomalous oxygen: the default.</summary>
    public static AtmosphereModel Nrlmsise00 { get; } = new Msis.Nrlmsise00();

    /// <summary>Every model.</summary>
    public static IReadOnlyList<AtmosphereModel> All { get; } =
    [
        Nrlmsise00,
    ];
}
