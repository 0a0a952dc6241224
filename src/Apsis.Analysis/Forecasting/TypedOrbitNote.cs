using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using static System.FormattableString;

namespace Apsis.Analysis.Forecasting;

/// <summary>Says how a typed orbit was read. In low orbit the two readings are up to 10 km apart, a tenth of a lifetime or more.</summary>
internal static class TypedOrbitNote
{
    /// <summary>The sentence; null for an element set, and for an orbit that has no mean elements.</summary>
    public static string? Of(Orbit orbit, Lazy<MeanElements> mean)
    {
        if (orbit.ElementSet is not null)
        {
            return null;
        }

        try
        {
            double heightKm = (mean.Value.SemiMajorAxis - Earth.Radius) / 1000;
            return Invariant($"Read as {(orbit.IsMean ? "mean" : "osculating")}: mean height {heightKm:F1} km.");
        }
        catch (DynamicsException)
        {
            return null;
        }
    }
}
