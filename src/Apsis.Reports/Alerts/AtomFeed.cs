using System.Xml;
using System.Xml.Linq;
using Apsis.Catalog.Alerts;
using Apsis.Catalog.Storage;
using static System.FormattableString;

namespace Apsis.Reports.Alerts;

/// <summary>The latest alerts as an Atom feed (RFC 4287), with one entry when each is raised and one when it is cleared.</summary>
internal static class AtomFeed
{
    public const string FileName = "alerts.atom";

    /// <summary>How far back it goes.</summary>
    public static readonly TimeSpan Span = TimeSpan.FromDays(60);

    private const int MaxEntries = 500;

    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";

    /// <summary><paramref name="pageOf"/> gives the address of a satellite's page, and that of the front page for null.</summary>
    public static string Write(string catalogName, IEnumerable<Alert> alerts, Func<string?, string> pageOf, DateTime asOf)
    {
        string feedId = $"urn:apsis:{Uri.EscapeDataString(catalogName)}";
        var changes = alerts
            .SelectMany(alert => new[] { (Alert: alert, IsClearing: false, Time: alert.Raised) }
                .Concat(AlertText.IsOver(alert) ? [(alert, true, alert.Cleared!.Value)] : []))
            .OrderByDescending(change => change.Time)
            .Take(MaxEntries);
        var feed = new XElement(
            Atom + "feed",
            new XElement(Atom + "id", feedId),
            Text("title", $"Apsis alerts: {catalogName}"),
            new XElement(Atom + "updated", SqlText.Seconds(asOf)),
            new XElement(Atom + "author", new XElement(Atom + "name", "Apsis")),
            Link(pageOf(null)),
            from change in changes
            let alert = change.Alert
            select new XElement(
                Atom + "entry",
                new XElement(Atom + "id", Invariant($"{feedId}:{alert.Raised:yyyyMMdd}:{alert.Id}{(change.IsClearing ? ":cleared" : "")}")),
                Text("title", AlertText.Title(alert, change.IsClearing)),
                new XElement(Atom + "updated", SqlText.Seconds(change.Time)),
                new XElement(Atom + "category", new XAttribute("term", SqlText.Of(alert.Kind))),
                Link(pageOf(alert.SatelliteId)),
                Text("content", AlertText.Body(alert, change.IsClearing))));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{feed}\n";
    }

    private static XElement Link(string address) => new(Atom + "link", new XAttribute("href", address));

    private static XElement Text(string name, string text) => new(
        Atom + name,
        new XAttribute("type", "text"),
        string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value))));
}
