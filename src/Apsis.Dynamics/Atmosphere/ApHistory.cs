namespace Apsis.Dynamics.Atmosphere;

/// <summary>The three-hourly geomagnetic index ap over the last 57 hours, as the MSIS models take it.</summary>
/// <param name="Now">The current interval's.</param>
/// <param name="Before3Hours">The one before.</param>
/// <param name="Before6Hours">The second before.</param>
/// <param name="Before9Hours">The third before.</param>
/// <param name="Mean12To33Hours">The mean of the eight before those.</param>
/// <param name="Mean36To57Hours">The mean of the eight before those again.</param>
public sealed record ApHistory(
    double Now, double Before3Hours, double Before6Hours, double Before9Hours, double Mean12To33Hours, double Mean36To57Hours);
