using MathNet.Numerics.Distributions;

namespace Apsis.Analysis.Ballistics;

/// <summary>A measured Cd·A/m in m²/kg, which noise may have made negative.</summary>
/// <param name="Value">The value.</param>
/// <param name="Noise">Its standard error, in m²/kg.</param>
/// <param name="RelativeError">The error that grows with the coefficient, as the density model's does.</param>
internal readonly record struct Measurement(double Value, double Noise, double RelativeError);

/// <summary>The Cd·A/m that objects of one kind have, in m²/kg: a log-normal distribution, and a limit for its tail.</summary>
/// <param name="Typical">The median.</param>
/// <param name="Spread">The standard deviation of the logarithm.</param>
/// <param name="Ceiling">More than this takes a sail or a balloon, and is otherwise thrust or an error.</param>
internal readonly record struct DragPrior(double Typical, double Spread, double Ceiling)
{
    /// <summary>Nine in ten of a normal distribution lie within this many standard deviations of its middle.</summary>
    public const double NineInTen = 1.645;

    public double Low => Typical * Math.Exp(-NineInTen * Spread);

    public double High => Typical * Math.Exp(NineInTen * Spread);

    /// <summary>The distribution after a noisy measurement, by Bayes' rule. The noise of element sets has long tails.</summary>
    public DragPrior Given(Measurement measured)
    {
        const int Steps = 32, Freedom = 4;
        const double Reach = 4;
        double total = 0, mean = 0, square = 0;
        for (int step = -Steps; step <= Steps; step++)
        {
            double deviate = Reach * step / Steps;
            double value = Typical * Math.Exp(Spread * deviate);
            double error = double.Hypot(measured.Noise, measured.RelativeError * value);
            double weight = Math.Exp(-deviate * deviate / 2) * StudentT.PDF(value, error, Freedom, measured.Value);
            total += weight;
            mean += weight * deviate;
            square += weight * deviate * deviate;
        }

        mean /= total;
        return this with { Typical = Typical * Math.Exp(Spread * mean), Spread = Spread * Math.Sqrt(square / total - mean * mean) };
    }
}
