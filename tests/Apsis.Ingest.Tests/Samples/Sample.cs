using System.Text;
using System.Text.Json;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Tests.Samples;

/// <summary>Reads the samples, and other texts, without a file on disk.</summary>
internal static class Sample
{
    public static readonly DateTime Saved = new(2031, 2, 1, 0, 0, 0, DateTimeKind.Utc);

    private static readonly JsonSerializerOptions WithFields = new() { IncludeFields = true };

    public static IngestOptions Constants { get; } = new() { Gm = 3.986004415e14, Radius = 6378136.3 };

    /// <summary>At least one text of every format, each ending in a line break.</summary>
    public static IReadOnlyDictionary<string, string> All { get; } = (
        from type in (Type[])[typeof(IndexSamples), typeof(OrbitSamples), typeof(StateSamples), typeof(GravitySamples), typeof(RiskSamples)]
        from member in type.GetFields().Select(field => (field.Name, Text: field.GetValue(null)))
            .Concat(type.GetProperties().Select(property => (property.Name, Text: property.GetValue(null))))
        where member.Name is not (nameof(OrbitSamples.Line1) or nameof(OrbitSamples.Line2) or nameof(GravitySamples.IcgemHeader))
        select (member.Name, $"{member.Text}\n")).ToDictionary();

    public static TheoryData<string> Names => [.. All.Keys];

    public static InputFile File(byte[] bytes, IngestOptions? options = null, string name = "sample") =>
        new(ByteSource.Of(name, bytes, Saved), options ?? Constants);

    public static FileContents Read(byte[] bytes) => Formats.Read(File(bytes)).Contents;

    /// <summary>Reads a text as a whole file, with a final line break.</summary>
    public static FileContents Read(string text, IngestOptions? options = null, string name = "sample") =>
        Formats.Read(File(Encoding.UTF8.GetBytes(text + "\n"), options, name)).Contents;

    public static string Refusal(string text, IngestOptions? options = null) =>
        Assert.ThrowsAny<InputException>(() => Read(text, options)).Message;

    public static string With(this string text, string old, string changed)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, changed, StringComparison.Ordinal);
    }

    /// <summary>Every record with all of its values, as text that can be compared.</summary>
    public static string[] Records(this FileContents file)
    {
        IEnumerable<object>[] kinds =
        [
            file.Flux.Cast<object>(), file.Geomagnetic, file.Sunspots.Cast<object>(), file.Months.Cast<object>(),
            file.Forecasts.SelectMany(forecast => forecast.Values), file.Gravity?.Terms.Cast<object>() ?? [], file.ElementSets,
            file.TypedSatellites, file.Listings, file.LeapSeconds.Cast<object>(), file.Orientation.Cast<object>(), file.DecayMessages,
            file.DebrisFluxes.Cast<object>(), file.Population?.Bands.Cast<object>() ?? [],
        ];
        return [.. kinds.SelectMany(kind => kind).Select(record => JsonSerializer.Serialize(record, WithFields))];
    }
}
