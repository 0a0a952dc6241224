using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Air;

/// <summary>A published atmosphere, taken as that of the year 2000, with only the cooling by carbon dioxide added.</summary>
internal sealed class CooledAtmosphere(AtmosphereModel plain, Co2Cooling cooling) : ScaledAtmosphere(plain)
{
    protected override HeightProfile Profile(Instant time, in SolarActivity activity) =>
        cooling.Profile(time, UsesIndices ? activity.F107Mean81 : Co2Cooling.ReferenceFlux);
}
