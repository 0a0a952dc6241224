namespace Apsis.Reports.Tables;

/// <summary>The values of <c>--format</c>.</summary>
internal enum OutputFormat
{
    Table,
    Csv,
    Json,

    /// <summary>A CCSDS orbit ephemeris message, which only <c>propagate</c> writes.</summary>
    Oem,
}
