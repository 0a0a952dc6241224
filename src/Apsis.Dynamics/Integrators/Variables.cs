using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Integrators;

/// <summary>The dependent variables of any formulation, or their rates, in three machine vectors. Unused lanes are zero.</summary>
/// <param name="Coordinates">Three Cartesian coordinates, or the four of Kustaanheimo and Stiefel.</param>
/// <param name="Rates">Their derivatives by the independent variable.</param>
/// <param name="Scalars">The time or time element, then the energy.</param>
internal readonly record struct Variables(Vector256<double> Coordinates, Vector256<double> Rates, Vector256<double> Scalars)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Variables(Vector3d position, Vector3d rate, double time, double energy)
        : this(Wide(position), Wide(rate), Vector256.Create(time, energy, 0, 0))
    {
    }

    public Vector3d Position => new(Coordinates[0], Coordinates[1], Coordinates[2]);

    public Vector3d PositionRate => new(Rates[0], Rates[1], Rates[2]);

    public double Time => Scalars[0];

    public double Energy => Scalars[1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Variables operator +(in Variables a, in Variables b) =>
        new(a.Coordinates + b.Coordinates, a.Rates + b.Rates, a.Scalars + b.Scalars);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Variables operator -(in Variables a, in Variables b) =>
        new(a.Coordinates - b.Coordinates, a.Rates - b.Rates, a.Scalars - b.Scalars);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Variables operator *(double scale, in Variables a) => new(scale * a.Coordinates, scale * a.Rates, scale * a.Scalars);

    /// <summary>The sum of the first terms, each times its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Variables Sum(ReadOnlySpan<double> weights, ReadOnlySpan<Variables> terms)
    {
        Vector256<double> coordinates = default, rates = default, scalars = default;
        for (int i = 0; i < weights.Length; i++)
        {
            coordinates += weights[i] * terms[i].Coordinates;
            rates += weights[i] * terms[i].Rates;
            scalars += weights[i] * terms[i].Scalars;
        }

        return new(coordinates, rates, scalars);
    }

    /// <summary>
    /// This as an error of <paramref name="values"/>: one relative figure, with time in units of <paramref name="timeScale"/>.
    /// </summary>
    public double RelativeTo(in Variables values, double timeScale)
    {
        double time = Time / timeScale, energy = Energy == 0 ? 0 : Energy / values.Energy;
        return Math.Sqrt(
            Vector256.Dot(Coordinates, Coordinates) / Vector256.Dot(values.Coordinates, values.Coordinates)
            + Vector256.Dot(Rates, Rates) / Vector256.Dot(values.Rates, values.Rates) + time * time + energy * energy);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Wide(Vector3d vector) => Vector256.Create(vector.X, vector.Y, vector.Z, 0);
}
