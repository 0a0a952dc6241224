using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Gravity;

/// <summary>
/// What the lines above a table of coefficients state. Basilisk and the PDS write the radius, GM, one more number, the degree and the
/// order; Tudat writes GM and the radius; people write comments. The constants are known by their size, in metres or kilometres.
/// </summary>
internal sealed partial class TableHead
{
    public TableHead(InputFile file, int firstRow)
    {
        string[] lines = [.. file.Head.TakeWhile(line => line.Number < firstRow).Select(line => line.Text)];
        double[][] numbers = [.. lines.Select(NumbersIn)];
        Gm = Only(numbers.SelectMany(line => line).Select(AsGm));
        Radius = Gm is null ? null : Only(numbers.SelectMany(line => line).Select(AsRadius));
        Tides = TideSystems.Named(string.Join(' ', lines)) ?? TideSystems.Named(file.Stem);
        if (numbers.FirstOrDefault(IsConstantsLine) is [_, _, _, >= 2 and <= Limits.Degree and var degree, var order, ..]
            && double.IsInteger(degree) && double.IsInteger(order) && order >= 0 && order <= degree)
        {
            Size = ((int)degree, (int)order);
        }
    }

    public double? Gm { get; }

    public double? Radius { get; }

    public TideSystem? Tides { get; }

    public (int Degree, int Order)? Size { get; }

    private static bool IsConstantsLine(double[] numbers) => numbers is [var first, var second, ..]
        && (AsRadius(first) + AsGm(second) ?? AsGm(first) + AsRadius(second)) is not null;

    private static double? AsGm(double value) => value switch
    {
        > 3.985e14 and < 3.987e14 => value,
        > 3.985e5 and < 3.987e5 => (double)((decimal)value * 1_000_000_000),
        _ => null,
    };

    private static double? AsRadius(double value) => value switch
    {
        > 6.37e6 and < 6.379e6 => value,
        > 6370 and < 6379 => (double)((decimal)value * 1000),
        _ => null,
    };

    private static double? Only(IEnumerable<double?> values) => values.OfType<double>().Distinct().ToArray() is [var only] ? only : null;

    private static double[] NumbersIn(string line) =>
    [
        .. Number().Matches(line.AsSpan().ContainsAny(';', '\t') ? line.Replace(',', '.') : line)
            .Select(match => double.Parse(match.Value.ToUpperInvariant().Replace('D', 'E'), CultureInfo.InvariantCulture)),
    ];

    [GeneratedRegex(@"(?<![\w.])([0-9]+\.?[0-9]*|\.[0-9]+)([EeDd][-+]?[0-9]+)?")]
    private static partial Regex Number();
}
