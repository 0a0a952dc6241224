namespace Apsis.Reports.Tables;

/// <summary>The values of <c>--format</c>.</summary>
public enum OutputFormat
{
    /// <summary>Aligned columns, for people.</summary>
    Table,

    /// <summary>Every column, with numbers that read back exactly.</summary>
    Csv,

    /// <summary>The same, as an array of objects.</summary>
    Json,

    /// <summary>A CCSDS orbit ephemeris message, which only <c>propagate</c> writes.</summary>
    Oem,

    /// <summary>A CCSDS orbit parameter message with manoeuvres, which only <c>frozen</c> writes.</summary>
    Opm,
}
