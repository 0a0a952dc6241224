using Apsis.Catalog.Satellites;
using Apsis.Dynamics;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>Reads an orbit that a user gives as a position and a velocity.</summary>
internal static class TypedStates
{
    public static IReadOnlyList<string> Columns { get; } = ["x_km", "y_km", "z_km", "vx_km_s", "vy_km_s", "vz_km_s"];

    /// <summary>The row's orbit, or null if it has no state vector.</summary>
    public static TypedOrbit? Read(NamedFields row, ICollection<string>? notes)
    {
        if (Columns.All(column => row.OptionalText(column) is null))
        {
            return null;
        }

        string frame = row.OptionalText("frame")
            ?? throw new BadRecordException($"frame is missing, and a state vector means nothing without it. Write {StateFrames.Names}.");
        var time = TimeScales.ToInstant(row.Time("epoch"), row.OptionalText("time_system") ?? "UTC", "time_system");
        double[] values = [.. Columns.Select(row.Number)];
        return StateFrames.ToOrbit(
            new(1000 * new Vector3d(values[0], values[1], values[2]), 1000 * new Vector3d(values[3], values[4], values[5])),
            time, frame, frameEpoch: time, notes ?? []);
    }
}
