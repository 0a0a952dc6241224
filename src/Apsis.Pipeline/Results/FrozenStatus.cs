namespace Apsis.Pipeline.Results;

/// <summary>One satellite beside its frozen point: a row of the view <c>frozen_results</c>.</summary>
public sealed class FrozenStatus
{
    private readonly NamedRow row;

    internal FrozenStatus(NamedRow row) => this.row = row;

    /// <summary>For a catalogued object, its number.</summary>
    public string SatelliteId => row.Text("satellite_id")!;

    /// <summary>Whether it is frozen; null if the watch failed.</summary>
    public bool? IsFrozen => row.Flag("is_frozen");

    /// <summary>The epoch of its latest orbit, in UTC.</summary>
    public DateTime? Epoch => row.Time("epoch_utc");

    /// <summary>Its mean eccentricity.</summary>
    public double? Eccentricity => row.Number("mean_e");

    /// <summary>The eccentricity of the frozen point.</summary>
    public double? FrozenEccentricity => row.Number("frozen_e");

    /// <summary>When it first leaves its control box, in UTC; null if it stays inside.</summary>
    public DateTime? BoxExit => row.Time("box_exit_utc");

    /// <summary>The m/s that return it to the frozen point.</summary>
    public double? TotalDeltaV => row.Number("total_dv_m_s");

    /// <summary>When to make the first burn, in UTC.</summary>
    public DateTime? FirstBurn => row.Time("burn1_utc");

    /// <summary>Cd·A/m in m²/kg.</summary>
    public double? DragAreaOverMass => row.Number("cd_area_over_mass_m2_kg");

    /// <summary>Why it failed, or what was assumed.</summary>
    public string? Message => row.Text("message");
}
