using System.Security.Cryptography;
using System.Text;
using Apsis.Analysis.Forecasting;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Distributions;

namespace Apsis.Analysis.Lifetime;

/// <summary>Equally likely cases of one satellite, each propagated in full with a solar future and a drag of its own.</summary>
/// <param name="futures">The solar activity.</param>
/// <param name="satellite">The satellite's starting state.</param>
/// <param name="uncertainty">The standard deviation of the logarithm of drag, from all causes but the Sun.</param>
internal sealed class MonteCarlo(SolarFutures futures, StartingState satellite, double uncertainty)
{
    /// <summary>
    /// A sample depends on the seed, the satellite's id and its own number. <paramref name="expected"/> only saves work.
    /// </summary>
    public LifetimeSample Sample(string id, int sample, DescentCase start, Instant expected)
    {
        DescentCase drawn = start.WithDragTimes(Math.Exp(uncertainty * Deviate(id, sample)));
        int member = futures.MemberOf(sample);
        for (Instant until = expected; ; until = futures.ReachPast(until))
        {
            var propagator = new AveragedPropagator(satellite.Forces(futures.Member(member, until)));
            Instant end = futures.ReachPast(until) < start.Horizon ? futures.ReachPast(until) : start.Horizon;
            Instant? reentry = (drawn with { Horizon = end }).FindReentry(propagator);
            if (reentry is not null || end == start.Horizon)
            {
                return new(member, drawn.Craft.DragAreaOverMass, reentry);
            }
        }
    }

    private double Deviate(string id, int sample)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{futures.Environment.Seed} {sample} {id}")));
        return Normal.InvCDF(0, 1, (System.Buffers.Binary.BinaryPrimitives.ReadUInt32LittleEndian(hash) + 0.5) / (uint.MaxValue + 1.0));
    }
}
