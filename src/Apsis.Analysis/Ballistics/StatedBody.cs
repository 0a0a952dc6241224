using Apsis.Analysis.Satellites;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// The best estimate of drag for a body that has not flown, from its stated mass and size. In the corrected density, real rocket stages
/// bear out Cd = 2.2 to a tenth, so the coefficient stays; but they scatter far more widely about it than the convention allows.
/// </summary>
internal static class StatedBody
{
    /// <summary>
    /// The standard deviation of the logarithm of Cd·A/m among stages with a listed mass and mean cross-section. It is mostly in those
    /// figures and in the attitude: stages of one type mostly agree to 0.05 to 0.2.
    /// </summary>
    private const double AreaUncertainty = 0.38;

    /// <summary>
    /// A shape settles the area and Cd, and leaves the attitude and the finish of the surface. This is chosen, not measured.
    /// </summary>
    private const double ShapeUncertainty = 0.2;

    /// <summary>
    /// Whether drag is to be worked out from a mass and an area or a shape, and not from a Cd·A/m that is given outright.
    /// </summary>
    public static bool IsAllThatIsKnown(SatelliteProperties stated) => stated is { DragAreaOverMass: null, AreaOverMass: not null };

    /// <summary>Whether an estimate rests on a mass and a size alone. A tracked object's does if its Cd was stated too.</summary>
    public static bool Decides(Satellite satellite, BallisticEstimate estimate) =>
        IsAllThatIsKnown(satellite.Properties) && (satellite.Latest.ElementSet is null || estimate.Source == BallisticSource.Given);

    /// <summary>The conventional estimate, with the uncertainty that real bodies have shown.</summary>
    public static BallisticEstimate BestEstimate(BallisticEstimate conventional, SatelliteProperties stated) =>
        conventional with { Uncertainty = stated.Shape is null ? AreaUncertainty : ShapeUncertainty };
}
