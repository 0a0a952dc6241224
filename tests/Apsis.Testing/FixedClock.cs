namespace Apsis.Testing;

/// <summary>A clock that stands still until a test moves it.</summary>
public sealed class FixedClock(DateTime utc) : TimeProvider
{
    public FixedClock()
        : this(new DateTime(2026, 12, 20, 3, 0, 0, DateTimeKind.Utc))
    {
    }

    public DateTime Now { get; set; } = utc;

    public override DateTimeOffset GetUtcNow() => new(Now, TimeSpan.Zero);
}
