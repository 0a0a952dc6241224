using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using Apsis.Reports.Charts;

namespace Apsis.Reports.Html;

/// <summary>
/// A piece of HTML. It is made from an interpolated string whose holes are escaped unless they are markup, so text stays text.
/// </summary>
internal sealed class Markup
{
    private readonly string html;

    private Markup(string html) => this.html = html;

    public static Markup Empty { get; } = new("");

    public static Markup Of(Builder builder) => new(builder.ToString());

    public static Markup Of(Chart chart) => new($"<figure>{Svg.Draw(chart)}</figure>\n");

    /// <summary>A chart in the colours of its page.</summary>
    public static Markup Of(Chart chart, ChartSize size) => new(Palette.Themed(Svg.Draw(chart, size)));

    public static Markup Join(IEnumerable<Markup> pieces) => new(string.Concat(pieces));

    /// <summary>A style sheet or a script that is embedded in this assembly.</summary>
    public static Markup Resource(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return new(reader.ReadToEnd());
    }

    /// <summary>JSON for a script element. The default encoder escapes every character that could end the element.</summary>
    public static Markup Json<T>(T value) => new(System.Text.Json.JsonSerializer.Serialize(value));

    public override string ToString() => html;

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder text = new(literalLength + 16 * formattedCount);

        public void AppendLiteral(string html) => text.Append(html);

        public void AppendFormatted(object? value, string? format = null) => text.Append(value switch
        {
            Markup markup => markup.html,
            IFormattable number => WebUtility.HtmlEncode(number.ToString(format, CultureInfo.InvariantCulture)),
            _ => WebUtility.HtmlEncode(value?.ToString()),
        });

        public override string ToString() => text.ToString();
    }
}
