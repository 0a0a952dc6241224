using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>One thread's view of a set of variations, a point at a time. It keeps the matrices of the last day that it was asked about.</summary>
internal sealed class VariationEvaluator(VariationSet<double> set)
{
    private const int Width = VariationSet<double>.Width;

    private static readonly double[] Ones = [.. Enumerable.Repeat(1.0, Width)];

    private readonly PlaceFunctions.Address[] addresses = Array.ConvertAll(set.Places, PlaceFunctions.AddressOf);
    private readonly double[] matrix = new double[set.Places.Length * Width];
    private readonly double[] result = new double[Width];
    private readonly double[] responses = new double[Width];
    private readonly ApHistory[] saturated = new ApHistory[set.Responses.Length];

    /// <summary>The three-hourly terms for a response of one. The response itself varies with latitude.</summary>
    private double[]? stormMatrix;
    private (int DayOfYear, double Flux, double MeanFlux, double Ap, ApHistory? History) prepared;

    /// <summary>G of each quantity. The span is overwritten by the next call.</summary>
    public ReadOnlySpan<double> At(in MsisPoint point, in PlaceFunctions functions, in SolarActivity activity)
    {
        if (point.DayOfYear != prepared.DayOfYear || activity.F107 != prepared.Flux || activity.F107Mean81 != prepared.MeanFlux
            || activity.Ap != prepared.Ap || !ReferenceEquals(activity.History, prepared.History))
        {
            Prepare(point.DayOfYear, activity);
        }

        (Vector512<double> low, Vector512<double> high) = Multiply(matrix, functions);
        if (activity.History is not null)
        {
            for (int quantity = 0; quantity < saturated.Length; quantity++)
            {
                if (set.Responses[quantity].MemoryPerDegree != 0)
                {
                    responses[quantity] = set.Responses[quantity].Remember(saturated[quantity], point.LatitudeDegrees);
                }
            }

            (Vector512<double> stormLow, Vector512<double> stormHigh) = Multiply(stormMatrix!, functions);
            low += stormLow * Vector512.Create(responses, 0);
            high += stormHigh * Vector512.Create(responses, Width / 2);
        }

        low.CopyTo(result, 0);
        high.CopyTo(result, Width / 2);
        return result;
    }

    private void Prepare(int dayOfYear, in SolarActivity activity)
    {
        Span<double> day = stackalloc double[DayFactor.Count];
        VariationSet<double>.DayFactors(dayOfYear, activity, day);
        set.SetQuiet(matrix, day);
        if (activity.History is not { } history)
        {
            set.AddDaily(matrix, day, activity.Ap);
        }
        else
        {
            Array.Clear(stormMatrix ??= new double[matrix.Length]);
            set.AddThreeHourly(stormMatrix, day, Ones);
            for (int quantity = 0; quantity < saturated.Length; quantity++)
            {
                StormResponse response = set.Responses[quantity];
                bool asBefore = quantity > 0 && response.ThreeHourly == set.Responses[quantity - 1].ThreeHourly;
                saturated[quantity] = asBefore ? saturated[quantity - 1] : response.ThreeHourly.At(history);
                responses[quantity] = response.Remember(saturated[quantity], StormResponse.MiddleLatitude);
            }
        }

        prepared = (dayOfYear, activity.F107, activity.F107Mean81, activity.Ap, activity.History);
    }

    private (Vector512<double> Low, Vector512<double> High) Multiply(double[] rows, in PlaceFunctions functions)
    {
        ReadOnlySpan<Vector512<double>> halves = MemoryMarshal.Cast<double, Vector512<double>>(rows);
        Vector512<double> low = default, high = default;
        int half = 0;
        foreach (PlaceFunctions.Address address in addresses)
        {
            double factor = functions[address];
            low += halves[half++] * factor;
            high += halves[half++] * factor;
        }

        return (low, high);
    }
}
