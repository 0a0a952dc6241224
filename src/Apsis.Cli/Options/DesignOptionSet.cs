using System.CommandLine;
using System.Globalization;
using Apsis.Analysis.Frozen;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;
using Apsis.Ingest;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Cli.Options;

/// <summary>The options that design a frozen orbit.</summary>
internal static class DesignOptionSet
{
    private const int MostDesigns = 250_000;

    private static Option<double[]> Size { get; } = Define.Value(
        "--a-km", "N|FROM:TO:STEP", "Design for this mean semi-major axis, or for a range of them.", text => Range(text, "--a-km", Radius));

    private static Option<double[]> Inclination { get; } = Define.Value(
        "--i-deg", "N|FROM:TO:STEP", "Design for this mean inclination to the equator of date, or for a range of them.",
        text => Range(text, "--i-deg", part => Field.Number(part, "--i-deg", 0, 180)));

    private static Option<TimeOnly?> LocalTime { get; } = Define.Value<TimeOnly?>(
        "--ltan", "HH:MM", "Design a sun-synchronous orbit with this mean local time at the ascending node.",
        text => TimeOnly.TryParseExact(text.Trim(), ["H:mm", "H:mm:ss"], CultureInfo.InvariantCulture, default, out TimeOnly time)
            ? time
            : throw new BadRecordException($"--ltan cannot be {Field.Quote(text)}. Give a time of day such as 22:30."));

    private static Option<RepeatCycle?> Repeat { get; } = Define.Value<RepeatCycle?>(
        "--repeat", "REVOLUTIONS/DAYS", "Design a ground track that repeats, such as 143/10. It sets the semi-major axis.",
        text => text.Split('/') is [var revolutions, var days]
            ? new(Field.Integer(revolutions, "REVOLUTIONS in --repeat", 1, 100_000), Field.Integer(days, "DAYS in --repeat", 1, 10_000))
            : throw new BadRecordException($"--repeat cannot be {Field.Quote(text)}. Give revolutions and days, such as 143/10."));

    private static Option<double?> Node { get; } = Define.Number(
        "--raan-deg", "The design's node at injection, in place of --ltan. Default: 0.", -360, 360);

    private static Option<DateTime?> Epoch { get; } = Define.Time(
        "--epoch", "The design's time of injection. Default: the start of today.");

    public static IEnumerable<Symbol> Symbols => [Size, Inclination, LocalTime, Repeat, Node, Epoch];

    public static DesignRequest Read(Invocation invocation)
    {
        (double[]? sizes, double[]? inclinations) = (Typed(invocation, Size), Typed(invocation, Inclination));
        (TimeOnly? localTime, RepeatCycle? cycle) = (invocation.Get(LocalTime), invocation.Get(Repeat));
        string? mistake = new object?[] { sizes, inclinations, localTime, cycle }.Count(given => given is not null) != 2
            ? "A design takes two of --a-km, --i-deg, --ltan and --repeat, and solves for the rest."
            : sizes is not null && cycle is not null ? "--repeat sets the semi-major axis: give --i-deg or --ltan in place of --a-km."
            : localTime is not null && invocation.Get(Node) is not null ? "--ltan sets the node: leave out --raan-deg."
            : (long?)sizes?.Length * inclinations?.Length > MostDesigns
                ? Invariant($"The ranges make over {MostDesigns} designs. Take longer steps.")
            : null;
        if (mistake is not null)
        {
            throw new UsageException(mistake);
        }

        var epoch = Instant.FromUtc(invocation.Get(Epoch) ?? invocation.Terminal.Now.Date);
        string[] theories = invocation.Get(WatchOptionSet.Compare)
            ? [.. LongPeriodTheory.All.Select(theory => theory.Name)]
            : [invocation.Get(WatchOptionSet.Theory) ?? LongPeriodTheory.DefaultName];
        return new(InSi(sizes, 1000), InSi(inclinations, Angle.Degree), theories, epoch)
        {
            Cycle = cycle,
            Node = localTime is { } time ? FrozenDesigner.NodeAt(time, epoch) : Angle.Degree * invocation.Get(Node) ?? 0,
        };
    }

    /// <summary>The parser gives an empty array for an option that was not typed.</summary>
    private static double[]? Typed(Invocation invocation, Option<double[]> option) =>
        invocation.Get(option) is [_, ..] values ? values : null;

    private static double?[] InSi(double[]? values, double unit) => values is null ? [null] : [.. values.Select(value => value * unit)];

    private static double Radius(string text) => Field.Number(text, "--a-km", 0, 400_000) is var km && km > Earth.Radius / 1000
        ? km
        : throw new BadRecordException(Invariant($"--a-km is {km}, inside the Earth. Is it a height? Add {Earth.Radius / 1000} km."));

    private static double[] Range(string text, string name, Func<string, double> read)
    {
        string[] parts = text.Split(':');
        if (parts.Length == 1)
        {
            return [read(text)];
        }

        if (parts is not [var first, var last, var spacing])
        {
            throw new BadRecordException($"{name} cannot be {Field.Quote(text)}. Give a number, or FROM:TO:STEP.");
        }

        (double from, double to, double step) = (read(first), read(last), Field.Number(spacing, $"STEP in {name}"));
        double steps = Math.Floor((to - from) / step + 1e-9);
        return step > 0 && steps is >= 0 and < MostDesigns
            ? [.. Enumerable.Range(0, (int)steps + 1).Select(index => Math.Min(from + index * step, to))]
            : throw new BadRecordException(
                Invariant($"{name} {Field.Quote(text)} needs FROM up to TO, in under {MostDesigns} steps above zero."));
    }
}
