using Apsis.Catalog.Sources;
using Apsis.Ingest.Gravity;
using Apsis.Ingest.Orbits;
using Apsis.Ingest.SpaceWeather;
using Apsis.Ingest.Text;
using Apsis.Ingest.Time;

namespace Apsis.Ingest;

/// <summary>The formats that Apsis reads. The first to recognise a file reads it, so the least distinctive come last.</summary>
internal static class Formats
{
    public static IReadOnlyList<IFileFormat> All { get; } =
    [
        new IcgemFormat(),
        new OmmJsonFormat(),
        new OmmCsvFormat(),
        new CelestrakCsvFormat(),
        new CelestrakTextFormat(),
        new DraoFluxTableFormat(),
        new MsafeFormat(),
        new GfzDailyFormat(),
        new SilsoDailyFormat(),
        new LeapSecondsFormat(),
        new FinalsFormat(),
        new SatellitesCsvFormat(),
        new SatcatFormat(),
        new ScenarioCsvFormat(),
        new TleFormat(),
    ];

    /// <summary>Recognises and reads a file, or throws an <see cref="InputException"/> that says why not.</summary>
    public static (IFileFormat Format, FileContents Contents) Read(InputFile file)
    {
        RefuseNonData(file);
        IFileFormat format = All.FirstOrDefault(format => format.Recognises(file)) ?? throw new UnknownFormatException(
            file.Name, file.Head[0].Number, $"this is no format that Apsis reads; it begins {Field.Quote(file.Head[0].Text)}. 'apsis ingest --help' lists them.");
        var contents = new FileContents();
        format.Read(file, contents);
        if (contents.Records == 0)
        {
            throw contents.Rejections is [var first, ..]
                ? file.Refusal(first.Line, first.Reason + (contents.Rejections.Count > 1 ? " No other record could be read either." : ""))
                : file.Refusal(file.Head[^1].Number, $"the file looks like {format.Name}, but has no records. Was it cut short?");
        }

        return (format, contents);
    }

    private static void RefuseNonData(InputFile file)
    {
        if (file.Head is not [var first, ..])
        {
            throw file.Refusal(1, "the file is empty.");
        }

        if (file.Head.Take(5).Any(line => line.Has("<!DOCTYPE html") || line.Has("<html")))
        {
            throw file.Refusal(first.Number, "this is an HTML page, not data. The download probably saved an error page; fetch it again.");
        }

        if (first.Has("No GP data found"))
        {
            throw file.Refusal(first.Number, "this is CelesTrak's answer 'No GP data found', not data. Check the group or number that was asked for.");
        }
    }
}
