using Apsis.Dynamics.Atmosphere.Standard;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// MSIS-86 (Hedin 1987), with mean local solar time. It takes the daily Ap from a series, and a history if it is handed one.
/// </summary>
internal sealed class Msis86() : PublishedModel("msis86", LowestKm, double.PositiveInfinity)
{
    private const double LowestKm = 85;

    internal override DensitySampler CreateSampler() => new Sampler(this);

    private sealed class Sampler(AtmosphereModel model) : DensitySampler(model)
    {
        private readonly Msis86Column column = new();

        public override AtmosphereState At(Instant time, Geodetic place, in SolarActivity activity) =>
            AtAnyHeight(MsisPoint.Of(time, place), activity, localOnly: false);

        protected override double DailyMeanAt(Instant time, in SolarActivity activity, in DensityNodes nodes, int lane)
        {
            var point = MsisPoint.Of(MsisPoint.DayOfYearAt(time.UtcDayNumber), nodes, lane);
            return AtAnyHeight(point, activity with { History = null }, localOnly: true).Density;
        }

        private AtmosphereState AtAnyHeight(in MsisPoint point, in SolarActivity activity, bool localOnly) => point.HeightKm >= LowestKm
            ? column.At(point, activity, localOnly)
            : Ussa76.Continue(column.At(point with { HeightKm = LowestKm }, activity, localOnly), LowestKm, point.HeightKm);
    }
}
