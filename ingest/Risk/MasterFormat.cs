using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Dynamics.Bodies;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Risk;

/// <summary>
/// MASTER's <c>.dia</c> files: the flux by diameter on a sphere in one orbit, as a differential or a cumulative spectrum.
/// </summary>
internal sealed partial class MasterFormat : IFileFormat
{
    /// <summary>A run that ends below this diameter, in metres, leaves out many spacecraft and stages.</summary>
    private const double LargestObjects = 10;

    /// <summary>Of such a run, only sizes so many times smaller than its end are kept. What it lacks is then a few per cent.</summary>
    private const double Headroom = 10;

    private const int HeaderLines = 80;

    public string Name => "MASTER flux by diameter";

    public bool Recognises(InputFile file) => file.Head.Take(HeaderLines).Any(line => line.Begins("#") && line.Has("ESA-MASTER Model"));

    public void Read(InputFile file, FileContents contents)
    {
        string header = string.Join('\n', file.Head.Take(HeaderLines).Select(line => line.Text).Where(text => text.StartsWith('#')));
        if (Target().Match(header) is not { Success: true } target || Classes().Match(header) is not { Success: true } classes
            || !header.Contains("flux distribution vs. Object Diameter", StringComparison.OrdinalIgnoreCase))
        {
            throw file.Refusal(
                file.Head[0].Number, "of MASTER's output, Apsis reads only the flux by diameter (.dia) on a sphere in one orbit.");
        }

        try
        {
            double a = Field.Number(target.Groups[1].Value, "the semi-major axis", 6400, 1e6);
            double e = Field.Number(target.Groups[2].Value, "the eccentricity", 0, 0.999);
            double inclination = Field.Number(target.Groups[3].Value, "the inclination", 0, 180);
            double smallest = Field.Number(classes.Groups[2].Value, "the smallest diameter", 1e-7, 1e3);
            double largest = Field.Number(classes.Groups[3].Value, "the largest diameter", smallest, 1e3);
            double[] totals = Totals(file, Field.Integer(classes.Groups[1].Value, "the number of classes", 2, 10_000));
            bool isLogarithmic = Logarithmic().IsMatch(header), isWhole = largest >= LargestObjects;
            foreach ((int index, double flux) in FluxAbove(totals, Differential().IsMatch(header)).Index())
            {
                double part = (double)index / totals.Length;
                double size = isLogarithmic ? smallest * Math.Pow(largest / smallest, part) : double.Lerp(smallest, largest, part);
                if (isWhole || size <= 1.001 * largest / Headroom)
                {
                    contents.DebrisFluxes.Add(
                        new(a * (1 - e) - Earth.Radius / 1000, a * (1 + e) - Earth.Radius / 1000, inclination, size, flux));
                }
            }

            if (!isWhole)
            {
                string cause = Invariant($"the run leaves out objects above {largest} m, so it gives no flux for sizes above ")
                    + Invariant($"{largest / Headroom} m. Raise MASTER's upper threshold to 100 m.");
                contents.Notes.Add(contents.DebrisFluxes.Count > 0 ? cause : throw new BadRecordException(cause));
            }
        }
        catch (BadRecordException bad)
        {
            // Each flux is a sum over the classes, so none of them can be left out.
            throw file.Refusal(null, bad.Message);
        }
    }

    /// <summary>The last column, which adds up the sources.</summary>
    private static double[] Totals(InputFile file, int classes)
    {
        Line[] rows = [.. file.DataLines()];
        var lastField = new LastField();
        Array.ForEach(rows, lastField.Check);
        return rows.Length == classes && rows[^1].Words.Length == rows[0].Words.Length
            ? Array.ConvertAll(rows, row => Field.Number(row.Words[^1], Invariant($"the total on line {row.Number}"), 0, 1e12))
            : throw new BadRecordException(Invariant($"it has {rows.Length} rows, not {classes} whole ones. Was it cut short?"));
    }

    /// <summary>The flux above the lower edge of each class. A cumulative spectrum may run either way.</summary>
    private static IEnumerable<double> FluxAbove(double[] totals, bool isDifferential) =>
        isDifferential ? totals.Select((_, index) => totals.Skip(index).Sum())
        : totals[0] > totals[^1] ? totals
        : totals.SkipLast(1).Prepend(0).Select(below => Math.Max(0, totals[^1] - below));

    [GeneratedRegex(@"orbiting target \(sphere\).*?([\d.]+) km,\s*([\d.]+),\s*([\d.]+) deg")]
    private static partial Regex Target();

    [GeneratedRegex(@"Discretisation:\s*(\d+) classes from\s*(\S+) m to\s*([^\s,]+) m")]
    private static partial Regex Classes();

    [GeneratedRegex(@"Spectrum:\s*differential")]
    private static partial Regex Differential();

    [GeneratedRegex(@"Scale:\s*logarithmic")]
    private static partial Regex Logarithmic();
}
