using System.Runtime.CompilerServices;

namespace Apsis.Analysis.Solar;

/// <summary>The parts of an index's departure from its trend on one day, as <see cref="Fluctuations"/> names them.</summary>
internal readonly record struct Departure(double Drift, double Episodes, double Rotation, double Quadrature, double Passing)
{
    public const int Size = 5;

    public double this[int part] => part switch { 0 => Drift, 1 => Episodes, 2 => Rotation, 3 => Quadrature, _ => Passing };

    public static Departure operator +(in Departure a, in Departure b) =>
        new(a.Drift + b.Drift, a.Episodes + b.Episodes, a.Rotation + b.Rotation, a.Quadrature + b.Quadrature, a.Passing + b.Passing);

    public static Departure operator *(double factor, in Departure a) =>
        new(factor * a.Drift, factor * a.Episodes, factor * a.Rotation, factor * a.Quadrature, factor * a.Passing);

    public static Departure Only(int part, double value) =>
        new(part == 0 ? value : 0, part == 1 ? value : 0, part == 2 ? value : 0, part == 3 ? value : 0, part == 4 ? value : 0);

    /// <summary>The sum that is seen, given <see cref="Fluctuations.DriftGain"/>. The rotation's second phase adds nothing.</summary>
    public double Total(double driftGain) => driftGain * Drift + Episodes + Rotation + Passing;
}

/// <summary>What one day does to a <see cref="Departure"/>.</summary>
internal readonly struct DepartureStep(Fluctuations model)
{
    private readonly double drift = model.Drift.Kept, episodes = model.Episodes.Kept, passing = model.Passing.Kept;
    private readonly double cos = model.Rotation.Kept * Math.Cos(Math.Tau / Fluctuations.RotationDays);
    private readonly double sin = model.Rotation.Kept * Math.Sin(Math.Tau / Fluctuations.RotationDays);

    /// <summary>The standard deviation of what the day adds to each part.</summary>
    public Departure Kicks { get; init; } = new(
        model.Drift.Kick, model.Episodes.Kick, model.Rotation.Kick, model.Rotation.Kick, model.Passing.Kick);

    /// <summary>The next day's departure as it is expected.</summary>
    public Departure Expected(in Departure now) => new(
        drift * now.Drift,
        episodes * now.Episodes,
        cos * now.Rotation + sin * now.Quadrature,
        cos * now.Quadrature - sin * now.Rotation,
        passing * now.Passing);

    /// <summary>The next day's departure for one value of <see cref="Draws.Next"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Departure Drawn(in Departure now, ulong bits) => Expected(now) + new Departure(
        Kicks.Drift * Draws.Deviate(bits, 0),
        Kicks.Episodes * Draws.Deviate(bits, 1),
        Kicks.Rotation * Draws.Deviate(bits, 2),
        Kicks.Quadrature * Draws.Deviate(bits, 3),
        Kicks.Passing * Draws.Deviate(bits, 4));
}
