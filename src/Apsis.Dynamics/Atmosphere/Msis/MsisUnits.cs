namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The rounded constants that the MSIS models were fitted with. Exact ones would move the results by 1e-5.</summary>
internal static class MsisUnits
{
    public const double Degree = 1.74533e-2;
    public const double Day = 1.72142e-2;
    public const double Hour = 0.2618;
    public const double Second = 7.2722e-5;

    /// <summary>The gas constant, for gravity in cm/s², heights in km and masses in g/mol.</summary>
    public const double GasConstant = 831.4;

    /// <summary>The atomic mass unit in kilograms.</summary>
    public const double AtomicMass = 1.66e-27;
}
