using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Orbits;
using Apsis.Reports.Charts;
using static System.FormattableString;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>A satellite's manoeuvres on its page: marks on the chart of its heights, and a table.</summary>
internal static class ManoeuvreParts
{
    /// <summary>A satellite that keeps its station has a hundred, so only the largest are shown.</summary>
    private const int MaxShown = 20;

    /// <summary>A mark on the first observed perigee after each manoeuvre; no curve if there is nothing to mark.</summary>
    public static IEnumerable<Curve> Marks(
        IReadOnlyList<StoredManoeuvre> manoeuvres, IReadOnlyList<(double Time, MeanElements Orbit)> observed)
    {
        List<(double, double)> marks =
        [
            .. from manoeuvre in Largest(manoeuvres)
               let time = Chart.Date(SqlText.ToTime(manoeuvre.End))
               where observed.Any(point => point.Time <= time)
               select (time, observed.MinBy(point => Math.Abs(point.Time - time)).Orbit.PerigeeHeight / 1000),
        ];
        return marks.Count == 0 ? [] : [new("Manoeuvres", marks, Mark.Cross) { Colour = 2 }];
    }

    public static Markup List(IReadOnlyList<StoredManoeuvre> manoeuvres) => manoeuvres.Count == 0 ? Markup.Empty : Section(
        "manoeuvres",
        "Manoeuvres",
        (manoeuvres.Count > MaxShown ? Invariant($"The largest {MaxShown} of {manoeuvres.Count}. ") : "")
            + "Each lies between two element sets. Its Δv is the least that would do it.",
        Table(
            ["After", "Before", "Kind", "#Height, km", "#Inclination, °", "#Δv, m/s"],
            Largest(manoeuvres).OrderByDescending(row => row.Start, StringComparer.Ordinal).Select(row => (object?[])
            [
                Minute(row.Start), Minute(row.End), Words(row.Kind), Number(row.HeightChangeKm, "+0.000;-0.000;0"),
                Number(row.InclinationChangeDeg, "+0.000;-0.000;0"), Number(row.DeltaV, "0.000"),
            ]),
            ""));

    private static IEnumerable<StoredManoeuvre> Largest(IEnumerable<StoredManoeuvre> manoeuvres) =>
        manoeuvres.OrderByDescending(manoeuvre => manoeuvre.DeltaV).Take(MaxShown);
}
