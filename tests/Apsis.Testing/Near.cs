using Apsis.Dynamics;
using Xunit;

namespace Apsis.Testing;

/// <summary>Assertions with a tolerance, whose messages say by how much a value missed.</summary>
public static class Near
{
    public static void Relative(double expected, double actual, double tolerance, string what = "") => Assert.True(
        Math.Abs(actual - expected) <= tolerance * Math.Abs(expected),
        FormattableString.Invariant(
            $"{what}: expected {expected}, got {actual}, off by {actual / expected - 1:G3} (allowed {tolerance})."));

    public static void Within(Vector3d expected, Vector3d actual, double distance, string what = "") => Assert.True(
        (actual - expected).Length <= distance,
        FormattableString.Invariant(
            $"{what}: expected {expected}, got {actual}, {(actual - expected).Length:G3} apart (allowed {distance})."));
}
