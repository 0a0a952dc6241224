using Apsis.Dynamics.Theories.Averaged;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// The window of a descent that is not one fixed curve, from a few cases that are propagated in full. They come in opposite pairs, with
/// every error at an edge of its own window. The pairs are orthogonal, so where the lifetime answers smoothly, the root mean square of
/// their changes is the edge for all the errors together. Where it does not, the window is widened to hold every case.
/// </summary>
/// <param name="propagator">The central case's.</param>
/// <param name="dragError">The standard deviation of the logarithm of drag, from all causes.</param>
/// <param name="orbitError">The errors of the orbit.</param>
internal sealed class EnsembleWindow(AveragedPropagator propagator, double dragError, OrbitError orbitError)
{
    /// <summary>The steps that the cases of one window may take. A long descent gets one pair, and a short one all four.</summary>
    private const int StepBudget = 2000;

    /// <summary>The cases of a descent of more steps than this take steps of twice the length. That moves a date by under 1%.</summary>
    private const int ManySteps = 250;

    /// <summary>The range of one pair and the central case holds half of all cases. Stretched by this, it holds nine in ten.</summary>
    private const double ChaosStretch = 2.5;

    /// <summary>The share of a pair's range by which the central case may be off its middle, times two, in a smooth response.</summary>
    private const double MaxLopsidedness = 0.25;

    /// <summary>The signs of the errors: of drag, and then those of <see cref="OrbitError.Apply"/>.</summary>
    private static readonly double[][] Signs = [[1, -1, 1, 1], [1, 1, -1, 1], [1, 1, 1, -1], [1, -1, -1, -1]];

    public Window Find(DescentCase start, Descent central)
    {
        double seconds = Window.Seconds(central.Reentry, start.Epoch);
        Pair[] pairs = Propagate(start, central.Points.Count);
        double earliest = pairs.Min(pair => pair.Shorter);
        double latest = pairs.Max(pair => pair.Longer);
        if (central.Reentry is null || earliest == 0)
        {
            return Window.At(seconds).Holding(earliest).Holding(latest);
        }

        Pair[] changes = [.. pairs.Select(pair => new Pair(Math.Log(pair.Shorter / seconds), Math.Log(pair.Longer / seconds)))];
        double down = RootMeanSquare(changes.Select(change => Math.Min(0, change.Shorter)));
        double up = RootMeanSquare(changes.Select(change => Math.Max(0, change.Longer)));
        var window = new Window(seconds * Math.Exp(-down), seconds, seconds * Math.Exp(up));
        if (changes.All(IsSmooth))
        {
            return window;
        }

        double stretch = Math.Pow(ChaosStretch, 1.0 / pairs.Length);
        return window.Holding(seconds * Math.Pow(earliest / seconds, stretch)).Holding(seconds * Math.Pow(latest / seconds, stretch));
    }

    private static double RootMeanSquare(IEnumerable<double> values) => Math.Sqrt(values.Average(value => value * value));

    /// <summary>Whether opposite errors change the logarithm of the lifetime in opposite ways, and by like amounts.</summary>
    private static bool IsSmooth(Pair change) =>
        double.IsFinite(change.Longer) && Math.Abs(change.Shorter + change.Longer) <= MaxLopsidedness * (change.Longer - change.Shorter);

    private Pair[] Propagate(DescentCase start, int centralSteps)
    {
        int stepScale = centralSteps > ManySteps ? 2 : 1;
        int count = Math.Clamp(stepScale * StepBudget / (2 * centralSteps), 1, Signs.Length);
        AveragedPropagator stepping = stepScale == 1 ? propagator : propagator.WithSteps(stepScale);
        double Lifetime(double[] signs, int side) => Window.Seconds(Drawn(start, signs, side).FindReentry(stepping), start.Epoch);
        return
        [
            .. from signs in Signs.Take(count)
               let one = Lifetime(signs, 1)
               let other = Lifetime(signs, -1)
               select new Pair(Math.Min(one, other), Math.Max(one, other)),
        ];
    }

    private DescentCase Drawn(DescentCase start, double[] signs, int side)
    {
        double[] deviates = [.. signs.Select(sign => side * sign * Window.EdgeDeviate)];
        return orbitError.Apply(start.WithDragTimes(Math.Exp(deviates[0] * dragError)), deviates.AsSpan(1));
    }

    /// <summary>The lifetimes of two opposite cases, or the logarithms of their ratios to the central one.</summary>
    private readonly record struct Pair(double Shorter, double Longer);
}
