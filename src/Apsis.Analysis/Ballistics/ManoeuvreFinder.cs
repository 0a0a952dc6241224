using Apsis.Dynamics;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Statistics;

namespace Apsis.Analysis.Ballistics;

/// <summary>Lists the manoeuvres of a history: its runs of arcs under thrust, and its steps of inclination.</summary>
internal static class ManoeuvreFinder
{
    /// <summary>A smaller step of inclination, about 1 m/s in a low orbit, is lost in the element sets' rounding and wander.</summary>
    private const double MinTilt = 0.008 * Angle.Degree;

    /// <summary>A step must be this many times the median change between sets.</summary>
    private const double TiltFactor = 12;

    /// <summary>The Sun and the Moon turn the plane of a low orbit by no more than this in a day.</summary>
    private const double MaxDailyTilt = 0.001 * Angle.Degree;

    /// <summary>The plane of a more eccentric orbit is known too poorly.</summary>
    private const double MaxTiltEccentricity = 0.05;

    /// <summary>The manoeuvres that ended from a time on, newest first.</summary>
    /// <param name="arcs">Marked arcs, newest first.</param>
    /// <param name="points">The history, oldest first.</param>
    /// <param name="coefficient">The Cd·A/m with which drag's share is taken out.</param>
    /// <param name="profile">What the object is.</param>
    /// <param name="from">How far back to look.</param>
    public static List<Manoeuvre> Find(
        IReadOnlyList<DecayArc> arcs, IReadOnlyList<TrackPoint> points, double coefficient, ObjectProfile profile, Instant from)
    {
        List<Manoeuvre> found = [];
        for (int index = 0; index < arcs.Count; index++)
        {
            if (arcs[index].Kind != ArcKind.Coast)
            {
                DecayArc[] run = [.. arcs.Skip(index).TakeWhile(arc => arc.Kind == arcs[index].Kind)];
                found.Add(InPlane(run, coefficient));
                index += run.Length - 1;
            }
        }

        foreach (Manoeuvre tilt in profile.MayHaveEngine ? PlaneChanges(points) : [])
        {
            int together = found.FindIndex(other => other.Start <= tilt.Start && tilt.End <= other.End);
            if (together < 0)
            {
                found.Add(tilt);
                continue;
            }

            found[together] = found[together] with
            {
                InclinationChange = found[together].InclinationChange + tilt.InclinationChange,
                DeltaV = double.Hypot(found[together].DeltaV, tilt.DeltaV),
            };
        }

        return [.. found.Where(manoeuvre => manoeuvre.End >= from).OrderByDescending(manoeuvre => manoeuvre.End)];
    }

    /// <summary>A burn along the track at perigee changes the semi-major axis most (Gauss's equation).</summary>
    private static Manoeuvre InPlane(DecayArc[] run, double coefficient)
    {
        TrackPoint before = run[^1].First;
        double change = run.Sum(arc => coefficient * arc.LossPerCoefficient - arc.Loss);
        double perigeeGain = Math.Sqrt((1 + before.Eccentricity) / (1 - before.Eccentricity));
        double speedPerHeight = before.Speed / (2 * before.SemiMajorAxis * perigeeGain);
        ManoeuvreKind kind = run[0].Kind switch
        {
            ArcKind.Boost => ManoeuvreKind.Raise,
            ArcKind.Descent => ManoeuvreKind.Lower,
            _ => ManoeuvreKind.Hold,
        };
        return new(kind, before.Time, run[0].End, before.SemiMajorAxis, change, 0, speedPerHeight * Math.Abs(change));
    }

    /// <summary>The steps of inclination that the set before and the set after bear out.</summary>
    private static IEnumerable<Manoeuvre> PlaneChanges(IReadOnlyList<TrackPoint> points)
    {
        double Tilt(int from, int to) => points[to].Inclination - points[from].Inclination;
        double Beyond(int from, int to) => Math.Abs(Tilt(from, to)) - MaxDailyTilt * points[to].DaysAfter(points[from]);
        double UsualTilt() => Enumerable.Range(1, points.Count - 1).Select(to => Math.Abs(Tilt(to - 1, to))).Median();
        double? least = null;
        for (int index = 2; index + 1 < points.Count && points[index].Eccentricity < MaxTiltEccentricity; index++)
        {
            if (Beyond(index - 1, index) > MinTilt)
            {
                least ??= Math.Max(MinTilt, TiltFactor * UsualTilt());
                double tilt = Tilt(index - 1, index);
                if (Beyond(index - 1, index) > least && Tilt(index - 2, index) / tilt > 0.5 && Tilt(index - 1, index + 1) / tilt > 0.5)
                {
                    TrackPoint before = points[index - 1];
                    double deltaV = before.Speed * Math.Abs(tilt);
                    yield return new(ManoeuvreKind.PlaneChange, before.Time, points[index].Time, before.SemiMajorAxis, 0, tilt, deltaV);
                }
            }
        }
    }
}
