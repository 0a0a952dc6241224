namespace Apsis.Analysis.Ballistics;

/// <summary>
/// Finds a descent under low thrust that is still going on. It may be no faster than a sail's, but it began with a step, and has gone on
/// at its own rate while the density changed.
/// </summary>
internal static class LowThrust
{
    /// <summary>The step multiplies the decay by at least this.</summary>
    private const double MinStep = 2;

    /// <summary>Rates that differ by more than this factor are a burn and the coasting after it.</summary>
    private const double MaxRateSpread = 3;

    /// <summary>The arcs before the step that give the body's own drag.</summary>
    private const int BaselineArcs = 5;

    /// <summary>How many of the newest arcs are such a descent; zero if there is none.</summary>
    /// <param name="arcs">Newest first.</param>
    public static int ArcsOfDescent(DecayArc[] arcs)
    {
        // The arc after the last one counted is that of the step, and only part of it may be under thrust.
        for (int count = 1; count + 1 < arcs.Length && arcs[count - 1] is { Kind: ArcKind.Coast, Loss: > 0 } first; count++)
        {
            if (first.Exceeds(MinStep * arcs[count + 1].Coefficient) && IsDescent(arcs[..count], arcs.Skip(count + 1).Take(BaselineArcs)))
            {
                return arcs[count].Exceeds(MinStep * arcs[count + 1].Coefficient) ? count + 1 : count;
            }
        }

        return 0;
    }

    /// <summary>An operator may keep the rate of descent constant, or the thrust, to which drag then adds.</summary>
    private static bool IsDescent(DecayArc[] run, IEnumerable<DecayArc> before)
    {
        double drag = ArcQuantile.Of(before.Where(arc => arc.Kind == ArcKind.Coast), 0.5, arc => arc.Days);
        return drag > ControlDetector.MinSpacecraftCoefficient
            && run[^1].Exceeds(MinStep * drag)
            && run.Max(arc => arc.Loss / arc.Days) < MaxRateSpread * run.Min(arc => arc.Loss / arc.Days)
            && (DensityTest.Of(run) == DensityResponse.Ignores
                || (Array.TrueForAll(run, arc => arc.Exceeds(drag)) && DensityTest.Of(run, drag) == DensityResponse.Ignores));
    }
}
