using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Orbits;

/// <summary>Reads one satellite as a user describes it, and catches the usual mistakes.</summary>
internal static class TypedSatellites
{
    private const double EarthRadiusKm = Earth.Radius / 1000;

    /// <summary>The radius of the Earth's sphere of influence.</summary>
    private const double FarthestKm = 1.5e6;

    private static readonly string[] OrbitColumns =
        ["a_km", "e", "perigee_km", "apogee_km", "i_deg", "raan_deg", "argp_deg", "mean_anomaly_deg", "altitude_km", "ltan"];

    /// <summary>
    /// The columns that mark such a table, and whose misspellings are refused. A shape's dimensions and attitude are not among them:
    /// they are a letter away from words of the user's own, such as <c>height_km</c>.
    /// </summary>
    public static IReadOnlyList<string> Columns { get; } =
    [
        "id", "name", "epoch", "elements", .. OrbitColumns, "cd_area_over_mass_m2_kg", "cr_area_over_mass_m2_kg", "mass_kg",
        "area_m2", "cd", "cr", "mission_years", "manoeuvrable", "frozen", "own", "argp_band_deg", "e_band", "isp_s",
        .. TypedShapes.SurfaceColumns, .. TypedDrag.Columns, .. TypedStates.Columns, TypedFragments.AreaColumn,
    ];

    /// <summary>The columns that are read too, but are too like words of the user's own to be taken for misspelt.</summary>
    public static IReadOnlyList<string> OtherColumns { get; } = ["shape", "attitude", "panels", TypedFragments.FragmentsColumn];

    public static TypedSatellite Read(NamedFields row, ICollection<string>? notes = null) => new(
        Id(row.OptionalText("id") ?? throw new BadRecordException("id is missing.")),
        row.OptionalText("name"),
        TypedStates.Read(row, notes) ?? (OrbitColumns.Any(column => row.OptionalText(column) is not null) ? Orbit(row) : null),
        Properties(row));

    /// <summary>A rule of dashes, or the fence around a pasted table, would otherwise become a satellite.</summary>
    private static string Id(string text) => text.Any(char.IsLetterOrDigit)
        ? CatalogueNumber.OfTyped(text)
        : throw new BadRecordException($"id is {Field.Quote(text)}. An id needs a letter or a digit.");

    private static TypedOrbit Orbit(NamedFields row)
    {
        (double a, double e) = TypedDesign.IsSizedByAltitude(row) ? TypedDesign.FromAltitude(row)
            : row.OptionalText("a_km") is null ? FromHeights(row) : FromAxis(row);
        ElementKind kind = row.Text("elements").ToUpperInvariant() switch
        {
            "" when TypedDesign.IsSizedByAltitude(row) => ElementKind.Mean,
            "" or "OSCULATING" => ElementKind.Osculating,
            "MEAN" => ElementKind.Mean,
            _ => throw new BadRecordException($"elements is {Field.Quote(row.Text("elements"))}; write osculating or mean."),
        };
        double Angle(string column) => Field.Within(row.OptionalNumber(column) ?? 0, column, -720, 720);
        var orbit = new TypedOrbit(
            row.Time("epoch"), kind, a, e, TypedDesign.Inclination(row), Angle("raan_deg"), Angle("argp_deg"), Angle("mean_anomaly_deg"));
        return TypedDesign.Complete(orbit, row);
    }

    private static (double A, double E) FromAxis(NamedFields row)
    {
        (double a, double e) = (row.Number("a_km"), row.Number("e"));
        string? mistake = a < EarthRadiusKm
                ? Invariant($"a_km is {a}, inside the Earth. Is it a height? The semi-major axis counts from the Earth's centre.")
            : a > FarthestKm ? Invariant($"a_km is {a}, beyond the Earth's reach. Is it in metres?")
            : e is < 0 or >= 1 ? Invariant($"e is {e}; an orbit that stays with the Earth has an eccentricity from 0 to below 1.")
            : row.OptionalNumber("perigee_km") is { } perigee && Math.Abs(a * (1 - e) - EarthRadiusKm - perigee) > 1
                ? Invariant($"a_km and e put the perigee at {a * (1 - e) - EarthRadiusKm:F0} km, but perigee_km is {perigee}. ")
                    + "Give one pair or the other."
            : null;
        return mistake is null ? (a, e) : throw new BadRecordException(mistake);
    }

    private static (double A, double E) FromHeights(NamedFields row)
    {
        if (row.OptionalText("perigee_km") is null && row.OptionalText("apogee_km") is null)
        {
            throw new BadRecordException("the orbit has no size. Give altitude_km, or perigee_km and apogee_km, or a_km and e.");
        }

        (double perigee, double apogee) = (row.Number("perigee_km", -1000, FarthestKm), row.Number("apogee_km", 0, FarthestKm));
        if (perigee > apogee)
        {
            throw new BadRecordException(Invariant($"perigee_km is {perigee}, above apogee_km ({apogee}). ")
                + (perigee > EarthRadiusKm ? "Is it a radius? Heights count from the Earth's surface." : "Are the two swapped?"));
        }

        double a = EarthRadiusKm + (perigee + apogee) / 2;
        return (a, (apogee - perigee) / (2 * a));
    }

    private static SatelliteProperties Properties(NamedFields row)
    {
        double? Optional(string column, double least, double most) =>
            row.OptionalText(column) is null ? null : row.Number(column, least, most);
        var properties = new SatelliteProperties
        {
            DragAreaOverMass = Optional("cd_area_over_mass_m2_kg", 0, 1000),
            RadiationAreaOverMass = Optional("cr_area_over_mass_m2_kg", 0, 1000),
            Mass = Optional("mass_kg", 1e-6, 1e8),
            Area = Optional("area_m2", 1e-8, 1e6),
            DragCoefficient = Optional("cd", 0, 20),
            RadiationCoefficient = Optional("cr", 0, 5),
            MissionYears = Optional("mission_years", 0, 200),
            Manoeuvrable = row.OptionalFlag("manoeuvrable"),

            // A control box says that the orbit is meant to be held.
            Frozen =
                row.OptionalFlag("frozen") ?? ((row.OptionalText("argp_band_deg") ?? row.OptionalText("e_band")) is null ? null : true),
            PerigeeBandDeg = Optional("argp_band_deg", 0.001, 180),
            EccentricityBand = Optional("e_band", 1e-9, 1),
            SpecificImpulse = Optional("isp_s", 1, 1e5),
            CasualtyArea = TypedFragments.CasualtyArea(row),
            Fragments = row.OptionalText(TypedFragments.FragmentsColumn),
            Own = row.OptionalFlag("own"),
            StatedShape = TypedShapes.Read(row),
        };
        properties = TypedDrag.AddTo(properties, row);
        return properties switch
        {
            { DragAreaOverMass: not null } or { AreaToMass: not null } => properties,
            { Mass: null, Shape: not null } => throw new BadRecordException("mass_kg is missing. Drag from a shape needs the mass too."),
            { Mass: null, Area: not null } => throw new BadRecordException($"mass_kg is missing. {TypedDrag.Needs}"),

            // A tracked satellite's drag is fitted, and its mass may be there for the propellant alone.
            { SpecificImpulse: not null, AreaOverMass: null } when row.OptionalText("epoch") is null => properties,
            { Mass: not null, AreaOverMass: null } => throw new BadRecordException($"area_m2 is missing. {TypedDrag.Needs}"),
            { Shape.CrossSection: 0, DragCoefficient: not null, Area: null } =>
                throw new BadRecordException("the shape is edge-on, so cd has no area to go with. Give area_m2, or leave cd empty."),
            { Shape: { } shape, DragCoefficient: null } when Spacecraft.Of(shape, 1).DragAreaOverMass < 1e-6 * shape.MeanArea =>
                throw new BadRecordException(
                    "the shape meets no air at this attitude. It flies along its x axis, and normals point outwards."),
            _ => properties,
        };
    }
}
