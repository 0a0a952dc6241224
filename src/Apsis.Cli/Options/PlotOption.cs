using System.CommandLine;
using Apsis.Ingest;
using Apsis.Reports.Charts;

namespace Apsis.Cli.Options;

/// <summary>The option <c>--plot</c>.</summary>
internal static class PlotOption
{
    public static Option<string> Option { get; } = Define.Value("--plot", "FILE.svg", "Also draw the result in this file.", CheckPath);

    /// <summary>Draws the chart if it was asked for.</summary>
    public static void Write(Invocation invocation, Func<Chart> chart)
    {
        if (invocation.Get(Option) is { } path)
        {
            File.WriteAllText(path, Svg.Draw(chart()));
        }
    }

    private static string CheckPath(string path)
    {
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadRecordException("--plot writes SVG: give a file name that ends in .svg.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new BadRecordException($"--plot {path}: there is no such folder.");
        }

        return path;
    }
}
