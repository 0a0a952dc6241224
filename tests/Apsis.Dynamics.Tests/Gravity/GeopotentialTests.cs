using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Gravity.Clenshaw;
using CsCheck;
using Xunit.Abstractions;

namespace Apsis.Dynamics.Tests.Gravity;

public class GeopotentialTests(ITestOutputHelper output)
{
    /// <summary>From the surface to 50,000 km up, half of them below 700 km.</summary>
    internal static readonly Gen<Vector3d> Points = Gen.Select(
        Gen.OneOf(Seeded.Uniform(-90, 90), Seeded.Uniform(-90, 90), Gen.Int[0, 3].Select(index => new[] { -90, 0, 89.9999, 90 }[index])),
        Seeded.Uniform(-180, 180),
        Seeded.Uniform(0, 1),
        (latitude, longitude, unit) => TestFields.Point(latitude, longitude, 5e7 * Math.Pow(unit, 6)));

    private static readonly Gen<GravityField> Fields =
        Gen.Int[2, 40].SelectMany(degree => Gen.Int[0, degree].Select(order => TestFields.Synthetic(degree, order)));

    [ReferenceTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void EGM96_matches_GeographicLib_at_every_degree_and_on_the_poles(bool byPines)
    {
        (double whole, double rest) = (0, 0);
        foreach (var rows in ReferenceData.Table("gravity/reference-gravity.csv").GroupBy(row => (int)row["degree"]))
        {
            GravityField field = TestFields.Egm96.Truncate(rows.Key, rows.Key);
            (Geopotential clenshaw, PinesGeopotential pines) = (new(field), new(field));
            foreach (ReferenceRow row in rows)
            {
                Vector3d point = new(row["x_m"], row["y_m"], row["z_m"]);
                whole = Math.Max(whole, Error(row, "", byPines ? pines.At(point) : clenshaw.At(point)));
                rest = Math.Max(rest, Error(row, "noncentral_", byPines ? pines.NonCentral(point) : clenshaw.NonCentral(point)));
            }
        }

        output.WriteLine($"Largest relative error: {whole:G2}, and {rest:G2} in the non-central part.");
        Assert.InRange(whole, 0, 1e-14);
        Assert.InRange(rest, 0, 1e-12);
    }

    [Fact]
    public void Clenshaw_agrees_with_Pines_at_every_vector_width_degree_and_order() => Gen.Select(Fields, Points).Check(drawn =>
    {
        (GravityField field, Vector3d point) = drawn;
        (double potential, Vector3d acceleration) = new PinesGeopotential(field).NonCentral(point);
        double size = 1e-6 * field.Gm / point.Length * field.Radius * field.Radius / point.LengthSquared;
        HarmonicSum[] widths =
            [new HarmonicSum<OneDouble>(field), new HarmonicSum<NativeDoubles>(field), new HarmonicSum<EightDoubles>(field)];
        foreach (var actual in widths.Select(sum => new Geopotential(field, sum).NonCentral(point)))
        {
            Assert.Equal(potential, actual.Potential, 1e-13 * size);
            Near.Within(acceleration, actual.Acceleration, 1e-11 * size / point.Length);
        }
    }, 300);

    [Fact]
    public void The_acceleration_is_the_gradient_of_the_potential() => Gen.Select(Fields, Points).Check(drawn =>
    {
        Geopotential gravity = new(drawn.Item1);
        Vector3d point = drawn.Item2, acceleration = gravity.NonCentral(point).Acceleration;
        double Slope(Vector3d axis) =>
            (gravity.NonCentral(point + 10 * axis).Potential - gravity.NonCentral(point - 10 * axis).Potential) / 20;
        Near.Within(new(Slope(Vector3d.UnitX), Slope(Vector3d.UnitY), Slope(Vector3d.UnitZ)), acceleration, 1e-7 * acceleration.Length);
    });

    [Fact]
    public void A_field_of_degree_zero_is_a_point_mass()
    {
        (double potential, Vector3d acceleration) = new Geopotential(GravityField.BuiltIn.Truncate(0, 0)).At(new(0, 6e6, 8e6));
        Near.Relative(Earth.Gm / 1e7, potential, 1e-15);
        Near.Within(-Earth.Gm / 1e14 * new Vector3d(0, 0.6, 0.8), acceleration, 1e-14);
    }

    [Fact]
    public void Terms_of_degree_one_move_the_centre_of_mass()
    {
        Vector3d centre = new(0.03, -0.02, 0.05), point = new(3e6, 4e6, -5e6), c = centre / (Math.Sqrt(3) * Earth.Radius);
        GravityField field = new("moved", Earth.Gm, Earth.Radius, 1, 1, [(1, 0, c.Z, 0), (1, 1, c.X, c.Y)]);
        Vector3d expected = -Earth.Gm / Math.Pow((point - centre).Length, 3) * (point - centre);
        Near.Within(expected, new Geopotential(field).At(point).Acceleration, 2e-14);
        Near.Within(expected, new PinesGeopotential(field).At(point).Acceleration, 2e-14);
    }

    [Fact]
    public void A_call_allocates_nothing()
    {
        Geopotential gravity = new(GravityField.BuiltIn);
        gravity.At(new(7e6, 0, 0));
        long before = GC.GetAllocatedBytesForCurrentThread();
        gravity.At(new(3e6, 4e6, 5e6));
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void A_degree_that_would_overflow_is_refused() => Assert.Contains(
        "Truncate it to degree 2700", Assert.Throws<DynamicsException>(() => new Geopotential(TestFields.Synthetic(2701, 0))).Message);

    private static double Error(ReferenceRow row, string prefix, (double Potential, Vector3d Acceleration) actual)
    {
        Vector3d expected = new(row[prefix + "ax_m_per_s2"], row[prefix + "ay_m_per_s2"], row[prefix + "az_m_per_s2"]);
        double inPotential = Math.Abs(actual.Potential / row[prefix + "potential_m2_per_s2"] - 1);
        return Math.Max(inPotential, (actual.Acceleration - expected).Length / expected.Length);
    }
}
