using Apsis.Dynamics.Forces;
using CsCheck;

namespace Apsis.Dynamics.Tests.Forces;

public sealed class ShadingTests
{
    private static readonly Vector3d Sides = new(3, 2, 1);

    private static readonly Gen<Vector3d> Points =
        Gen.Select(Seeded.Uniform(-2, 2), Seeded.Uniform(-2, 2), Seeded.Uniform(-2, 2), (x, y, z) => new Vector3d(x, y, z));

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.5)]
    public void A_panel_inside_the_box_or_flat_on_it_adds_nothing(double z) =>
        Near.Relative(5.5, Shape.PanelledBox(Sides, [new(1.5, Vector3d.UnitZ) { Centre = new(0, 0, z) }]).MeanArea, 1e-3);

    [Fact]
    public void Panels_that_close_a_second_box_on_the_first_give_the_quarter_surface_of_the_two()
    {
        // Cauchy's theorem holds for the convex whole, of 3 by 2 by 2 m.
        Panel[] lid =
        [
            new(6, Vector3d.UnitZ) { Centre = new(0, 0, 1.5), Length = 3 },
            new(3, Vector3d.UnitY) { Centre = new(0, 1, 1), Length = 3 }, new(3, Vector3d.UnitY) { Centre = new(0, -1, 1), Length = 3 },
            new(2, Vector3d.UnitX) { Centre = new(1.5, 0, 1), Length = 2 }, new(2, Vector3d.UnitX) { Centre = new(-1.5, 0, 1), Length = 2 },
        ];
        Near.Relative(8, Shape.PanelledBox(Sides, lid).MeanArea, 1e-3);
    }

    [Fact]
    public void Wings_hide_what_their_form_factor_says()
    {
        // Each wing meets a side of the cube at a right angle, and two such squares exchange 0.20004 of their rays.
        Near.Relative((6 + 4 - 4 * 0.20004) / 4, Shape.PanelledBox(new(1, 1, 1), [new(2, Vector3d.UnitZ)]).MeanArea, 1e-3);
    }

    [Fact]
    public void The_cross_section_is_the_outline_that_a_grid_of_rays_finds() => Gen.Select(Points, Points.Array[6]).Check(
        sample =>
        {
            const int Rays = 300;
            const double Span = 11;
            (Vector3d heading, Vector3d[] drawn) = (sample.Item1.Unit, sample.Item2);
            Panel[] panels = [.. drawn.Chunk(2).Select(pair => new Panel(4, pair[0]) { Centre = pair[1], Length = 2.5 })];
            List<Facet> facets = PanelledBox.Facets(Sides, panels);
            Vector3d across = heading.Cross(new(0.3, 0.5, 0.7)).Unit, up = heading.Cross(across);
            bool Hits(Facet facet, Vector3d from)
            {
                Vector3d offset = from - facet.Centre, onPlane = offset - offset.Dot(facet.Normal) / heading.Dot(facet.Normal) * heading;
                return Math.Abs(onPlane.Dot(facet.HalfLength)) < facet.HalfLength.LengthSquared
                    && Math.Abs(onPlane.Dot(facet.HalfWidth)) < facet.HalfWidth.LengthSquared;
            }

            int hits = Enumerable.Range(0, Rays * Rays)
                .Select(ray => Span / Rays * ((ray / Rays - Rays / 2) * across + (ray % Rays - Rays / 2) * up))
                .Count(from => facets.Exists(facet => Hits(facet, from)));
            Near.Relative(
                hits * Math.Pow(Span / Rays, 2), (Shape.PanelledBox(Sides, panels) with { Heading = heading }).CrossSection, 0.005);
        },
        cases: 12);

    [Fact]
    public void A_hidden_face_meets_no_air_and_no_light()
    {
        // A screen of 4 m² stands just before the front of a unit cube. Its drag is that of a plate, but for the air that creeps behind.
        Shape screened = Shape.PanelledBox(new(1, 1, 1), [new(4, Vector3d.UnitX) { Centre = new(0.6, 0, 0) }])
            with
        { Heading = Vector3d.UnitX };
        Shape plate = Shape.Plate(2, 2) with { Heading = Vector3d.UnitX };

        Near.Relative(plate.DragArea(7.5, 1000), screened.DragArea(7.5, 1000), 0.001);
        Near.Relative(plate.RadiationArea(Vector3d.UnitX), screened.RadiationArea(Vector3d.UnitX), 1e-12);
    }
}
