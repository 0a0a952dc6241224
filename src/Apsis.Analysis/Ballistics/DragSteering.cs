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

    /// <summary>The estimate for the rest of a satellite's life, from one that its element sets gave.</summary>
    public static BallisticEstimate Apply(BallisticEstimate present, Satellite satellite)
    {
        double now = present.Craft.DragAreaOverMass;
        if (present.Source is not (BallisticSource.History or BallisticSource.ElementSet)
            || Array.Find(All, fleet => satellite.Name?.StartsWith(fleet.Prefix, StringComparison.OrdinalIgnoreCase) == true) is not { } steering
            || Math.Abs(Math.Log(now / steering.Tumbling)) > Math.Log(MaxFactor))
        {
            return present;
        }

        string note = Invariant(
            $"Its fleet steers by drag, so its present Cd·A/m of {now:G2} m²/kg is averaged with the {steering.Tumbling} of a tumbling member.");
        return present with
        {
            Craft = satellite.Properties.CraftWith(steering.Tumbling * Math.Pow(now / steering.Tumbling, steering.PresentShare)),
            Uncertainty = double.Hypot(present.Uncertainty, steering.Spread),
            Note = Sentences.Join([present.Note, note]),
        };
    }
}
