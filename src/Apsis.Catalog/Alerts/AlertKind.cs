namespace Apsis.Catalog.Alerts;

/// <summary>What an alert is about. In SQL, the names are in snake case.</summary>
public enum AlertKind
{
    /// <summary>The median of an expected re-entry is within 30 days.</summary>
    ReentrySoon,

    /// <summary>The date of re-entry has left the window of the night before.</summary>
    DateMoved,

    /// <summary>A frozen orbit is outside its control box, or leaves it within 30 days.</summary>
    LeavingBox,

    /// <summary>The element sets show a manoeuvre.</summary>
    Manoeuvre,

    /// <summary>An element set was set aside, because its history cannot explain it.</summary>
    WrongSet,

    /// <summary>A disposal rule that was met is no longer met.</summary>
    RuleNotMet,

    /// <summary>Indices or element sets have stopped arriving.</summary>
    StaleData,

    /// <summary>A geomagnetic storm is forecast, and the satellite is low enough to feel it.</summary>
    Storm,
}
