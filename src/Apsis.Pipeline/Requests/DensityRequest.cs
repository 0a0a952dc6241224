using Apsis.Analysis.Air;

namespace Apsis.Pipeline.Requests;

/// <summary>What is the air like at these points, or at this one? As <c>apsis density</c>.</summary>
public sealed record DensityRequest
{
    /// <summary>A table with the columns time_utc, lat_deg, lon_deg and alt_km, and optionally indices.</summary>
    public string? PointsFile { get; init; }

    /// <summary>Without a file: the time in UTC; now unless set.</summary>
    public DateTime? Time { get; init; }

    /// <summary>Without a file: the geodetic latitude; zero unless set.</summary>
    public double? LatitudeDeg { get; init; }

    /// <summary>Without a file: the east longitude; zero unless set.</summary>
    public double? LongitudeDeg { get; init; }

    /// <summary>Without a file: the geodetic height.</summary>
    public double? HeightKm { get; init; }

    /// <summary>A profile through each point, in place of the point alone.</summary>
    public AirProfile? Profile { get; init; }

    /// <summary>The atmosphere, the scenario and the as-of date. The density is corrected only if that is turned on.</summary>
    public ModelOptions Model { get; init; } = new();

    internal void Validate()
    {
        Model.Validate();
        Require.That(!Model.AsOfEpoch, "--as-of needs a date here: there is no satellite to take an epoch from.");
        Require.Within(LatitudeDeg, "--lat-deg", -90, 90);
        if (PointsFile is not null)
        {
            Require.That(
                Time is null && (LatitudeDeg ?? LongitudeDeg ?? HeightKm) is null,
                "--time, --lat-deg, --lon-deg and --alt-km describe a point in place of a file. Give one or the other.");
        }
        else if (Profile == AirProfile.Height)
        {
            Require.That(HeightKm is null, "--profile height runs through every height, so it takes no --alt-km.");
        }
        else
        {
            Require.That(HeightKm is not null, "Give a file of points, or --alt-km, or --profile height.");
        }
    }
}
