using MathNet.Numerics.Distributions;

namespace Apsis.Analysis.Solar;

/// <summary>
/// What the observations say of each part of a departure: a Kalman filter. It decides how much of the recent level is a lasting error of
/// the trend and how much will pass, so the older a forecast is, the more the observations count. Immutable.
/// </summary>
internal sealed class DepartureEstimate
{
    private const int Size = Departure.Size;

    /// <summary>The variance of a day's reading about the model.</summary>
    private const double ReadingVariance = 1e-4;

    /// <summary>Independent errors of the mean: the columns of its covariance's Cholesky factor.</summary>
    private readonly Departure[] errors = new Departure[Size];

    /// <summary>Filters the departures of consecutive days, NaN where there is none.</summary>
    public DepartureEstimate(Fluctuations model, IEnumerable<(double Seen, double DriftGain)> departures)
    {
        var step = new DepartureStep(model);
        MarkovProcess[] parts = [model.Drift, model.Episodes, model.Rotation, model.Rotation, model.Passing];
        Departure[] covariance = [.. parts.Select((process, part) => Departure.Only(part, process.Variance))];
        foreach ((double seen, double gain) in departures)
        {
            Mean = step.Expected(Mean);
            Advance(covariance, step);
            if (!double.IsNaN(seen))
            {
                Departure withTotal = gain * covariance[0] + covariance[1] + covariance[2] + covariance[4];
                double variance = withTotal.Total(gain) + ReadingVariance;
                Mean += (seen - Mean.Total(gain)) / variance * withTotal;
                Remove(covariance, withTotal, variance);
                HasData = true;
            }
        }

        for (int part = 0; part < Size; part++)
        {
            if (covariance[part][part] is > 1e-12 and double variance)
            {
                errors[part] = 1 / Math.Sqrt(variance) * covariance[part];
                Remove(covariance, errors[part], 1);
            }
        }
    }

    /// <summary>The most likely departure on the last day.</summary>
    public Departure Mean { get; }

    /// <summary>Whether any day was observed.</summary>
    public bool HasData { get; }

    /// <summary>One of the departures that the observations allow, with the drift at a quantile.</summary>
    public Departure Draw(double driftQuantile, ref Draws draws)
    {
        Departure drawn = Mean + Normal.InvCDF(0, 1, driftQuantile) * errors[0];
        foreach (Departure error in errors.AsSpan(1))
        {
            drawn += draws.NextDeviate() * error;
        }

        return drawn;
    }

    /// <summary>P becomes A P Aᵀ + Q.</summary>
    private static void Advance(Departure[] covariance, in DepartureStep step)
    {
        Span<Departure> half = stackalloc Departure[Size];
        for (int part = 0; part < Size; part++)
        {
            half[part] = step.Expected(covariance[part]);
        }

        for (int part = 0; part < Size; part++)
        {
            var row = new Departure(half[0][part], half[1][part], half[2][part], half[3][part], half[4][part]);
            covariance[part] = step.Expected(row) + Departure.Only(part, step.Kicks[part] * step.Kicks[part]);
        }
    }

    /// <summary>P becomes P − v vᵀ / variance.</summary>
    private static void Remove(Departure[] covariance, Departure v, double variance)
    {
        for (int part = 0; part < Size; part++)
        {
            covariance[part] += -v[part] / variance * v;
        }
    }
}
