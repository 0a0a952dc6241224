namespace Apsis.Benchmarks;

/// <summary>A group of whole-run measurements. A new one is a class like this; the program finds it.</summary>
internal abstract class Suite
{
    /// <summary>The word that selects it on the command line.</summary>
    public abstract string Name { get; }

    public abstract IEnumerable<Figure> Run();
}

/// <summary>One measurement, with its peer's where it has one, and what is required of it.</summary>
internal sealed record Figure(string What, string Ours, string? Peer = null, string? Ratio = null, string? Required = null)
{
    /// <summary>Our time beside a peer's that was measured elsewhere. Programs scale differently, so there is no ratio.</summary>
    public static Figure Beside(string what, double seconds, string peer, double peerSeconds) =>
        new(what, Time(seconds), $"{peer} {Time(peerSeconds)} on another machine");

    /// <summary>Our time beside a peer's that was measured in the same run.</summary>
    public static Figure Speed(string what, double seconds, string peer, double peerSeconds) =>
        new(what, Time(seconds), $"{peer} {Time(peerSeconds)}", $"{peerSeconds / seconds:0.#} times as fast");

    public static string Time(double seconds) => seconds switch
    {
        < 1e-3 => $"{seconds * 1e6:G4} µs",
        < 1 => $"{seconds * 1e3:G4} ms",
        _ => $"{seconds:G4} s",
    };

    public override string ToString() =>
        $"{What}: {string.Join("; ", new[] { Ours, Peer, Ratio }.OfType<string>())}{(Required is null ? "" : $" (required: {Required})")}";
}
