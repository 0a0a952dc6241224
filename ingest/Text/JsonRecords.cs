using System.Text;
using System.Text.Json;
using Apsis.Catalog.Sources;

namespace Apsis.Ingest.Text;

/// <summary>Reads a JSON array of flat objects, or one such object. Numbers may be bare or in strings.</summary>
internal static class JsonRecords
{
    /// <summary>Whether a file is JSON whose first lines have this key.</summary>
    public static bool HasKey(InputFile file, string key) =>
        (file.Head[0].Begins("[") || file.Head[0].Begins("{")) && file.Head.Any(line => line.Has($"\"{key}\""));

    public static void Read(InputFile file, FileContents contents, Action<NamedFields> read)
    {
        using TextReader text = file.OpenText();
        byte[] bytes = Encoding.UTF8.GetBytes(text.ReadToEnd());
        var reader = new Utf8JsonReader(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        (int line, int counted) = (1, 0);
        try
        {
            while (reader.Read())
            {
                if (reader.TokenType == JsonTokenType.StartObject)
                {
                    line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
                    counted = (int)reader.TokenStartIndex;
                    using var record = JsonDocument.ParseValue(ref reader);
                    file.ReadRecord(contents, new(line, record.RootElement.GetRawText(), false), _ => read(new Fields(record.RootElement)));
                }
            }
        }
        catch (JsonException broken)
        {
            bool closed = bytes.AsSpan().TrimEnd(" \t\r\n"u8).EndsWith(file.Head[0].Begins("[") ? "]"u8 : "}"u8);
            throw file.Refusal((int)(broken.LineNumber ?? 0) + 1, closed ? "the JSON is not well formed here." : "the file is cut short: the JSON breaks off. Fetch it again.");
        }
    }

    private sealed class Fields(JsonElement record) : NamedFields
    {
        public override string Text(string name) => !record.TryGetProperty(name, out JsonElement value) ? "" : value.ValueKind switch
        {
            JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()!.Trim(),
            _ => value.GetRawText(),
        };
    }
}
