using Apsis.Analysis.Forecasting;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Air;

/// <summary>
/// The loss of density since the year 2000 from the cooling by carbon dioxide: a short form of the scaling factors of Brown, Lewis,
/// Kavanagh, Cnossen and Elvidge (2024). Up to the as-of time it is the same for every pathway. Immutable.
/// </summary>
internal sealed class Co2Cooling
{
    public const double ReferenceFlux = 135;

    /// <summary>An active Sun cools the air by nitric oxide, so carbon dioxide counts for less: by this share for each sfu.</summary>
    private const double SharePerFlux = 0.005, MinFlux = 70, MaxFlux = 200;

    // Minus the logarithm of the factor at 400 km and the reference flux, every ten years from 2000. The last value holds from then on.
    private static readonly double[] Ssp119 = [0, 0.050, 0.114, 0.162, 0.170, 0.167, 0.158, 0.139, 0.117, 0.092, 0.062];
    private static readonly double[] Ssp126 = [0, 0.050, 0.114, 0.169, 0.195, 0.210, 0.217, 0.216, 0.208, 0.193, 0.178];
    private static readonly double[] Ssp245 = [0, 0.050, 0.115, 0.176, 0.220, 0.268, 0.339, 0.413, 0.462, 0.489, 0.500];
    private static readonly double[] Ssp370 = [0, 0.050, 0.117, 0.185, 0.247, 0.348, 0.479, 0.601, 0.707, 0.815, 0.924];
    private static readonly double[] Ssp585 = [0, 0.050, 0.116, 0.186, 0.257, 0.410, 0.588, 0.748, 0.920];

    private readonly Instant asOf;
    private readonly double[] future;

    /// <summary>What joins the pathway to the past.</summary>
    private readonly double offset;

    public Co2Cooling(Co2Pathway pathway, Instant asOf)
    {
        this.asOf = asOf;
        future = pathway switch
        {
            Co2Pathway.None => [0],
            Co2Pathway.Ssp119 => Ssp119,
            Co2Pathway.Ssp126 => Ssp126,
            Co2Pathway.Ssp370 => Ssp370,
            Co2Pathway.Ssp585 => Ssp585,
            _ => Ssp245,
        };
        offset = Loss(Ssp245, asOf) - Loss(future, asOf);
    }

    /// <summary>The share of the loss at each height of a <see cref="HeightProfile"/>.</summary>
    private static ReadOnlySpan<float> ShareByHeight => [0.2f, 0.56f, 0.85f, 1, 1, 1, 1, 1.03f];

    public HeightProfile Profile(Instant time, double meanFlux)
    {
        double loss = time < asOf ? Loss(Ssp245, time) : Loss(future, time) + offset;
        HeightProfile profile = default;
        profile.Add(-loss * (1 - SharePerFlux * (Math.Clamp(meanFlux, MinFlux, MaxFlux) - ReferenceFlux)), ShareByHeight);
        return profile;
    }

    private static double Loss(double[] byDecade, Instant time)
    {
        double place = Math.Clamp(time.SecondsSinceJ2000 * (0.1 / Instant.SecondsPerYear), 0, byDecade.Length - 1);
        int before = (int)place;
        return double.Lerp(byDecade[before], byDecade[Math.Min(before + 1, byDecade.Length - 1)], place - before);
    }
}
