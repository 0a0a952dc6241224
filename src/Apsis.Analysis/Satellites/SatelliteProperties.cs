using Apsis.Dynamics.Forces;

namespace Apsis.Analysis.Satellites;

/// <summary>What a user has stated about a satellite's body. Null is not stated.</summary>
public sealed record SatelliteProperties
{
    internal const double UsualDragCoefficient = 2.2;
    internal const double UsualRadiationCoefficient = 1.3;

    /// <summary>Cd·A/m in m²/kg. It wins over every other source.</summary>
    public double? DragAreaOverMass { get; init; }

    /// <summary>Cr·A/m in m²/kg.</summary>
    public double? RadiationAreaOverMass { get; init; }

    /// <summary>In kilograms.</summary>
    public double? Mass { get; init; }

    /// <summary>The mean cross-section in m².</summary>
    public double? Area { get; init; }

    /// <summary>The drag coefficient Cd.</summary>
    public double? DragCoefficient { get; init; }

    /// <summary>The radiation coefficient Cr.</summary>
    public double? RadiationCoefficient { get; init; }

    /// <summary>The length of the operational phase in years, which some disposal rules depend on.</summary>
    public double? MissionYears { get; init; }

    /// <summary>Whether it can manoeuvre, which some disposal rules depend on.</summary>
    public bool? Manoeuvrable { get; init; }

    /// <summary>Whether it is meant to hold a frozen orbit, and so is watched every night.</summary>
    public bool? Frozen { get; init; }

    internal double? AreaOverMass => Area / Mass;

    /// <summary>The craft, if the user has said all that drag needs.</summary>
    internal Spacecraft? GivenCraft => (DragAreaOverMass ?? DragCoefficient * AreaOverMass) is { } drag ? CraftWith(drag) : null;

    /// <summary>The craft with a ballistic coefficient from elsewhere. Where no area is stated, the area for radiation follows from it.</summary>
    internal Spacecraft CraftWith(double dragAreaOverMass) => new(
        dragAreaOverMass,
        RadiationAreaOverMass
            ?? (RadiationCoefficient ?? UsualRadiationCoefficient) * (AreaOverMass ?? dragAreaOverMass / (DragCoefficient ?? UsualDragCoefficient)));
}
