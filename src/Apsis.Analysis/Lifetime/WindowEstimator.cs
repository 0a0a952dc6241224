using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Regions;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>Chooses how one descent's window is found, by what decides its end. One thread owns an instance.</summary>
internal sealed class WindowEstimator(SolarFutures futures, StartingState satellite, ForceModel forces, AveragedPropagator propagator)
{
    /// <summary>
    /// Above this apogee height the Sun and Moon move the perigee by scale heights, and the descent is no longer one fixed curve.
    /// </summary>
    private const double MaxPlainApogee = 8000e3;

    /// <summary>A high orbit whose perigee stays well above this height stays up, whatever its errors.</summary>
    private const double SafePerigee = 250e3;

    /// <summary>In a life of fewer revolutions than this, the place in the orbit decides as much as drag does.</summary>
    private const double FewRevolutions = 3;

    /// <summary>What an unknown Sun adds to the error of the logarithm of drag at a perigee of 130 to 300 km.</summary>
    private const double SunErrorAtLowPerigee = 0.15;

    /// <summary>
    /// What real falls of high orbits show beyond all the errors that are modelled, as shares of the life, up to a life of
    /// <see cref="UnmodelledSpan"/>. The late side is the longer because an object that is lost near its end is given up late.
    /// </summary>
    private const double UnmodelledEarly = 0.04, UnmodelledLate = 0.13;

    private const double UnmodelledSpan = 3 * Instant.SecondsPerYear;

    private readonly Lazy<OrbitError> error = new(() => OrbitError.Of(satellite));

    private bool IsHigh => satellite.MeanOrbit.ApogeeHeight > MaxPlainApogee && forces.Has(Perturbations.Moon | Perturbations.Sun);

    /// <summary>The start of one sample of a Monte Carlo run. A high orbit's is drawn from its errors.</summary>
    public DescentCase Drawn(DescentCase start, int sample) => IsHigh ? error.Value.Draw(start, sample) : start;

    /// <summary>The window without samples.</summary>
    /// <param name="start">The central case.</param>
    /// <param name="central">Its descent.</param>
    /// <param name="uncertainty">The standard deviation of the logarithm of drag, from all causes but the Sun.</param>
    public Window Estimate(DescentCase start, Descent central, double uncertainty)
    {
        double seconds = Window.Seconds(central.Reentry, start.Epoch);
        if (IsHigh)
        {
            double dragError = double.Hypot(uncertainty, futures.Environment.Solar.IsUncertain ? SunErrorAtLowPerigee : 0);
            return seconds == 0 || SurelyStaysUp(central)
                ? Window.At(seconds)
                : new EnsembleWindow(propagator, dragError, error.Value).Find(start, central);
        }

        double period = Math.Tau * Math.Sqrt(Math.Pow(start.Orbit.SemiMajorAxis, 3) / forces.Gravity.Gm);
        if (seconds > 0 && seconds < FewRevolutions * period)
        {
            double edge = Math.Exp(Window.EdgeDeviate * uncertainty);
            double LifetimeWith(double factor) => Window.Seconds(start.WithDragTimes(factor).FindReentry(propagator), start.Epoch);
            return Window.At(seconds).Holding(LifetimeWith(edge)).Holding(LifetimeWith(1 / edge));
        }

        return new QuickWindow(futures, forces, propagator, uncertainty).Find(start, central);
    }

    /// <summary>The window, with what neither an estimate nor samples have in them.</summary>
    public Window Complete(Window window, DescentCase start, Descent central)
    {
        if (IsHigh && satellite.IsTracked && double.IsFinite(window.Median))
        {
            double span = Math.Min(window.Median, UnmodelledSpan);
            window = window with
            {
                P05 = Math.Max(0, window.Median - double.Hypot(window.Median - window.P05, UnmodelledEarly * span)),
                P95 = window.Median + double.Hypot(window.P95 - window.Median, UnmodelledLate * span),
            };
        }

        bool hasDrag = forces.Has(Perturbations.Drag) && start.Craft.DragAreaOverMass > 0;
        return hasDrag ? GrazingEnd.Widen(window, start, central, propagator, satellite.IsTracked) : window;
    }

    private bool SurelyStaysUp(Descent central)
    {
        const double FarTail = 3;
        double lowest = central.Points.Min(point => point.PerigeeHeight);
        return central.Reentry is null && (lowest > ProtectedRegion.Leo.Highest || lowest > SafePerigee + FarTail * error.Value.Perigee);
    }
}
