using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Lifetime;

namespace Apsis.Pipeline.Results;

/// <summary>One satellite's forecast: a row of the view <c>lifetime_results</c>. Times are in UTC, and null beyond the horizon.</summary>
public sealed class SatelliteForecast
{
    private readonly NamedRow row;

    internal SatelliteForecast(NamedRow row) => this.row = row;

    /// <summary>For a catalogued object, its number.</summary>
    public string SatelliteId => row.Text("satellite_id")!;

    /// <summary>Its name, if it has one.</summary>
    public string? Name => row.Text("name");

    /// <summary>What happens in the median case.</summary>
    public LifetimeOutcome Outcome => row.Choice<LifetimeOutcome>("outcome")!.Value;

    /// <summary>The epoch of the orbit that the forecast starts from.</summary>
    public DateTime? Epoch => row.Time("epoch_utc");

    /// <summary>The median time of re-entry.</summary>
    public DateTime? Reentry => row.Time("reentry_utc");

    /// <summary>There is one chance in twenty that it comes down before this.</summary>
    public DateTime? ReentryP05 => row.Time("reentry_p05_utc");

    /// <summary>There is one chance in twenty that it comes down after this.</summary>
    public DateTime? ReentryP95 => row.Time("reentry_p95_utc");

    /// <summary>Cd·A/m in m²/kg.</summary>
    public double? DragAreaOverMass => row.Number("cd_area_over_mass_m2_kg");

    /// <summary>Where that came from.</summary>
    public BallisticSource? DragSource => row.Choice<BallisticSource>("ballistic_source");

    /// <summary>Whether it is under thrust. The forecast then says what happens if the thrust stops.</summary>
    public bool? Manoeuvring => row.Flag("manoeuvring");

    /// <summary>Whether the density was corrected. If not, this is the plain convention that agencies' tools follow.</summary>
    public bool IsBestEstimate => row.Text("basis") == "best_estimate";

    /// <summary>For a best estimate from a stated mass and size, the median by the plain convention.</summary>
    public DateTime? ConventionReentry => row.Time("convention_reentry_utc");

    /// <summary>Why it failed, or what was assumed.</summary>
    public string? Message => row.Text("message");
}
