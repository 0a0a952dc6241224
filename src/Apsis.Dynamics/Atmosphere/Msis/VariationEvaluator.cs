using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>One thread's view of a set of variations, a point at a time. It keeps the matrices of the last day asked for.</summary>
internal sealed class VariationEvaluator(VariationSet<double> set)
{
    private const int Width = VariationSet<double>.Width;

    private readonly PlaceFunctions.Address[] addresses = Array.ConvertAll(set.Places, place => new PlaceFunctions.Address(place));
    private readonly AlignedArray<double> matrix = new(set.Places.Length * Width, pinned: false);
    private readonly double[] day = new double[DayFactor.Count];
    private readonly double[] result = new double[Width];
    private readonly double[] responses = new double[Width];
    private readonly ApHistory[] saturated = new ApHistory[set.Responses.Length];

    /// <summary>The three-hourly terms for a response of one. The response itself varies with latitude.</summary>
    private AlignedArray<double>? stormMatrix;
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
        VariationSet<double>.DayFactors(dayOfYear, activity, day);
        set.AddQuiet(matrix.Clear(), day);
        if (activity.History is not { } history)
        {
            for (int quantity = 0; quantity < set.Responses.Length; quantity++)
            {
                responses[quantity] = set.Responses[quantity].Daily.At(activity.Ap);
            }

            set.AddDaily(matrix.Span, day, responses);
        }
        else
        {
            stormMatrix ??= new(set.Places.Length * Width, pinned: false);
            set.AddThreeHourly(stormMatrix.Clear(), day, set.Ones);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Vector512<double> Low, Vector512<double> High) Multiply(AlignedArray<double> rows, in PlaceFunctions functions)
    {
        ref double row = ref MemoryMarshal.GetReference(rows.Span);
        Vector512<double> low = default, high = default;
        foreach (ref readonly PlaceFunctions.Address address in addresses.AsSpan())
        {
            double factor = functions[address];
            low += Vector512.LoadUnsafe(ref row) * factor;
            high += Vector512.LoadUnsafe(ref row, Width / 2) * factor;
            row = ref Unsafe.Add(ref row, Width);
        }

        return (low, high);
    }
}
