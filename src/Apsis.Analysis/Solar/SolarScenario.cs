using Apsis.Dynamics.Atmosphere;

namespace Apsis.Analysis.Solar;

/// <summary>A way to give the days to come their solar activity: the value of <c>--solar</c>.</summary>
public abstract record SolarScenario
{
    private protected SolarScenario()
    {
    }

    /// <summary>What was observed, then the best forecast that can be made, with many futures around it. The default.</summary>
    public static SolarScenario Forecast { get; } = new BestKnownScenario(Hindsight: false);

    /// <summary>The whole observed record, even after the as-of time. This is hindsight.</summary>
    public static SolarScenario Observed { get; } = new BestKnownScenario(Hindsight: true);

    /// <summary>The scenarios that take no parameter: the two above, our own regression, and those that agencies prescribe.</summary>
    public static IReadOnlyList<SolarScenario> Named { get; } =
        [Forecast, Observed, new BestKnownScenario(Hindsight: false) { FollowsIssued = false }, .. NamedScenarios.All];

    /// <summary>As it is typed after <c>--solar</c>.</summary>
    public abstract string Name { get; }

    /// <summary>Whether it reads the indices at all.</summary>
    internal virtual bool UsesData => true;

    /// <summary>Whether it reads them beyond the as-of date.</summary>
    internal virtual bool UsesHindsight => false;

    /// <summary>Whether its members differ from one another.</summary>
    internal virtual bool IsUncertain => false;

    /// <summary>Whether <see cref="ForSatellite"/> gives each satellite a scenario of its own.</summary>
    internal virtual bool DependsOnSatellite => false;

    /// <summary>The same activity on every day.</summary>
    /// <param name="f107">The 10.7 cm flux, in solar flux units.</param>
    /// <param name="ap">The daily geomagnetic index.</param>
    public static SolarScenario Constant(double f107, double ap)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(f107);
        ArgumentOutOfRangeException.ThrowIfNegative(ap);
        return new ConstantScenario(f107, ap);
    }

    /// <summary>A table of flux and Ap of your own, by the name that it was loaded under.</summary>
    public static SolarScenario User(string name) => new UserScenario(name);

    /// <summary>The activity from one day to another, for a forecast made at <paramref name="asOf"/>.</summary>
    internal abstract SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last);

    /// <summary>
    /// One of the equally likely futures. A day's values depend on the data, the as-of date, the seed and the member alone.
    /// </summary>
    internal virtual SolarTimeline Member(SolarData data, DateTime asOf, DateOnly first, DateOnly last, int seed, int member) =>
        Build(data, asOf, first, last);

    /// <summary>The scenario to use in place of this one for a satellite, or null if this one is the same for all.</summary>
    /// <param name="dragAreaOverMass">Cd·A/m, in m²/kg.</param>
    /// <param name="apogeeHeight">The mean apogee's height at the start, in metres.</param>
    internal virtual SolarScenario? ForSatellite(double dragAreaOverMass, double apogeeHeight) => null;

    /// <summary>What a user should be told about the data behind it.</summary>
    internal virtual IEnumerable<string> Warnings(SolarData data, DateTime asOf) => [];
}

/// <summary>The same flux and Ap on every day.</summary>
internal sealed record ConstantScenario(double Flux, double Ap) : SolarScenario
{
    /// <summary>The name of the standard that prescribes it, if any.</summary>
    public string? Title { get; init; }

    public override string Name => Title ?? FormattableString.Invariant($"constant:{Flux},{Ap}");

    internal override bool UsesData => false;

    internal override SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last)
    {
        string source = FormattableString.Invariant($"constant F10.7 {Flux:0.##} and Ap {Ap:0.##}");
        return new(SpaceWeather.Constant(Flux, Ap), [(first, Title is null ? source : $"{source} ({Title})")]);
    }
}
