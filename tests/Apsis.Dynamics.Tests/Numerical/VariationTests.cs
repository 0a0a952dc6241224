using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using MathNet.Numerics.LinearAlgebra;

namespace Apsis.Dynamics.Tests.Numerical;

public class VariationTests
{
    [Theory]
    [InlineData(500, 0.001, 97, 0, Perturbations.None, 1e-5)]
    [InlineData(600, 0.72, 63.4, 0, Perturbations.Sun | Perturbations.Moon, 1e-5)]
    [InlineData(400, 0.001, 51.6, 8, Perturbations.Default, 2e-4)]
    public void The_transition_matrix_matches_differences_of_neighbouring_orbits(
        double perigeeKm, double e, double i, int order, Perturbations others, double tolerance)
    {
        var propagator = new NumericalPropagator(Trips.Forces(8, order, others)) { Tolerance = order == 0 ? 1e-4 : 0.05 };
        StateVector start = Trips.Orbit(perigeeKm, e, i).ToState(Earth.Gm);
        Ephemeris From(StateVector state) =>
            propagator.Propagate(state, Trips.Epoch, Trips.Craft, [Trips.Epoch + 0.5 * Trips.Day], Trips.ReentryHeight);
        Matrix<double> matrix = Matrix<double>.Build.DenseOfRowMajor(6, 6, Variations.Along(From(start))[0]);
        for (int column = 0; column < 6; column++)
        {
            double size = column < 3 ? 100 : 0.1;
            double[] d = [.. Enumerable.Range(0, 6).Select(row => row == column ? size : 0)];
            (Vector3d dx, Vector3d dv) = (new(d[0], d[1], d[2]), new(d[3], d[4], d[5]));
            StateVector plus = From(new(start.Position + dx, start.Velocity + dv)).States[0].State;
            StateVector minus = From(new(start.Position - dx, start.Velocity - dv)).States[0].State;
            (Vector3d position, Vector3d velocity) =
                ((plus.Position - minus.Position) / (2 * size), (plus.Velocity - minus.Velocity) / (2 * size));
            Near.Within(position, new(matrix[0, column], matrix[1, column], matrix[2, column]), tolerance * position.Length);
            Near.Within(velocity, new(matrix[3, column], matrix[4, column], matrix[5, column]), tolerance * velocity.Length);
        }
    }

    [Fact]
    public void The_matrix_starts_as_the_identity_and_keeps_phase_volume()
    {
        List<double[]> matrices = Variations.Along(
            new NumericalPropagator(Trips.Forces(4, 0)).Propagate(Trips.Orbit(700, 0.1, 30), 0, 1000, 20000));
        Assert.Equal(Matrix<double>.Build.DenseIdentity(6).ToRowMajorArray(), matrices[0]);
        Assert.All(matrices, matrix => Assert.Equal(1, Matrix<double>.Build.DenseOfRowMajor(6, 6, matrix).Determinant(), 1e-7));
    }
}
