using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Frozen;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Brouwer;
using Apsis.Dynamics.Time;
using MathNet.Numerics;

namespace Apsis.Benchmarks;

/// <summary>Frozen orbits at degree 70, on one core: a map of designs against Orekit, the watch, and Brouwer's propagator.</summary>
internal sealed class FrozenSuite : Suite
{
    private const double OrekitSeconds = 3e-3;
    private const int Side = 100;

    public override string Name => "frozen";

    public override IEnumerable<Figure> Run()
    {
        var epoch = Instant.FromUtc(new DateOnly(2024, 1, 1));

        // Every inclination, so the costly search near the critical ones has its share. Set-up and the injection state are included.
        var map = new DesignGrid(Spaced(6700e3, 8400e3), Spaced(0, Math.PI), ["averaged"], epoch);
        double seconds = Timing.Median(() => _ = map.Rows(GravityField.BuiltIn).Count()) / (Side * Side);
        yield return Figure.Beside($"A design at degree 70, mean of a {Side} by {Side} map", seconds, "Orekit", OrekitSeconds);

        var environment =
            new ForecastEnvironment(epoch.ToUtc()) { Gravity = GravityField.BuiltIn, Solar = SolarScenario.Constant(150, 15) };
        var satellite = new Satellite("1", [Orbit.Of(new MeanElements(7148.76e3, 0.0012, 98.49 * Angle.Degree, 1, 1.6, 0), epoch)]);
        string Watch(bool brief) => Figure.Time(Timing.Median(() => FrozenWatcher.From(environment.Start(satellite), new(), brief)));
        yield return new("The watch of one satellite for a year", Watch(brief: false));
        yield return new("The night's brief watch of one satellite", Watch(brief: true));

        var brouwer = new BrouwerPropagator(GravityField.BuiltIn);
        var mean = new BrouwerElements(7000e3, 0.01, 1, 2, 3, 4);
        yield return new("A state from Brouwer's propagator", Figure.Time(Timing.Median(() => brouwer.StateAt(mean, epoch, epoch + 1e5))));
    }

    private static double?[] Spaced(double from, double to) => Generate.LinearSpacedMap(Side, from, to, value => (double?)value);
}
