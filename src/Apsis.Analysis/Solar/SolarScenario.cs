using Apsis.Dynamics.Atmosphere;

namespace Apsis.Analysis.Solar;

/// <summary>A way to give every date its solar activity: the value of <c>--solar</c>.</summary>
internal abstract record SolarScenario
{
    /// <summary>As it is typed after <c>--solar</c>.</summary>
    public abstract string Name { get; }

    /// <summary>Whether it reads the catalog's indices at all.</summary>
    public virtual bool UsesData => true;

    /// <summary>Whether it reads them beyond the as-of date.</summary>
    public virtual bool UsesHindsight => false;

    /// <summary>Whether its members differ from one another.</summary>
    public virtual bool IsUncertain => false;

    /// <summary>The activity from one day to another, for a forecast made at <paramref name="asOf"/>.</summary>
    public abstract SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last);

    /// <summary>
    /// One of the equally likely futures. A day's values depend on the data, the as-of date, the seed and the member alone.
    /// </summary>
    public virtual SolarTimeline Member(SolarData data, DateTime asOf, DateOnly first, DateOnly last, int seed, int member) =>
        Build(data, asOf, first, last);

    /// <summary>The scenario to use in place of this one for a satellite, or null if this one is the same for all.</summary>
    /// <param name="dragAreaOverMass">Cd·A/m, in m²/kg.</param>
    /// <param name="apogeeHeight">The mean apogee's height at the start, in metres.</param>
    public virtual SolarScenario? ForSatellite(double dragAreaOverMass, double apogeeHeight) => null;

    /// <summary>What a user should be told about the data behind it.</summary>
    public virtual IEnumerable<string> Warnings(SolarData data, DateTime asOf) => [];
}

/// <summary>The same flux and Ap on every day.</summary>
internal sealed record ConstantScenario(double Flux, double Ap) : SolarScenario
{
    /// <summary>The name of the standard that prescribes it, if any.</summary>
    public string? Title { get; init; }

    public override string Name => Title ?? FormattableString.Invariant($"constant:{Flux},{Ap}");

    public override bool UsesData => false;

    public override SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last)
    {
        string source = FormattableString.Invariant($"constant F10.7 {Flux:0.##} and Ap {Ap:0.##}");
        return new(SpaceWeather.Constant(Flux, Ap), [(first, Title is null ? source : $"{source} ({Title})")]);
    }
}
