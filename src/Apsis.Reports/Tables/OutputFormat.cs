namespace Apsis.Reports.Tables;

/// <summary>The values of <c>--format</c>.</summary>
internal enum OutputFormat
{
    Table,
    Csv,
    Json,
}
