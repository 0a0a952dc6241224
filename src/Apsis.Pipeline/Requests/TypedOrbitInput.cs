using System.Security.Cryptography;
using System.Text;
using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Apsis.Ingest;
using Apsis.Ingest.Orbits;
using Apsis.Ingest.Text;
using Apsis.Pipeline.Operations;

namespace Apsis.Pipeline.Requests;

/// <summary>Reads <see cref="SatelliteRequest.TypedOrbit"/> as a row of a satellites CSV is read.</summary>
internal static class TypedOrbitInput
{
    private const string DefaultId = "typed";

    /// <summary>The request's satellite, which always has an orbit, or null if it has none typed.</summary>
    public static TypedSatellite? Read(Call call, SatelliteRequest request)
    {
        if (request.TypedOrbit is not { } cells)
        {
            return null;
        }

        var row = new Cells(new(cells));
        string today = SqlText.Of(DateOnly.FromDateTime(request.Model.AsOf ?? call.Now));
        bool epochAssumed = row.ByColumn.TryAdd("epoch", today);
        row.ByColumn.TryAdd("id", DefaultId);
        TypedSatellite satellite = Parse(row);
        if (cells.Keys.FirstOrDefault(column => !row.Asked.Contains(column) && !TypedSatellites.Columns.Contains(column)) is { } unknown)
        {
            throw new RequestException($"A typed orbit has no use for {Field.Quote(unknown)}. Use the columns of a satellites CSV.");
        }

        Require.That(
            satellite.Orbit is not null,
            $"{OptionFor(row.ByColumn.Keys.First())} describes a typed orbit, which needs --perigee-km, --apogee-km and --i-deg. "
            + "For other satellites, use a satellites CSV.");
        if (epochAssumed)
        {
            call.TellOnce([$"No --epoch was given: the orbit starts on {today}."]);
        }

        return satellite;
    }

    /// <summary>Stores a typed satellite as a file's would be, so that its run can be traced, and selects it.</summary>
    public static SatelliteSelection Store(CatalogDatabase catalog, SatelliteRequest request, TypedSatellite satellite, DateTime now)
    {
        // The epoch may be a default, and another version may read the same words otherwise.
        byte[] bytes =
            Encoding.UTF8.GetBytes(JsonText.Of(new object?[] { Words(request.TypedOrbit), satellite.Orbit?.Epoch, RunStore.Version }));
        var identity = new FileIdentity("(command line)", Convert.ToHexStringLower(SHA256.HashData(bytes)), bytes.Length, "typed orbit");
        var contents = new FileContents { Kind = FileKind.Question, Issued = now, TypedSatellites = { satellite } };
        (long fileId, _) = SourceFiles.Store(catalog, identity, contents, now);
        return new([satellite.Id], [fileId]);
    }

    public static IEnumerable<string> Words(IReadOnlyDictionary<string, string>? cells) => cells is null
        ? []
        : cells.OrderBy(cell => cell.Key, StringComparer.Ordinal).SelectMany(cell => new[] { OptionFor(cell.Key), cell.Value });

    public static string OptionFor(string column) => "--" + column.Replace('_', '-');

    private static TypedSatellite Parse(Cells row)
    {
        try
        {
            return TypedSatellites.Read(row);
        }
        catch (BadRecordException mistake)
        {
            throw new RequestException(string.Join(' ', mistake.Message.Split(' ').Select(ColumnAsOption)));
        }
    }

    /// <summary>
    /// A reader's message names columns, and the user typed options. Only a message's first word can be a one-word column.
    /// </summary>
    private static string ColumnAsOption(string word, int place)
    {
        string column = word.TrimEnd('.', ',');
        bool isColumn = (place == 0 || column.Contains('_')) && TypedSatellites.Columns.Contains(column);
        return isColumn ? OptionFor(column) + word[column.Length..] : word;
    }

    private sealed class Cells(Dictionary<string, string> byColumn) : NamedFields
    {
        public Dictionary<string, string> ByColumn => byColumn;

        public HashSet<string> Asked { get; } = [];

        public override string Text(string name)
        {
            Asked.Add(name);
            return byColumn.GetValueOrDefault(name, "").Trim();
        }
    }
}
