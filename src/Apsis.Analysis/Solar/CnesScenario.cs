namespace Apsis.Analysis.Solar;

/// <summary>
/// CNES's equivalent constant activity, which gives a lifetime of 25 years to an orbit whose median over real cycles is that.
/// </summary>
internal sealed record CnesScenario : SolarScenario
{
    private const double Ap = 15;

    public override string Name => "cnes";

    internal override bool UsesData => false;

    internal override bool DependsOnSatellite => true;

    /// <summary>The flux for Cd·A/m in m²/kg and an apogee height in metres.</summary>
    public static double Flux(double dragAreaOverMass, double apogeeHeight) =>
        194.4 + 3.17 * Math.Log(dragAreaOverMass) - 6.86 * Math.Log(apogeeHeight / 1000);

    /// <summary>
    /// Until there is a satellite, a typical one stands in: 0.02 m²/kg at 600 km. The source gives the flux that was used.
    /// </summary>
    internal override SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last) =>
        (ForSatellite(0.02, 600e3) with { Title = "cnes for a typical satellite" }).Build(data, asOf, first, last);

    /// <summary>Without drag the flux plays no part, so the formula's arguments are kept from zero.</summary>
    internal override ConstantScenario ForSatellite(double dragAreaOverMass, double apogeeHeight) =>
        new(Flux(Math.Max(dragAreaOverMass, 1e-6), Math.Max(apogeeHeight, 1000)), Ap) { Title = Name };
}
