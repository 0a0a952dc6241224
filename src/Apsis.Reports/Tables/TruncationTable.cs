using Apsis.Analysis.GravityStudies;
using Apsis.Catalog;

namespace Apsis.Reports.Tables;

/// <summary>The errors of a truncated gravity field, one row for each satellite and degree.</summary>
internal static class TruncationTable
{
    public static Rows Of(IEnumerable<Truncation> studies) => new(
        [
            "satellite_id", "degree", "rms_error_m_s2", "max_error_m_s2", "max_ax_error_m_s2", "max_ay_error_m_s2", "max_az_error_m_s2",
            "lowest_degree",
        ],
        studies.SelectMany(study => study.Errors.Select(IReadOnlyList<object?> (error) =>
        [
            study.SatelliteId, error.Degree, error.Rms, error.Largest, error.LargestByAxis.X, error.LargestByAxis.Y, error.LargestByAxis.Z,
            study.LowestDegree,
        ])));
}
