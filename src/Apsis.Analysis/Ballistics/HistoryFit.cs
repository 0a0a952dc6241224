namespace Apsis.Analysis.Ballistics;

/// <summary>What an element history says of drag and thrust.</summary>
/// <param name="Mean">The fit to its coasting arcs since the drag last changed; null if thrust leaves too few.</param>
/// <param name="CoefficientBefore">The Cd·A/m before the drag last changed, if it has.</param>
/// <param name="Arcs">All that were measured, newest first.</param>
/// <param name="Thrust">The thrust that is at work, or null.</param>
/// <param name="Manoeuvres">Newest first.</param>
internal sealed record HistoryFit(
    ArcMean? Mean, double? CoefficientBefore, IReadOnlyList<DecayArc> Arcs, Thrust? Thrust, IReadOnlyList<Manoeuvre> Manoeuvres);
