using Apsis.Dynamics.Orbits;

namespace Apsis.Analysis.Rules.Doses;

/// <summary>
/// How a low orbit's lifetime grows with its perigee and eccentricity, after King-Hele, in air whose scale height grows evenly with
/// height. It serves only to compare neighbouring orbits.
/// </summary>
internal static class RoughLifetime
{
    private const double ScaleAtGround = 12e3, ScaleGradient = 0.1;

    /// <summary>The share of a·e that counts towards the height to be lost at the first rate.</summary>
    private const double RoundingShare = 0.6;

    /// <summary>The logarithm of the lifetime, but for a constant.</summary>
    public static double Log(in MeanElements orbit)
    {
        double scale = ScaleAtGround + ScaleGradient * Math.Max(0, orbit.PerigeeHeight);
        double z = orbit.SemiMajorAxis * orbit.Eccentricity / scale;

        // The density at perigee over its mean round the orbit is exp(z)/I₀(z). This has the same limits, 1 + z and √(2πz).
        double thinning = Math.Sqrt(1 + 2 * z * (1 + Math.PI * z) / (1 + z));
        return Math.Log(scale) / ScaleGradient + Math.Log(scale * (1 + RoundingShare * z) * thinning);
    }
}
