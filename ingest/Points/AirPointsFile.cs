using Apsis.Analysis.Air;
using Apsis.Catalog.Sources;
using Apsis.Dynamics.Atmosphere;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Points;

/// <summary>A user's table of times and places for <c>apsis density</c>.</summary>
internal static class AirPointsFile
{
    /// <summary>Well beyond the Moon.</summary>
    public const double HighestKm = 1e6;

    private const double MinFlux = 30;
    private const double MaxFlux = 600;
    private const double MaxMeanFlux = 400;

    private static readonly string[] Required = ["time_utc", "lat_deg", "lon_deg", "alt_km"];
    private static readonly string[] Indices = ["f107", "f107_mean81", "ap", "kp"];
    private static readonly string[] History =
        ["ap_now", "ap_3h_before", "ap_6h_before", "ap_9h_before", "ap_mean_12_33h", "ap_mean_36_57h"];

    /// <summary>The good rows in the file's order, and the bad ones, which include those outside the model's range.</summary>
    public static (IReadOnlyList<AirPoint> Points, IReadOnlyList<Rejection> Rejections) Read(string path, AtmosphereModel model)
    {
        var file = InputFile.Open(path);
        Table table = Table.Find(file, keys => Required.Any(column => keys.Contains(Table.Key(column))))
            ?? throw file.Refusal(null, $"there is no header with the columns {string.Join(", ", Required)}.");
        CheckColumns(file, table);
        var (contents, points) = (new FileContents(), new List<AirPoint>());
        bool decimalCommas = HasDecimalCommas(table);
        table.ReadRows(contents, row => points.Add(decimalCommas && row.Text("alt_km") is [.., '.', _, _, _] ambiguous
            ? throw new BadRecordException(
                $"alt_km is {Field.Quote(ambiguous)} in a file with decimal commas. Write it without the point, or with a comma.")
            : Point(row, model)));
        return points.Count + contents.Rejections.Count > 0
            ? (points, contents.Rejections)
            : throw file.Refusal(table.Header.Number, "there are no points under the header.");
    }

    /// <summary>A height in km, unless the model does not reach it.</summary>
    public static double InRange(double km, string name, AtmosphereModel model)
    {
        if (km < model.RangeKm.Lowest)
        {
            throw new BadRecordException(Invariant($"{name} is {km}, below {model.RangeKm.Lowest} km, where {model.Name} starts."));
        }

        if (km > model.RangeKm.Highest)
        {
            throw new BadRecordException(Invariant($"{name} is {km}, above {model.RangeKm.Highest} km, where {model.Name} ends."));
        }

        if (km > HighestKm)
        {
            throw new BadRecordException(Invariant($"{name} is {km}, which is far beyond the Moon. Is it in metres?"));
        }

        return km;
    }

    /// <summary>If it has, a height of 1.200 may mean 1200.</summary>
    private static bool HasDecimalCommas(Table table)
    {
        bool found = false;
        if (!table.Header.Text.Contains(','))
        {
            table.ReadRows(new(), row => found |= Required[1..].Concat(Indices).Any(name => row.Text(name).Contains(',')));
        }

        return found;
    }

    private static void CheckColumns(InputFile file, Table table)
    {
        // A column of the user's own is welcome, but a misspelt index would silently be replaced by the catalog's.
        string[] known = [.. Required, .. Indices, .. History];
        foreach (string name in table.Names.Where(name => !known.Any(column => Table.Key(column) == Table.Key(name))))
        {
            if (Required.Concat(Indices).FirstOrDefault(column => !table.Has(column) && Means(name, column)) is { } meant)
            {
                throw file.Refusal(
                    table.Header.Number, $"there is no column {Field.Quote(name)}. Is it '{meant}'? Mind the unit in the name.");
            }
        }

        if (Required.FirstOrDefault(column => !table.Has(column)) is { } missing)
        {
            throw file.Refusal(table.Header.Number, $"the header has no column '{missing}'. A point needs {string.Join(", ", Required)}.");
        }
    }

    private static bool Means(string typed, string column) => Spelling.IsSlipFor(typed, column) || column == Table.Key(typed) switch
    {
        "f107sfu" or "f107obs" or "f107observed" or "f107daily" => "f107",
        "f107a" or "f107asfu" or "f107avg" or "f107mean" or "f107bar" => "f107_mean81",
        "apdaily" or "dailyap" or "apavg" => "ap",
        _ => null,
    };

    private static AirPoint Point(Row row, AtmosphereModel model)
    {
        double? Optional(string name, double least, double most) => row.OptionalText(name) is null ? null : row.Number(name, least, most);
        var point = new AirPoint(
            row.Time("time_utc"), row.Number("lat_deg", -90, 90), row.Number("lon_deg", -360, 360),
            InRange(row.Number("alt_km"), "alt_km", model));
        double[] history = History.Any(name => row.OptionalText(name) is not null)
            ? [.. History.Select(name => row.Number(name, 0, KpScale.HighestAp))]
            : [];
        return point with
        {
            Line = row.Line.Number,
            F107 = Optional("f107", MinFlux, MaxFlux),
            F107Mean81 = Optional("f107_mean81", MinFlux, MaxMeanFlux),
            Ap = Optional("ap", 0, KpScale.HighestAp) ?? (Optional("kp", 0, 9) is { } kp ? KpScale.ApOf(kp) : null),
            History = history is [] ? null : new(history[0], history[1], history[2], history[3], history[4], history[5]),
        };
    }
}
