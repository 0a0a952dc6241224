using Apsis.Analysis.GravityStudies;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Tests.GravityStudies;

public class TruncationStudyTests
{
    private static readonly Instant Epoch = Instant.FromUtc(new DateOnly(2027, 1, 1));

    [Fact]
    public void The_error_is_the_difference_of_two_Clenshaw_sums()
    {
        GravityField field = TestFields.Synthetic(30, 30);
        Geopotential reference = new(field);
        IReadOnlyList<Vector3d> path = TruncationStudy.Path(Orbit.Of(new MeanElements(7e6, 0.03, 1, 2, 3, 4), Epoch), 6000);
        Assert.All(new TruncationStudy(field).Along(path, CancellationToken.None), error =>
        {
            Geopotential lower = new(field.Truncate(error.Degree, error.Degree));
            Vector3d[] lost = [.. path.Select(point => reference.NonCentral(point).Acceleration - lower.NonCentral(point).Acceleration)];
            Near.Relative(lost.Max(vector => vector.Length), error.Largest, 1e-10);
            Near.Relative(Math.Sqrt(lost.Average(vector => vector.LengthSquared)), error.Rms, 1e-10);
            Near.Relative(lost.Max(vector => Math.Abs(vector.Y)), error.LargestByAxis.Y, 1e-10);
        });
    }

    [Fact]
    public void A_geostationary_path_stays_over_one_place()
    {
        double radius = Math.Cbrt(Earth.Gm / (Earth.RotationRate * Earth.RotationRate));
        IReadOnlyList<Vector3d> path = TruncationStudy.Path(Orbit.Of(new MeanElements(radius, 0, 0, 0, 0, 0), Epoch), 86400);
        Assert.Equal(1441, path.Count);

        // The equator of 2027 is 0.15° from GCRF's, which is 110 km at this height.
        Assert.All(path, point => Near.Within(path[0], point, 250e3));
    }
}
