using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Orbits;

/// <summary>Space-Track's classes <c>decay</c> and <c>tip</c>, as CSV or JSON. Only a historical message reports a fall.</summary>
internal sealed class DecayMessagesFormat : IFileFormat
{
    private const string Number = "NORAD_CAT_ID", OldNumber = "OBJECT_NUMBER", Decay = "DECAY_EPOCH", Tip = "tip";
    private const string Historical = "historical", Prediction = "prediction";

    /// <summary>Any of these tells the messages from a user's list of decay dates.</summary>
    private static readonly string[] Marks = ["MSG_EPOCH", "MSG_TYPE", "PRECEDENCE", "INSERT_EPOCH", "WINDOW", "NEXT_REPORT"];

    /// <summary>The sources in the order of their <c>PRECEDENCE</c>, which counts from 1. The first two report falls.</summary>
    private static readonly string[] Sources = ["satcat", "decay_msg", Tip, "60day_msg"];

    private static readonly string[] Types = [Historical, Prediction];

    /// <summary>TIP messages have been stamped with times some hours ahead.</summary>
    private static readonly TimeSpan MaxAhead = TimeSpan.FromDays(1);

    public string Name => "Space-Track decay or TIP messages";

    public bool Recognises(InputFile file) => JsonRecords.IsJson(file) ? JsonRecords.HasKey(file, Decay) : Find(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "space-track";
        contents.Issued = file.Options.Issued;
        void Add(NamedFields row) => contents.DecayMessages.Add(NotAhead(MessageOf(row), file.Now, contents));
        if (JsonRecords.IsJson(file))
        {
            JsonRecords.Read(file, contents, Add);
        }
        else
        {
            Find(file)!.ReadPublishedRows(contents, rowsToTrust: 100, row =>
                Add(EndsInType(row) ? throw file.CutShort(row.Line.Number, "it ends in the middle of MSG_TYPE") : row));
        }

        if (contents.DecayMessages.TrueForAll(message => !message.IsFall))
        {
            contents.Notes.Add("these are predictions, so no satellite counts as fallen. The view reentry_predictions shows them.");
        }
    }

    private static Table? Find(InputFile file) => Table.Find(file, keys =>
    {
        bool Has(string column) => keys.Contains(Table.Key(column));
        return Has(Decay) && (Has(Number) || Has(OldNumber))
            && (Marks.Any(Has) || (Has("SOURCE") && file.Head.Any(line => line.Has("_msg"))));
    });

    private static bool EndsInType(Row row) => row.EndsFile && Table.Key(row.Text("MSG_TYPE")) is { Length: > 0 } type
        && Types.Any(whole => whole != type && whole.StartsWith(type, StringComparison.Ordinal));

    private static DecayMessage MessageOf(NamedFields row)
    {
        double? precedence = Optional(row, "PRECEDENCE", 0, 100);
        string source = SourceOf(row, precedence);
        int? place = Array.IndexOf(Sources, source) is >= 0 and int index ? index + 1 : null;
        bool isFall = Table.Key(row.Text("MSG_TYPE")) switch
        {
            Historical => true,
            Prediction => false,
            "" => place is 1 or 2,
            _ => throw new BadRecordException($"MSG_TYPE is {Field.Quote(row.Text("MSG_TYPE"))}, not Historical or Prediction."),
        };
        string id = CatalogueNumber.Parse(row.OptionalText(Number) ?? row.Text(OldNumber), Number);
        return new(id, source, isFall, row.OptionalText("MSG_EPOCH") is null ? null : row.Time("MSG_EPOCH"), row.Time(Decay))
        {
            Precedence = isFall ? precedence ?? place : null,
            WindowMinutes = Optional(row, "WINDOW", 0, 1e7),
            Latitude = Optional(row, "LAT", -90, 90),
            Longitude = Optional(row, "LON", -180, 360) is var east && east < 0 ? east + 360 : east,
            Name = row.OptionalText("OBJECT_NAME"),
            Designator = CatalogueNumber.Designator(row.OptionalText("OBJECT_ID") ?? row.OptionalText("INTLDES")),
        };
    }

    /// <summary>The class <c>tip</c> has no such column, and the class <c>decay</c> repeats its messages as <c>TIP_msg</c>.</summary>
    private static string SourceOf(NamedFields row, double? precedence) => row.Text("SOURCE").ToLowerInvariant() switch
    {
        "tip_msg" => Tip,
        "" when precedence is { } place => Sources.ElementAtOrDefault((int)place - 1) ?? "unknown",
        "" => (row.OptionalText("WINDOW") ?? row.OptionalText("INSERT_EPOCH") ?? row.OptionalText("NEXT_REPORT")) is null ? "unknown" : Tip,
        var stated => stated,
    };

    private static double? Optional(NamedFields row, string name, double least, double most) =>
        row.OptionalText(name) is null ? null : row.Number(name, least, most);

    private static DecayMessage NotAhead(DecayMessage message, DateTime now, FileContents contents)
    {
        DateTime? latest = message.IsFall && !(message.Sent > message.Decay) ? message.Decay : message.Sent;
        if (latest - now > MaxAhead)
        {
            contents.HasFutureRecords = true;
            throw new BadRecordException(
                Invariant($"the message or its fall is dated {latest:yyyy-MM-dd}, in the future. Check it and this computer's clock."));
        }

        return message;
    }
}
