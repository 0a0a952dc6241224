using Apsis.Dynamics.Forces;

namespace Apsis.Analysis.Satellites;

/// <summary>What a user has stated about a satellite's body. Null is not stated.</summary>
public sealed record SatelliteProperties
{
    internal const double DefaultDragCoefficient = 2.2;
    internal const double DefaultRadiationCoefficient = 1.3;

    /// <summary>Cd·A/m in m²/kg. It wins over every other source.</summary>
    public double? DragAreaOverMass { get; init; }

    /// <summary>Cr·A/m in m²/kg.</summary>
    public double? RadiationAreaOverMass { get; init; }

    /// <summary>In kilograms.</summary>
    public double? Mass { get; init; }

    /// <summary>The mean cross-section in m².</summary>
    public double? Area { get; init; }

    /// <summary>The area that meets the air over the mass, in m²/kg, without Cd. For drag it wins over <see cref="Area"/>.</summary>
    public double? AreaToMass { get; init; }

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

    /// <summary>Its engine's specific impulse in seconds, from which the propellant of a burn follows.</summary>
    public double? SpecificImpulse { get; init; }

    /// <summary>The ground in m² on which what survives its re-entry would strike a person.</summary>
    public double? CasualtyArea { get; init; }

    /// <summary>The surviving fragments that <see cref="CasualtyArea"/> is from, as they were typed.</summary>
    internal string? Fragments { get; init; }

    /// <summary>Whether it is the user's own. One that a user describes is, unless this denies it.</summary>
    internal bool? Own { get; init; }

    /// <summary>The half-width of its control box in the argument of perigee, in degrees.</summary>
    internal double? PerigeeBandDeg { get; init; }

    /// <summary>The half-width of its control box in eccentricity.</summary>
    internal double? EccentricityBand { get; init; }

    /// <summary>Its outside. With a mass it gives a Cd that follows the air, and a Cr, unless those are stated.</summary>
    public Shape? Shape { get; init; }

    /// <summary>The shape in the user's own terms, for the catalog. Setting it sets <see cref="Shape"/>.</summary>
    internal StatedShape? StatedShape { get; init => (field, Shape) = (value, value?.ToShape()); }

    /// <summary>What was found and assumed for its shape, if that gives its drag.</summary>
    internal string? ShapeNote => DragAreaOverMass is null ? StatedShape?.Note(Shape!) : null;

    /// <summary>The mean cross-section over the mass.</summary>
    internal double? AreaOverMass => AreaToMass ?? (Area ?? Shape?.MeanArea) / Mass;

    /// <summary>These properties, with what they leave unsaid taken from earlier ones. A new body outdates the old Cd·A/m.</summary>
    internal SatelliteProperties Amending(SatelliteProperties earlier)
    {
        bool newBody = (Mass ?? Area ?? AreaToMass) is not null || StatedShape is not null;
        return new()
        {
            DragAreaOverMass = DragAreaOverMass ?? (newBody ? null : earlier.DragAreaOverMass),
            RadiationAreaOverMass = RadiationAreaOverMass
                ?? (newBody || RadiationCoefficient is not null ? null : earlier.RadiationAreaOverMass),
            Mass = newBody ? Mass : earlier.Mass,
            Area = newBody ? Area : earlier.Area,
            AreaToMass = newBody ? AreaToMass : earlier.AreaToMass,
            StatedShape = newBody ? StatedShape : earlier.StatedShape,
            DragCoefficient = DragCoefficient ?? (newBody ? null : earlier.DragCoefficient),
            RadiationCoefficient = RadiationCoefficient ?? (newBody ? null : earlier.RadiationCoefficient),
            MissionYears = MissionYears ?? earlier.MissionYears,
            Manoeuvrable = Manoeuvrable ?? earlier.Manoeuvrable,
            Frozen = Frozen ?? earlier.Frozen,
            SpecificImpulse = SpecificImpulse ?? earlier.SpecificImpulse,
            CasualtyArea = CasualtyArea ?? earlier.CasualtyArea,
            Fragments = CasualtyArea is null ? earlier.Fragments : Fragments,
            Own = Own ?? earlier.Own,
            PerigeeBandDeg = PerigeeBandDeg ?? earlier.PerigeeBandDeg,
            EccentricityBand = EccentricityBand ?? earlier.EccentricityBand,
        };
    }

    /// <summary>The craft, if the user has said all that drag needs.</summary>
    internal Spacecraft? GivenCraft =>
        (DragAreaOverMass ?? DragCoefficient * AreaToMass ?? DragCoefficient * (Area ?? Shape?.CrossSection) / Mass) is { } drag
            ? CraftWith(drag)
            : ShapedCraft;

    /// <summary>A stated area scales the shape, which then gives only the coefficients.</summary>
    private Spacecraft? ShapedCraft => Shape is not null && AreaOverMass is { } ratio
        ? Spacecraft.Of(Shape, Shape.MeanArea / ratio) with { RadiationAreaOverMass = Radiation(ratio) }
        : null;

    /// <summary>
    /// The craft with a ballistic coefficient from elsewhere. Where no area is stated, the area for radiation follows from it.
    /// </summary>
    internal Spacecraft CraftWith(double dragAreaOverMass) =>
        new(dragAreaOverMass, Radiation(AreaOverMass ?? dragAreaOverMass / (DragCoefficient ?? DefaultDragCoefficient)));

    private double Radiation(double areaOverMass) =>
        RadiationAreaOverMass
            ?? (RadiationCoefficient ?? Shape?.MeanRadiationArea / Shape?.MeanArea ?? DefaultRadiationCoefficient) * areaOverMass;
}
