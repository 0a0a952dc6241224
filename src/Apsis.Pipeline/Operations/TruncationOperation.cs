using Apsis.Analysis.GravityStudies;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Time;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Finds the degree of gravity that each orbit needs. Nothing is stored.</summary>
internal static class TruncationOperation
{
    /// <summary>A degree above this share of the reference has too few degrees above it to show its error.</summary>
    private const double MaxTrustedShare = 0.9;

    public static Result Run(Call call, TruncationRequest request)
    {
        request.Validate();
        using var inputs = QuestionInputs.Unstored(call, request, request.Model.Gravity.Degree ?? Legendre.HighestDegree);
        if (inputs.Selection is null)
        {
            return new(Completion.Failed);
        }

        var satellites = SelectedSatellites.Read(inputs.Catalog, inputs.Selection, call.AsOf(request.Model));
        call.TellOnce(satellites.Notes);
        GravityField field = GravityOperation.ReadWholeField(call, inputs.Catalog, request.Model.Gravity);
        Require.That(field.Degree > 0, "--truncation compares lower degrees with --degree, which must be above 0.");
        var study = new TruncationStudy(field);
        List<Truncation> results =
        [
            .. satellites.Entries.Select(entry => SatelliteReader.Load(inputs.Catalog, entry, TimeSpan.Zero).Satellite)
                .Select(satellite => Study(call, request, study, satellite)).OfType<Truncation>(),
        ];
        if (results.Count == 0)
        {
            return new(Completion.Failed);
        }

        results.ForEach(result => call.Tell(Verdict(result, field)));
        return new(results.Count == satellites.Entries.Count ? inputs.Completion : Completion.DoneInPart)
        {
            Source = use => use(TruncationTable.Of(results)),
            Chart = () => TruncationChart.Of(field, results),
        };
    }

    private static Truncation? Study(Call call, TruncationRequest request, TruncationStudy study, Satellite satellite)
    {
        try
        {
            IReadOnlyList<Vector3d> path = TruncationStudy.Path(satellite.Latest, request.Days * Instant.SecondsPerDay);
            return new(satellite.Id, study.Along(path, call.Stop), request.Tolerance);
        }
        catch (DynamicsException failure)
        {
            call.Tell($"Satellite {satellite.Id}: {failure.Message}");
            return null;
        }
    }

    private static string Verdict(Truncation result, GravityField field)
    {
        string goal = Invariant($"within {result.Tolerance:0.###e0} m/s² of {field.Name} at degree {field.Degree}");
        return result.LowestDegree is { } lowest
            ? Invariant($"Satellite {result.SatelliteId}: degree {lowest} is the lowest that stays {goal}.")
                + (lowest > MaxTrustedShare * field.Degree ? " That is too near the reference to trust; try a higher one." : "")
            : $"Satellite {result.SatelliteId}: no lower degree stays {goal}. It needs at least that degree; try a higher reference.";
    }
}
