using System.Globalization;
using Apsis.Catalog.Sources;

namespace Apsis.Catalog.Satellites;

/// <summary>
/// Keeps apart the objects that share a stand-in for a catalogue number, as those of a launch do before they are tracked. The first
/// keeps the number, and each other one gets an id with its name: <c>99999-CUBE-B</c>.
/// </summary>
internal static class StandInNumbers
{
    /// <summary>The catalogue leaves these numbers to analysts and launch providers.</summary>
    private const int First = 70_000, Last = 99_999;

    /// <summary>Sets of one day whose inclinations differ by more than this many degrees are not of one object.</summary>
    private const double MaxPlaneChange = 1;

    public static bool IsStandIn(string id) => int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && (number is 0 or (>= First and <= Last) || (number > Last && id.All(digit => digit == '9')));

    /// <summary>Gives the sets of a file their objects' ids, and notes each that is not the number as written.</summary>
    public static void Separate(CatalogDatabase catalog, FileContents contents)
    {
        var owners = new Dictionary<string, string?>();
        var firstSets = new Dictionary<string, ElementSetRecord>();
        for (int index = 0; index < contents.ElementSets.Count; index++)
        {
            ElementSetRecord set = contents.ElementSets[index];
            if (!IsStandIn(set.SatelliteId))
            {
                continue;
            }

            string id = ByName(catalog, set, owners);
            for (int other = 2; !firstSets.TryAdd(id, set) && IsAnotherPlane(set, firstSets[id]); other++)
            {
                id = FormattableString.Invariant($"{ByName(catalog, set, owners)}-{other}");
            }

            if (id != set.SatelliteId)
            {
                contents.ElementSets[index] = set with { SatelliteId = id };
                contents.Notes.Add(
                    $"another object has the stand-in number {set.SatelliteId}, so {set.Name ?? "this one"} goes by the id {id}.");
            }
        }
    }

    private static string ByName(CatalogDatabase catalog, ElementSetRecord set, Dictionary<string, string?> owners)
    {
        string number = set.SatelliteId;
        if (Proper(set.Name) is not { } name)
        {
            return number;
        }

        string own = $"{number}-{name.ToUpperInvariant()}";
        string owner = owners[number] = owners.GetValueOrDefault(number)
            ?? Proper(SatelliteNames.Find(catalog, "name", number, DateTime.MaxValue).Value)
            ?? (HasSets(catalog, own) ? "" : name);
        return owner.Equals(name, StringComparison.OrdinalIgnoreCase) ? number : own;
    }

    private static bool HasSets(CatalogDatabase catalog, string id) =>
        catalog.Prepared("SELECT 1 FROM element_sets WHERE satellite_id = ?").Text(id).First(_ => true);

    private static bool IsAnotherPlane(ElementSetRecord one, ElementSetRecord other) =>
        Math.Abs((one.Epoch - other.Epoch).TotalDays) < 1 && Math.Abs(one.I - other.I) > MaxPlaneChange;

    /// <summary>A name, unless it only says that there is none yet.</summary>
    private static string? Proper(string? name) =>
        name is null or "UNKNOWN" || name.StartsWith("TBA", StringComparison.Ordinal) ? null : name;
}
