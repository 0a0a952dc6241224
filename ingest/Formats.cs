using Apsis.Catalog.Sources;
using Apsis.Ingest.Gravity;
using Apsis.Ingest.Orbits;
using Apsis.Ingest.Risk;
using Apsis.Ingest.SpaceWeather;
using Apsis.Ingest.Text;
using Apsis.Ingest.Time;
using Apsis.Ingest.Updates;

namespace Apsis.Ingest;

/// <summary>The formats that Apsis reads. The first to recognise a file reads it, so the least distinctive come last.</summary>
internal static class Formats
{
    public static IReadOnlyList<IFileFormat> All { get; } =
    [
        new IcgemFormat(),
        new CofFormat(),
        new GrvFormat(),
        new ShmFormat(),
        new GrgsFormat(),
        new OmmJsonFormat(),
        new DecayMessagesFormat(),
        new SatcatJsonFormat(),
        new CcsdsXmlFormat("OMM or OPM XML", "o[mp]m"),
        new CcsdsXmlFormat("OEM XML", "oem"),
        new CcsdsKvnFormat(),
        new OemKvnFormat(),
        new DeploymentsYamlFormat(),
        new GfzJsonFormat(),
        new SwpcCycleFormat(),
        new SwpcMonthlyFormat(),
        new Swpc45DayJsonFormat(),
        new Swpc45DayTextFormat(),
        new Swpc27DayFormat(),
        new SwpcObservedFormat(),
        new CelestrakTextFormat(),
        new DraoFluxTableFormat(),
        new DraoArchiveFormat(),
        new DraoMonthlyFormat(),
        new MsafeFormat(),
        new GfzDailyFormat(),
        new GfzThreeHourlyFormat(),
        new GfzTabFormat(),
        new WdcFormat(),
        new SilsoFormat(),
        new LeapSecondsFormat(),
        new FinalsFormat(),
        new OrientationSeriesFormat(),
        new OrientationCsvFormat(),
        new IersCsvFormat(),
        new OrdemFormat(),
        new MasterFormat(),
        new DebrisCsvFormat(),
        new PopulationCsvFormat(),
        new OmmCsvFormat(),
        new CelestrakCsvFormat(),
        new SatellitesCsvFormat(),
        new SatcatFormat(),
        new ScenarioCsvFormat(),
        new CoefficientTableFormat(),
        new TleFormat(),
    ];

    /// <summary>False only for a file that is plainly of some other kind than a gravity model.</summary>
    public static bool MayHoldGravity(string path)
    {
        try
        {
            return Directory.Exists(path) || InputFile.OpenAll(path, IngestOptions.None, AnyRecognises).Any(file => file.Head.Count == 0
                || All.FirstOrDefault(format => format.Recognises(file))
                    is null or IcgemFormat or CofFormat or GrvFormat or ShmFormat or GrgsFormat or CoefficientTableFormat);
        }
        catch (InputException)
        {
            return true;
        }
    }

    public static bool AnyRecognises(InputFile file) => file.Head.Count > 0 && All.Any(format => format.Recognises(file));

    /// <summary>Recognises and reads a file, or throws an <see cref="InputException"/> that says why not.</summary>
    public static (IFileFormat Format, FileContents Contents) Read(InputFile file)
    {
        RefuseNonData(file);
        IFileFormat format = All.FirstOrDefault(format => format.Recognises(file)) ?? throw Unknown(file);
        var contents = new FileContents();
        format.Read(file, contents);
        FutureRecords.SetAside(file, contents);
        if (contents.Records == 0)
        {
            throw contents.Rejections is [var first, ..]
                ? file.Refusal(first.Line, first.Reason + (contents.Rejections.Count > 1 ? " No other record could be read either." : ""))
                : file.Refusal(file.Head[^1].Number, $"the file looks like {format.Name}, but has no records. Was it cut short?");
        }

        if (file.IsInCodePage && (contents.SatelliteIds.Any() || contents.Listings.Count > 0))
        {
            contents.Notes.Add("it is not UTF-8, and was read as Windows-1252. If its names look wrong, save it as UTF-8.");
        }

        return (format, contents);
    }

    private static UnknownFormatException Unknown(InputFile file)
    {
        Line first = file.Head[0];
        string cause = file.Head.Any(line => line.Text.Contains('\0'))
            ? "this is not text, a workbook, or a .gz or .zip of text. If it is another kind of archive, unpack it."
            : $"this is no format that Apsis reads; it begins {Field.Quote(first.Text)}. 'apsis ingest --help' lists them.";
        return new(file.Name, first.Number, cause);
    }

    private static void RefuseNonData(InputFile file)
    {
        if (file.Head is not [var first, ..])
        {
            throw file.Refusal(1, "the file is empty.");
        }

        string? cause = file.Head.Take(5).Any(line => line.Has("<!DOCTYPE html") || line.Has("<html"))
                ? "this is an HTML page, not data. The download probably saved an error page; fetch it again."
            : first.Begins("version https://git-lfs") ? "this is a Git LFS pointer, not the file itself. Fetch it with 'git lfs pull'."
            : ServiceText.Explain(string.Join('\n', file.Head.Take(5).Select(line => line.Text)));
        if (cause is not null)
        {
            throw file.Refusal(first.Number, cause);
        }
    }
}
