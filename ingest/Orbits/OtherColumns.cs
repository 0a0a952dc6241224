using System.Text.RegularExpressions;
using Apsis.Analysis.Satellites;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>
/// The columns of a user's table that are not ours. One of the user's own is welcome, but none may silently become a default.
/// </summary>
internal sealed partial class OtherColumns
{
    /// <summary>What people call our columns, by how their names begin.</summary>
    private static readonly (string Other, string Ours)[] Beginnings =
    [
        ("semimajor", "a_km"), ("ecc", "e"), ("incl", "i_deg"), ("raofasc", "raan_deg"), ("rightasc", "raan_deg"),
        ("argper", "argp_deg"), ("argofper", "argp_deg"), ("argumentofper", "argp_deg"), ("trueanomaly", "mean_anomaly_deg"),
        ("dragcoef", "cd"), ("radiationcoef", "cr"), ("ltdn", "ltan"), ("localtime", "ltan"),
    ];

    private static readonly string[] WholeDrag = ["cd_area_over_mass_m2_kg", "ballistic_coefficient_kg_m2"];

    private readonly Headings headings;

    /// <param name="headings">All of the table's.</param>
    /// <param name="rows">Its rows, whose cells may carry the unit that a heading lacks.</param>
    public OtherColumns(Headings headings, IEnumerable<NamedFields> rows)
    {
        this.headings = headings;
        HashSet<string> read = [.. headings.Matches.Where(match => IsRead(match, rows)).Select(match => match.Heading)];
        HashSet<string> ours = [.. TypedSatellites.Columns.Concat(TypedSatellites.OtherColumns).Select(Table.Key)];
        ours.UnionWith(headings.Of("x_km") is not null ? [Table.Key("time_system")] : []);
        Names = [.. headings.Names.Where(name => !read.Contains(name) && !ours.Contains(Table.Key(name))).Distinct()];
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>Why the table cannot be read, if one of these columns seems meant for one of ours that it lacks.</summary>
    public string? Mistake() => (
        from name in Names
        from meant in Meanings(name)
        where IsLacking(meant)
        select $"Apsis does not read the column {Field.Quote(name)}. Is it '{meant}'? Mind its meaning and unit.").FirstOrDefault();

    /// <summary>Rejects a row whose drag would be assumed, in whole or in part, while one of these columns seems to state it.</summary>
    public void RequireDragUnderstood(NamedFields row, SatelliteProperties understood)
    {
        if (understood.DragAreaOverMass is not null)
        {
            return;
        }

        foreach (string name in Names.Where(name => Drag().IsMatch(Spaced(name)) || Body().IsMatch(Spaced(name))))
        {
            bool isNumber = row.Text(name) is [>= '0' and <= '9' or '.', ..];
            if (understood.AreaOverMass is null ? row.Text(name).Length > 0 : isNumber && Drag().IsMatch(Spaced(name)))
            {
                throw new BadRecordException(
                    $"the column {Field.Quote(name)} looks like drag, but Apsis does not read it. {TypedDrag.Needs} Or rename the column.");
            }
        }
    }

    private static string Spaced(string name) => string.Join(' ', Units.Words(name.Replace("*", "star", StringComparison.Ordinal)));

    [GeneratedRegex(@"drag|ballistic|\bb ?star\b|\b(bc|bn|cda?m?|amr|a2m|a m|m a|s m)\b|area.*mass|mass.*area|m ?2 kg|kg m ?2")]
    private static partial Regex Drag();

    [GeneratedRegex(@"\barea\b|cross ?section|\bc?m ?2\b|\b(mass|weight|beta)\b")]
    private static partial Regex Body();

    private bool IsRead(Headings.Match match, IEnumerable<NamedFields> rows)
    {
        bool HasUnit(NamedFields row) =>
            FillValues.IsBlank(row.Text(match.Heading)) || headings.Translate(row).Text(match.Name.Column).Length > 0;
        return match.Name.Column == "frame" ? headings.Of("x_km") is not null : !match.LacksUnit || rows.All(HasUnit);
    }

    private IEnumerable<string> Meanings(string name) =>
    [
        .. from match in headings.Matches
           where match.Heading == name && TypedSatellites.Columns.Contains(match.Name.Column) && !WholeDrag.Contains(match.Name.Column)
           select match.Name.Column,
        .. TypedSatellites.Columns.Where(known => Spelling.IsSlipFor(name, known)),
        .. from pair in Beginnings where Table.Key(name).StartsWith(pair.Other, StringComparison.Ordinal) select pair.Ours,
    ];

    private bool Has(string column) => headings.Has(column) || (headings.Of(column) is { } match && !Names.Contains(match.Heading));

    private bool IsLacking(string column) => !Has(column) && column switch
    {
        "altitude_km" when !Has("epoch") => false,
        "ltan" => Has("epoch") && !Has("raan_deg") && !Has("x_km"),
        "a_km" or "e" or "perigee_km" or "apogee_km" or "altitude_km" =>
            !(Has("perigee_km") && Has("apogee_km")) && !(Has("a_km") && Has("e"))
            && !Has("altitude_km") && !Has("x_km"),
        "mass_kg" or "area_m2" or "cd" or "drag_area_m2" or "area_to_mass_m2_kg" when WholeDrag.Any(Has) => false,
        "mass_kg" or "area_m2" when Has("area_to_mass_m2_kg") => false,
        "area_m2" => !Has("drag_area_m2"),
        _ => !TypedStates.Columns.Contains(column) || headings.Of("vx_km_s") is not null,
    };
}
