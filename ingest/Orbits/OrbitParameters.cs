using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Dynamics;
using Apsis.Dynamics.Time;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>Turns the state in a CCSDS message into an osculating orbit in GCRF, with the spacecraft's properties.</summary>
internal static class OrbitParameters
{
    public static string Id(NamedFields message) => CatalogueNumber.OfTyped(
        message.OptionalText("USER_DEFINED_NORAD_CAT_ID") ?? CatalogueNumber.Designator(message.OptionalText("OBJECT_ID"))
        ?? message.OptionalText("OBJECT_NAME") ?? message.OptionalText("OBJECT_ID")
        ?? throw new BadRecordException("OBJECT_ID is missing."));

    public static void Add(NamedFields message, FileContents contents)
    {
        string id = Id(message);
        TypedOrbit orbit = Orbit(message, contents);
        if (contents.TypedSatellites.Any(other => other.Id == id && other.Orbit!.Epoch == orbit.Epoch))
        {
            throw new BadRecordException($"the file already has a state of {Field.Quote(id)} at this epoch.");
        }

        contents.TypedSatellites.Add(
            new(id, message.OptionalText("OBJECT_NAME"), orbit, SpacecraftParameters.Read(message, contents.Notes) ?? new())
            {
                Created = ElementSets.Created(message),
            });
        if (message.OptionalText("MAN_EPOCH_IGNITION") is not null)
        {
            contents.Notes.Add($"the manoeuvres of {id} are not applied; its orbit is the state at the epoch.");
        }
    }

    public static Instant Time(NamedFields message, string keyword) =>
        TimeScales.ToInstant(message.Time(keyword), message.Text("TIME_SYSTEM"), "TIME_SYSTEM");

    private static TypedOrbit Orbit(NamedFields message, FileContents contents)
    {
        Vector3d Vector(string ending) =>
            1000 * new Vector3d(message.Number("X" + ending), message.Number("Y" + ending), message.Number("Z" + ending));
        Instant time = Time(message, "EPOCH");
        Instant frameEpoch = message.OptionalText("REF_FRAME_EPOCH") is null ? time : Time(message, "REF_FRAME_EPOCH");
        string frame = message.OptionalText("REF_FRAME") ?? throw new BadRecordException("REF_FRAME is missing.");
        return StateFrames.ToOrbit(new(Vector(""), Vector("_DOT")), time, frame, frameEpoch, contents.Notes);
    }
}
