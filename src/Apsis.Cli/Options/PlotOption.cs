using System.CommandLine;
using Apsis.Pipeline;

namespace Apsis.Cli.Options;

/// <summary>The option <c>--plot</c>.</summary>
internal static class PlotOption
{
    public static Option<string> Option { get; } = Define.Value("--plot", "FILE.svg", "Also draw the result in this file.", CheckPath);

    private static string CheckPath(string path)
    {
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new RequestException("--plot writes SVG: give a file name that ends in .svg.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new RequestException($"--plot {path}: there is no such folder. Make it first.");
        }

        return path;
    }
}
