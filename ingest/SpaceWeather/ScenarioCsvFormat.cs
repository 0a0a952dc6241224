using Apsis.Analysis.Solar;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>A user's own flux and Ap by day or by month. It is a named scenario, and never counts as an observation.</summary>
internal sealed class ScenarioCsvFormat : IFileFormat
{
    private static readonly string[] Dates = ["date", "month", "day", "date_utc", "time_utc", "epoch"];
    private static readonly string[] Observed =
        ["f107", "f107_sfu", "f107_observed", "f107_observed_sfu", "f107_obs", "f107_obs_sfu", "solar_flux_sfu"];
    private static readonly string[] Adjusted = ["f107_adjusted", "f107_adjusted_sfu", "f107_adj", "f107_adj_sfu"];
    private static readonly string[] Aps = ["ap", "ap_avg", "ap_daily", "ap_nt", "ap_2nt", "ap_index", "daily_ap"];

    public string Name => "solar scenario CSV";

    public bool Recognises(InputFile file) => Find(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        Table table = Find(file)!;
        (string date, string flux) = (Dates.First(table.Has), Observed.Concat(Adjusted).First(table.Has));
        string ap = Aps.FirstOrDefault(table.Has) ?? "ap";
        var rows = new SortedDictionary<DateOnly, (int Line, double Flux, double? Ap)>();
        bool monthsOnly = true;

        // A whole number in the column kp is in tenths if any is too large for a Kp.
        bool inTenths = table.Has("kp") && table.Rows().Any(row => row.Text("kp") is [>= '1' and <= '9', >= '0' and <= '9'] and not "99");
        table.ReadRows(contents, row =>
        {
            bool isMonth = Times.IsMonth(row.Text(date));
            DateOnly day = isMonth ? Times.Month(row.Text(date), date) : DateOnly.FromDateTime(row.Time(date));
            double? kp = inTenths ? Indices.KpInTenths(row.Digits("kp")) : Indices.Kp(row.Digits("kp"));
            double? geomagnetic = Indices.Ap(row.Digits(ap)) ?? Indices.ApOf(kp);
            string lack = row.OptionalText(flux) is { } fill ? $"the fill value {Field.Quote(fill)}" : "missing";
            double value = Indices.Flux(row.Digits(flux)) ?? throw new BadRecordException($"{flux} is {lack}, so the row is not used.");
            if (!rows.TryAdd(day, (row.Line.Number, Field.Within(value, flux, 30, 1000), geomagnetic)))
            {
                throw new BadRecordException(Invariant($"{day:O} is already on line {rows[day].Line}."));
            }

            monthsOnly &= isMonth;
        });
        if (rows.Count == 0)
        {
            return;
        }

        bool monthly = monthsOnly
            || (rows.Count > 1 && rows.Keys.Zip(rows.Keys.Skip(1)).All(pair => IsMonthApart(pair.First, pair.Second)));
        ForecastValue ValueOf(DateOnly day, double value, double? geomagnetic)
        {
            DateOnly start = monthly ? day.AddDays(1 - day.Day) : day;
            double ratio = SolarDistance.ObservedOverAdjusted(monthly ? start.AddDays(14) : day);

            // Not rounded, so that a run gets back the very value that was typed.
            Flux both = Observed.Contains(flux)
                ? new(value, value / ratio, FluxKind.Adjusted)
                : new(value * ratio, value, FluxKind.Observed);
            return new(start, both) { Ap = geomagnetic };
        }

        string name = file.Options.Name ?? file.Stem;
        (contents.Source, contents.Issued) = (Publishers.UserPrefix + name, file.Options.Issued ?? file.Saved);
        contents.Kind = FileKind.List;
        contents.Forecasts.Add(new(
            monthly ? ForecastResolution.Month : ForecastResolution.Day,
            [.. rows.Select(row => ValueOf(row.Key, row.Value.Flux, row.Value.Ap))]));
        contents.Notes.Add($"a scenario by the {(monthly ? "month" : "day")}, not observations. Use it with --solar user:{name}.");
        (DateOnly first, DateOnly last) = (rows.Keys.First(), rows.Keys.Last());
        int span = 1 + (monthly ? 12 * (last.Year - first.Year) + last.Month - first.Month : last.DayNumber - first.DayNumber);
        if (span > rows.Count)
        {
            contents.Notes.Add(
                Invariant($"{(monthly ? "months" : "days")} between {first:O} and {last:O} that have no flux: {span - rows.Count}."));
        }
    }

    private static bool IsMonthApart(DateOnly first, DateOnly second) =>
        second.DayNumber - first.DayNumber >= 28 && (first.Year, first.Month) != (second.Year, second.Month);

    private static Table? Find(InputFile file) => Table.Find(file, keys =>
        Dates.Select(Table.Key).Any(keys.Contains) && Observed.Concat(Adjusted).Select(Table.Key).Any(keys.Contains));
}
