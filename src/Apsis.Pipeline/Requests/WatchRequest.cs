using Apsis.Analysis.Frozen;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Pipeline.Requests;

/// <summary>Are these satellites still frozen, and what burns would keep them so? As <c>apsis frozen</c>.</summary>
public sealed record WatchRequest : BatchRequest
{
    /// <summary>The names of the theories of the eccentricity and the perigee. The first is the default.</summary>
    public static IReadOnlyList<string> Theories { get; } = [.. LongPeriodTheory.All.Select(theory => theory.Name)];

    /// <summary>The control box, the span and the target.</summary>
    public WatchOptions Options { get; init; } = new();

    /// <summary>One of <see cref="Theories"/>.</summary>
    public string Theory { get; init; } = LongPeriodTheory.DefaultName;

    /// <summary>Whether to run every theory from the same start. The rows are then theirs.</summary>
    public bool Compare { get; init; }

    internal override string Verb => "frozen";

    private protected override bool HasWhatIfOptions => Theory != LongPeriodTheory.DefaultName;

    /// <summary>The options by their names on the command line, in its units.</summary>
    internal Dictionary<string, object?> Describe() => new()
    {
        ["theory"] = Theory,
        ["days"] = Options.Span / Instant.SecondsPerDay,
        ["argp-band"] = Degrees(Options.Box.PerigeeBand),
        ["e-band"] = Options.Box.EccentricityBand,
        ["latitude-deg"] = Degrees(Options.Latitude),
        ["target-a-km"] = Options.TargetSemiMajorAxis / 1000,
    };

    internal override CommandWords OwnWords()
    {
        Dictionary<string, object?> defaults = new WatchRequest().Describe();
        return Describe()
            .Aggregate(new CommandWords(), (words, option) => words.Option($"--{option.Key}", option.Value, defaults[option.Key]))
            .Flag("--compare", Compare);
    }

    internal override void Validate()
    {
        base.Validate();
        RequireTheory(Theory, Model.Gravity.Degree);
    }

    internal static void RequireTheory(string theory, int? degree)
    {
        Require.That(Theories.Contains(theory), $"--theory cannot be '{theory}'. Choose from {string.Join(", ", Theories)}.");
        Require.That(!(degree < 2), "A frozen orbit is a balance of J2 and the higher zonals: --degree must be 2 or more.");
    }

    /// <summary>Without the noise of the last bit, so that an angle comes back as it was typed.</summary>
    private static double Degrees(double radians) => Math.Round(radians / Angle.Degree, 11);
}
