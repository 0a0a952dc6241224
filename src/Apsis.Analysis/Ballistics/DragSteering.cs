using Apsis.Analysis.Satellites;
using static System.FormattableString;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// A fleet without engines, whose members steer by turning a wide or a narrow side to the flow, and tumble once they are given up.
/// A member's present drag does not last, so the drag of the rest of its life lies between that and the fleet's.
/// </summary>
/// <param name="Prefix">How the members' names start.</param>
/// <param name="Tumbling">The Cd·A/m of a member that tumbles, in m²/kg.</param>
/// <param name="PresentShare">The weight of the present drag in the geometric mean of the two.</param>
/// <param name="Spread">What the unknown attitude adds to the standard deviation of the logarithm.</param>
internal sealed record DragSteering(string Prefix, double Tumbling, double PresentShare, double Spread)
{
    /// <summary>No attitude gives a drag that is further than this factor from the tumbling one. It is a sail, or another body.</summary>
    private const double MaxFactor = 4;

    /// <summary>Chosen on the fallen members whose catalogue numbers are multiples of four.</summary>
    private static readonly DragSteering[] All = [new("FLOCK", 0.058, 0.35, 0.2), new("LEMUR", 0.043, 0.7, 0.12)];

    /// <summary>The fleet that a spacecraft's name puts it in, or null.</summary>
    public static DragSteering? Of(string? name) =>
        Array.Find(All, fleet => name?.StartsWith(fleet.Prefix, StringComparison.OrdinalIgnoreCase) == true);

    /// <summary>The estimate for the rest of a member's life, from the one that its element sets gave.</summary>
    public BallisticEstimate Apply(BallisticEstimate present, SatelliteProperties stated)
    {
        double now = present.Craft.DragAreaOverMass;
        bool isFitted = present.Source is BallisticSource.History or BallisticSource.ElementSet;
        if (!isFitted || Math.Abs(Math.Log(now / Tumbling)) > Math.Log(MaxFactor))
        {
            return present;
        }

        string note = Invariant(
            $"Its fleet steers by drag, so its present Cd·A/m of {now:G2} m²/kg is averaged with the {Tumbling} of a tumbling member.");
        return present with
        {
            Craft = stated.CraftWith(Tumbling * Math.Pow(now / Tumbling, PresentShare)),
            Uncertainty = double.Hypot(present.Uncertainty, Spread),
            Note = Sentences.Join([present.Note, note]),
        };
    }
}
