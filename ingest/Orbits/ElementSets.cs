using System.Text.RegularExpressions;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>What every format of element sets shares.</summary>
internal static partial class ElementSets
{
    /// <summary>Reads the keywords of a CCSDS orbit mean-elements message.</summary>
    public static ElementSetRecord FromOmm(NamedFields omm, ICollection<string>? notes = null)
    {
        if (!IsSgp4(omm))
        {
            throw new BadRecordException($"MEAN_ELEMENT_THEORY is {Field.Quote(omm.Text("MEAN_ELEMENT_THEORY"))}; only SGP4 can be read.");
        }

        if (omm.Text("TIME_SYSTEM").ToUpperInvariant() is not ("" or "UTC")
            || omm.Text("REF_FRAME").ToUpperInvariant() is not ("" or "TEME"))
        {
            throw new BadRecordException("SGP4's elements must have TIME_SYSTEM UTC and REF_FRAME TEME.");
        }

        // Space-Track's older class of element sets keeps the fraction of the second apart.
        double microseconds = omm.OptionalText("EPOCH_MICROSECONDS") is null ? 0 : omm.Number("EPOCH_MICROSECONDS", 0, 999_999);
        string? designator = CatalogueNumber.Designator(omm.OptionalText("OBJECT_ID"));
        string id = designator is not null && omm.OptionalText("NORAD_CAT_ID") is null
            ? designator
            : CatalogueNumber.Parse(omm.Text("NORAD_CAT_ID"), "NORAD_CAT_ID");
        return Checked(
            new(id, omm.Time("EPOCH").AddMicroseconds(microseconds),
                omm.Number("MEAN_MOTION"), omm.Number("ECCENTRICITY"), omm.Number("INCLINATION"), omm.Number("RA_OF_ASC_NODE"),
                omm.Number("ARG_OF_PERICENTER"), omm.Number("MEAN_ANOMALY"), omm.Number("BSTAR"))
            {
                MeanMotionDot = omm.OptionalNumber("MEAN_MOTION_DOT"),
                Name = omm.OptionalText("OBJECT_NAME"),
                Designator = designator,
                Created = Created(omm),
                Listing = SatcatFormat.OfElementSet(omm, id),
                Properties = SpacecraftParameters.Read(omm, notes ?? []),
            },
            omm.Text("EPHEMERIS_TYPE"),
            isSupplemental: omm.Text("CLASSIFICATION_TYPE") == "C" || omm.OptionalText("DATA_SOURCE") is not null);
    }

    /// <summary>A message's own date of issue. CelesTrak leaves it empty, and one that cannot be read does not cost the orbit.</summary>
    public static DateTime? Created(NamedFields message)
    {
        try
        {
            return message.OptionalText("CREATION_DATE") is null ? null : message.Time("CREATION_DATE");
        }
        catch (BadRecordException)
        {
            return null;
        }
    }

    public static bool IsSgp4(NamedFields omm) =>
        Table.Key(omm.Text("MEAN_ELEMENT_THEORY")) is "" or "sgp4" or "sgpsgp4" or "sdp4" or "tle";

    /// <summary>The set, if its values are possible, marked with its origin unless it is a fit of SGP4 to tracking.</summary>
    public static ElementSetRecord Checked(ElementSetRecord set, string ephemerisType, bool isSupplemental)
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
        if (isSupplemental || (set.Name?.Contains("[Segment ", StringComparison.Ordinal) ?? false))
        {
            return set with { Origin = SetOrigin.Supplemental, Name = set.Name is null ? null : SegmentTag().Replace(set.Name, "") };
        }

        // Types 0 to 3 are SGP, SGP4 and SDP4, which all the published sets are.
        return ephemerisType is "" or "0" or "1" or "2" or "3" or "0.0" or "SGP" or "SGP4" or "SDP4"
            ? set
            : set with { Origin = SetOrigin.OtherTheory };
    }

    /// <summary>CelesTrak tells an object's supplemental sets apart by a tag after its name.</summary>
    [GeneratedRegex(@"(?<=\S)\s*\[[^\]]*\]$")]
    private static partial Regex SegmentTag();
}
