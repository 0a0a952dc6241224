using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// Carries one mean orbit through time. A step is J2's exact secular drift for half its length, a kick from all else as averaged at
/// its middle, and the other half of the drift. The kick follows the implicit midpoint rule, and the last step's drag usually predicts
/// the middle well enough, so a step of many days costs one set of densities. One thread owns an instance.
/// </summary>
internal sealed class Stepper
{
    /// <summary>The angle in radians that the perigee, or the node against the Sun, may turn in a step, in the lowest orbits.</summary>
    private const double LargestTurn = 0.7;

    /// <summary>The same from 700 km up, where J3's swing of the perigee is small beside the scale height.</summary>
    private const double LargestTurnHighUp = 1.3;

    /// <summary>The scale heights that drag may take off in a step. The relative error of the step is this squared over 24.</summary>
    private const double LargestFall = 0.12;

    /// <summary>The scale heights by which other forces may move the perigee in a step.</summary>
    private const double LargestSwing = 0.35;

    /// <summary>The scale heights by which the predicted middle of a step may be off, which is the relative error of its drag.</summary>
    private const double LargestMiss = 0.004;

    private const double LongestStep = 30 * Instant.SecondsPerDay;

    /// <summary>A high orbit has no seasons of the air to follow, only the Sun's round. This follows it to 2%.</summary>
    private const double LongestHighStep = 40 * Instant.SecondsPerDay;

    /// <summary>Metres. The square of a larger monthly wave in the perigee has a lasting effect, which a ring for the Moon lacks.</summary>
    private const double LargestSmoothedWave = 10e3;

    private readonly ForceModel forces;
    private readonly Spacecraft craft;
    private readonly Averaging averaging;
    private readonly DragAverage? drag;
    private readonly double stepScale;
    private ResonantTerms? resonance;
    private Braking braking;
    private OrbitRates radiationRates;

    /// <summary>The zonals' rates in the last step. On a high orbit they are weak enough to predict the next one's middle.</summary>
    private OrbitRates fieldRates;
    private double swingRate;
    private bool resolveMonth = true;

    public Stepper(ForceModel forces, Spacecraft craft, Averaging averaging, double stepScale, in MeanOrbit orbit, Instant time)
    {
        this.forces = forces;
        this.craft = craft;
        this.averaging = averaging;
        this.stepScale = stepScale;
        Orbit = orbit;
        Time = time;
        drag = forces.Has(Perturbations.Drag) && craft.DragAreaOverMass > 0 ? new(forces, craft, averaging.Oblateness) : null;
        braking = drag is null ? default : new(orbit, drag.Average(Shape(orbit), time, 0));
    }

    /// <summary>
    /// Whether only the decay is wanted. The Moon's monthly wave is then taken out of <see cref="Orbit"/> for as long as it does not
    /// matter to drag, which lets the steps of a transfer orbit be weeks long instead of days.
    /// </summary>
    public bool ForDecayOnly { get; init; }

    public MeanOrbit Orbit { get; private set; }

    public Instant Time { get; private set; }

    public Waypoint Waypoint =>
        new(Time, Orbit, ForDecayOnly && !resolveMonth && forces.Has(Perturbations.Moon) ? Smoothing.Month : Smoothing.Revolution);

    public double Period => Math.Tau * Math.Sqrt(Orbit.A * Orbit.A * Orbit.A / forces.Gravity.Gm);

    /// <summary>The scale heights a second by which drag is changing the orbit.</summary>
    public double FallRate => braking.Fall;

    public bool IsHigh => HighOrbit.IsHigh(Orbit.A);

    public bool IsNearMoon => Orbit.A * (1 + Orbit.E) > ThirdBodyAverage.FarApogee;

    /// <summary>Takes one step, of its own choosing, toward <paramref name="limit"/>, forward or back, and not past it.</summary>
    public void Step(Instant limit)
    {
        double remaining = limit - Time;
        Vector3d pole = Pole(Time);
        ChooseMoon();
        SecularRates secular = Secular(Orbit, pole);
        double pace = Math.Max(TurningPace(secular), Pace(braking, swingRate));
        if (IsHigh || resonance is not null)
        {
            resonance ??= new(forces.Gravity);
            resonance.BeginStep(Orbit, secular);
            pace = Math.Max(pace, resonance.Pace);
        }

        double length = stepScale / pace;
        while (!TryStep(Math.CopySign(Math.Min(length, Math.Abs(remaining)), remaining), limit, secular))
        {
            length = 0.4 * Math.Min(length, Math.Abs(remaining));
            if (!(length > 1e-3))
            {
                throw DynamicsException.Because(
                    $"The orbit changes too fast to average at {Time}, with its perigee at {Orbit.PerigeeHeight / 1000:F0} km.");
            }
        }
    }

    /// <summary>The steps a second that the motion of the perigee calls for.</summary>
    private static double Pace(in Braking byDrag, double swing) => Math.Max(byDrag.Fall / LargestFall, swing / LargestSwing);

    private bool TryStep(double seconds, Instant limit, in SecularRates secular)
    {
        Instant middleTime = Time + 0.5 * seconds;
        Vector3d pole = Pole(middleTime);
        var sky = new Sky(middleTime, forces, resolveMonth, IsHigh);
        MeanOrbit start = Orbit.Drift(secular, pole, 0.5 * seconds);

        // The odd zonals go as sin ω, so their mean over the step is their value at its middle times this sinc.
        double half = 0.5 * secular.Perigee * seconds, oddWeight = 1 - half * half / 6 * (1 - half * half / 20);
        Ellipse first = Shape(start);
        OrbitRates gravity = IsHigh
            ? fieldRates + sky.Attraction(first) + resonance!.RoughRates(start, first, middleTime, seconds)
            : Field(first, pole, oddWeight) + sky.Attraction(first);
        OrbitRates radiation = radiationRates;
        Braking usedDrag = braking;
        for (int round = 0; round < 6; round++)
        {
            MeanOrbit middle = usedDrag.Apply(start.Kick(gravity + radiation, 0.5 * seconds), 0.5 * seconds);
            if (!(middle.E < 1 && middle.A > 0))
            {
                return false;
            }

            Ellipse ellipse = Shape(middle);
            Braking foundDrag = drag is null ? default : new(middle, drag.Average(ellipse, Time, seconds));
            OrbitRates field = Field(ellipse, pole, oddWeight);
            gravity = field + sky.Attraction(ellipse) + (resonance?.Rates(middle, ellipse, middleTime, seconds) ?? default);
            radiation = sky.LightAndTides(ellipse, pole, craft);
            double swing = Math.Abs(middle.PerigeeRate(gravity + radiation)) / RealPath.ScaleHeight(middle.PerigeeHeight);
            if (!(Pace(foundDrag, swing) * Math.Abs(seconds) < 2 * stepScale))
            {
                return false;
            }

            double miss = 0.5 * Math.Abs(seconds * (foundDrag.Fall - usedDrag.Fall));
            usedDrag = foundDrag;
            if (miss < LargestMiss * stepScale * stepScale)
            {
                OrbitRates rest = gravity + radiation;
                MeanOrbit end = foundDrag.Apply(start.Kick(rest, 0.5 * seconds), seconds).Kick(rest, 0.5 * seconds);
                Orbit = end.Drift(Secular(end, pole), pole, 0.5 * seconds);
                Time = seconds == limit - Time ? limit : Time + seconds;
                braking = foundDrag;
                radiationRates = radiation;
                fieldRates = field;
                swingRate = swing;
                return true;
            }
        }

        return false;
    }

    /// <summary>The steps a second that the turning of the orbit, the Sun and the Moon calls for.</summary>
    private double TurningPace(in SecularRates secular)
    {
        // The Sun moves the perigee of an eccentric orbit, and its light that of a light object, in waves that must be followed
        // more finely.
        double lightness = forces.Has(Perturbations.Radiation) ? Math.Min(1.5, craft.RadiationAreaOverMass) : 0;
        double turn = double.Lerp(LargestTurn, LargestTurnHighUp, Math.Clamp((Orbit.PerigeeHeight - 400e3) / 300e3, 0, 1))
            / (1 + Math.Max(5 * Orbit.E, lightness));
        double pace = Math.Max(Math.Abs(secular.Perigee), Math.Abs(secular.Node - Sun.MeanMotion)) / turn;
        return Math.Max(pace, resolveMonth ? MonthlyPace() : 1 / (IsHigh ? LongestHighStep : LongestStep));
    }

    /// <summary>
    /// Half a radian of the Moon's motion a step follows its wave to 4%, and adds no lasting error. So a high orbit, which follows the
    /// Moon for decades, takes shorter steps only when much shorter ones are asked for.
    /// </summary>
    private double MonthlyPace() => 2 * Moon.MeanMotion * (IsHigh ? HighMonthlyScale() : 1);

    private double HighMonthlyScale() => stepScale > 1 ? Math.Sqrt(stepScale) : Math.Max(stepScale, IsNearMoon ? 0.5 : 0.25);

    /// <summary>Follows the Moon through its month where its wave in perigee height is large enough beside the scale height.</summary>
    private void ChooseMoon()
    {
        bool hasMoon = forces.Has(Perturbations.Moon);
        double metres = hasMoon ? LunarWave.PerigeeAmplitude(Orbit, Period) : 0;
        double wave = metres / RealPath.ScaleHeight(Orbit.PerigeeHeight);

        // A wave of 0.15 scale heights raises the mean density by half a percent. The lower limit on the way back prevents dithering.
        double limit = ForDecayOnly ? resolveMonth ? 0.12 : 0.15 : 0.01;
        bool mustResolve = hasMoon && IsHigh && (IsNearMoon || !ForDecayOnly || metres > (resolveMonth ? 0.9 : 1) * LargestSmoothedWave);
        if ((mustResolve || wave > limit * stepScale * stepScale) != resolveMonth)
        {
            resolveMonth = !resolveMonth;
            bool waveMatters = ForDecayOnly && hasMoon && (IsHigh || wave > 0.001);
            Orbit = waveMatters ? LunarWave.Apply(Orbit, Time, forces.Gravity.Gm, resolveMonth ? 1 : -1) : Orbit;
        }
    }

    /// <summary>Near the critical inclination, the 9″ of nutation are enough to move a Molniya orbit's perigee by kilometres.</summary>
    private Vector3d Pole(Instant time) => IsHigh ? Precession.NoddingPole(time) : Precession.MeanPole(time);

    private Ellipse Shape(in MeanOrbit orbit) => new(orbit, forces.Gravity.Gm);

    private SecularRates Secular(in MeanOrbit orbit, Vector3d pole) =>
        averaging.Oblateness.Secular(orbit.A, orbit.E, orbit.Frame.Z.Dot(pole));

    private OrbitRates Field(in Ellipse ellipse, Vector3d pole, double oddWeight)
    {
        Vector3d ownPole = ellipse.Axes.Apply(pole);
        return averaging.Zonals.Average(ellipse, ownPole, oddWeight).Rates + averaging.Oblateness.LongPeriod(ellipse, ownPole);
    }
}
