namespace Apsis.Analysis.Satellites;

/// <summary>What an element set is, if it is not a fit of SGP4 to tracking. Such a set gives an orbit, but no evidence of drag.</summary>
internal enum SetOrigin
{
    /// <summary>Fitted to the operator's prediction, planned thrust included.</summary>
    Supplemental,

    /// <summary>Marked with the ephemeris type of another theory.</summary>
    OtherTheory,
}
