using Apsis.Catalog.Satellites;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>What every format of element sets shares.</summary>
internal static class ElementSets
{
    /// <summary>Reads the keywords of a CCSDS orbit mean-elements message.</summary>
    public static ElementSetRecord FromOmm(NamedFields omm)
    {
        if (omm.OptionalText("MEAN_ELEMENT_THEORY")?.ToUpperInvariant() is not (null or "SGP4" or "SGP/SGP4" or "SDP4" or "TLE") and var theory)
        {
            throw new BadRecordException($"MEAN_ELEMENT_THEORY is {Field.Quote(theory)}; only SGP4 elements can be read.");
        }

        return Checked(
            new(CatalogueNumber.Parse(omm.Text("NORAD_CAT_ID"), "NORAD_CAT_ID"), omm.Time("EPOCH"), omm.Number("MEAN_MOTION"), omm.Number("ECCENTRICITY"),
                omm.Number("INCLINATION"), omm.Number("RA_OF_ASC_NODE"), omm.Number("ARG_OF_PERICENTER"), omm.Number("MEAN_ANOMALY"), omm.Number("BSTAR"))
            {
                MeanMotionDot = omm.OptionalNumber("MEAN_MOTION_DOT"),
                Name = omm.OptionalText("OBJECT_NAME"),
                Designator = omm.OptionalText("OBJECT_ID") is { } designator and not "UNKNOWN" ? designator : null,
            },
            omm.Text("EPHEMERIS_TYPE"));
    }

    /// <summary>The set, if its values are possible and it was fitted with SGP4.</summary>
    public static ElementSetRecord Checked(ElementSetRecord set, string ephemerisType)
    {
        if (ephemerisType == "4")
        {
            throw new BadRecordException("the set is for SGP4-XP (ephemeris type 4), whose elements mean something else.");
        }

        Field.Within(set.MeanMotion, "the mean motion", 1e-6, 20);
        Field.Within(set.E, "the eccentricity", 0, 0.9999999);
        Field.Within(set.I, "the inclination", 0, 180);
        Field.Within(set.Node, "the node", -360, 360);
        Field.Within(set.Perigee, "the argument of perigee", -360, 360);
        Field.Within(set.MeanAnomaly, "the mean anomaly", -360, 360);
        return set;
    }
}
