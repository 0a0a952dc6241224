using System.Text.Json;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Updates;

/// <summary>Reads the list of sources: a JSON array of objects, with comments allowed. A key that it does not know is a mistake.</summary>
internal static class SourceList
{
    private const int LargestFile = 1 << 20;

    private static readonly Dictionary<string, Func<Source, string, string, Source>> Keys = new(StringComparer.OrdinalIgnoreCase)
    {
        ["name"] = (source, _, text) => source with { Name = Name(text) },
        ["kind"] = (source, key, text) => source with { Kind = Kind(text, key) },
        ["url"] = (source, key, text) => source with { Url = Address(text, key) },
        ["first_url"] = (source, key, text) => source with { FirstUrl = Address(text, key) },
        ["min_interval_hours"] = (source, key, text) =>
            source with { MinInterval = TimeSpan.FromHours(Field.Number(text, key, 0, 100_000)) },
        ["stop_on_refusal"] = (source, key, text) => source with { StopOnRefusal = Flag(text, key) },
        ["only_without_gravity_model"] = (source, key, text) => source with { OnlyWithoutGravityModel = Flag(text, key) },
        ["only_without_space_track"] = (source, key, text) => source with { OnlyWithoutSpaceTrack = Flag(text, key) },
        ["history_requests"] = (source, key, text) => source with { HistoryRequests = Field.Integer(text, key, 0, 100) },
        ["history_below_km"] = (source, key, text) => source with { HistoryBelowKm = Field.Number(text, key, 0, 1e6) },
        ["timeout_seconds"] = (source, key, text) => source with { Timeout = TimeSpan.FromSeconds(Field.Number(text, key, 0.1, 3600)) },
        ["retries"] = (source, key, text) => source with { Retries = Field.Integer(text, key, 0, 10) },
        ["max_megabytes"] = (source, key, text) => source with { MaxBytes = (long)(1e6 * Field.Number(text, key, 0.001, 10_000)) },
    };

    /// <summary>The list that is built in, as its file has it.</summary>
    public static string BuiltInText
    {
        get
        {
            using var reader = new StreamReader(typeof(SourceList).Assembly.GetManifestResourceStream("sources.json")!);
            return reader.ReadToEnd();
        }
    }

    /// <summary>A user's list, or without a path the built-in one.</summary>
    public static IReadOnlyList<Source> Read(string? path)
    {
        if (path is null)
        {
            return Parse("The built-in sources", BuiltInText);
        }

        using TextReader reader = InputFile.Open(path).OpenText();
        var text = new char[LargestFile];
        int length = reader.ReadBlock(text);
        return length < LargestFile
            ? Parse(path, new(text, 0, length))
            : throw new InputException(path, null, "this is too large for a list of sources.");
    }

    private static List<Source> Parse(string file, string text)
    {
        using JsonDocument list = Document(file, text);
        if (list.RootElement.ValueKind != JsonValueKind.Array || list.RootElement.GetArrayLength() == 0)
        {
            throw new InputException(file, null, "this is no list of sources. 'apsis update --print-sources' prints one to start from.");
        }

        var sources = new List<Source>();
        foreach (JsonElement entry in list.RootElement.EnumerateArray())
        {
            try
            {
                Source source = Entry(entry);
                sources.Add(sources.Find(other => other.Name == source.Name || other.Url == source.Url) is { } twin
                    ? throw new BadRecordException($"it has the same name or url as '{twin.Name}' before it.")
                    : source);
            }
            catch (BadRecordException mistake)
            {
                throw new InputException(file, null, FormattableString.Invariant($"in source {sources.Count + 1}, {mistake.Message}"));
            }
        }

        return sources;
    }

    private static JsonDocument Document(string file, string text)
    {
        try
        {
            return JsonDocument.Parse(text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        }
        catch (JsonException broken)
        {
            throw new InputException(
                file, (int)(broken.LineNumber ?? 0) + 1, "the JSON is not well formed here. Check its quotes, commas and brackets.");
        }
    }

    private static Source Entry(JsonElement entry)
    {
        var source = new Source("", "");
        if (entry.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty property in entry.EnumerateObject().Where(property => property.Value.ValueKind != JsonValueKind.Null))
            {
                source = Keys.TryGetValue(property.Name.Trim(), out var set)
                    ? set(source, property.Name, property.Value.ToString().Trim())
                    : throw new BadRecordException(
                        $"there is no key {Field.Quote(property.Name)}. Choose from {string.Join(", ", Keys.Keys)}.");
            }
        }

        return source switch
        {
            { Name: "" } or { Url: "" } => throw new BadRecordException("an object with a name and a url is needed."),
            { Kind: SourceKind.SpaceTrack, IsLocal: false } when new Uri(source.Url).Scheme != Uri.UriSchemeHttps =>
                throw new BadRecordException("the url must begin with https, or the password would travel in the clear."),
            _ => source,
        };
    }

    private static SourceKind Kind(string text, string key) => Table.Key(text) switch
    {
        "file" => SourceKind.File,
        "spacetrack" => SourceKind.SpaceTrack,
        _ => throw new BadRecordException($"{key} is {Field.Quote(text)}. Write file or space-track."),
    };

    private static string Name(string text) => text.Length <= 100 && !text.Any(char.IsControl)
        ? text
        : throw new BadRecordException($"the name is {Field.Quote(text)}. Use one line of up to 100 characters.");

    private static string Address(string text, string key)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out Uri? address) || address.Scheme is not ("http" or "https"))
        {
            throw new BadRecordException(
                $"{key} is {Field.Quote(text)}, which is no http or https address. Load a file with 'apsis ingest'.");
        }

        if (address.UserInfo.Length > 0)
        {
            throw new BadRecordException(
                $"{key} has a user name in it. Apsis logs in only to Space-Track, with SPACETRACK_USER and SPACETRACK_PASSWORD.");
        }

        return text;
    }

    private static bool Flag(string text, string key) =>
        bool.TryParse(text, out bool flag) ? flag : throw new BadRecordException($"{key} is {Field.Quote(text)}. Write true or false.");
}
