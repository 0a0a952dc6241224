using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>One satellite's initial-value problem. Times within it are seconds since its epoch.</summary>
internal sealed class InitialValueProblem
{
    /// <summary>Up to this degree the field is not what limits the length of a step.</summary>
    private const int MaxSmoothDegree = 8;

    public InitialValueProblem(Setting setting, StateVector start, Instant epoch, Spacecraft craft, double span, double reentryHeight)
    {
        Setting = setting;
        Start = start;
        Epoch = epoch;
        Craft = craft;
        Span = span;
        ReentryHeight = reentryHeight;
        RequireOrbit(start, epoch, Gm);
        Orbit = OsculatingElements.FromState(start, Gm);
        double utcSpan = (epoch + span).UtcSecondsSinceJ2000(LeapSeconds.BuiltIn) - epoch.UtcSecondsSinceJ2000(LeapSeconds.BuiltIn);
        KeepsFieldInEnergy = setting.Forces.Gravity.Degree > MaxSmoothDegree && Math.Abs(utcSpan - span) < 1e-3;
    }

    public Setting Setting { get; }

    public StateVector Start { get; }

    public OsculatingElements Orbit { get; }

    public Instant Epoch { get; }

    public Spacecraft Craft { get; }

    public double Span { get; }

    public double ReentryHeight { get; }

    /// <summary>
    /// Whether the integrated energy holds the potential of the whole field, and not only J2's. The field's short waves then change it
    /// only as the Earth turns them, and steps can be longer. A leap second rules that out, because it may stop the Earth-fixed frame.
    /// </summary>
    public bool KeepsFieldInEnergy { get; }

    public double Gm => Setting.Forces.Gravity.Gm;

    public double Period => Math.Tau * Math.Sqrt(Math.Pow(Orbit.SemiMajorAxis, 3) / Gm);

    public bool HasDrag => Setting.Forces.Has(Perturbations.Drag) && Craft.DragAreaOverMass > 0;

    public bool HasRadiation => Setting.Forces.Has(Perturbations.Radiation) && Craft.RadiationAreaOverMass > 0;

    /// <exception cref="DynamicsException">The satellite starts underground, or is not bound to the Earth.</exception>
    public static void RequireOrbit(in StateVector start, Instant epoch, double gm)
    {
        double height = start.Position.Length > 0 ? Geodetic.HeightOf(start.Position, Precession.MeanPole(epoch)) : -Earth.Radius;
        if (height < 0)
        {
            throw DynamicsException.Because(
                $"The satellite starts {-height / 1000:G6} km underground. Positions and semi-major axes count from the Earth's centre.");
        }

        double escape = Math.Sqrt(2 * gm / start.Position.Length);
        if (start.Velocity.Length >= escape)
        {
            throw DynamicsException.Because(
                $"The orbit is hyperbolic: {start.Velocity.Length:F0} m/s, where {escape:F0} m/s escapes. Check its speed and units.");
        }
    }
}
