using System.Text.RegularExpressions;
using Apsis.Analysis.Risk;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Risk;

/// <summary>A user's table of people: in bands of latitude, or under circular orbits of each inclination.</summary>
internal sealed partial class PopulationCsvFormat : IFileFormat
{
    private const string South = "lat_south_deg", North = "lat_north_deg", Inclination = "i_deg";

    /// <summary>The radius of the sphere with the Earth's area.</summary>
    private const double MeanRadiusKm = 6371.007;

    /// <summary>Per km². No band of latitude comes near it, so a larger value is a count in the wrong column.</summary>
    private const double MaxDensity = 10_000;

    /// <summary>A whole table with a sum outside these is in other units, such as thousands, or lacks rows.</summary>
    private const double MinPeople = 3e9, MaxPeople = 2e10;

    public string Name => "population CSV";

    public bool Recognises(InputFile file) => Find(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        Table table = Find(file)!;
        PopulationAxis axis = table.Has(South) && table.Has(North) ? PopulationAxis.Latitude : PopulationAxis.Inclination;
        PeopleColumn column = table.Names.Select(PeopleColumn.Of).OfType<PeopleColumn>()
            .Where(candidate => candidate.IsDensity || axis == PopulationAxis.Latitude)
            .MaxBy(candidate => (candidate.Year, candidate.IsDensity))!;
        List<(PopulationBand Band, int Line)> bands = [];
        table.ReadPublishedRows(contents, rowsToTrust: 20, row =>
        {
            PopulationBand band = BandOf(row, axis, column);
            int clash = bands.FindIndex(
                other => other.Band.FromDeg == band.FromDeg || (other.Band.FromDeg < band.ToDeg && band.FromDeg < other.Band.ToDeg));
            bands.Add(
                clash < 0 ? (band, row.Line.Number) : throw new BadRecordException(Invariant($"it overlaps line {bands[clash].Line}.")));
        });

        contents.Kind = FileKind.List;
        contents.Population = new(axis, [.. bands.Select(row => row.Band)], column.Year);
        contents.Notes.Add($"the population is read from {Field.Quote(column.Name)}.");
        double people = bands.Sum(row => row.Band.Density * AreaKm2(row.Band.FromDeg, row.Band.ToDeg));
        if (axis == PopulationAxis.Latitude && people is < MinPeople or > MaxPeople)
        {
            contents.Notes.Add(Invariant($"it holds {people / 1e9:G3} billion people. Are rows missing, or is the unit another?"));
        }
    }

    private static PopulationBand BandOf(Row row, PopulationAxis axis, PeopleColumn column)
    {
        if (axis == PopulationAxis.Inclination)
        {
            double inclination = row.Number(Inclination, 0, 180);
            return new(inclination, inclination, row.Number(column.Name, 0, MaxDensity));
        }

        (double south, double north) = (row.Number(South, -90, 90), row.Number(North, -90, 90));
        if (south >= north)
        {
            throw new BadRecordException(Invariant($"{South} is {south}, not below {North} ({north}). Southern latitudes are negative."));
        }

        double density =
            column.IsDensity ? row.Number(column.Name, 0, MaxDensity) : row.Number(column.Name, 0, MaxPeople) / AreaKm2(south, north);
        return new(south, north, density);
    }

    private static double AreaKm2(double southDeg, double northDeg) =>
        Math.Tau * MeanRadiusKm * MeanRadiusKm * (double.SinPi(northDeg / 180) - double.SinPi(southDeg / 180));

    private static Table? Find(InputFile file) => Table.Find(file, keys =>
    {
        bool hasBands = keys.Contains(Table.Key(South)) && keys.Contains(Table.Key(North));
        return (hasBands || keys.Contains(Table.Key(Inclination)))
            && keys.Any(key => PeopleColumn.Of(key) is { } column && (hasBands || column.IsDensity));
    });

    [GeneratedRegex("^(people|population)(?<density>(density)?(per)?km2)?(?<year>[12][0-9]{3})?$")]
    private static partial Regex Heading();

    /// <summary>A column such as <c>people_2020</c> or <c>people_per_km2</c>.</summary>
    private sealed record PeopleColumn(string Name, bool IsDensity, int? Year)
    {
        public static PeopleColumn? Of(string name) => Heading().Match(Table.Key(name)) is { Success: true, Groups: var parts }
            ? new(name, parts["density"].Success, int.TryParse(parts["year"].Value, out int year) ? year : null)
            : null;
    }
}
