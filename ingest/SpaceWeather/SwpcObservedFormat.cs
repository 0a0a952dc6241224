using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// SWPC's daily geomagnetic data (DGD) and daily solar data (DSD). Only the planetary estimates and the flux are read, as provisional:
/// the stations' K are not Kp, and SWPC's sunspot number is not SILSO's.
/// </summary>
internal sealed partial class SwpcObservedFormat : IFileFormat
{
    private const int Intervals = 8;

    /// <summary>The date, then an A and eight K for each of two stations and for the planet.</summary>
    private const int GeomagneticFields = 3 + 3 * (1 + Intervals);

    private const int SolarFields = 16;

    public string Name => "SWPC daily geomagnetic or solar data";

    public bool Recognises(InputFile file) => IsGeomagnetic(file) || HasTitle(file, "Daily Solar Data", "DSD.txt");

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "swpc";
        Action<Line, FileContents> read = IsGeomagnetic(file) ? ReadGeomagnetic : ReadSolar;
        IEnumerable<Line> rows = file.DataLines().Where(line => !line.Begins(":")).SkipWhile(line => !Row().IsMatch(line.Text));
        file.ReadRecords(contents, rows, line => read(line, contents));
    }

    private static bool IsGeomagnetic(InputFile file) => HasTitle(file, "Daily Geomagnetic Data", "DGD.txt");

    private static bool HasTitle(InputFile file, string title, string fileName) =>
        file.Head.Take(12).Any(line => (line.Begins(":") || line.Begins("#")) && (line.Has(title) || line.Has(fileName)));

    private static void ReadGeomagnetic(Line line, FileContents contents)
    {
        // Missing values touch their neighbours: 2-1-1.
        string[] words = (line with { Text = line.Text.Replace("-", " -", StringComparison.Ordinal) })
            .RequireWords(GeomagneticFields, GeomagneticFields);
        DateOnly date = Field.Date(words[0], words[1], words[2]);
        double?[] kp = [.. words[^Intervals..].Select(word => Indices.Kp(word))];

        // The A of an unfinished day is only that of its intervals so far.
        double? ap = kp[^1] is null ? null : Indices.Ap(words[^(Intervals + 1)]);
        contents.Geomagnetic.AddKnown(Indices.Day(date, ap, kp, new double?[Intervals], definitive: false));
    }

    private static void ReadSolar(Line line, FileContents contents)
    {
        string[] words = line.RequireWords(SolarFields, SolarFields);
        DateOnly date = Field.Date(words[0], words[1], words[2]);
        if (Flux.Of(date, Indices.Flux(words[3]), null) is { } flux)
        {
            contents.Flux.Add(new(date, null, flux));
        }
    }

    [GeneratedRegex(@"^\s*[0-9]")]
    private static partial Regex Row();
}
