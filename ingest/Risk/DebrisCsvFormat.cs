using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Catalog.Risk;
using Apsis.Catalog.Sources;
using Apsis.Dynamics.Time;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Risk;

/// <summary>A user's table of a debris model's results by height: the flux, or the spatial density, of objects above some sizes.</summary>
internal sealed partial class DebrisCsvFormat : IFileFormat
{
    /// <summary>The usual mean speed of an impact in low orbit, in m/s, which turns a density into a flux.</summary>
    private const double ImpactSpeed = 10e3;

    private const double CubicMetresPerKm3 = 1e9;

    private static readonly string[] Heights = ["altitude_km", "alt_km", "height_km"];
    private static readonly string[] Inclinations = ["i_deg", "inclination_deg", "inc_deg"];

    public string Name => "debris flux CSV";

    public bool Recognises(InputFile file) => Find(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        Table table = Find(file)!;
        string height = Heights.First(table.Has);
        string? inclination = Inclinations.FirstOrDefault(table.Has);
        SizeColumn[] columns =
            [.. table.Names.Select(SizeColumn.Of).OfType<SizeColumn>().OrderBy(column => (column.Size, column.IsDensity))];
        columns = [.. columns.DistinctBy(column => column.Size)];
        var lines = new Dictionary<(double, double?), int>();
        contents.Kind = FileKind.List;
        table.ReadPublishedRows(contents, rowsToTrust: 5, row =>
        {
            double km = row.Number(height, 100, 50_000);
            double? tilt = inclination is null ? null : row.Number(inclination, 0, 180);
            DebrisFluxRecord[] fluxes = [.. columns.Select(column => new DebrisFluxRecord(km, km, tilt, column.Size, column.FluxIn(row)))];
            if (fluxes.Zip(fluxes.Skip(1)).Any(pair => pair.Second.Flux > pair.First.Flux))
            {
                throw new BadRecordException("a larger size has the larger value. Each column must count all objects above its size.");
            }

            contents.DebrisFluxes.AddRange(lines.TryAdd((km, tilt), row.Line.Number)
                ? fluxes
                : throw new BadRecordException(Invariant($"{km} km is already on line {lines[(km, tilt)]}.")));
        });
        contents.Notes.Add($"the debris is read from {string.Join(", ", columns.Select(column => Field.Quote(column.Name)))}.");
        if (columns.Any(column => column.IsDensity))
        {
            contents.Notes.Add(Invariant($"densities become fluxes at {ImpactSpeed / 1000} km/s."));
        }
    }

    private static Table? Find(InputFile file) => Table.FindByNames(file, names =>
        names.Select(Table.Key).Intersect(Heights.Select(Table.Key)).Any() && names.Any(name => SizeColumn.Of(name) is not null));

    [GeneratedRegex(@"^(?<kind>flux|density|sum)[ _]*(gt|over|above|>)?[ _]*"
        + "(?<size>[0-9]{1,4}([.][0-9]{1,6})?)[ _]*(?<unit>mm|cm|m)(?<rest>([^a-z].*)?)$")]
    private static partial Regex Heading();

    /// <summary>A column such as <c>flux_gt_10cm</c> or <c>density_gt_1cm_per_km3</c>, with its size in metres.</summary>
    private sealed record SizeColumn(string Name, double Size, bool IsDensity)
    {
        public static SizeColumn? Of(string name)
        {
            if (Heading().Match(name.ToLowerInvariant()) is not { Success: true, Groups: var parts })
            {
                return null;
            }

            bool isDensity = parts["kind"].Value != "flux";
            string unit = Table.Key(parts["rest"].Value.Replace('³', '3')).Replace("per", "", StringComparison.Ordinal).TrimStart('1');
            double perMetre = parts["unit"].Value switch { "mm" => 1000, "cm" => 100, _ => 1 };
            double size = double.Parse(parts["size"].Value, CultureInfo.InvariantCulture) / perMetre;
            return size > 0 && (isDensity ? unit == "km3" : unit is "" or "m2yr" or "m2year") ? new(name, size, isDensity) : null;
        }

        public double FluxIn(Row row) =>
            row.Number(Name, 0, 1e8) * (IsDensity ? ImpactSpeed * Instant.SecondsPerYear / CubicMetresPerKm3 : 1);
    }
}
