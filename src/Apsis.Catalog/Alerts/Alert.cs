using Apsis.Catalog.Storage;

namespace Apsis.Catalog.Alerts;

/// <summary>Something that a night found worth telling: a row of the view <c>alerts</c>.</summary>
public sealed record Alert
{
    internal Alert(long id, AlertKind kind, DateTime raised, string message) => (Id, Kind, Raised, Message) = (id, kind, raised, message);

    /// <summary>Its number in the catalog.</summary>
    public long Id { get; }

    /// <summary>What it is about.</summary>
    public AlertKind Kind { get; }

    /// <summary>The as-of time of the night that raised it, in UTC.</summary>
    public DateTime Raised { get; }

    /// <summary>The as-of time of the night that cleared it; null while it is open.</summary>
    public DateTime? Cleared { get; internal init; }

    /// <summary>A sentence, as of the last night that saw its cause.</summary>
    public string Message { get; }

    /// <summary>Null if it is about the whole catalog.</summary>
    public string? SatelliteId { get; internal init; }

    /// <summary>The satellite's name.</summary>
    public string? Name { get; internal init; }

    /// <summary>Whether the satellite is one of the user's own.</summary>
    public bool IsOwn { get; internal init; }

    /// <summary>The rule, the series or the time of the event that it is about.</summary>
    internal string Subject { get; init; } = "";

    /// <summary>Whether the user may have to act: it is about their own satellite, or about the data.</summary>
    internal bool IsForUser => IsOwn || SatelliteId is null;

    /// <summary>Whether it tells of something that happened, and so ends without anything to report.</summary>
    internal bool IsEvent => IsEventKind(Kind);

    internal string Heading => Kind switch
    {
        AlertKind.ReentrySoon => "Re-entry soon",
        _ => SqlText.Of(Kind).Replace('_', ' ') is var words ? char.ToUpperInvariant(words[0]) + words[1..] : "",
    };

    /// <summary>The satellite by name and id, or the data.</summary>
    internal string About => SatelliteId is null ? "Data" : Name is null || Name == SatelliteId ? SatelliteId : $"{Name} ({SatelliteId})";

    internal static bool IsEventKind(AlertKind kind) => kind is AlertKind.DateMoved or AlertKind.Manoeuvre or AlertKind.WrongSet;
}
