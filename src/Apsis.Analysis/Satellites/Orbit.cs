using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.ElementSets;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Satellites;

/// <summary>An orbit at an epoch, in whichever of the three kinds of elements it was given.</summary>
public abstract class Orbit
{
    private Orbit(Instant epoch) => Epoch = epoch;

    /// <summary>When the elements hold.</summary>
    public Instant Epoch { get; }

    /// <summary>The element set, if the orbit was tracked; null if it was typed.</summary>
    public virtual Tle? ElementSet => null;

    /// <summary>Whether it was typed as mean elements.</summary>
    internal bool IsMean => this is Mean;

    /// <summary>What the element set is, if it is not a fit of SGP4 to tracking.</summary>
    internal SetOrigin? Origin { get; private init; }

    /// <summary>An orbit from a published element set.</summary>
    public static Orbit Of(Tle elementSet) => new Tracked(elementSet);

    /// <summary>An orbit from osculating elements.</summary>
    public static Orbit Of(OsculatingElements elements, Instant epoch) => new Osculating(elements, epoch);

    /// <summary>An orbit from mean elements.</summary>
    public static Orbit Of(MeanElements elements, Instant epoch) => new Mean(elements, epoch);

    /// <summary>The mean elements at the epoch.</summary>
    /// <exception cref="Dynamics.DynamicsException">The orbit is not an ellipse, or SGP4 fails on it.</exception>
    public abstract MeanElements ToMean(Averaging averaging);

    /// <summary>The osculating elements at the epoch. For an element set they are those of SGP4's own state.</summary>
    /// <exception cref="Dynamics.DynamicsException">The orbit is not an ellipse, or SGP4 fails on it.</exception>
    public virtual OsculatingElements ToOsculating(Averaging averaging) => averaging.ToOsculating(ToMean(averaging), Epoch);

    internal static Orbit Of(Tle elementSet, SetOrigin? origin) => new Tracked(elementSet) { Origin = origin };

    private sealed class Tracked(Tle set) : Orbit(set.Epoch)
    {
        public override Tle ElementSet => set;

        public override MeanElements ToMean(Averaging averaging) => new Sgp4(set).ToMean();

        public override OsculatingElements ToOsculating(Averaging averaging) =>
            OsculatingElements.FromState(new Sgp4(set).StateAt(Epoch), averaging.Gm);
    }

    private sealed class Osculating(OsculatingElements elements, Instant epoch) : Orbit(epoch)
    {
        public override MeanElements ToMean(Averaging averaging) => averaging.ToMean(elements, Epoch);

        public override OsculatingElements ToOsculating(Averaging averaging) => elements;
    }

    private sealed class Mean(MeanElements elements, Instant epoch) : Orbit(epoch)
    {
        public override MeanElements ToMean(Averaging averaging) => elements;
    }
}
