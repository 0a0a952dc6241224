using Apsis.Ingest;
using Apsis.Testing;

namespace Apsis.Benchmarks;

/// <summary>Rows a second from a file into a new catalog on disk, and how time and memory grow with the file.</summary>
internal sealed class IngestSuite : Suite
{
    private const string Rate = "200,000 rows a second";

    public override string Name => "ingest";

    public override IEnumerable<Figure> Run()
    {
        using var scratch = new Scratch();
        (string What, Func<int, IEnumerable<string>> Lines, string? Required)[] kinds =
        [
            ("ICGEM, degree 360", times => SyntheticFiles.Icgem((int)(360 * Math.Sqrt(times))), Rate),
            ("DRAO flux table", times => SyntheticFiles.Drao(8_000 * times), Rate),
            ("GFZ three-hourly Kp", times => SyntheticFiles.GfzThreeHourly(10_000 * times), Rate),
            ("CelesTrak CSV", times => SyntheticFiles.Celestrak(25_000 * times), Rate),
            ("SILSO daily", times => SyntheticFiles.Silso(32_000 * times), Rate),
            ("OMM CSV", times => SyntheticFiles.Omm(16_000 * times), null),
        ];
        foreach ((string what, Func<int, IEnumerable<string>> lines, string? required) in kinds)
        {
            (string usual, string large) = (Write(scratch, "usual", lines(1)), Write(scratch, "large", lines(10)));
            (int rows, int largeRows) = (File.ReadLines(usual).Count(), File.ReadLines(large).Count());
            double seconds = Timing.Median(() => Load(usual)), largeSeconds = Timing.Once(() => Load(large));
            yield return new(
                $"{what}, {rows:N0} lines",
                $"{rows / seconds:N0} a second, making {Load(usual) / seconds:N0} rows a second", Required: required);
            yield return new(
                $"{what}, {largeRows:N0} lines",
                $"{largeRows / largeSeconds:N0} a second, {largeSeconds / seconds:0.0} times the time, {PeakMegabytes(large)} MB",
                Required: "linear time, 300 MB");
        }

        string model = Write(scratch, "2190", SyntheticFiles.Icgem(2190));
        double time = Timing.Once(() => Load(model));
        yield return new(
            $"ICGEM, degree 2190, {new FileInfo(model).Length >> 20} MB of text",
            $"{Figure.Time(time)}, {2191 * 2192 / 2 / time:N0} a second, {PeakMegabytes(model)} MB", Required: Rate);
    }

    private static string Write(Scratch scratch, string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(scratch.PathOf(name), lines);
        return scratch.PathOf(name);
    }

    /// <summary>Loads a file, and returns the number of rows that the catalog gained.</summary>
    private static long Load(string path)
    {
        using var folder = new Scratch();
        using var ingester = new Ingester(folder.PathOf("apsis.db"), TimeProvider.System);
        if (ingester.Load([path]).Single() is not { Status: FileStatus.Loaded, Rejections: [] } and var report)
        {
            throw new InvalidOperationException(report.Message ?? report.Rejections[0].Reason);
        }

        return ingester.RowsWritten;
    }

    /// <summary>The most resident memory of <c>apsis ingest</c> in a process of its own, the runtime included.</summary>
    private static long PeakMegabytes(string path)
    {
        using var folder = new Scratch();
        return ProcessRun.Of("ingest", path, "--db", folder.PathOf("apsis.db")).PeakMegabytes;
    }
}
