using Apsis.Analysis.Satellites;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>The mass, areas and coefficients that a CCSDS message may carry beside its orbit.</summary>
internal static class SpacecraftParameters
{
    public static IReadOnlyList<string> Keywords { get; } = ["MASS", "DRAG_AREA", "DRAG_COEFF", "SOLAR_RAD_AREA", "SOLAR_RAD_COEFF"];

    /// <summary>
    /// What the message states, or null if nothing. Programs fill in what they do not know with zero or a negative number.
    /// </summary>
    public static SatelliteProperties? Read(NamedFields message, ICollection<string> notes)
    {
        double? Optional(string keyword, double least, double most)
        {
            double? value = message.OptionalNumber(keyword);
            if (value < 0 || (value == 0 && least > 0))
            {
                string note = $"{keyword} is {message.Text(keyword)}, which was taken as not known.";
                if (!notes.Contains(note))
                {
                    notes.Add(note);
                }

                return null;
            }

            return value is { } known ? Field.Within(known, keyword, least, most) : null;
        }

        (double? mass, double? area) = (Optional("MASS", 1e-6, 1e8), Optional("DRAG_AREA", 1e-8, 1e6));
        (double? cd, double? cr) = (Optional("DRAG_COEFF", 1e-3, 20), Optional("SOLAR_RAD_COEFF", 0, 5));
        double? sunlit = Optional("SOLAR_RAD_AREA", 0, 1e6) / mass;
        return (mass ?? area ?? cd ?? cr) is null ? null : new()
        {
            Mass = mass,
            Area = area,
            DragCoefficient = cd,
            RadiationCoefficient = cr,
            RadiationAreaOverMass = (cr ?? SatelliteProperties.DefaultRadiationCoefficient) * sunlit,
        };
    }
}
