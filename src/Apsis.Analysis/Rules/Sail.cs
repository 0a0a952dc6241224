using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Forces;

namespace Apsis.Analysis.Rules;

/// <summary>Turns a larger cross-section into a craft, and back. The area for sunlight grows with that for drag.</summary>
internal sealed class Sail(Spacecraft craft, SatelliteProperties stated)
{
    /// <summary>Cd·A/m in m²/kg of a bare sheet of foil. No satellite with a sail has more.</summary>
    public const double MaxDrag = 20;

    private const double MinDrag = 1e-5;

    /// <summary>The Cd·A/m without a sail, kept from zero so that it can be scaled.</summary>
    public double Furled => Math.Max(craft.DragAreaOverMass, MinDrag);

    /// <summary>The cross-section in m² for each m²/kg of Cd·A/m; null if neither the area nor the mass is stated.</summary>
    public double? AreaPerDrag =>
        stated.Area / Furled ?? stated.Mass / (stated.DragCoefficient ?? SatelliteProperties.DefaultDragCoefficient);

    /// <summary>The craft with so much Cd·A/m. A sail hides the shape that it is on, unless the area is stated apart from that.</summary>
    public Spacecraft With(double drag)
    {
        if (stated is { Area: null, Shape: not null })
        {
            double areaOverMass = drag / (stated.DragCoefficient ?? SatelliteProperties.DefaultDragCoefficient);
            return new(drag, areaOverMass * (stated.RadiationCoefficient ?? SatelliteProperties.DefaultRadiationCoefficient));
        }

        return craft with { DragAreaOverMass = drag, RadiationAreaOverMass = craft.RadiationAreaOverMass * drag / Furled };
    }
}
