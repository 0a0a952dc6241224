using System.Numerics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Brouwer;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.LongPeriod;

/// <summary>A theory of the long-period motion of the eccentricity and the perigee. Immutable.</summary>
internal abstract class LongPeriodTheory(ForceModel forces)
{
    public const string DefaultName = "averaged";

    /// <summary>The perigee height at which an evolution ends.</summary>
    public const double LowestPerigee = 120e3;

    /// <summary>Each theory by its name after <c>--theory</c>.</summary>
    public static IReadOnlyList<(string Name, Func<ForceModel, LongPeriodTheory> Create)> All { get; } =
    [
        (DefaultName, forces => new AveragedTheory(forces)),
        ("cutting", forces => new BrouwerTheory(forces, [LongPeriodTerm.OfJ3(forces.Gravity)])),
        ("brouwer", forces => new BrouwerTheory(forces)),
        ("nonsingular-j3", forces => new NonSingularTheory(forces, withJ5: false)),
        ("nonsingular-j5", forces => new NonSingularTheory(forces, withJ5: true)),
        ("brouwer-hori", forces => new BrouwerHoriTheory(forces)),
    ];

    public ForceModel Forces => forces;

    public GravityField Field => forces.Gravity;

    /// <summary>Whether the theory, with these forces, lowers the orbit.</summary>
    public virtual bool HasDrag => forces.Has(Perturbations.Drag);

    /// <exception cref="DynamicsException">The field has no J2.</exception>
    public static LongPeriodTheory Create(string name, ForceModel forces) => forces.Gravity.J(2) != 0
        ? All.Single(theory => theory.Name == name).Create(forces)
        : throw new DynamicsException("A frozen orbit is a balance of J2 and the higher zonals, so the field needs a degree of 2 or more.");

    /// <summary>A theory with gravity alone.</summary>
    public static LongPeriodTheory Create(string name, GravityField field) =>
        Create(name, new ForceModel(field, SpaceWeather.Constant(0, 0)) { Perturbations = Perturbations.None });

    /// <summary>The rate of the eccentricity vector from the theory's zonals, to first order.</summary>
    public abstract Complex Rate(in SlowOrbit orbit);

    /// <summary>The orbit at each of the times, which lead away from its own. The sequence ends early if the satellite re-enters.</summary>
    public abstract IEnumerable<SlowOrbit> Evolve(SlowOrbit orbit, Spacecraft craft, IEnumerable<Instant> times);

    /// <summary>J2's first-order rates of the perigee and the node.</summary>
    public (double Perigee, double Node) Turning(in SlowOrbit orbit)
    {
        double a = orbit.A, e = orbit.Eccentricity.Magnitude, c = Math.Cos(orbit.Inclination), ratio = Field.Radius / (a * (1 - e * e));
        double scale = 0.75 * Math.Sqrt(Field.Gm / (a * a * a)) * Field.J(2) * ratio * ratio;
        return (scale * (5 * c * c - 1), -2 * scale * c);
    }

    /// <summary>The rate of the eccentricity vector from J2 and from other rates in the nodal frame, which move the node as well.</summary>
    protected Complex WithJ2(in SlowOrbit orbit, in OrbitRates others) => new Complex(others.Ex, others.Ey)
        + new Complex(0, Turning(orbit).Perigee - others.TiltY / Math.Tan(orbit.Inclination)) * orbit.Eccentricity;

    /// <summary>Drag's rates on the orbit held fixed, as the mean over the next turn of the Sun, with x toward perigee.</summary>
    protected OrbitRates DragRates(in SlowOrbit orbit, Spacecraft craft)
    {
        const double SolarRotation = 27 * Instant.SecondsPerDay;
        var ellipse = new Ellipse(MeanOrbit.Of(orbit.ToGcrf()), Field.Gm);
        return HasDrag ? new DragAverage(forces, craft, new(Field)).Average(ellipse, orbit.Time, SolarRotation) : default;
    }
}
