using Apsis.Analysis.Frozen;
using Apsis.Catalog.Gravity;
using Apsis.Dynamics.Theories.LongPeriod;

namespace Apsis.Pipeline.Requests;

/// <summary>
/// Which orbit is frozen? As <c>apsis frozen --a-km</c>. State two of the sizes, the inclinations, the local time and the repeat cycle,
/// and the rest is solved for.
/// </summary>
public sealed record DesignRequest
{
    /// <summary>The most pairs of a size and an inclination.</summary>
    public static int MaxDesigns => 250_000;

    /// <summary>Gravity models to load first.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>The gravity model, and where to cut it. Its zonals are used.</summary>
    public GravityChoice Gravity { get; init; } = new();

    /// <summary>Mean semi-major axes.</summary>
    public IReadOnlyList<double> SemiMajorAxesKm { get; init; } = [];

    /// <summary>Mean inclinations to the equator of date.</summary>
    public IReadOnlyList<double> InclinationsDeg { get; init; } = [];

    /// <summary>The mean local time at the ascending node of a sun-synchronous orbit.</summary>
    public TimeOnly? LocalTime { get; init; }

    /// <summary>A ground track that repeats. It sets the size.</summary>
    public RepeatCycle? Repeat { get; init; }

    /// <summary>The node at injection, in place of a local time; zero unless set.</summary>
    public double? NodeDeg { get; init; }

    /// <summary>The time of injection in UTC; the start of today unless set.</summary>
    public DateTime? Epoch { get; init; }

    /// <summary>One of <see cref="WatchRequest.Theories"/>.</summary>
    public string Theory { get; init; } = LongPeriodTheory.DefaultName;

    /// <summary>Whether to design in every theory.</summary>
    public bool Compare { get; init; }

    internal void Validate()
    {
        Require.Gravity(Gravity);
        WatchRequest.RequireTheory(Theory, Gravity.Degree);
        bool[] stated = [SemiMajorAxesKm.Count > 0, InclinationsDeg.Count > 0, LocalTime is not null, Repeat is not null];
        Require.That(
            stated.Count(isStated => isStated) == 2,
            "A design takes two of --a-km, --i-deg, --ltan and --repeat, and solves for the rest.");
        Require.That(
            SemiMajorAxesKm.Count == 0 || Repeat is null, "--repeat sets the semi-major axis: give --i-deg or --ltan in place of --a-km.");
        Require.That(LocalTime is null || NodeDeg is null, "--ltan sets the node: leave out --raan-deg.");
        Require.That(
            (long)SemiMajorAxesKm.Count * InclinationsDeg.Count <= MaxDesigns,
            FormattableString.Invariant($"The ranges make over {MaxDesigns} designs. Take longer steps."));
    }
}
