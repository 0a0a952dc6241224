namespace Apsis.Analysis.Forecasting;

/// <summary>Which satellites get the correction of NRLMSISE-00's density. The other atmospheres have none.</summary>
public enum DensityCorrection
{
    /// <summary>Those that start from an element set.</summary>
    Auto,

    /// <summary>All.</summary>
    On,

    /// <summary>None.</summary>
    Off,
}
