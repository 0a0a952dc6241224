using System.Globalization;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>The satellite catalogue in CelesTrak's or Space-Track's columns, or any table of catalogue numbers and decay dates.</summary>
internal sealed class SatcatFormat : IFileFormat
{
    /// <summary>The limits of Space-Track's classes of radar cross-section, in m².</summary>
    private const double SmallArea = 0.1, MediumArea = 1;

    private static readonly string[] Numbers =
    [
        "NORAD_CAT_ID", "norad_id", "norad", "norad_number", "catalog_number", "catalogue_number", "OBJECT_NUMBER", "catnr", "satno",
        "satellite_id", "id",
    ];

    private static readonly string[] Decays = ["DECAY_DATE", "DECAY", "decay_utc", "decay_epoch", "reentry_date"];

    public string Name => "SATCAT or decay dates CSV";

    public bool Recognises(InputFile file) => Find(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        Table table = Find(file)!;
        contents.Source = table.Has("OPS_STATUS_CODE") ? "celestrak" : table.Has("SATNAME") ? "space-track" : ListingStore.User;
        contents.Issued = file.Options.Issued ?? (contents.Source == ListingStore.User ? file.Saved : null);
        contents.Kind = contents.Source == ListingStore.User ? FileKind.List : FileKind.Published;
        (string number, string decay) = (Numbers.First(table.Has), Decays.First(table.Has));
        string launch = table.Has("LAUNCH_DATE") ? "LAUNCH_DATE" : "LAUNCH";

        // A user's list is typed, and no number of its rows shows how the last must end.
        int rowsToTrust = contents.Source == ListingStore.User ? int.MaxValue : 100;
        table.ReadPublishedRows(contents, rowsToTrust, row => Add(contents, row, number, decay, launch));
    }

    /// <summary>Adds a row, unless it is one of the superseded ones that Space-Track keeps.</summary>
    public static void Add(FileContents contents, NamedFields row, string number, string decay, string launch)
    {
        if (contents.Source != ListingStore.User && row.Text("CURRENT") is "N" or "n")
        {
            return;
        }

        contents.Listings.Add(new(
            number is "id" or "satellite_id" && row.OptionalText(number) is { } id
                ? CatalogueNumber.OfTyped(id)
                : CatalogueNumber.Parse(row.Text(number), number),
            row.OptionalText("OBJECT_NAME") ?? row.OptionalText("SATNAME") ?? row.OptionalText("name"),
            CatalogueNumber.Designator(row.OptionalText("OBJECT_ID") ?? row.OptionalText("INTLDES") ?? row.OptionalText("cospar_id")),
            TypeOf(row.Text("OBJECT_TYPE")),
            Date(row, launch),
            Date(row, decay))
        {
            Status = row.OptionalText("OPS_STATUS_CODE")?.ToUpperInvariant(),
            Size = SizeOf(row.Text("RCS_SIZE"), row.Text("RCS")),
        });
    }

    /// <summary>The columns of the SATCAT that Space-Track adds to an element set, or null if it has none.</summary>
    public static Listing? OfElementSet(NamedFields omm, string id)
    {
        string Key(string name) => omm is CcsdsMessage && omm.OptionalText(name) is null ? "USER_DEFINED_" + name : name;
        var listing = new Listing(
            id, null, null, TypeOf(omm.Text(Key("OBJECT_TYPE"))), Date(omm, Key("LAUNCH_DATE")), Date(omm, Key("DECAY_DATE")))
        {
            Status = omm.OptionalText(Key("OPS_STATUS_CODE"))?.ToUpperInvariant(),
            Size = SizeOf(omm.Text(Key("RCS_SIZE")), omm.Text(Key("RCS"))),
        };
        return listing is { Type: null, Launch: null, Decay: null, Status: null, Size: null } ? null : listing;
    }

    private static Table? Find(InputFile file) =>
        Table.Find(file, keys => Numbers.Select(Table.Key).Any(keys.Contains) && Decays.Select(Table.Key).Any(keys.Contains));

    private static DateOnly? Date(NamedFields row, string column) =>
        row.Text(column).ToUpperInvariant() is "" or "NULL" or "N/A" or "NA" or "-" ? null : DateOnly.FromDateTime(row.Time(column));

    /// <summary>
    /// Space-Track gives a class, and CelesTrak square metres. It only guides a prior, so a blank or "N/A" rejects no row.
    /// </summary>
    private static RadarSize? SizeOf(string size, string squareMetres) => Table.Key(size) switch
    {
        "small" => RadarSize.Small,
        "medium" => RadarSize.Medium,
        "large" => RadarSize.Large,
        _ when double.TryParse(squareMetres.Replace(',', '.'), CultureInfo.InvariantCulture, out double area) && area > 0 =>
            area < SmallArea ? RadarSize.Small : area <= MediumArea ? RadarSize.Medium : RadarSize.Large,
        _ => null,
    };

    private static ObjectType? TypeOf(string text) => Table.Key(text) switch
    {
        "pay" or "payload" => ObjectType.Payload,
        "rb" or "rocketbody" => ObjectType.RocketBody,
        "deb" or "debris" => ObjectType.Debris,
        _ => null,
    };
}
