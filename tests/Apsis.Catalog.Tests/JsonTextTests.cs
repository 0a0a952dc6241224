using System.Text.Json;
using Apsis.Catalog.Storage;
using CsCheck;

namespace Apsis.Catalog.Tests;

public sealed class JsonTextTests
{
    [Fact]
    public void It_spells_what_the_serializer_does() => Gen.Select(Gen.String, Seeded.Uniform(-1e9, 1e9), Gen.Long).Check(drawn =>
    {
        var value = new Dictionary<string, object?>
        {
            ["text"] = drawn.Item1,
            ["list"] = new object?[] { drawn.Item2, drawn.Item3, 7, true, null, new DateTime(2027, 1, 1, 2, 3, 4, DateTimeKind.Utc) },
            ["other"] = new DateOnly(2027, 1, 1),
        };
        Assert.Equal(JsonSerializer.Serialize(value), JsonText.Of(value));
    });
}
