namespace Apsis.Analysis.Forecasting;

/// <summary>Which satellites get the correction of NRLMSISE-00's density. The other atmospheres have none.</summary>
public enum DensityCorrection
{
    /// <summary>
    /// Those whose drag is fitted to element sets. Under the forecast or the observed Sun, also every other tracked object, and
    /// typed orbits whose drag comes from a mass and an area.
    /// </summary>
    Auto,

    /// <summary>All.</summary>
    On,

    /// <summary>None.</summary>
    Off,
}
