using System.Text.Json;
using Apsis.Catalog.Sources;

namespace Apsis.Ingest.Text;

/// <summary>Reads JSON. Numbers may be bare or in strings.</summary>
internal static class JsonRecords
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.Nesting,
    };

    public static bool IsJson(InputFile file) =>
        file.Head.FirstOrDefault(line => !line.Begins("//")).Text?.TrimStart() is ['[' or '{', ..];

    /// <summary>Whether a file is JSON whose first lines have this key.</summary>
    public static bool HasKey(InputFile file, string key) => IsJson(file) && file.Head.Any(line => line.Has($"\"{key}\""));

    /// <summary>Reads an array of flat objects, or one such object.</summary>
    public static void Read(InputFile file, FileContents contents, Action<NamedFields> read) =>
        ReadObjects(file, contents, record => read(Fields(record)));

    /// <summary>Reads each outermost object as a record.</summary>
    public static void ReadObjects(InputFile file, FileContents contents, Action<JsonElement> read)
    {
        ReadOnlySpan<byte> bytes = WithoutFence(file.Utf8().Span);
        var reader = new Utf8JsonReader(bytes, Lenient);
        (int line, int counted) = (1, 0);
        try
        {
            while (reader.Read())
            {
                if (reader.TokenType == JsonTokenType.StartObject)
                {
                    line += bytes[counted..(int)reader.TokenStartIndex].Count((byte)'\n');
                    counted = (int)reader.TokenStartIndex;
                    using var record = JsonDocument.ParseValue(ref reader);
                    JsonElement root = record.RootElement;
                    file.ReadRecord(contents, new(line, root.GetRawText(), false), place => ReadObject(root, place, read));
                }
            }
        }
        catch (JsonException broken)
        {
            throw Explain(file, bytes, (int)(broken.LineNumber ?? 0) + 1);
        }
    }

    public static NamedFields Fields(JsonElement record) =>
        record.ValueKind == JsonValueKind.Object
            ? new ObjectFields(record)
            : throw new BadRecordException("a record is not a JSON object.");

    /// <summary>The items of an object's array, or null if it has none of that name.</summary>
    public static JsonElement[]? Items(JsonElement record, string name) =>
        record.TryGetProperty(name, out JsonElement array) && array.ValueKind == JsonValueKind.Array ? [.. array.EnumerateArray()] : null;

    /// <summary>A value as text. Null is empty.</summary>
    public static string Text(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null => "",
        JsonValueKind.String => value.GetString()!.Trim(),
        _ => value.GetRawText(),
    };

    /// <summary>The text inside the fence that a paste from Markdown brings along, with every line at its own number.</summary>
    private static ReadOnlySpan<byte> WithoutFence(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> fence = "```"u8, text = bytes.TrimEnd(" \t\r\n"u8);
        return text.StartsWith(fence) && text.EndsWith(fence) && text.IndexOf((byte)'\n') is > 0 and int end
            ? text[end..^fence.Length]
            : bytes;
    }

    /// <summary>The framework finds half of an escaped surrogate pair only when that name or value is used.</summary>
    private static void ReadObject(JsonElement record, Line line, Action<JsonElement> read)
    {
        try
        {
            read(record);
        }
        catch (InvalidOperationException) when (line.Has(@"\ud"))
        {
            throw new BadRecordException("the record has an escape that is no character.");
        }
    }

    /// <summary>JSON that was cut short is sound as the beginning of a longer text.</summary>
    private static InputException Explain(InputFile file, ReadOnlySpan<byte> bytes, int line)
    {
        var reader = new Utf8JsonReader(bytes, isFinalBlock: false, new(Lenient));
        try
        {
            while (reader.Read())
            {
            }

            return file.CutShort(line, "the JSON breaks off");
        }
        catch (JsonException)
        {
            return file.Refusal(line, reader.CurrentDepth >= Limits.Nesting - 1
                ? FormattableString.Invariant($"the JSON is nested more than {Limits.Nesting} deep.")
                : "the JSON is not well formed here.");
        }
    }

    private sealed class ObjectFields(JsonElement record) : NamedFields
    {
        public override string Text(string name) => record.TryGetProperty(name, out JsonElement value) ? JsonRecords.Text(value) : "";
    }
}
