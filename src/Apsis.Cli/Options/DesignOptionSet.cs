using System.CommandLine;
using System.Globalization;
using Apsis.Analysis.Frozen;
using Apsis.Dynamics.Bodies;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;
using static System.FormattableString;

namespace Apsis.Cli.Options;

/// <summary>The options that design a frozen orbit.</summary>
internal static class DesignOptionSet
{
    private static Option<double[]> Size { get; } = Define.Value(
        "--a-km", "N|FROM:TO:STEP", "Design for this mean semi-major axis, or for a range of them.", text => Range(text, "--a-km", Radius));

    private static Option<double[]> Inclination { get; } = Define.Value(
        "--i-deg", "N|FROM:TO:STEP", "Design for this mean inclination to the equator of date, or for a range of them.",
        text => Range(text, "--i-deg", part => UserInput.Number(part, "--i-deg", 0, 180)));

    private static Option<TimeOnly?> LocalTime { get; } = Define.Value<TimeOnly?>(
        "--ltan", "HH:MM", "Design a sun-synchronous orbit with this mean local time at the ascending node.",
        text => TimeOnly.TryParseExact(text.Trim(), ["H:mm", "H:mm:ss"], CultureInfo.InvariantCulture, default, out TimeOnly time)
            ? time
            : throw UserInput.Mistake(text, "--ltan", "Give a time of day such as 22:30."));

    private static Option<RepeatCycle?> Repeat { get; } = Define.Value<RepeatCycle?>(
        "--repeat", "REVOLUTIONS/DAYS", "Design a ground track that repeats, such as 143/10. It sets the semi-major axis.",
        text => text.Split('/') is [var revolutions, var days]
            ? new(UserInput.WholeNumber(revolutions, "REVOLUTIONS in --repeat", 1, 100_000),
                UserInput.WholeNumber(days, "DAYS in --repeat", 1, 10_000))
            : throw UserInput.Mistake(text, "--repeat", "Give revolutions and days, such as 143/10."));

    private static Option<double?> Node { get; } = Define.Number(
        "--raan-deg", "The design's node at injection, in place of --ltan. Default: 0.", -360, 360);

    private static Option<DateTime?> Epoch { get; } = Define.Time(
        "--epoch", "The design's time of injection. Default: the start of today.");

    public static IEnumerable<Symbol> Symbols => [Size, Inclination, LocalTime, Repeat, Node, Epoch];

    public static DesignRequest Read(Invocation invocation) => new()
    {
        Paths = invocation.Get(BatchOptionSet.Paths) ?? [],
        Gravity = ModelOptionSet.ReadGravity(invocation),
        SemiMajorAxesKm = invocation.Get(Size) ?? [],
        InclinationsDeg = invocation.Get(Inclination) ?? [],
        LocalTime = invocation.Get(LocalTime),
        Repeat = invocation.Get(Repeat),
        NodeDeg = invocation.Get(Node),
        Epoch = invocation.Get(Epoch),
        Theory = WatchOptionSet.ReadTheory(invocation),
        Compare = invocation.Get(WatchOptionSet.Compare),
    };

    private static double Radius(string text) => UserInput.Number(text, "--a-km", 0, 400_000) is var km && km > Earth.Radius / 1000
        ? km
        : throw new RequestException(Invariant($"--a-km is {km}, inside the Earth. Is it a height? Add {Earth.Radius / 1000} km."));

    private static double[] Range(string text, string name, Func<string, double> read)
    {
        string[] parts = text.Split(':');
        if (parts.Length == 1)
        {
            return [read(text)];
        }

        if (parts is not [var first, var last, var spacing])
        {
            throw UserInput.Mistake(text, name, "Give a number, or FROM:TO:STEP.");
        }

        (double from, double to) = (read(first), read(last));
        double step = UserInput.Number(spacing, $"STEP in {name}", double.MinValue, double.MaxValue);
        double steps = Math.Floor((to - from) / step + 1e-9);
        return step > 0 && steps >= 0 && steps < DesignRequest.MaxDesigns
            ? [.. Enumerable.Range(0, (int)steps + 1).Select(index => Math.Min(from + index * step, to))]
            : throw UserInput.Mistake(
                text, name, Invariant($"It needs FROM up to TO, in under {DesignRequest.MaxDesigns} steps above zero."));
    }
}
