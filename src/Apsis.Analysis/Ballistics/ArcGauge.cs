using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.ElementSets;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>Finds the height that the atmosphere takes over a stretch of element history, for each m²/kg of Cd·A/m.</summary>
internal sealed class ArcGauge(AveragedPropagator propagator)
{
    /// <summary>The density is sampled this often between near sets, and across a gap of months.</summary>
    private const double SampleDays = 10, GapSampleDays = 25;

    /// <summary>Over a loss of more than this share of the decay scale, the height no longer falls evenly with time.</summary>
    private const double MaxEvenLoss = 0.15;

    /// <summary>The Sun and the Moon move the perigee of a more eccentric orbit too much to interpolate across a gap.</summary>
    private const double MaxInterpolatedEccentricity = 0.1;

    private static readonly Spacecraft UnitCraft = new(1, 0);

    /// <summary>The loss in metres from the first of some points to the last, or null if the orbit cannot be followed.</summary>
    public double? LossPerCoefficient(ReadOnlySpan<TrackPoint> points)
    {
        TrackPoint first = points[0], last = points[^1];
        double loss = first.SemiMajorAxis - last.SemiMajorAxis;
        bool isSparse = last.DaysAfter(first) > GapSampleDays * (points.Length - 1);
        bool isUneven = loss > MaxEvenLoss * last.DecayScale || (isSparse && last.Eccentricity > MaxInterpolatedEccentricity);
        try
        {
            double sampled = Sample(points, isSparse ? GapSampleDays : SampleDays);
            double? found = isUneven && loss > 0 && sampled > 0 ? loss / Shoot(last, first.Time, loss, loss / sampled) : sampled;
            return found > 0 ? found : null;
        }
        catch (DynamicsException)
        {
            return null;
        }
    }

    /// <summary>The midpoint rule along the observed orbit.</summary>
    private double Sample(ReadOnlySpan<TrackPoint> points, double spacingDays)
    {
        int count = (int)Math.Ceiling(points[^1].DaysAfter(points[0]) / spacingDays), next = 1;
        double span = (points[^1].Time - points[0].Time) / count, loss = 0;
        for (int sample = 0; sample < count; sample++)
        {
            Instant start = points[0].Time + sample * span, middle = start + span / 2;
            while (points[next].Time < middle)
            {
                next++;
            }

            loss -= span * propagator.DecayRate(Interpolate(points[next - 1], points[next], middle), UnitCraft, start, span);
        }

        return loss;
    }

    private MeanElements Interpolate(in TrackPoint before, in TrackPoint after, Instant time)
    {
        double share = (time - before.Time) / (after.Time - before.Time);
        TrackPoint nearer = share < 0.5 ? before : after;
        SecularRates drift = nearer.Drift(propagator.Averaging);
        Tle set = nearer.Set with
        {
            Epoch = time,
            MeanMotion = double.Lerp(before.Set.MeanMotion, after.Set.MeanMotion, share),
            Eccentricity = double.Lerp(before.Eccentricity, after.Eccentricity, share),
            Node = nearer.Set.Node + drift.Node * (time - nearer.Time),
            PerigeeArgument = nearer.Set.PerigeeArgument + drift.Perigee * (time - nearer.Time),
        };
        return new Sgp4(set).ToMean();
    }

    /// <summary>
    /// Finds the coefficient by propagating back from the arc's end, which cannot run into the ground as a forward shot can.
    /// </summary>
    private double? Shoot(in TrackPoint last, Instant start, double loss, double coefficient)
    {
        const int MaxRounds = 12;
        const double Tolerance = 0.01, MaxScales = 5;
        MeanElements orbit = new Sgp4(last.Set).ToMean();
        double scale = DecayScale.Of(orbit);
        for (int round = 0; round < MaxRounds && coefficient < 2 * BallisticEstimator.MaxPlausible; round++)
        {
            double modelled = propagator.Propagate(orbit, last.Time, new Spacecraft(coefficient, 0), [start], 0)
                .Select(before => before.Elements.SemiMajorAxis - orbit.SemiMajorAxis).FirstOrDefault();
            if (!(modelled > 0))
            {
                return null;
            }

            // In an exponential atmosphere, exp(loss / scale height) - 1 is in proportion to the coefficient.
            coefficient *= double.ExpM1(Math.Min(loss / scale, MaxScales)) / double.ExpM1(Math.Min(modelled / scale, MaxScales));
            if (Math.Abs(loss - modelled) < Tolerance * scale)
            {
                return coefficient;
            }
        }

        return coefficient >= 2 * BallisticEstimator.MaxPlausible ? coefficient : null;
    }
}
