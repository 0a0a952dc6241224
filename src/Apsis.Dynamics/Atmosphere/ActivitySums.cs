using System.Numerics;
using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>
/// Weighted sums of the indices over a span, a vector of days at a time, and the hot and cold states that follow from them.
/// Density is convex in the indices, so the density of the mean indices is too low; the mean of the two states' densities is right to
/// second order. They keep the means of the flux and of a measure of storminess to which the logarithm of density responds almost
/// linearly, and the spread of the heating that the two cause together. For the MSIS models that measure is √(1 + Ap), and for
/// Jacchia's it is <see cref="StormHeating"/>. Heating is counted in units of daily flux.
/// </summary>
internal struct ActivitySums
{
    // In exospheric temperature, one unit of each measure is worth about this many units of daily flux.
    private const float FluxPerRoot = 15;
    private const float FluxPerKelvin = 0.67f;

    /// <summary>Density's third derivative in heating over its second, at the heights where it is most convex.</summary>
    private const double Steepening = 0.005;

    private Vector<float> weight;
    private Vector<float> meanFlux;
    private Vector<float> flux;
    private Vector<float> fluxTimesHeating;
    private Moments msis;
    private Moments jacchia;

    /// <summary>Adds days. Their flux is counted from a value near its mean, so that single precision keeps its variance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector<float> weights, Vector<float> fluxExcess, Vector<float> meanFluxExcess, Vector<float> ap, Vector<float> kelvins)
    {
        Vector<float> heating = fluxExcess + FluxPerRoot * Vector.SquareRoot(Vector<float>.One + ap), weightedFlux = weights * fluxExcess;
        weight += weights;
        meanFlux += weights * meanFluxExcess;
        flux += weightedFlux;
        fluxTimesHeating += weightedFlux * heating;
        msis.Add(weights, heating);
        jacchia.Add(weights, fluxExcess + FluxPerKelvin * kelvins);
    }

    /// <summary>The two states, given the values from which the two fluxes were counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly (SolarActivity Hot, SolarActivity Cold) States(double baseFlux, double baseMeanFlux)
    {
        double share = 1.0 / Vector.Sum(weight), mean = baseMeanFlux + share * Vector.Sum(meanFlux), f = share * Vector.Sum(flux);
        (double heating, double spread) = msis.Reduce(share);
        (double jacchiaHeating, double jacchiaSpread) = jacchia.Reduce(share);

        // The flux moves by its regression on the heating, and storminess makes up the rest of the heating's spread.
        double df = (share * Vector.Sum(fluxTimesHeating) - f * heating) / Math.Max(spread, 1);
        double k = (jacchiaHeating - f) * (1.0 / FluxPerKelvin), dk = (jacchiaSpread - df) * (1.0 / FluxPerKelvin);
        double u = (heating - f) * (1.0 / FluxPerRoot), reach = Math.Max(0, u - 1);
        double du = Math.Clamp((spread - df) * (1.0 / FluxPerRoot), -reach, reach);
        return (
            new(baseFlux + f + df, mean, Math.Max(0, (u + du) * (u + du) - 1)) { StormHeating = k + dk },
            new(baseFlux + f - df, mean, Math.Max(0, (u - du) * (u - du) - 1)) { StormHeating = k - dk });
    }

    private struct Moments
    {
        private Vector<float> first;
        private Vector<float> second;
        private Vector<float> third;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector<float> weights, Vector<float> x)
        {
            Vector<float> once = weights * x, twice = once * x;
            first += once;
            second += twice;
            third += twice * x;
        }

        /// <summary>
        /// The mean and the spread. Storms are rare and strong, and two even states cannot be skewed, so they are set wider instead.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly (double Mean, double Spread) Reduce(double share)
        {
            double mean = share * Vector.Sum(first), variance = share * Vector.Sum(second) - mean * mean;
            double skew = share * Vector.Sum(third) - mean * (3 * variance + mean * mean);
            return (mean, Math.Sqrt(Math.Max(0, variance + Steepening / 3 * skew)));
        }
    }
}
