using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Lifetime;

/// <summary>What a result says when the averaged method has handed over to the numerical one.</summary>
internal static class HandOverNote
{
    public static string? Of(Passage passage) => Sentences.Join(
    [
        passage.NearMoon is { } start ? $"Its apogee is too near the Moon to average, so it was integrated from {Day(start.Time)}." : null,
        passage.Escape is { } escape ? $"It escapes from the Earth on {Day(escape)}." : null,
        passage.LastRevolutions is { } last ? $"Its last revolutions were integrated, from {Day(last)}." : null,
    ]);

    private static string Day(Instant time) => Invariant($"{time.ToUtc():yyyy-MM-dd}");
}
